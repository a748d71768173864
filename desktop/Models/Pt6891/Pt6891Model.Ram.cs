namespace NfDisplayDrivers.Models;

// The RAM, its address counter, and reading back.
internal sealed partial class Pt6891Model
{
    private const int TopLevel = 63;
    private const int WrittenFlag = 0x80;

    // Six bits for each crossing of a COM line and a segment. A colour row is three lines: red, green, blue.
    private readonly byte[] _ram = new byte[ComLines * Segments];
    private readonly Random _noise = new(6891);
    private int _row;
    private int _pixelsIntoLine;
    private int _pixelBytes;
    private int _pixelByteCount;
    private IEnumerator<byte>? _reply;
    private int _replyBitsLeft;

    public override bool IsReplying => _reply is not null;

    protected override bool IsInsidePixel => _pixelByteCount != 0;

    private int BytesPerStep => (BitsPerPixel + 7) / 8;

    private int PixelsPerStep => BitsPerPixel == 1 ? 8 : 1;

    private int Cell => (_row * LinesPerRow * Segments) + ((Field(Op.Column) + _pixelsIntoLine) % Segments);

    public override void Deselect() => _reply = null;

    /// <summary>The reply starts with the very next clock: the datasheet shows no dummy.</summary>
    public override bool NextReplyBit()
    {
        if (_reply is not null && _replyBitsLeft == 0)
        {
            _replyBitsLeft = 8;
            if (!_reply.MoveNext())
            {
                Report("6.12, 6.46", "a read ran past the last byte that the command returns");
                _reply = Enumerable.Repeat((byte)0xFF, int.MaxValue).GetEnumerator();
                _reply.MoveNext();
            }
        }

        return _reply is not null && ((_reply.Current >> --_replyBitsLeft) & 1) != 0;
    }

    protected override bool TakePixelByte(byte value)
    {
        if (_row >= RamRows)
        {
            return false;
        }

        _pixelBytes = (_pixelBytes << 8) | value;
        if (++_pixelByteCount == BytesPerStep)
        {
            _pixelByteCount = 0;
            StorePixels(Cell, _pixelBytes);
            PixelsWritten += PixelsPerStep;
            Step();
        }

        return true;
    }

    private void FillRamWithNoise()
    {
        for (int i = 0; i < _ram.Length; i++)
        {
            _ram[i] = (byte)_noise.Next(TopLevel + 1);
        }
    }

    private void BeginRamAccess()
    {
        _pixelByteCount = 0;
        if (_row != Field(Op.Row) || _pixelsIntoLine != 0)
        {
            Caution("6.12", "the address counter had moved and was not set again; 83h and 84h are not said to rewind it");
        }

        if (IsEffectOn)
        {
            Caution("6.15", "nothing says that RAM may be used while an effect runs");
        }

        if (BitsPerPixel == 1 && (Field(Op.Column) | _pixelsIntoLine) % 8 != 0)
        {
            Report("6.10", "the column left over from another colour mode is not a multiple of 8");
            Stored(Op.Column)[0] &= 0x78;
            _pixelsIntoLine = 0;
        }
    }

    /// <summary>The return length is one step less than the line's, as its default of 7Fh for 128 pixels shows.</summary>
    private void Step()
    {
        _pixelsIntoLine += PixelsPerStep;
        if (_pixelsIntoLine > Field(Op.ReturnLength))
        {
            _pixelsIntoLine = 0;
            _row++;
        }
    }

    private void StorePixels(int cell, int bits)
    {
        switch (BitsPerPixel)
        {
            case 18:
                StoreColor(bits >> 16, bits >> 8, bits);
                break;
            case 16:
                StoreColor((bits >> 11) << 1, bits >> 5, bits << 1);
                break;
            case 6:
                Store(cell, bits);
                break;
            default:
                for (int bit = 0; bit < 8; bit++)
                {
                    Store(cell + bit, ((bits >> bit) & 1) * TopLevel);
                }

                break;
        }

        void StoreColor(int red, int green, int blue)
        {
            Store(cell, red);
            Store(cell + Segments, green);
            Store(cell + (2 * Segments), blue);
        }
    }

