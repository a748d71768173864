namespace NfDisplayDrivers.Models;

// The window, and the pixels written into it.
internal abstract partial class DcsModel
{
    private readonly FrameMemory _memory;
    private readonly PixelUnpacker _unpacker = new();

    // RAMWR or RAMRD, whichever last placed the address counter.
    private byte? _counterOwner;
    private bool _hasOverrun;

    /// <summary>12, 16 or 18; 0 while COLMOD holds a code that the chip lacks.</summary>
    public int BitsPerPixel => DepthOf(Table[Op.PixelFormat][0] & 7);

    /// <summary>MADCTL as it acts on the RAM and the glass.</summary>
    protected virtual AddressMode Addressing => (AddressMode)Table[Op.AddressMode][0];

    protected virtual bool IsLowByteFirst => false;

    protected virtual int DepthOf(int code) => code switch
    {
        3 => 12,
        5 => 16,
        6 => 18,
        _ => 0,
    };

    /// <summary>The table through which the write that is starting widens 12-bit and 16-bit pixels.</summary>
    protected virtual byte[] ChooseColorTable() => PixelUnpacker.LinearTable(BitsPerPixel);

    private (int First, int Last) Range(byte opcode) =>
        (CommandTable.Word(Table[opcode], 0), CommandTable.Word(Table[opcode], 1));

    private void OpenWholeWindow()
    {
        (int columns, int rows) = _memory.Limits(Addressing);
        CommandTable.Words(0, columns - 1).CopyTo(Table[Op.Columns], 0);
        CommandTable.Words(0, rows - 1).CopyTo(Table[Op.Rows], 0);
        _counterOwner = null;
    }

    private void CheckRange(byte opcode, DcsCommand during)
    {
        (int first, int last) = Range(opcode);
        (int columns, int rows) = _memory.Limits(Addressing);
        (string axis, int limit) = opcode == Op.Columns ? ("columns", columns) : ("rows", rows);
        if (first > last || last >= limit)
        {
            string problem = first > last ? "run backwards" : $"pass the last address, {limit - 1}";
            Fault(Commands[opcode].Section, $"{during}: the window's {axis} {first} to {last} {problem}");
        }
    }

    /// <summary>Starts at the window's origin for RAMWR and RAMRD; false if a continue command has nothing to continue.</summary>
    private bool PlaceCounter(DcsCommand command, byte starter)
    {
        if (command.Opcode == starter)
        {
            // Checked again: MADCTL may have exchanged the axes since, or the parameters may have been cut short.
            CheckRange(Op.Columns, command);
            CheckRange(Op.Rows, command);
            _memory.Open(Range(Op.Columns), Range(Op.Rows), Addressing);
            (_counterOwner, _hasOverrun) = (starter, false);
        }
        else if (_counterOwner != starter)
        {
            Fault(command.Section, $"{command} has no {Table.Find(starter)} to continue");
        }

        return _counterOwner == starter;
    }

    private void StartWrite(DcsCommand command)
    {
        _expecting = Expecting.Anything;
        if (BitsPerPixel == 0)
        {
            Fault(Commands[Op.PixelFormat].Section, $"{command} while COLMOD names no pixel format");
        }
        else if (PlaceCounter(command, Op.WriteRam))
        {
            _unpacker.Start(BitsPerPixel, ChooseColorTable(), IsLowByteFirst);
            _expecting = Expecting.Pixels;
        }
    }

    private void TakePixelByte(byte value)
    {
        if (_unpacker.Take(value, out int pixel) && (!_memory.HasWrapped || AdmitSurplus(pixel)))
        {
            _memory.Current = pixel;
            _memory.Advance();
            PixelsWritten++;
        }
    }

    // Surplus pixels wrap round after RAMWR, but are dropped after WRMEMC (ST7789H2 9.1.33).
    private bool AdmitSurplus(int pixel)
    {
        if (!_hasOverrun)
        {
            // 12-bit pixels travel in pairs. Filling the last pair with the window's first pixel is right on either reading.
            if (BitsPerPixel == 12 && _unpacker.PendingBits == 0 && pixel == _memory.Current)
            {
                return false;
            }

            _hasOverrun = true;
            Fault(_rules.AddressSection, $"{_command} got more pixels than the window holds");
        }

        return _command!.Opcode == Op.WriteRam;
    }
}
