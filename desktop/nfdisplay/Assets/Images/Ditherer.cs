using System.Numerics;

namespace NfDisplayDrivers.Tool;

/// <summary>Floyd-Steinberg error diffusion. Rows go left and right in turn, which avoids diagonal streaks.</summary>
internal static class Ditherer
{
    /// <summary>The RGB565 colour of each pixel. A transparent pixel gets none and passes on no error.</summary>
    public static ushort?[] Dither(Raster raster, Func<ushort, ushort> match)
    {
        int width = raster.Width;
        ushort?[] colors = new ushort?[raster.Pixels.Length];

        // Pixel x's error is at x + 1, so that both ends have a neighbour.
        Vector3[] below = new Vector3[width + 2];
        for (int y = 0; y < raster.Height; y++)
        {
            (Vector3[] errors, below) = (below, new Vector3[width + 2]);
            int step = y % 2 == 0 ? 1 : -1;
            for (int x = step > 0 ? 0 : width - 1; x >= 0 && x < width; x += step)
            {
                if (raster.Pixels[(y * width) + x] is { IsTransparent: false } pixel)
                {
                    Vector3 wanted = Vector3.Clamp(pixel.Color + errors[x + 1], Vector3.Zero, new Vector3(byte.MaxValue));
                    ushort color = match(Rgba.Round(wanted).ToRgb565());
                    colors[(y * width) + x] = color;
                    Vector3 sixteenth = (wanted - Rgba.FromRgb565(color).Color) / 16;
                    errors[x + 1 + step] += 7 * sixteenth;
                    below[x + 1 - step] += 3 * sixteenth;
                    below[x + 1] += 5 * sixteenth;
                    below[x + 1 + step] += sixteenth;
                }
            }
        }

        return colors;
    }
}
