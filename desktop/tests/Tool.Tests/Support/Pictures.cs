using SkiaSharp;

namespace Tool.Tests;

internal static class Pictures
{
    /// <summary>A PNG file's pixels cut down to RGB565, as read by a decoder that is not ours.</summary>
    public static (int Width, int Height, ushort[] Pixels) Load(string path)
    {
        using SKBitmap bitmap = SKBitmap.Decode(path);
        ushort[] pixels = [.. bitmap.Pixels.Select(c => (ushort)((c.Red >> 3 << 11) | (c.Green >> 2 << 5) | (c.Blue >> 3)))];
        return (bitmap.Width, bitmap.Height, pixels);
    }

    public static void AssertSame(string expectedPath, string actualPath) => AssertSame(Load(expectedPath), actualPath);

    public static void AssertShows(string path, int width, int height, Action<Surface> draw)
    {
        Canvas canvas = new(width, height);
        draw(canvas);
        ushort[] pixels = [.. Enumerable.Range(0, width * height).Select(i => canvas.GetPixel(i % width, i / width))];
        AssertSame((width, height, pixels), path);
    }

    private static void AssertSame((int Width, int Height, ushort[] Pixels) expected, string path)
    {
        (int width, int height, ushort[] pixels) = Load(path);
        Assert.Equal((expected.Width, expected.Height), (width, height));
        int same = pixels.AsSpan().CommonPrefixLength(expected.Pixels);
        Assert.True(same == pixels.Length, $"The pictures first differ at ({same % width}, {same / width}).");
    }
}
