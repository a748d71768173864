using NfDisplayDrivers.Widgets;

namespace NfDisplayDrivers.Tool;

/// <summary>A verb of the scene format.</summary>
/// <param name="Usage">The name and the parameters. Those that start with C are colours, and one in quotes is text.</param>
/// <param name="Draw">Makes the call, given the parameters' values.</param>
internal sealed record SceneVerb(string Usage, Action<Surface, SceneValues> Draw)
{
    private static readonly SceneVerb[] All =
    [
        new("clear C", (s, v) => s.Clear(v.Color(0))),
        new("pixel x y C", (s, v) => s.DrawPixel(v[0], v[1], v.Color(2))),
        new("line x0 y0 x1 y1 C", (s, v) => s.DrawLine(v[0], v[1], v[2], v[3], v.Color(4))),
        new("rect x y w h C", (s, v) => s.DrawRectangle(v[0], v[1], v[2], v[3], v.Color(4))),
        new("fillrect x y w h C", (s, v) => s.FillRectangle(v[0], v[1], v[2], v[3], v.Color(4))),
        new("roundrect x y w h r C", (s, v) => s.DrawRoundedRectangle(v[0], v[1], v[2], v[3], v[4], v.Color(5))),
        new("fillroundrect x y w h r C", (s, v) => s.FillRoundedRectangle(v[0], v[1], v[2], v[3], v[4], v.Color(5))),
        new("circle cx cy r C", (s, v) => s.DrawCircle(v[0], v[1], v[2], v.Color(3))),
        new("fillcircle cx cy r C", (s, v) => s.FillCircle(v[0], v[1], v[2], v.Color(3))),
        new("ellipse cx cy rx ry C", (s, v) => s.DrawEllipse(v[0], v[1], v[2], v[3], v.Color(4))),
        new("fillellipse cx cy rx ry C", (s, v) => s.FillEllipse(v[0], v[1], v[2], v[3], v.Color(4))),
        new("triangle x0 y0 x1 y1 x2 y2 C", (s, v) => s.DrawTriangle(v[0], v[1], v[2], v[3], v[4], v[5], v.Color(6))),
        new("filltriangle x0 y0 x1 y1 x2 y2 C", (s, v) => s.FillTriangle(v[0], v[1], v[2], v[3], v[4], v[5], v.Color(6))),
        new("arc cx cy r thickness start sweep C", (s, v) => s.FillArc(v[0], v[1], v[2], v[3], v[4], v[5], v.Color(6))),
        new("hgradient x y w h C0 C1", (s, v) => s.FillHorizontalGradient(v[0], v[1], v[2], v[3], v.Color(4), v.Color(5))),
        new("vgradient x y w h C0 C1", (s, v) => s.FillVerticalGradient(v[0], v[1], v[2], v[3], v.Color(4), v.Color(5))),
        new("text x y C Cback \"text\"", (s, v) =>
            s.DrawText(v[0], v[1], v.Text, new(Fonts.Fixed8x16(), v.Color(2), v.Color(3)))),
        new("smoothcircle cx cy r C", (s, v) => s.FillSmoothCircle(v[0], v[1], v[2], v.Brush(3))),
        new("smoothline x0 y0 x1 y1 width C", (s, v) => s.DrawSmoothLine(v[0], v[1], v[2], v[3], v[4], v.Brush(5))),
        new("smoothroundrect x y w h r C", (s, v) => s.FillSmoothRoundedRectangle(v[0], v[1], v[2], v[3], v[4], v.Brush(5))),
        new("smootharc cx cy r thickness start sweep C", (s, v) =>
            s.FillSmoothArc(v[0], v[1], v[2], v[3], v[4], v[5], v.Brush(6))),
        new("clip x y w h", (s, v) => s.SetClip(v[0], v[1], v[2], v[3])),
        new("noclip", (s, _) => s.ResetClip()),
        new("testpicture", (s, _) => s.DrawTestPicture()),
    ];

    public static IEnumerable<string> Names => All.Select(verb => verb.Name);

    public string Name { get; } = Usage.Split(' ')[0];

    public string[] Parameters { get; } = Usage.Split(' ')[1..];

    /// <summary>Whether its edges blend with the pixels behind them.</summary>
    public bool IsSmooth => Name.StartsWith("smooth", StringComparison.Ordinal);

    public static SceneVerb? Find(string name) =>
        Array.Find(All, verb => verb.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
}

/// <summary>The values of one call, by their place after the verb.</summary>
internal sealed class SceneValues(int[] numbers, string text)
{
    public string Text => text;

    public int this[int index] => numbers[index];

    public ushort Color(int index) => (ushort)numbers[index];

    public SmoothBrush Brush(int index) => new(Color(index));
}
