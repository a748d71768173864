namespace NfDisplayDrivers.Models;

// The RAM, its window and the pixel stream.
internal sealed partial class Ssd1783Model
{
    private const int RamWidth = 132;
    private const int RamHeight = 168;
    private const int White = 0xFFFFFF;
    private const int WrittenFlag = 1 << 24;

    // Each cell is 0xRRGGBB, widened as it was written, so that every depth renders without a second rounding.
    private readonly int[] _ram = new int[RamWidth * RamHeight];
    private readonly byte[] _lookUp = new byte[32];
    private readonly Random _noise = new(1783);
    private Axis _columns;
    private Axis _pages;
    private int _pixelBits;
    private int _pixelBitCount;
    private bool _windowIsFull;

    public int BitsPerPixel => (Stored(Op.DataControl)[2] & 3) switch
    {
        0 => 16,
        1 => 8,
        2 => 12,
        _ => 18,
    };

    public bool UsesLookUpTable => (Stored(Op.DataControl)[2] & 4) != 0;

    public bool ReversesPages => (Stored(Op.DataControl)[0] & 1) != 0;

    public bool ReversesColumns => (Stored(Op.DataControl)[0] & 2) != 0;

    public bool AdvancesPagesFirst => (Stored(Op.DataControl)[0] & 4) != 0;

    // Half a byte is left over from an odd number of 12-bit pixels; that is padding, not the start of a pixel.
    protected override bool IsInsidePixel => _pixelBitCount >= 8;

    private int LookUpEntries => BitsPerPixel switch
    {
        8 => 10,
        12 => 16,
        _ => 32,
    };

    /// <summary>A cell of RAM as 0xRRGGBB, whether or not glass covers it.</summary>
    public int RamAt(int column, int page) => _ram[(page * RamWidth) + column] & White;

    protected override bool TakePixelByte(byte value)
    {
        if (_windowIsFull && _pixelBitCount == 0)
        {
            return false;
        }

        int depth = BitsPerPixel;
        int bitsOnWire = depth == 18 ? 24 : depth;
        _pixelBits = (_pixelBits << 8) | value;
        _pixelBitCount += 8;
        if (_pixelBitCount >= bitsOnWire)
        {
            _pixelBitCount -= bitsOnWire;
            StorePixel(Decode(_pixelBits >> _pixelBitCount, depth, UsesLookUpTable));
        }

        return true;
    }

    private void ResetRam()
    {
        // Nothing promises that RAM outlives a reset, and the look-up table has no stated default.
        for (int i = 0; i < _ram.Length; i++)
        {
            _ram[i] = _noise.Next(White + 1);
        }

        _noise.NextBytes(_lookUp);
        _columns = _pages = new Axis(0, 0);
    }

    private string? SetRange(ref Axis axis, ReadOnlySpan<byte> range, int size)
    {
        if (range[0] > range[1] || range[1] >= size)
        {
            return $"need start <= end <= {size - 1}";
        }

        if (range[0] == range[1])
        {
            Caution("11.1, 11.2", "a window one pixel wide or high works on related chips, but the text asks for start < end");
        }

        axis = new Axis(range[0], range[1]);
        return null;
    }

    private void BeginWrite()
    {
        if (_columns.IsLeftByEngine || _pages.IsLeftByEngine)
        {
            Caution("Table 7", "the window was not set again after a drawing command, which may have moved it");
        }
        else if (_columns.At != _columns.Start || _pages.At != _pages.Start)
        {
            Caution("11.20", "the last write stopped inside the window, and 5Ch is not said to go back to its start");
        }

        if (UsesLookUpTable && Stored(Op.LookUpTable).Length != LookUpEntries)
        {
            Caution("11.5", "the look-up table is in use but was not loaded at this depth");
        }

        _pixelBitCount = 0;
        _windowIsFull = false;
        ExpectPixels();
    }

    /// <summary>Table 12, for an 8-bit bus.</summary>
    private int Decode(int bits, int depth, bool lookUp)
    {
        return depth switch
        {
            8 => Channel(5, 3) << 16 | Channel(2, 3) << 8 | Channel(0, 2),
            12 => Channel(8, 4) << 16 | Channel(4, 4) << 8 | Channel(0, 4),
            16 => Channel(11, 5) << 16 | Channel(5, 6) << 8 | Channel(0, 5),
            _ => Channel(18, 6) << 16 | Channel(10, 6) << 8 | Channel(2, 6),
        };

        int Channel(int shift, int width)
        {
            int value = (bits >> shift) & ((1 << width) - 1);
            return lookUp ? Widen(_lookUp[LookUpIndex(value, width)] & 0x3F, 6) : Widen(value, width);
        }
    }

    /// <summary>Section 11.5. That six bits choose among 32 entries by their top five is inferred.</summary>
    private static int LookUpIndex(int value, int width) => (width, value) switch
    {
        (2, 1 or 2) => 7 + value,
        (2, 3) => 7,
        (6, _) => value >> 1,
        _ => value,
    };

    private void StorePixel(int color)
    {
        // Table 10: reversal spans the whole RAM, hidden rows included.
        int column = ReversesColumns ? RamWidth - 1 - _columns.At : _columns.At;
        int page = ReversesPages ? RamHeight - 1 - _pages.At : _pages.At;
        _ram[(page * RamWidth) + column] = color | WrittenFlag;
        PixelsWritten++;
        if (_windowIsFull)
        {
            // The partner of an odd last 12-bit pixel: it has wrapped to the window's start.
            return;
        }

        _windowIsFull = AdvancesPagesFirst ? _pages.Step() && _columns.Step() : _columns.Step() && _pages.Step();
        if (_windowIsFull && _pixelBitCount != 0)
        {
            Caution("Table 12", "12-bit pixels come in pairs: the last of an odd window may be lost, or its partner wrap round");
        }
    }

    /// <summary>One direction of the window, with the address counter that runs along it.</summary>
    private record struct Axis(int Start, int End, bool IsLeftByEngine = false)
    {
        public int At { get; private set; } = Start;

        /// <summary>Moves on; true on going back to the start.</summary>
        public bool Step()
        {
            At = At == End ? Start : At + 1;
            return At == Start;
        }
    }
}
