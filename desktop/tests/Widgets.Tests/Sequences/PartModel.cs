using System.Reflection;

namespace Widgets.Tests;

/// <summary>What a part has been told, kept apart from it, and a plain drawing of that which uses no part.</summary>
internal abstract class PartModel(Random random)
{
    public static Dictionary<string, Func<Random, PartModel>> Kinds { get; } = new()
    {
        ["field"] = random => new FieldModel(random),
        ["chart"] = random => new ChartModel(random),
        ["list"] = random => new ListModel(random),
        ["QR code"] = random => new QrModel(random),
        ["bar"] = random => new BarModel(random),
        ["ring"] = random => new RingModel(random),
        ["needle"] = random => new NeedleModel(random),
        ["clock"] = random => new ClockModel(random),
        ["image"] = random => new ImageModel(random),
        ["label"] = random => new LabelModel(random),
        ["user's own"] = random => new BatteryModel(random),
    };

    /// <summary>The corner of the part's box.</summary>
    public int X { get; set; } = random.Next(-8, 30);

    public int Y { get; set; } = random.Next(-8, 30);

    public bool IsVisible { get; set; } = true;

    public ushort Color { get; private set; } = AnyColor(random);

    public ushort OtherColor { get; private set; } = AnyColor(random);

    /// <summary>The colour of a surface that the part lies straight on; null on a backdrop.</summary>
    public ushort? Ground { get; set; }

    protected Random Random => random;

    protected static Font Font { get; } = Fonts.Fixed6x8();

    /// <summary>A colour that changes when its bytes are exchanged.</summary>
    public static ushort AnyColor(Random random) => (ushort)((random.Next(0x90, 0x100) << 8) | random.Next(0x10, 0x60));

    /// <summary>Makes a part anywhere; the test then moves it to its place.</summary>
    public abstract ScreenPart Make(Surface surface, Backdrop backdrop);

    /// <summary>Tells a part all of the state, and shows it.</summary>
    public abstract void Show(ScreenPart part);

    /// <summary>Draws the state on a canvas that is clipped to the box, and names the pixels that it cannot vouch for.</summary>
    public abstract void DrawPlainly(Canvas canvas, Action<int, int> isUnsure);

    public void Change()
    {
        Color = random.Next(12) == 0 ? AnyColor(random) : Color;
        OtherColor = random.Next(12) == 0 ? AnyColor(random) : OtherColor;
        ChangeValue();
    }

    public override string ToString() => $"{GetType().Name} at ({X}, {Y}): " + string.Join(
        ", ",
        GetType().GetFields(BindingFlags.Instance | BindingFlags.NonPublic).Where(field => field.FieldType.IsValueType)
            .Select(field => $"{field.Name} {field.GetValue(this)}"));

    protected abstract void ChangeValue();

    /// <summary>Mostly a small step, and now and then a jump.</summary>
    protected int Walk(int value, int least, int most) =>
        random.Next(3) == 0 ? random.Next(least, most + 1) : Math.Clamp(value + random.Next(-2, 3), least, most);
}
