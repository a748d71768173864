namespace Library.Tests;

/// <summary>Comparisons between a model's glass and what was drawn.</summary>
internal static class Glasses
{
    public static readonly Rotation[] Rotations = Enum.GetValues<Rotation>();

    public static readonly Platform[] Platforms = [Platform.Portable, Platform.Esp32, Platform.Stm32];

    public static Simulation Wire(Panel panel, Platform platform = Platform.Esp32, bool threeWire = false) =>
        new(panel, Simulation.DefaultWiring(platform, threeWire));

    /// <summary>The glass shows the canvas, as nearly as the depth allows, and no rule has been broken.</summary>
    public static void AssertShows(this Simulation simulation, Canvas expected, ColorDepth depth = ColorDepth.Rgb565) =>
        simulation.AssertShows(expected.Width, expected.Height, expected.GetPixel, depth);

    public static void AssertShows(
        this Simulation simulation, int width, int height, Func<int, int, ushort> expected, ColorDepth depth = ColorDepth.Rgb565)
    {
        Picture glass = simulation.Look();
        Assert.Empty(simulation.Violations);
        glass.AssertEquals(width, height, expected, depth);
    }

    public static void AssertEquals(
        this Picture glass, int width, int height, Func<int, int, ushort> expected, ColorDepth depth = ColorDepth.Rgb565)
    {
        Assert.Equal((width, height), (glass.Width, glass.Height));
        for (int y = 0; y < height; y++)
        {
            for (int x = 0; x < width; x++)
            {
                if (!Matches(expected(x, y), glass.GetRgb565(x, y), depth))
                {
                    Assert.Fail($"({x}, {y}) is {glass.GetRgb565(x, y):X4}, not {expected(x, y):X4}, at {depth}.");
                }
            }
        }
    }

    /// <summary>
    /// Something that shows any misplaced pixel, by each of the routes that pixels take: fills, streams and single ones.
    /// </summary>
    public static void DrawProbe(Surface surface)
    {
        surface.DrawTestPicture();
        surface.DrawLine(1, surface.Height - 2, surface.Width - 2, 1, Rgb565.Cyan);
        surface.DrawPixel(surface.Width - 2, surface.Height - 2, Rgb565.Yellow);
        surface.DrawPixels(5, 2, 11, 7, [.. Enumerable.Range(1, 77).Select(i => (ushort)(i * 40503))]);
    }

    public static Canvas Drawn(int width, int height, Action<Surface> draw)
    {
        var canvas = new Canvas(width, height);
        draw(canvas);
        return canvas;
    }

    private static bool Matches(ushort drawn, ushort seen, ColorDepth depth) => depth switch
    {
        ColorDepth.Rgb444 => ((drawn ^ seen) & 0xF79E) == 0,
        ColorDepth.Rgb332 => ((drawn ^ seen) & 0xE718) == 0,
        ColorDepth.Gray64 => Math.Abs(Brightness(drawn) - Brightness(seen)) < 0.035,
        ColorDepth.Monochrome =>
            Math.Abs(Brightness(drawn) - 0.5) < 0.02 || (Brightness(drawn) > 0.5) == (Brightness(seen) > 0.5),
        _ => drawn == seen,
    };

    private static double Brightness(ushort color) =>
        (0.299 * (color >> 11) / 31) + (0.587 * ((color >> 5) & 63) / 63) + (0.114 * (color & 31) / 31);
}
