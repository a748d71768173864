using CsCheck;

namespace Library.Tests;

/// <summary>One random call of the drawing API, moved by an offset when it is made.</summary>
internal sealed record DrawCall(string Name, Action<Surface, int, int> DrawAt)
{
    private static readonly TestFont[] Fonts = [new(1, 9, 7, true, 1), new(4, 13, 12, false, 2)];
    private static readonly Font[] OpenedFonts = [.. Fonts.Select(font => font.Open())];

    /// <summary>Numbers near the limits of 32 bits, near a small screen, or anywhere.</summary>
    public static Gen<int> AnyNumber { get; } = Gen.OneOf(
        Gen.Int[-20, 60], Gen.Int[-20, 60], Gen.Int, Gen.Int[int.MinValue, int.MinValue + 40],
            Gen.Int[int.MaxValue - 40, int.MaxValue]);

    public static Gen<DrawCall> Any(Gen<int> number) =>
        Gen.Select(Gen.Int[0, 29], number.Array[6], Gen.UShort, TestImage.Any, TestFont.Line, Make);

    public void Draw(Surface surface) => DrawAt(surface, 0, 0);

    public override string ToString() => Name;

    private static DrawCall Make(int kind, int[] n, ushort c, TestImage image, string text)
    {
        var flip = (Flip)(c & 3);
        int scale = 1 + ((c >> 2) % 3);
        ushort other = (ushort)~c;
        TextStyle Style() =>
            new(OpenedFonts[c & 1], c, other) { Scale = scale, Transparent = (c & 3) == 2, Alignment = (TextAlignment)(c % 3) };
        (string name, Action<Surface, int, int> draw) = kind switch
        {
            0 => Call("pixel", (s, x, y) => s.DrawPixel(x + n[0], y + n[1], c)),
            1 => Call("line", (s, x, y) => s.DrawLine(x + n[0], y + n[1], x + n[2], y + n[3], c)),
            2 => Call("rect", (s, x, y) => s.DrawRectangle(x + n[0], y + n[1], n[2], n[3], c)),
            3 => Call("fillrect", (s, x, y) => s.FillRectangle(x + n[0], y + n[1], n[2], n[3], c)),
            4 => Call("roundrect", (s, x, y) => s.DrawRoundedRectangle(x + n[0], y + n[1], n[2], n[3], n[4], c)),
            5 => Call("fillroundrect", (s, x, y) => s.FillRoundedRectangle(x + n[0], y + n[1], n[2], n[3], n[4], c)),
            6 => Call("circle", (s, x, y) => s.DrawCircle(x + n[0], y + n[1], n[2], c)),
            7 => Call("fillcircle", (s, x, y) => s.FillCircle(x + n[0], y + n[1], n[2], c)),
            8 => Call("ellipse", (s, x, y) => s.DrawEllipse(x + n[0], y + n[1], n[2], n[3], c)),
            9 => Call("fillellipse", (s, x, y) => s.FillEllipse(x + n[0], y + n[1], n[2], n[3], c)),
            10 => Call("triangle", (s, x, y) => s.DrawTriangle(x + n[0], y + n[1], x + n[2], y + n[3], x + n[4], y + n[5], c)),
            11 => Call("filltriangle", (s, x, y) =>
                s.FillTriangle(x + n[0], y + n[1], x + n[2], y + n[3], x + n[4], y + n[5], c)),
            12 => Call("arc", (s, x, y) => s.FillArc(x + n[0], y + n[1], n[2], n[3], n[4] * 7, n[5] * 7, c)),
            13 => Call("hgradient", (s, x, y) => s.FillHorizontalGradient(x + n[0], y + n[1], n[2], n[3], c, other)),
            14 => Call("vgradient", (s, x, y) => s.FillVerticalGradient(x + n[0], y + n[1], n[2], n[3], c, other)),
            15 => Call($"{image}", (s, x, y) => s.DrawImage(x + n[0], y + n[1], image.Open(), flip, scale)),
            16 => Call($"part of {image}", (s, x, y) =>
                s.DrawImage(x + n[0], y + n[1], image.Open(), n[2], n[3], n[4], n[5], flip, n[(c >> 4) % 6])),
            17 => Call("pixels", (s, x, y) =>
                s.DrawPixels(x + n[0], y + n[1], image.Width, image.Height, Noise(image.Width * image.Height))),
            18 => Call($"text '{text}'", (s, x, y) => s.DrawText(x + n[0], y + n[1], text + "\n" + text, Style())),
            19 => Call($"box '{text}'", (s, x, y) => s.DrawText(x + n[0], y + n[1], n[2], n[3], text + " " + text, Style())),
            20 => Call("radial", (s, x, y) => s.DrawRadialLine(x + n[0], y + n[1], n[2], n[3], n[4] * 7, c)),
            21 => Call("thickline", (s, x, y) => s.DrawThickLine(x + n[0], y + n[1], x + n[2], y + n[3], n[4], c)),
            22 => Call("thickrect", (s, x, y) => s.DrawThickRectangle(x + n[0], y + n[1], n[2], n[3], n[4], c)),
            23 => Call("thickroundrect", (s, x, y) => s.DrawThickRectangle(x + n[0], y + n[1], n[2], n[3], n[5], c, n[4])),
            24 => Call("thickcircle", (s, x, y) => s.DrawThickCircle(x + n[0], y + n[1], n[2], n[3], c)),
            25 => Call("thickellipse", (s, x, y) => s.DrawThickEllipse(x + n[0], y + n[1], n[2], n[3], n[4], c)),
            26 => Call("polygon", (s, x, y) => s.FillPolygon(x, y, new Polygon([.. n, n[3], n[0]]), c)),
            27 => Call("hdither", (s, x, y) => s.FillHorizontalGradient(x + n[0], y + n[1], n[2], n[3], c, other, true)),
            28 => Call("vdither", (s, x, y) => s.FillVerticalGradient(x + n[0], y + n[1], n[2], n[3], c, other, true)),
            _ => Call("number", (s, x, y) => s.DrawNumber(x + n[0], y + n[1], n[2], Style(), c % 10)),
        };
        return new DrawCall($"{name} {string.Join(' ', n)} {c:X4}", draw);
    }

    private static (string Name, Action<Surface, int, int> Draw) Call(string name, Action<Surface, int, int> draw) =>
        (name, draw);

    private static ushort[] Noise(int count) => [.. Enumerable.Range(1, count).Select(i => (ushort)(i * 40503))];
}
