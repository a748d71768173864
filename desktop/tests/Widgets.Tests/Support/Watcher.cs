namespace Widgets.Tests;

/// <summary>A surface that counts how often each pixel changes its colour.</summary>
internal sealed class Watcher : Surface
{
    private readonly ushort[] _scratch = new ushort[256];
    private readonly int[] _colors = new int[Screen.Width * Screen.Height];
    private readonly int[] _changes = new int[Screen.Width * Screen.Height];
    private (int X, int Y, int Width) _area;
    private int _written;

    public Watcher()
    {
        PixelOrder = ByteOrder.Plain;
        Resize(Screen.Width, Screen.Height);
    }

    public int MostChanges => _changes.Max();

    public void Forget() => Array.Clear(_changes);

    internal override ushort[] BorrowScratch() => _scratch;

    internal override void FillArea(int x, int y, int width, int height, int color)
    {
        OpenArea(x, y, width, height);
        WritePixels([.. Enumerable.Repeat((ushort)color, width * height)], 0, width * height);
    }

    internal override void OpenArea(int x, int y, int width, int height) => (_area, _written) = ((x, y, width), 0);

    internal override void WritePixels(ushort[] source, int offset, int count)
    {
        foreach (ushort color in source.AsSpan(offset, count))
        {
            int at = ((_area.Y + (_written / _area.Width)) * Width) + _area.X + (_written++ % _area.Width);
            _changes[at] += _colors[at] == color ? 0 : 1;
            _colors[at] = color;
        }
    }
}
