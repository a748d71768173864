namespace NfDisplayDrivers.Models;

// From RAM to the glass. The order is inferred: panning, then the effect, then mirroring, then the COM and SEG wiring.
internal sealed partial class Pt6891Model
{
    // The datasheet gives no length for a fade; this one is the model's own.
    private const int FadeSteps = 16;

    private long _effectStartFrame;

    /// <summary>The effect that is running.</summary>
    public Pt6891Effect Effect => IsEffectOn ? (Pt6891Effect)Math.Min(Field(Op.EffectMode) & 7, 6) : Pt6891Effect.None;

    /// <summary>Steps taken by the effect, which starts with the frame after the one in which it was switched on.</summary>
    public long EffectSteps => IsEffectOn ? Math.Max(0, (long)Frames - _effectStartFrame) / (Stored(Op.EffectFrames)[0] + 1) : 0;

    private bool IsEffectOn => _settings[Op.Effect] != 0;

    private bool HasColorGlass => Glass.RamHeight == ColorRows;

    /// <summary>
    /// Each COM line lights one colour of one row of colour glass, or one row of mono glass, whatever the colour mode.
    /// In a mono mode, then, colour glass shows three RAM rows as the red, green and blue of one.
    /// </summary>
    public override bool ExchangesRedAndBlue =>
        HasColorGlass && LinesPerRow == 3 && ((_settings[Op.ScanDirection] != 0) != (_settings[Op.ColorOrder] != 0)) != Glass.Bgr;

    public override bool ShowsNegative => IsInverse != Glass.Inverted;

    public override Picture Render()
    {
        var picture = new Picture(Glass.Width, Glass.Height);
        if (WhyNotDriven() is null)
        {
            foreach ((int y, int tint, Line line) in VisibleLines())
            {
                for (int x = 0; x < Glass.Width; x++)
                {
                    picture[x, y] |= tint * Intensity(line, x);
                }
            }
        }

        return picture;
    }

    public override string? WhyOff() => WhyNotDriven() ?? this switch
    {
        _ when _settings[Op.Display] == 2 => "all pixels are lit: Display Normal (5Bh) is needed",
        _ when (Field(Op.Brightness) | (LinesPerRow == 3 ? Field(Op.Brightness, 1) | Field(Op.Brightness, 2) : 0)) == 0 =>
            "Brightness (B8h) is 0",
        _ => null,
    };

    public override IEnumerable<bool> WrittenInView() => VisibleLines().DistinctBy(visible => visible.Y).SelectMany(
        visible => Enumerable.Range(0, Glass.Width).Select(x => (_ram[CellShownAt(visible.Line, x)] & WrittenFlag) != 0));

    private static int Wrap(long value, int size) => (int)(((value % size) + size) % size);

    private void RestartEffect() => _effectStartFrame = (long)Frames + 1;

    private string? WhyNotDriven() => this switch
    {
        { IsAsleep: true } => "in standby: Wake-up (AAh) is needed",
        { IsResetPinLow: true } => "held in reset: the reset pin is low",
        _ when _settings[Op.Display] < 2 => "display off: Display Normal (5Bh) is needed",
        { IsPanelSupplyOn: false } => "the panel supply (VHA) is off",
        _ => null,
    };

    /// <summary>The scanned COM lines under the glass, each with its row there and the channels that it lights.</summary>
    private IEnumerable<(int Y, int Tint, Line Line)> VisibleLines()
    {
        int linesPerGlassRow = HasColorGlass ? 3 : 1;
        for (int y = 0; y < Glass.Height; y++)
        {
            for (int part = 0; part < linesPerGlassRow; part++)
            {
                int com = ((Glass.Y + Wrap(y - Glass.WrappedRows, Glass.Height)) * linesPerGlassRow) + part;
                if (com < ScannedLines)
                {
                    yield return (y, HasColorGlass ? 1 << (8 * (Glass.Bgr ? part : 2 - part)) : 0x010101, LineOn(com));
                }
            }
        }
    }

    private Line LineOn(int com)
    {
        // Colours lie on COM lines, so reversing the scan is taken to exchange red and blue too.
        (int row, int channel) = Math.DivRem(_settings[Op.ScanDirection] != 0 ? ScannedLines - 1 - com : com, LinesPerRow);
        channel = _settings[Op.ColorOrder] != 0 ? LinesPerRow - 1 - channel : channel;

        // Mirroring spans the whole RAM, however few rows are scanned.
        row = (_settings[Op.Mirror] & 1) != 0 ? RamRows - 1 - row : row;
        (row, int shift, int strength) = WithEffect(row);
        int ramLine = ((row + Field(Op.PanRow)) % RamRows * LinesPerRow) + channel;
        int bits = BitsPerPixel == 1 ? 1 : BitsPerPixel == 16 && channel != 1 ? 5 : 6;
        return new Line(ramLine * Segments, shift + Field(Op.PanColumn), bits, strength);
    }

    private (int Row, int Shift, int Strength) WithEffect(int row)
    {
        (int first, int last, int mode) = (Field(Op.EffectRows), Field(Op.EffectRows, 1), Field(Op.EffectMode));
        long steps = EffectSteps;
        int scrolled = first + Wrap(row - first + ((mode & 0x08) != 0 ? -steps : steps), last - first + 1);
        int shift = Wrap((mode & 0x10) != 0 ? -steps : steps, Segments);
        return (row < first || row > last ? Pt6891Effect.None : Effect) switch
        {
            Pt6891Effect.HorizontalScroll => (row, shift, FadeSteps),
            Pt6891Effect.VerticalScroll => (scrolled, 0, FadeSteps),
            Pt6891Effect.DiagonalScroll => (scrolled, shift, FadeSteps),
            Pt6891Effect.FadeOut => (row, 0, (int)Math.Max(0, FadeSteps - steps)),
            Pt6891Effect.Blink => (row, 0, Math.Abs(FadeSteps - Wrap(steps, 2 * FadeSteps))),
            Pt6891Effect.Zoom => (first + ((row - first) / 2), 0, FadeSteps),
            _ => (row, 0, FadeSteps),
        };
    }

    private int CellShownAt(Line line, int x)
    {
        int segment = (Glass.X + (Glass.Mirrored ? Glass.Width - 1 - x : x)) ^ (Field(Op.SegmentSwap) & 1);
        int column = (_settings[Op.Mirror] & 2) != 0 ? Segments - 1 - segment : segment;
        return line.FirstCell + ((column + line.Shift) % Segments);
    }

    private int Intensity(Line line, int x)
    {
        if (_settings[Op.Display] == 2)
        {
            return 0xFF;
        }

        int level = (LevelAt(CellShownAt(line, x)) ^ (ShowsNegative ? TopLevel : 0)) >> (6 - line.Bits);
        return (line.Bits == 1 ? level * 0xFF : Widen(level, line.Bits)) * line.Strength / FadeSteps;
    }

    /// <summary>What one COM line shows: its RAM, moved left by Shift columns, at Strength out of FadeSteps.</summary>
    private readonly record struct Line(int FirstCell, int Shift, int Bits, int Strength);
}
