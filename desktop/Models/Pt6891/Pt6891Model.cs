namespace NfDisplayDrivers.Models;

/// <summary>
/// The Princeton PT6891, a passive-matrix OLED controller. Glass over 32 rows of RAM is colour, three COM lines to a
/// row; glass over 96 is mono. Settings that wait for the next frame on the chip show here at once.
/// </summary>
internal sealed partial class Pt6891Model : RegisterChipModel
{
    private const int Segments = 128;
    private const int ComLines = 96;
    private const int ColorRows = 32;

    // Indexed by a family's first opcode. Every family starts at 0.
    private readonly byte[] _settings = new byte[256];
    private long _modeSettlesAt;

    public Pt6891Model(Glass glass, VirtualClock clock)
        : base(glass, clock, Table)
    {
        if (glass.RamHeight is not (ColorRows or ComLines)
            || glass.X < 0 || glass.X + glass.Width > Segments || glass.Y < 0 || glass.Y + glass.Height > glass.RamHeight)
        {
            throw new ArgumentException("PT6891 glass lies within 128x32 (colour) or 128x96 (mono) of RAM.", nameof(glass));
        }

        PowerCycle();
    }

    public override string Name => "PT6891";

    public override SerialLimits Serial { get; } = new(25_000_000, 25_000_000, AllowsChipSelectTiedLow: true, "9.7")
    {
        ProvenWriteHz = 27_000_000,
    };

    /// <summary>18, 16, 6 or 1.</summary>
    public int BitsPerPixel => _settings[Op.ColorMode] switch
    {
        0 => 18,
        1 => 16,
        2 => 6,
        _ => 1,
    };

    public bool IsDisplayOn => _settings[Op.Display] == 3;

    public bool IsInverse => _settings[Op.Inversion] != 0;

    public int ScannedRows => Field(Op.RowCount) + 1;

    protected override string CommandListSection => "5";

    // Forty periods of the oscillator at its slowest.
    protected override (long Nanoseconds, string Section) ResetPulse => (14_815, "9.12");

    // RS low always makes a command (4.1), so a second opcode merely starts the command again.
    protected override bool ToleratesRepeatedOpcode => true;

    private int LinesPerRow => BitsPerPixel >= 16 ? 3 : 1;

    private int RamRows => ComLines / LinesPerRow;

    /// <summary>Whether a command that carries its setting in its opcode, such as 69h, is the one in force.</summary>
    public bool IsSelected(byte opcode) => FamilyOf(opcode) is byte family && _settings[family] == opcode - family;

    protected override void ResetState()
    {
        Array.Clear(_settings);
        _modeSettlesAt = _scanEndsAt = 0;
        _row = _pixelsIntoLine = 0;
        _reply = null;
        ResetGamma();
        _framesCounted = 0;
        _countedAt = Clock.Nanoseconds;
    }

    protected override int ParameterCount(RegisterInfo command) =>
        IsGammaTable(command.Opcode) ? GammaLength + (BitsPerPixel == 1 ? 0 : 1) : base.ParameterCount(command);

    protected override bool ToleratesOneShort(RegisterInfo command) => IsGammaTable(command.Opcode) && BitsPerPixel > 1;

    // Gamma tables discard any excess (6.8). A lone parameter sent again is either discarded or stored again.
    protected override bool ToleratesSurplus(RegisterInfo command, ReadOnlySpan<byte> parameters, byte value) =>
        IsGammaTable(command.Opcode) || (parameters is [byte only] && only == value);

    protected override string? Execute(RegisterInfo command, ReadOnlySpan<byte> parameters)
    {
        CountFrames();
        CheckModeHasSettled(command);
        int first = parameters.IsEmpty ? 0 : parameters[0] & 0x7F;
        return command.Opcode switch
        {
            Op.Row or Op.RowCount or Op.PanRow when first >= RamRows => $"the last row in this colour mode is {RamRows - 1}",
            Op.Column or Op.ReturnLength when BitsPerPixel == 1 && first % 8 != 0 => "1-bit mode needs a multiple of 8",
            Op.EffectRows when first > (parameters[1] & 0x7F) || (parameters[1] & 0x7F) >= RamRows =>
                $"need start <= end <= {RamRows - 1}",
            Op.BlankPeriod when (first & 0x1F) < 4 => "the blank period must be at least 4",
            Op.Thresholds when first == 0 || !Rises(parameters) || parameters[3] > 128 => "need 0 < TH1 < TH2 < TH3 < TH4 <= 128",
            Op.GreenGamma or Op.BlueGamma or Op.RedGamma when !Rises(parameters) => "a table that does not rise is discarded",
            _ => null,
        };
    }

    protected override void CheckSettings(byte opcode)
    {
        if (FamilyOf(opcode) is byte family)
        {
            Select(family, (byte)(opcode - family));
        }
        else
        {
            Act(opcode);
        }

        if (opcode is Op.Display + 3 or Op.LineWidth or Op.BlankPeriod or Op.PrechargePeriod or Op.GammaUpdate)
        {
            CheckPulses();
        }
    }

    private static bool Rises(ReadOnlySpan<byte> values)
    {
        for (int i = 1; i < values.Length; i++)
        {
            if (values[i] <= values[i - 1])
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>A parameter without its top bit, which most commands ignore.</summary>
    private int Field(byte opcode, int index = 0) => Stored(opcode)[index] & 0x7F;

    private void Act(byte opcode)
    {
        switch (opcode)
        {
            case Op.SoftReset:
                Reset();
                _softResetAt = Clock.Nanoseconds;
                break;
            case Op.Standby:
                EnterStandby();
                break;
            case Op.Wake:
                LeaveStandby();
                break;
            case Op.Row:
                _row = Field(Op.Row);
                break;
            case Op.Column:
                _pixelsIntoLine = 0;
                break;
            case Op.Write:
                BeginRamAccess();
                ExpectPixels();
                break;
            case Op.Read or Op.ReadRegisters or Op.ReadScanLine:
                BeginReply(opcode);
                break;
            case Op.GreenGamma or Op.BlueGamma or Op.RedGamma:
                StageGamma(opcode);
                break;
            case Op.GammaUpdate:
                UpdateGamma();
                break;
            case Op.EffectMode or Op.EffectFrames or Op.EffectRows when IsEffectOn:
                Caution("6.16", "nothing says what a running effect does when its settings change");
                RestartEffect();
                break;
        }
    }

    private void Select(byte family, byte setting)
    {
        if (_settings[family] == setting)
        {
            return;
        }

        switch (family)
        {
            case Op.ColorMode:
                _modeSettlesAt = NextFrameAtLatest;
                RestoreDefault(Op.RowCount);
                RestoreDefault(Op.PanRow);
                RestoreDefault(Op.EffectRows);
                break;
            case Op.Display when setting == 0:
                _scanEndsAt = NextFrameAtLatest;
                break;
            case Op.Display when _panelSupply == false:
                Caution("9.10", "the display was switched on before VHA");
                break;
            case Op.Effect:
                RestartEffect();
                break;
        }

        _settings[family] = setting;
    }

    private void CheckModeHasSettled(RegisterInfo command)
    {
        if (Clock.Nanoseconds < _modeSettlesAt
            && command.Opcode is Op.Write or Op.Read or Op.RowCount or Op.PanRow or Op.EffectRows)
        {
            Caution("5", $"{command} came before a new colour mode took effect: the next frame, or line if the display is off");
        }
    }
}
