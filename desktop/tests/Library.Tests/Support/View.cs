using CsCheck;

namespace Library.Tests;

/// <summary>A clip rectangle, a band height and a byte order under which to look at some drawing.</summary>
internal sealed record View(int X, int Y, int Columns, int Rows, int BandHeight, int Order)
{
    public const int Width = 41;
    public const int Height = 33;

    public static Gen<View> Any { get; } = Gen.Select(
        Gen.Int[-15, 30].Array[2], Gen.Int[0, 60].Array[2], Gen.Int[1, 20], Gen.OneOfConst(ByteOrder.Plain, ByteOrder.Swapped),
        (corner, size, band, order) => new View(corner[0], corner[1], size[0], size[1], band, order));

    /// <summary>What RAM holds beforehand: no two neighbours are equal.</summary>
    public static ushort Behind(int x, int y) => (ushort)(((y * Width) + x + 1) * 40503);

    public bool Contains(int x, int y) => x >= X && y >= Y && x < X + Columns && y < Y + Rows;

    /// <summary>Holds the drawing to a reference as a display gets it, whole and clipped, and then as RAM does.</summary>
    /// <param name="draw">The drawing.</param>
    /// <param name="reference">The colour of each pixel, or <see cref="StrictSurface.Untouched"/>.</param>
    /// <param name="mostPaints">How often a pixel may be sent.</param>
    public void Check(Action<Surface> draw, Func<int, int, int> reference, int mostPaints = 1)
    {
        int[] expected = Pixels(reference);
        int At(int x, int y) => expected[(y * Width) + x];
        StrictSurface whole = new(Width, Height, order: Order), clipped = new(Width, Height, 1 + BandHeight, Order);
        clipped.SetClip(X, Y, Columns, Rows);
        draw(whole);
        draw(clipped);
        Same("whole", expected, whole.Colors);
        Same("clipped", Pixels((x, y) => Contains(x, y) ? At(x, y) : StrictSurface.Untouched), clipped.Colors);
        Assert.InRange(Math.Max(whole.MostPaints, clipped.MostPaints), 0, mostPaints);
        CheckInRam(draw, (x, y) => At(x, y) == StrictSurface.Untouched ? Behind(x, y) : At(x, y));
    }

    /// <summary>Holds the drawing to a reference on a clipped canvas and in bands, both over <see cref="Behind"/>.</summary>
    public void CheckInRam(Action<Surface> draw, Func<int, int, int> reference)
    {
        Canvas canvas = NewCanvas();
        draw(canvas);
        int[] expected = Pixels((x, y) => Contains(x, y) ? reference(x, y) : Behind(x, y));
        Same("canvas", expected, Pixels((x, y) => canvas.GetPixel(x, y)));

        StrictSurface banded = new(Width, Height, order: Order);
        banded.SetClip(X, Y, Columns, Rows);
        new BandRenderer(banded, BandHeight).Draw(band =>
        {
            PaintBehind(band);
            draw(band);
        });
        Same("bands", Pixels((x, y) => Contains(x, y) ? reference(x, y) : StrictSurface.Untouched), banded.Colors);
    }

    /// <summary>A canvas that holds <see cref="Behind"/> in this byte order, and is clipped.</summary>
    public Canvas NewCanvas()
    {
        Canvas canvas = new(Width, Height);
        PaintBehind(canvas);
        canvas.Image.Prepare(Order);
        canvas.SetClip(X, Y, Columns, Rows);
        return canvas;
    }

    public static int[] Pixels(Func<int, int, int> colorAt)
    {
        int[] colors = new int[Width * Height];
        for (int i = 0; i < colors.Length; i++)
        {
            colors[i] = colorAt(i % Width, i / Width);
        }

        return colors;
    }

    public static void Same(string way, int[] expected, int[] actual)
    {
        int i = expected.AsSpan().CommonPrefixLength(actual);
        if (i < expected.Length)
        {
            Assert.Fail($"{way}: pixel ({i % Width}, {i / Width}) is {actual[i]:X4}, not {expected[i]:X4}.");
        }
    }

    private static void PaintBehind(Surface surface)
    {
        for (int y = surface.ClipY; y < surface.ClipY + surface.ClipHeight; y++)
        {
            for (int x = surface.ClipX; x < surface.ClipX + surface.ClipWidth; x++)
            {
                surface.DrawPixel(x, y, Behind(x, y));
            }
        }
    }
}
