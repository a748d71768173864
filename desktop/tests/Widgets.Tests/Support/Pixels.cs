namespace Widgets.Tests;

internal static class Pixels
{
    /// <summary>Row by row.</summary>
    public static int[] Of(Canvas canvas)
    {
        int[] colors = new int[canvas.Width * canvas.Height];
        for (int i = 0, width = canvas.Width; i < colors.Length; i++)
        {
            colors[i] = canvas.GetPixel(i % width, i / width);
        }

        return colors;
    }

    /// <summary>How much of a pixel white covers on black, from its green channel.</summary>
    public static double Coverage(int color) => ((color >> 5) & 63) / 63.0;

    public static void AssertSame(int[] expected, int[] actual, int width)
    {
        int at = expected.AsSpan().CommonPrefixLength(actual);
        if (at < expected.Length)
        {
            Assert.Fail($"({at % width}, {at / width}) is {actual[at]:x4}, not {expected[at]:x4}.");
        }
    }

    /// <summary>Each channel of each pixel has moved by its share towards a colour, to the nearest step.</summary>
    public static void AssertMixed(int[] behind, int color, double[] shares, int[] actual)
    {
        foreach ((int shift, int mask) in new[] { (11, 31), (5, 63), (0, 31) })
        {
            for (int i = 0; i < actual.Length; i++)
            {
                double expected = double.Lerp((behind[i] >> shift) & mask, (color >> shift) & mask, shares[i]);
                if (Math.Abs(((actual[i] >> shift) & mask) - expected) > 0.51)
                {
                    Assert.Fail($"Pixel {i} is {actual[i]:x4}, not {shares[i]:F3} of the way from {behind[i]:x4} to {color:x4}.");
                }
            }
        }
    }

    /// <summary>A picture in which every pixel differs from its neighbours.</summary>
    public static void Pattern(Surface surface)
    {
        for (int y = surface.ClipTop; y < surface.ClipBottom; y++)
        {
            for (int x = surface.ClipLeft; x < surface.ClipRight; x++)
            {
                surface.DrawPixel(x, y, (ushort)((x * 7919) + (y * 15013)));
            }
        }
    }

    /// <summary>Any 32-bit number, with the extremes and the numbers near a small surface well represented.</summary>
    public static Gen<int> AnyInt { get; } = Gen.OneOf(
        Gen.Int, Gen.Int[-10, 70], Gen.OneOfConst(int.MinValue, int.MinValue + 1, -1, 0, 1, int.MaxValue - 1, int.MaxValue));
}
