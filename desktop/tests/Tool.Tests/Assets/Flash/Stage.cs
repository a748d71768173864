using CsCheck;
using NfDisplayDrivers.Widgets;

namespace Tool.Tests;

/// <summary>Where and how something is drawn, and with how large a cache.</summary>
/// <param name="Platform">That of a simulated display, or null for a canvas.</param>
/// <param name="Band">The rows of a band, or 0 to draw directly.</param>
/// <param name="Clip">The clip rectangle.</param>
/// <param name="CacheSize">The cache's bytes.</param>
internal sealed record Stage(Platform? Platform, int Band, (int X, int Y, int Width, int Height) Clip, int CacheSize)
{
    public const int Width = 80;
    public const int Height = 160;

    public static Gen<Stage> Any { get; } = Gen.Select(
        Gen.OneOfConst<Platform?>(null, NfDisplayDrivers.Platform.Esp32, NfDisplayDrivers.Platform.Stm32),
        Gen.OneOfConst(0, 0, 0, 1, 3, 16, 50),
        Gen.OneOf(Gen.Const((0, 0, Width, Height)), Gen.Select(Gen.Int[0, 50], Gen.Int[0, 50], Gen.Int[1, 80], Gen.Int[1, 90])),
        Gen.OneOfConst(0, 300, 2000, FlashCache.DefaultSize, 1 << 20),
        (platform, band, clip, size) => new Stage(platform, band, clip, size));

    public static ImageReader ReaderOf(byte[] file) => (position, buffer, count) =>
        new MemoryStream(file) { Position = position }.Read(buffer, 0, count);

    public FlashCache NewCache() => new() { Size = CacheSize };

    /// <summary>The pixels after drawing over a gradient.</summary>
    public int[] Show(DrawHandler draw)
    {
        if (Platform is not { } platform)
        {
            Canvas canvas = new(Width, Height);
            Paint(canvas, draw);
            return [.. Workbench.Pixels(canvas).Select(color => (int)color)];
        }

        Wiring wiring = Simulation.DefaultWiring(platform, threeWire: false);
        wiring.BufferBytes = 1024;
        Simulation simulation = new(Presets.Find("st7735r-mini-80x160"), wiring);
        using Display display = simulation.Open();
        Paint(display, draw);
        Assert.Empty(simulation.Violations);
        Picture picture = simulation.Look();
        return [.. Enumerable.Range(0, Width * Height).Select(i => picture[i % Width, i / Width])];
    }

    private void Paint(Surface surface, DrawHandler draw)
    {
        surface.FillVerticalGradient(0, 0, Width, Height, 0x12A7, 0xE4C1);
        surface.SetClip(Clip.X, Clip.Y, Clip.Width, Clip.Height);
        if (Band == 0)
        {
            draw(surface);
        }
        else
        {
            new BandRenderer(surface, Band).Draw(draw, background: 0x51F3);
        }
    }
}
