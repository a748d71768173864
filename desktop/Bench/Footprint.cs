using System.Collections;
using System.Reflection;

namespace NfDisplayDrivers.Bench;

/// <summary>The RAM that some of the library's objects hold, found by following their fields.</summary>
/// <param name="BufferBytes">The contents of arrays of numbers.</param>
/// <param name="HeapBytes">Those, with every object and header, as a 32-bit nanoCLR lays them out.</param>
internal sealed record Footprint(int BufferBytes, int HeapBytes)
{
    // nanoCLR's heap is made of blocks. An object takes one and one more for each field; an array has a header.
    private const int Block = 12;
    private const int ArrayHeader = 20;
    private const int DelegateBytes = 3 * Block;
    private const BindingFlags OwnFields =
        BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;

    public static Footprint OfDisplay(Target target)
    {
        using Display display = target.PowerOn().Open();
        return Of(display);
    }

    /// <summary>The things that text is drawn with, each without its font.</summary>
    public static IEnumerable<(string Name, Footprint Footprint)> OfText()
    {
        using Display display = Target.Main.PowerOn().Open();
        Font font = Fonts.Fixed8x16();
        TextStyle style = new(font);
        yield return ("text style", Of(style, font));
        yield return ("field 240 wide, with its style", Of(new TextField(display, 0, 0, 240, style), font, display));
        yield return ("8x16 console, scrolled by the chip", Of(new TextConsole(display, style), font, display));
        display.Rotation = Rotation.Degrees90;
        yield return ("8x16 console, scrolled by redrawing", Of(new TextConsole(display, style), font, display));
    }

    /// <summary>Fonts and images, with all that they keep for drawing quickly.</summary>
    public static IEnumerable<(string Name, Footprint Footprint)> OfAssets()
    {
        Font digits = Apps.Thermostat.BigDigits.Load();
        Canvas sprite = new(32, 32);
        Image paletteSprite = Image.FromIndexes(32, 32, new byte[32 * 16], new ushort[16]);
        yield return ("the 8x16 font", Of(Fonts.Fixed8x16()));
        yield return ($"64 px smooth digits, from {digits.Data.Length:N0} bytes of data", Of(digits));
        yield return ("text style for those digits", Of(new TextStyle(digits), digits));
        yield return ("canvas 32x32", Of(sprite));
        yield return ("4-bit image 32x32", Of(paletteSprite));
        sprite.Image.ColorKey = paletteSprite.ColorKey = Rgb565.Black;
        yield return ("canvas 32x32 with a colour key", Of(sprite));
        yield return ("4-bit image 32x32 with a colour key", Of(paletteSprite));
        yield return ("smooth icon 40x40", Of(Samples.RingIcon(40)));
    }

    /// <summary>Measures what <paramref name="root"/> holds and the <paramref name="apart"/> objects do not.</summary>
    public static Footprint Of(object root, params object[] apart)
    {
        HashSet<object> seen = new(ReferenceEqualityComparer.Instance);
        Array.ForEach(apart, other => Visit(other, seen));
        return Visit(root, seen);
    }

    private static Footprint Visit(object? item, HashSet<object> seen)
    {
        if (item is null or ValueType || !seen.Add(item))
        {
            return new Footprint(0, 0);
        }

        if (item is Array numbers && item.GetType().GetElementType()!.IsPrimitive)
        {
            int bytes = Buffer.ByteLength(numbers);
            return new Footprint(bytes, (ArrayHeader + bytes + Block - 1) / Block * Block);
        }

        (int own, IEnumerable<object?> held) = item switch
        {
            Delegate => (DelegateBytes, []),
            ICollection items => ((2 + items.Count) * Block, items.Cast<object?>()),
            _ => ((1 + Fields(item.GetType()).Count()) * Block, Fields(item.GetType()).Select(field => field.GetValue(item))),
        };
        List<Footprint> parts = [.. held.Select(part => Visit(part, seen))];
        return new Footprint(parts.Sum(part => part.BufferBytes), own + parts.Sum(part => part.HeapBytes));
    }

    // The framework's objects count as empty: on the desktop their fields are the virtual board's.
    private static IEnumerable<FieldInfo> Fields(Type? type) =>
        type?.Assembly.GetName().Name is { } name && (Counted.IsLibrary(name) || name == "NfDisplayDrivers.Demos")
            ? type.GetFields(OwnFields).Concat(Fields(type.BaseType))
            : [];
}
