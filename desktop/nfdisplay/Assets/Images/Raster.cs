using System.Numerics;
using System.Runtime.InteropServices;
using SkiaSharp;

namespace NfDisplayDrivers.Tool;

/// <summary>A decoded picture, row by row.</summary>
internal sealed record Raster(int Width, int Height, Rgba[] Pixels)
{
    public static Rgba[] PixelsOf(SKBitmap rgba8888) => MemoryMarshal.Cast<byte, Rgba>(rgba8888.GetPixelSpan()).ToArray();

    public Raster Map(Converter<Rgba, Rgba> change) => this with { Pixels = Array.ConvertAll(Pixels, change) };

    public Raster Over(Rgba background) => Map(pixel => pixel.Over(background));

    /// <summary>
    /// Each new pixel is the average of the area that it covers, weighted by alpha. Skia's filters are not used: the sharp ones
    /// overshoot at a transparent edge, which leaves a fringe, and the others skip pixels when they shrink by much.
    /// </summary>
    public Raster Resize(int width, int height)
    {
        if (width == Width && height == Height)
        {
            return this;
        }

        (int Index, float Share)[][] columns = Cover(Width, width);
        (int Index, float Share)[][] rows = Cover(Height, height);
        Rgba[] pixels = new Rgba[width * height];
        for (int i = 0; i < pixels.Length; i++)
        {
            pixels[i] = Average(columns[i % width], rows[i / width]);
        }

        return new Raster(width, height, pixels);
    }

    /// <summary>For each new column or row, the old ones under it and the share of it that each takes.</summary>
    private static (int Index, float Share)[][] Cover(long before, long after)
    {
        return [.. Enumerable.Range(0, (int)after).Select(i => Under(i * before, (i + 1) * before).ToArray())];

        // Lengths are in units that divide both an old pixel and a new one.
        IEnumerable<(int, float)> Under(long start, long end)
        {
            for (long old = start / after; old * after < end; old++)
            {
                yield return ((int)old, (Math.Min(end, (old + 1) * after) - Math.Max(start, old * after)) / (float)before);
            }
        }
    }

    private Rgba Average((int Index, float Share)[] columns, (int Index, float Share)[] rows)
    {
        Vector4 sum = default;
        foreach ((int y, float rowShare) in rows)
        {
            Vector4 row = default;
            foreach ((int x, float share) in columns)
            {
                Rgba pixel = Pixels[(y * Width) + x];
                row += new Vector4(pixel.Color, 1) * (pixel.Alpha * share);
            }

            sum += row * rowShare;
        }

        return sum.W > 0 ? Rgba.Round(sum.AsVector3() / sum.W, sum.W) : default;
    }
}
