namespace NfDisplayDrivers.Models;

// From the RAM to the glass, and the tearing signal that goes with the scan.
internal abstract partial class DcsModel
{
    private const int TopBits = 0x202020;

    /// <summary>The programmed frame rate for the present mode: normal, idle or partial.</summary>
    public double FrameRateHz => Timing.Hz;

    public override bool SignalLevel =>
        IsTearingOn && !IsAsleep && !_isResetLow && Timing.TearingLevel(NanosecondsAwake, TearingLine, PulsesEachLine);

    public override bool ExchangesRedAndBlue => ((Addressing & AddressMode.Bgr) != 0) != Glass.Bgr;

    public override bool ShowsNegative => DrivesNegative != Glass.Inverted;

    /// <summary>The exchange and the mirrors between a window and the glass's wires, whichever registers make them.</summary>
    public AddressMode Orientation =>
        (Addressing & (AddressMode.Exchange | AddressMode.MirrorColumns | AddressMode.MirrorRows))
        ^ (AreSourcesReversed ? AddressMode.MirrorColumns : AddressMode.None)
        ^ (AreGatesReversed ? AddressMode.MirrorRows : AddressMode.None);

    protected override string NothingWritten => "noise: no pixel that the glass shows was ever written";

    protected abstract FrameTiming Timing { get; }

    /// <summary>The line being scanned, counted from the start of the blank lines.</summary>
    protected int ScanLine => (int)Timing.LineAt(NanosecondsAwake);

    protected virtual int TearingLine => 0;

    protected virtual bool DrivesNegative => IsInverted;

    protected virtual bool AreGatesReversed => false;

    protected virtual bool AreSourcesReversed => false;

    private bool PulsesEachLine => (Table[Op.TearingOn][0] & 1) != 0;

    protected virtual (int Top, int Rows, int Bottom) ScrollArea
    {
        get
        {
            byte[] area = Table[Op.ScrollArea];
            return (CommandTable.Word(area, 0), CommandTable.Word(area, 1), CommandTable.Word(area, 2));
        }
    }

    private int ScrollStart => CommandTable.Word(Table[Op.ScrollStart], 0);

    public override Picture Render()
    {
        ConfirmHeldFaults();
        var picture = new Picture(Glass.Width, Glass.Height);
        if (WhyOff() is null)
        {
            for (int y = 0; y < Glass.Height; y++)
            {
                if (RamRowAt(y) is int row)
                {
                    RenderRow(picture, y, row);
                }
            }
        }

        return picture;
    }

    public override string? WhyOff() =>
        _isResetLow ? "in reset: RESX is low"
        : IsAsleep ? "asleep: no SLPOUT (11h) since the last reset or SLPIN"
        : !IsDisplayOn ? "display off: no DISPON (29h) since the last reset or DISPOFF"
        : null;

    public override IEnumerable<bool> WrittenInView() =>
        Enumerable.Range(0, Glass.Height).Select(RamRowAt).OfType<int>()
            .SelectMany(row => Enumerable.Range(0, Glass.Width).Select(x => _memory.IsWritten(RamColumnAt(x), row)));

    private static int Widen6(int level) => (level << 2) | (level >> 4);

    // A level that came from five bits repeats those five, so RGB565 gives the usual 8-bit values. The top six bits stay.
    private static int WidenRedOrBlue(int level) => (level & 1) == level >> 5 ? (level >> 1 << 3) | (level >> 3) : Widen6(level);

    private void RenderRow(Picture picture, int y, int row)
    {
        int negative = ShowsNegative ? FrameMemory.White : 0;
        (int redShift, int blueShift) = ExchangesRedAndBlue ? (0, 16) : (16, 0);
        for (int x = 0; x < Glass.Width; x++)
        {
            int pixel = _memory[RamColumnAt(x), row] ^ negative;
            if (IsIdle)
            {
                pixel = ((pixel & TopBits) >> 5) * 63;
            }

            picture[x, y] = (WidenRedOrBlue((pixel >> redShift) & 63) << 16)
                | (Widen6((pixel >> 8) & 63) << 8)
                | WidenRedOrBlue((pixel >> blueShift) & 63);
        }
    }

    private int RamColumnAt(int x)
    {
        int source = Glass.X + (Glass.Mirrored ? Glass.Width - 1 - x : x);
        return AreSourcesReversed ? Glass.RamWidth - 1 - source : source;
    }

    /// <summary>The RAM row that a row of the glass shows; null outside the partial area.</summary>
    private int? RamRowAt(int y)
    {
        bool upwards = (Addressing & AddressMode.ScanUpwards) != 0;
        int line = FromLastRowIf(upwards != AreGatesReversed, Glass.Y + y);
        return IsPartial && !IsInPartialArea(line) ? null : FromLastRowIf(upwards, IsScrolling ? Scrolled(line) : line);
    }

    private int FromLastRowIf(bool reversed, int row) => reversed ? Glass.RamHeight - 1 - row : row;

    private bool IsInPartialArea(int line)
    {
        (int first, int last) = Range(Op.PartialArea);
        return first <= last ? line >= first && line <= last : line >= first || line <= last;
    }

    private int Scrolled(int line)
    {
        (int top, int rows, _) = ScrollArea;
        if (line < top || line >= top + rows)
        {
            return line;
        }

        // The last remainder matters only for a definition that was already reported.
        int offset = (ScrollStart - top + line - top) % rows;
        return (top + ((offset + rows) % rows)) % Glass.RamHeight;
    }

    private void CheckScrollArea(DcsCommand during, string? excuse = null)
    {
        (int top, int rows, int bottom) = ScrollArea;
        if (top + rows + bottom != Glass.RamHeight)
        {
            Fault(
                Commands[Op.ScrollArea].Section,
                $"{during}: the scroll areas {top} + {rows} + {bottom} must add up to the RAM's {Glass.RamHeight} rows",
                excuse);
        }
    }

    private void StartScrolling(DcsCommand command)
    {
        (int top, int rows, _) = ScrollArea;
        string? excuse = ScrollStart == top ? "nothing has moved yet" : ExcuseUnlessSent(Op.ScrollArea);
        CheckScrollArea(command, excuse);
        if (ScrollStart < top || ScrollStart >= top + rows)
        {
            string area = $"{top} to {top + rows - 1}";
            Fault(command.Section, $"{command}: row {ScrollStart} is outside the scroll area, {area}", excuse);
        }

        if ((Addressing & AddressMode.Exchange) != 0 && ScrollStart != top)
        {
            Caution(Commands[Op.ScrollArea].Section, "the datasheet asks for MV clear while scrolling; the motion is sideways");
        }

        IsScrolling = true;
    }
}
