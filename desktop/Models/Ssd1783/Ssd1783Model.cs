namespace NfDisplayDrivers.Models;

/// <summary>The Solomon Systech SSD1783, a colour STN controller, after revision 1.4 of its datasheet.</summary>
internal sealed partial class Ssd1783Model : RegisterChipModel
{
    private const double MostVolts = 18;
    private const double VoltageTolerance = 1.02;
    private const double MostBoosterInputVolts = 3.6;

    private bool _hasFlatTemperatureSlope;

    public Ssd1783Model(Glass glass, VirtualClock clock)
        : base(glass, clock, Table)
    {
        if (glass.X < 0 || glass.Y < 0 || glass.X + glass.Width > RamWidth || glass.Y + glass.Height > ComLines)
        {
            throw new ArgumentException($"The SSD1783 drives at most {RamWidth}x{ComLines} pixels.", nameof(glass));
        }

        PowerCycle();
    }

    public override string Name => "SSD1783";

    public override SerialLimits Serial { get; } = new(15_000_000, 0, AllowsChipSelectTiedLow: true, "Table 21");

    public bool IsAsleep { get; private set; }

    public bool IsOscillatorOn { get; private set; }

    public bool IsDisplayOn { get; private set; }

    public bool IsInverse { get; private set; }

    public bool IsPartial { get; private set; }

    /// <summary>The reference, the regulator and the follower are all on.</summary>
    public bool IsPowerOn => (Stored(Op.Power)[0] & 3) == 3;

    public int BoostFactor => 4 + ((Stored(Op.Power)[0] >> 2) & 3);

    public int Contrast => Stored(Op.Contrast)[0] & 0x3F;

    public int Gain => Stored(Op.Contrast)[1] & 7;

    /// <summary>The VOUT that contrast and gain ask for, at 25 degrees Celsius (11.10).</summary>
    public double Volts => (7.02 + (0.87 * Gain)) * 1.7 * (1 - ((63 - Contrast) / 210.0));

    /// <summary>9 for a bias of 1/9.</summary>
    public int BiasDivisor => 7 + (Stored(Op.Bias)[0] & 7);

    /// <summary>Per cent per degree Celsius.</summary>
    public double TemperatureSlope => _hasFlatTemperatureSlope ? -0.03 : (Stored(Op.Temperature)[0] & 3) switch
    {
        0 => -0.10,
        1 => -0.15,
        2 => -0.23,
        _ => -0.30,
    };

    public int FrameRateHz => 43 + (4 * Stored(Op.Frame)[0]);

    /// <summary>Lines between polarity changes; 0 when N-line inversion is off.</summary>
    public int InversionLines => (Stored(Op.Frame)[1] & 0x3F) is int n and > 0 ? n + 1 : 0;

    public int ScannedRows => ((Stored(Op.Duty)[1] & 0x3F) + 1) * BlockRows;

    protected override string CommandListSection => "Table 9";

    protected override (long Nanoseconds, string Section) ResetPulse => (10_000, "9.2");

    protected override void ResetState()
    {
        IsAsleep = true;
        IsOscillatorOn = IsDisplayOn = IsInverse = IsPartial = _hasFlatTemperatureSlope = false;
        _busyUntil = _drawingUntil = 0;
        ResetRam();
    }

    protected override int ParameterCount(RegisterInfo command) =>
        command.Opcode == Op.LookUpTable ? LookUpEntries : base.ParameterCount(command);

    protected override string? Execute(RegisterInfo command, ReadOnlySpan<byte> parameters) => command.Opcode switch
    {
        _ when !HasFixedBits(command.Opcode, parameters) => "the command table allows no such pattern",
        Op.Columns => SetRange(ref _columns, parameters, RamWidth),
        Op.Pages => SetRange(ref _pages, parameters, RamHeight),
        Op.Duty => (parameters[1] & 0x3F) is < 7 or > 39 ? "the duty must be 32 to 160 lines" : null,
        Op.EnterPartial => parameters[0] > parameters[1] || parameters[1] >= ComLines ? "need start <= end <= 159" : null,
        Op.ScrollArea => CheckScrollArea(parameters),
        Op.ScrollStart => CheckScrollStart(parameters[0] & 0x3F),
        Op.Line or Op.Rectangle or Op.Circle or Op.Copy or Op.Dim or Op.Clear => Draw(command.Opcode, parameters),
        _ => null,
    };

    protected override void CheckSettings(byte opcode)
    {
        ApplySwitch(opcode);
        switch (opcode)
        {
            case Op.Write:
                BeginWrite();
                break;
            case Op.LookUpTable:
                Stored(opcode).CopyTo(_lookUp, 0);
                break;
            case Op.ScrollArea:
                Stored(Op.ScrollStart)[0] = Stored(opcode)[0];
                break;
            case Op.ContrastUp or Op.ContrastDown:
                StepContrast(opcode == Op.ContrastUp ? 1 : -1);
                break;
            case Op.Contrast or Op.Power:
                CheckVoltage();
                break;
            case Op.Duty or Op.Frame or Op.DisplayOn when IsDisplayOn && InversionLines > 0 && ScannedRows % InversionLines == 0:
                Report("11.24", $"{ScannedRows} rows are a multiple of {InversionLines}-line inversion, which fixes polarity");
                break;
            case Op.FillOptions when (Stored(opcode)[0] & 2) != 0:
                Caution("Table 7", "bit 1 of Fill Enable/Disable (92h) has no stated meaning");
                break;
        }
    }

    private void ApplySwitch(byte opcode)
    {
        IsAsleep = Switch(IsAsleep, Op.Sleep, Op.Wake);
        IsOscillatorOn = Switch(IsOscillatorOn, Op.OscillatorOn, Op.OscillatorOff);
        IsDisplayOn = Switch(IsDisplayOn, Op.DisplayOn, Op.DisplayOff);
        IsInverse = Switch(IsInverse, Op.Inverse, Op.Normal);
        IsPartial = Switch(IsPartial, Op.EnterPartial, Op.ExitPartial);

        // F4h overrides 82h, and nothing says that a later 82h undoes it.
        _hasFlatTemperatureSlope |= opcode == Op.FlatTemperature;
        if (opcode == Op.Temperature && _hasFlatTemperatureSlope)
        {
            Caution("Table 6", "F4h may go on overriding Set Temperature Compensation (82h) until a reset");
        }

        bool Switch(bool state, byte on, byte off) => opcode == on || (state && opcode != off);
    }

    private void StepContrast(int step)
    {
        if (Contrast + step is < 0 or > 63)
        {
            Report("11.11", "the contrast was stepped out of 0 to 63, where no end stop is promised");
        }

        Stored(Op.Contrast)[0] = (byte)((Contrast + step) & 0x3F);
        CheckVoltage();
    }

    private void CheckVoltage()
    {
        if (IsPowerOn && Volts > MostVolts)
        {
            Report("Table 14", $"contrast {Contrast} at gain {Gain} makes VOUT {Volts:0.00} V, above the maximum of 18 V");
        }
        else if (Volts * VoltageTolerance > MostVolts)
        {
            Caution("Table 15", $"contrast {Contrast} at gain {Gain} can take VOUT above 18 V, given its 2% tolerance");
        }
        else if (IsPowerOn && Volts > BoostFactor * MostBoosterInputVolts)
        {
            Caution("8.10", $"a {BoostFactor}X booster cannot reach {Volts:0.00} V from any legal supply");
        }
    }
}