    private void Store(int cell, int level) => _ram[cell] = (byte)((level & TopLevel) | WrittenFlag);

    private int LevelAt(int cell) => _ram[cell] & TopLevel;

    private void BeginReply(byte opcode)
    {
        if (opcode == Op.Read)
        {
            BeginRamAccess();
        }

        IEnumerable<byte> reply = opcode switch
        {
            Op.Read => ReadRam(),
            Op.ReadRegisters => ReadRegisters(),
            _ => [(byte)Math.Min(LineInFrame, ScannedLines - 1)],
        };
        _reply = reply.GetEnumerator();
        _replyBitsLeft = 0;
    }

    private IEnumerable<byte> ReadRam()
    {
        while (_row < RamRows)
        {
            int bits = LoadPixels(Cell);
            Step();
            for (int i = BytesPerStep - 1; i >= 0; i--)
            {
                yield return (byte)(bits >> (8 * i));
            }
        }
    }

    // The "don't care" bits of 6.12 read as ones, which exposes a host that does not mask them.
    private int LoadPixels(int cell) => BitsPerPixel switch
    {
        18 => 0xC0C0C0 | LevelAt(cell) << 16 | LevelAt(cell + Segments) << 8 | LevelAt(cell + (2 * Segments)),
        16 => (LevelAt(cell) >> 1) << 11 | LevelAt(cell + Segments) << 5 | LevelAt(cell + (2 * Segments)) >> 1,
        6 => 0xC0 | LevelAt(cell),
        _ => Enumerable.Range(0, 8).Sum(bit => (LevelAt(cell + bit) >> 5) << bit),
    };

    /// <summary>The 285 bytes of section 6.46. Test mode is never entered, so its four are 0.</summary>
    private byte[] ReadRegisters()
    {
        return
        [
            _settings[Op.FramePulse], _settings[Op.Divider], .. Bits(Op.OscillatorTrim, 0x0F), _settings[Op.ColorMode],
            .. Bits(Op.Row), .. Bits(Op.Column), .. Bits(Op.ReturnLength), _settings[Op.Display], _settings[Op.Mirror],
            _settings[Op.Effect], .. Bits(Op.EffectMode, 7), .. Stored(Op.EffectFrames), .. Bits(Op.EffectRows),
            _settings[Op.Inversion], _settings[Op.Overlap], _settings[Op.ColorOrder], .. Bits(Op.SegmentSwap, 1),
            .. Bits(Op.Voltage, 0xC7), .. Bits(Op.Brightness), .. Stored(Op.Thresholds), .. Stored(Op.PulseThreshold),
            .. Bits(Op.DecreaseEnable, 0x0F), .. Stored(Op.DecreaseTable)[..2], Bits(Op.DecreaseTable, 0x0F)[2],
            _settings[Op.ScanDirection], .. Bits(Op.AnodeTrim, 0x0F), .. Bits(Op.PrechargePeriod, 0x0F),
            .. Bits(Op.PrechargeCurrent, 3), _settings[Op.ZeroBlank], Stored(Op.LineWidth)[0], Bits(Op.LineWidth, 1)[1],
            .. Bits(Op.RowCount), .. Bits(Op.PanRow), .. Bits(Op.PanColumn), .. Bits(Op.ComDelay, 3), .. Stored(Op.BlankPeriod),
            _settings[Op.DummyScan], 0, 0, 0, 0, .. Bits(Op.BrightnessDecrease, 0x77),
            .. _gamma[Op.GreenGamma], .. _gamma[Op.BlueGamma], .. _gamma[Op.RedGamma],
        ];

        byte[] Bits(byte opcode, int mask = 0x7F) => [.. Stored(opcode).Select(value => (byte)(value & mask))];
    }
}
