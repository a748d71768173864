using CsCheck;

namespace Library.Tests;

/// <summary>
/// One of the ways in which drawing reaches the glass: straight to a display, or through bands of RAM over a picture; with a
/// clip rectangle, a byte order and a size of buffer.
/// </summary>
internal sealed record Stage(int BandHeight, int Order, int ScratchLength, int X, int Y, int ClipWidth, int ClipHeight)
{
    public const int Width = 90;
    public const int Height = 50;

    public static readonly Gen<Stage> Any = Gen.Select(
        Gen.OneOf(Gen.Const(0), Gen.Int[1, Height]), Gen.OneOfConst(ByteOrder.Plain, ByteOrder.Swapped),
        Gen.OneOfConst(7, 256, 2048), Gen.Bool, Gen.Int[0, 30].Array[4], (band, order, scratch, clipped, n) => clipped
            ? new Stage(band, order, scratch, n[0], n[1], 1 + (2 * n[2]), 1 + n[3])
            : new Stage(band, order, scratch, 0, 0, Width, Height));

    private static readonly ushort[] Picture = [.. PlainShapes.Box(0, 0, Width, Height).Select(p => Behind(p.X, p.Y))];

    public bool IsInRam => BandHeight != 0;

    /// <summary>The picture under a band. Two parts are of one colour, and one of those has specks.</summary>
    public static ushort Behind(int x, int y) =>
        x < 20 ? Rgb565.Blue
        : x is >= 36 and < 66 && (x + (y * 7)) % 11 != 0 ? (ushort)0x2167
        : (ushort)((x + (y * 131)) * 40503);

    public static void DrawPicture(Surface band) => band.DrawPixels(0, 0, Width, Height, Picture);

    /// <param name="draw">The drawing.</param>
    /// <param name="expected">The colour of each pixel that it paints, and null for the others.</param>
    public void AssertDraws(DrawHandler draw, Func<int, int, ushort?> expected)
    {
        var surface = new StrictSurface(Width, Height, ScratchLength, Order);
        surface.SetClip(X, Y, ClipWidth, ClipHeight);
        if (IsInRam)
        {
            new BandRenderer(surface, BandHeight).Draw(band =>
            {
                DrawPicture(band);
                draw(band);
            });
        }
        else
        {
            draw(surface);
        }

        Assert.Equal(
            PlainShapes.Box(0, 0, Width, Height).Select(p =>
                p.X < X || p.Y < Y || p.X >= X + ClipWidth || p.Y >= Y + ClipHeight ? StrictSurface.Untouched
                : (int?)expected(p.X, p.Y) ?? (IsInRam ? Behind(p.X, p.Y) : StrictSurface.Untouched)),
            surface.Colors);
    }
}
