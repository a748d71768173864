namespace NfDisplayDrivers.Models;

/// <summary>The RAM, and the counter that walks a window of it. A pixel is 0xRRGGBB with six bits in each byte.</summary>
internal sealed class FrameMemory(int width, int height)
{
    public const int White = 0x3F3F3F;

    // Set in a pixel that still holds its power-on noise.
    private const int NeverWritten = 1 << 24;

    private readonly int[] _pixels = new int[width * height];
    private (int First, int Last) _columns;
    private (int First, int Last) _rows;
    private (int Columns, int Rows) _limits;
    private int _origin;
    private int _columnStep;
    private int _rowStep;
    private int _column;
    private int _row;

    /// <summary>The counter has passed the window's last pixel and started again.</summary>
    public bool HasWrapped { get; private set; }

    /// <summary>The counter is on the window's first pixel.</summary>
    public bool IsAtStart => _column == _columns.First && _row == _rows.First;

    public int this[int x, int y] => _pixels[(y * width) + x];

    /// <summary>The pixel under the counter. Outside the RAM it reads as black and ignores writes.</summary>
    public int Current
    {
        get => IsInside ? _pixels[Index] & White : 0;
        set
        {
            if (IsInside)
            {
                _pixels[Index] = value;
            }
        }
    }

    public bool IsInside => _column < _limits.Columns && _row < _limits.Rows;

    private int Index => _origin + (_column * _columnStep) + (_row * _rowStep);

    public bool IsWritten(int x, int y) => (this[x, y] & NeverWritten) == 0;

    public void FillWithNoise(Random random)
    {
        for (int i = 0; i < _pixels.Length; i++)
        {
            _pixels[i] = (random.Next() & White) | NeverWritten;
        }
    }

    /// <summary>How many addresses CASET and RASET each have.</summary>
    public (int Columns, int Rows) Limits(AddressMode mode) =>
        (mode & AddressMode.Exchange) != 0 ? (height, width) : (width, height);

    /// <summary>Puts the counter at the start of a window, whose ends are inclusive.</summary>
    public void Open((int First, int Last) columns, (int First, int Last) rows, AddressMode mode)
    {
        (int left, int across) = (mode & AddressMode.MirrorColumns) != 0 ? (width - 1, -1) : (0, 1);
        (int top, int down) = (mode & AddressMode.MirrorRows) != 0 ? (height - 1, -width) : (0, width);
        _origin = (top * width) + left;
        (_columnStep, _rowStep) = (mode & AddressMode.Exchange) != 0 ? (down, across) : (across, down);
        (_columns, _rows, _limits) = (columns, rows, Limits(mode));
        (_column, _row, HasWrapped) = (columns.First, rows.First, false);
    }

    public void Advance()
    {
        if (++_column <= _columns.Last)
        {
            return;
        }

        _column = _columns.First;
        if (++_row > _rows.Last)
        {
            _row = _rows.First;
            HasWrapped = true;
        }
    }
}
