namespace NfDisplayDrivers.Tool;

/// <summary>
/// Writes a GIF that loops. Each frame holds only the pixels that changed, with a palette of its own, so a frame is exact
/// unless more than 255 colours change at once. Skia reads this format but does not write it.
/// </summary>
internal sealed class GifWriter(int scale)
{
    private const byte Unchanged = 0;
    private const int MostColors = 255;

    // In hundredths of a second. Browsers stretch a shorter delay to a tenth.
    private const int LeastDelay = 2;
    private const int LastDelay = 10;

    private readonly List<(long Start, byte[] Image)> _frames = [];
    private Picture? _shown;
    private long _end;
    private int _width;
    private int _height;

    public void Add(Picture picture, TimeSpan time)
    {
        _end = (long)Math.Round(time.TotalSeconds * 100);
        (int oldWidth, int oldHeight) = (_width, _height);
        (_width, _height) = (Math.Max(_width, picture.Width), Math.Max(_height, picture.Height));
        List<(int X, int Y, int Color)> changes = [];
        for (int y = 0; y < _height; y++)
        {
            for (int x = 0; x < _width; x++)
            {
                if (x >= oldWidth || y >= oldHeight || ColorAt(picture, x, y) != ColorAt(_shown!, x, y))
                {
                    changes.Add((x, y, ColorAt(picture, x, y)));
                }
            }
        }

        _shown = picture;
        if (changes.Count > 0)
        {
            _frames.Add((_end, Encode(changes)));
        }
    }

    public byte[] Finish()
    {
        const byte eightBitChannels = 0x70, keepWithTransparency = 0x05;
        List<byte> file = [.. "GIF89a"u8, .. Word(_width * scale), .. Word(_height * scale), eightBitChannels, 0, 0];
        file.AddRange([0x21, 0xFF, 11, .. "NETSCAPE2.0"u8, 3, 1, .. Word(0), 0]);
        for (int i = 0; i < _frames.Count; i++)
        {
            long end = i + 1 < _frames.Count ? _frames[i + 1].Start : Math.Max(_end, _frames[i].Start + LastDelay);
            int delay = (int)Math.Clamp(end - _frames[i].Start, LeastDelay, ushort.MaxValue);
            file.AddRange([0x21, 0xF9, 4, keepWithTransparency, .. Word(delay), Unchanged, 0, .. _frames[i].Image]);
        }

        return [.. file, 0x3B];
    }

    // A display that turns, or a second one that opens, changes the picture's size.
    private static int ColorAt(Picture picture, int x, int y) => x < picture.Width && y < picture.Height ? picture[x, y] : 0;

    private static byte[] Word(int value) => [(byte)value, (byte)(value >> 8)];

    /// <summary>The colour that stands for each of those given.</summary>
    private static Dictionary<int, int> Reduce(Dictionary<int, int> counts)
    {
        static ushort Narrow(int rgb) => Rgb565.FromRgb((byte)(rgb >> 16), (byte)(rgb >> 8), (byte)rgb);
        static int Widen(ushort color) =>
            (((color >> 11) * 255 / 31) << 16) | ((((color >> 5) & 63) * 255 / 63) << 8) | ((color & 31) * 255 / 31);

        if (counts.Count <= MostColors)
        {
            return counts.Keys.ToDictionary(color => color);
        }

        var narrow = counts.AggregateBy(count => Narrow(count.Key), 0, (sum, count) => sum + count.Value).ToDictionary();
        Func<ushort, ushort> nearest = Quantizer.Matcher(
            narrow.Count <= MostColors ? [.. narrow.Keys] : Quantizer.Choose(narrow, MostColors, forDithering: false));
        return counts.Keys.ToDictionary(color => color, color => Widen(nearest(Narrow(color))));
    }

    private byte[] Encode(List<(int X, int Y, int Color)> changes)
    {
        Dictionary<int, int> reduced = Reduce(changes.CountBy(change => change.Color).ToDictionary());
        int[] palette = [0, .. reduced.Values.Distinct()];
        var indexes = reduced.ToDictionary(color => color.Key, color => (byte)Array.IndexOf(palette, color.Value, 1));
        int bits = Math.Max(2, int.Log2(palette.Length - 1) + 1);
        Array.Resize(ref palette, 1 << bits);

        (int left, int top) = (changes.Min(change => change.X), changes[0].Y);
        (int width, int height) = ((changes.Max(change => change.X) - left + 1) * scale, (changes[^1].Y - top + 1) * scale);
        byte[] pixels = new byte[width * height];
        foreach ((int x, int y, int color) in changes)
        {
            for (int row = (y - top) * scale; row < (y - top + 1) * scale; row++)
            {
                pixels.AsSpan((row * width) + ((x - left) * scale), scale).Fill(indexes[color]);
            }
        }

        const int ownPalette = 0x80;
        return
        [
            0x2C, .. Word(left * scale), .. Word(top * scale), .. Word(width), .. Word(height), (byte)(ownPalette | (bits - 1)),
            .. palette.SelectMany(color => new[] { (byte)(color >> 16), (byte)(color >> 8), (byte)color }),
            (byte)bits,
            .. GifCompressor.Compress(pixels, bits).Chunk(255).SelectMany(block => block.Prepend((byte)block.Length)), 0,
        ];
    }
}
