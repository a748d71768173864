namespace NfDisplayDrivers.Models;

// The window, and the pixels written into it.
internal abstract partial class DcsModel
{
    private const string HarmlessUntilUsed = "that does no harm until a pixel is sent there";

    private readonly FrameMemory _memory;
    private readonly PixelUnpacker _unpacker = new();

    // RAMWR or RAMRD, whichever last placed the address counter.
    private byte? _counterOwner;
    private bool _hasOverrun;
    private bool _hasSurplusChangedRam;
    private bool _isWindowBackwards;
    private bool _hasLostPixels;
    private WindowHalves _halvesSent;

    [Flags]
    private enum WindowHalves
    {
        None = 0,
        Columns = 1,
        Rows = 2,
    }

    /// <summary>12, 16 or 18; 0 while COLMOD holds a code that the chip lacks.</summary>
    public int BitsPerPixel => DepthOf(Table[Op.PixelFormat][0] & 7);

    /// <summary>The addresses that CASET and RASET hold, both ends included.</summary>
    public ((int First, int Last) Columns, (int First, int Last) Rows) Window => (Range(Op.Columns), Range(Op.Rows));

    /// <summary>False while half of <see cref="Window"/> may date from before a recording that starts late.</summary>
    public bool IsWindowKnown => (ExcuseUnlessSent(Op.Columns) ?? ExcuseUnlessSent(Op.Rows)) is null;

    /// <summary>MADCTL as it acts on the RAM and the glass.</summary>
    protected virtual AddressMode Addressing => (AddressMode)Table[Op.AddressMode][0];

    protected virtual bool IsLowByteFirst => false;

    /// <summary>Judges the write that is under way, as the next command does. For the end of a recording.</summary>
    public void EndWrite()
    {
        // Whole frames may follow one RAMWR. Part of one means that the window or the depth is not what the host thinks.
        if (_expecting == Expecting.Pixels && _hasSurplusChangedRam && !_memory.IsAtStart)
        {
            string? excuse = ExcuseUnlessSent(Op.Columns) ?? ExcuseUnlessSent(Op.Rows) ?? ExcuseUnlessSent(Op.PixelFormat);
            Fault(_rules.AddressSection, $"the surplus pixels of {_command} overwrote the start of the window", excuse);
        }

        _hasSurplusChangedRam = false;
    }

    protected virtual int DepthOf(int code) => code switch
    {
        3 => 12,
        5 => 16,
        6 => 18,
        _ => 0,
    };

    /// <summary>The RAM is about to be used after a CASET with no RASET, or the reverse. Most chips allow that.</summary>
    protected virtual void UseHalfWindow(string message)
    {
    }

    /// <summary>The table through which the write that is starting widens 12-bit and 16-bit pixels.</summary>
    protected virtual byte[] ChooseColorTable() => PixelUnpacker.LinearTable(BitsPerPixel);

    private (int First, int Last) Range(byte opcode) =>
        (CommandTable.Word(Table[opcode], 0), CommandTable.Word(Table[opcode], 1));

    private void OpenWholeWindow()
    {
        (int columns, int rows) = _memory.Limits(Addressing);
        CommandTable.Words(0, columns - 1).CopyTo(Table[Op.Columns], 0);
        CommandTable.Words(0, rows - 1).CopyTo(Table[Op.Rows], 0);
        (_counterOwner, _halvesSent) = (null, WindowHalves.None);
    }

    private void CheckRange(byte opcode, DcsCommand during)
    {
        (int first, int last) = Range(opcode);
        (int columns, int rows) = _memory.Limits(Addressing);
        (string axis, int limit) = opcode == Op.Columns ? ("columns", columns) : ("rows", rows);
        if (first > last || last >= limit)
        {
            string problem = first > last ? "run backwards" : $"pass the last address, {limit - 1}";
            Fault(Commands[opcode].Section, $"{during}: the window's {axis} {first} to {last} {problem}", HarmlessUntilUsed);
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
            _isWindowBackwards = Range(Op.Columns) is var (left, right) && Range(Op.Rows) is var (top, bottom)
                && (left > right || top > bottom);
            (_counterOwner, _hasOverrun, _hasSurplusChangedRam, _hasLostPixels) = (starter, false, false, false);
            if (_halvesSent is WindowHalves.Columns or WindowHalves.Rows)
            {
                string halves = _halvesSent == WindowHalves.Columns ? "CASET without RASET" : "RASET without CASET";
                UseHalfWindow($"{command} follows half a window: {halves}");
            }

            _halvesSent = WindowHalves.None;
        }
        else if (_counterOwner != starter)
        {
            Fault(command.Section, $"{command} has no {Table.Find(starter)} to continue", ExcuseUnlessSent(starter));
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
            if ((_isWindowBackwards || !_memory.IsInside) && !_hasLostPixels)
            {
                _hasLostPixels = true;
                string where = _isWindowBackwards ? "for a window that runs backwards" : "outside the RAM";
                bool mayFitTurned = Math.Max(Window.Columns.Last, Window.Rows.Last) < Math.Max(Glass.RamWidth, Glass.RamHeight);
                string? excuse = mayFitTurned && !_isWindowBackwards ? ExcuseUnlessSent(Op.AddressMode) : null;
                Fault(_rules.AddressSection, $"{_command} got pixels {where}", excuse);
            }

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
            string? excuse = _command!.Opcode == Op.WriteRam ? "the chip starts the window again, as for a new frame" : null;
            Fault(_rules.AddressSection, $"{_command} got more pixels than the window holds", excuse);
        }

        _hasSurplusChangedRam |= _command!.Opcode == Op.WriteRam && pixel != _memory.Current;
        return _command.Opcode == Op.WriteRam;
    }
}
