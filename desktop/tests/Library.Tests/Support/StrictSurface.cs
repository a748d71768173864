namespace Library.Tests;

/// <summary>
/// A surface that holds the blitter to its contract: it fails on anything outside the clip rectangle or an area that is not
/// filled exactly, spoils the scratch buffer whenever it may, and counts how often each pixel is painted.
/// </summary>
internal sealed class StrictSurface : Surface
{
    public const int Untouched = -1;

    private readonly ushort[] _scratch;
    private readonly int[] _colors;
    private readonly int[] _paints;
    private (int X, int Y, int Width, int Height) _area;
    private int _written;

    public StrictSurface(int width, int height, int scratchLength = 37, int order = ByteOrder.Swapped)
    {
        Resize(width, height);
        PixelOrder = order;
        _scratch = new ushort[scratchLength];
        _colors = [.. Enumerable.Repeat(Untouched, width * height)];
        _paints = new int[width * height];
    }

    public int Areas { get; private set; }

    public int MostPaints => _paints.Max();

    public int Paints => _paints.Sum();

    /// <summary>Row by row.</summary>
    public int[] Colors
    {
        get
        {
            Assert.Equal(_area.Width * _area.Height, _written);
            return _colors;
        }
    }

    public int this[int x, int y] => Colors[(y * Width) + x];

    public void ForgetPaints() => Array.Clear(_paints);

    /// <summary>'.' is untouched, '#' white and '_' black; other colours show as their last hex digit.</summary>
    public void AssertGrid(string expected) => Assert.Equal(
        expected.ReplaceLineEndings("\n"),
        string.Join('\n', Colors.Chunk(Width).Select(row => string.Concat(row.Select(color => color switch
        {
            Untouched => '.',
            Rgb565.White => '#',
            Rgb565.Black => '_',
            _ => "0123456789abcdef"[color & 15],
        })))));

    internal override ushort[] BorrowScratch() => _scratch;

    internal override void FillArea(int x, int y, int width, int height, int color)
    {
        Assert.InRange(color, 0, ushort.MaxValue);
        OpenArea(x, y, width, height);
        while (_written < width * height)
        {
            Paint((ushort)color);
        }

        Array.Fill(_scratch, (ushort)0xDEAD);
    }

    internal override void OpenArea(int x, int y, int width, int height)
    {
        Assert.Equal(_area.Width * _area.Height, _written);
        Assert.True(
            width > 0 && height > 0 && x >= ClipLeft && y >= ClipTop && (long)x + width <= ClipRight
                && (long)y + height <= ClipBottom,
            $"The area {width}x{height} at ({x}, {y}) is empty or outside the clip rectangle.");
        if (IsWatched)
        {
            NoteArea(x, y, width, height);
        }

        _area = (x, y, width, height);
        _written = 0;
        Areas++;
    }

    internal override void WritePixels(ushort[] source, int offset, int count)
    {
        Assert.InRange(count, 1, (_area.Width * _area.Height) - _written);
        foreach (ushort pixel in source.AsSpan(offset, count))
        {
            Paint(PixelOrder == ByteOrder.Swapped ? System.Buffers.Binary.BinaryPrimitives.ReverseEndianness(pixel) : pixel);
        }

        if (source != _scratch)
        {
            Array.Fill(_scratch, (ushort)0xDEAD);
        }
    }

    private void Paint(ushort color)
    {
        int index = ((_area.Y + (_written / _area.Width)) * Width) + _area.X + (_written % _area.Width);
        _colors[index] = color;
        _paints[index]++;
        _written++;
    }
}
