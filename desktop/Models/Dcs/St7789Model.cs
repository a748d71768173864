using static NfDisplayDrivers.Models.St7789Commands;

namespace NfDisplayDrivers.Models;

/// <summary>The Sitronix ST7789H2, datasheet V1.2.</summary>
internal sealed class St7789Model(Glass glass, VirtualClock clock) : DcsModel(glass, clock, Rules, BuildTable(glass))
{
    private const double ClockNanoseconds = 100;

    private static readonly DcsRules Rules = new(5, "9.1", "7.4.5", "8.5", "8.12", [(240, 320)]);

    public override string Name => "ST7789H2";

    public override SerialLimits Serial { get; } = new(62_500_000, 6_666_666, AllowsChipSelectTiedLow: true, "7.4.3")
    {
        ProvenWriteHz = 80_000_000,
    };

    /// <summary>CMD2EN has opened command table 2.</summary>
    public bool IsUnlocked => Table[Table2Enable] is [0x5A, 0x69, 0x02, 0x01];

    /// <summary>The level on the backlight output, 0 to 255: WRDISBV, or 0 unless WRCTRLD sets both BCTRL and BL.</summary>
    public int Brightness => (Table[Op.BrightnessControl][0] & 0x24) == 0x24 ? Table[Op.Brightness][0] : 0;

    protected override byte[] Id => Register(SetId);

    protected override int PixelFormatMask => 0x77;

    protected override int TearingLine => CommandTable.Word(Table[Op.SetTearingLine], 0);

    protected override bool IsLowByteFirst => (Table[RamControl][1] & 0x08) != 0;

    protected override bool DrivesNegative => IsInverted != Flips(0x10);

    protected override bool AreGatesReversed => ((Table[GateControl][2] & 1) != 0) != Flips(0x01);

    protected override AddressMode Addressing =>
        base.Addressing
        ^ (Flips(0x40) ? AddressMode.MirrorRows : AddressMode.None)
        ^ (Flips(0x20) ? AddressMode.Bgr : AddressMode.None)
        ^ (Flips(0x08) ? AddressMode.MirrorColumns : AddressMode.None)
        ^ (Flips(0x02) ? AddressMode.Exchange : AddressMode.None);

    // Sections 9.2.3, 9.2.4 and 9.2.18. The divider is taken to belong to the separate rates, whose register it is in.
    protected override FrameTiming Timing
    {
        get
        {
            (byte[] porches, byte[] rates) = (Table[Porches], Table[ModeRates]);
            bool ownRate = (IsIdle || IsPartial) && (rates[0] & 0x10) != 0;
            bool ownPorches = (IsIdle || IsPartial) && (porches[2] & 1) != 0;
            int rate = ownRate ? rates[IsIdle ? 1 : 2] : Table[NormalRate][0];
            int clocksPerLine = (250 + (16 * (rate & 31))) << (ownRate ? rates[0] & 3 : 0);
            int packed = porches[IsIdle ? 3 : 4];
            int blankLines = ownPorches ? 4 * ((packed >> 4) + (packed & 15)) : (porches[0] & 127) + (porches[1] & 127);
            return new(clocksPerLine * ClockNanoseconds, Glass.RamHeight, blankLines);
        }
    }

    private decimal SourceVolts => 3.55m + (0.05m * Table[Vrh][0]) + (0.025m * (Table[Vdv][0] - 0x20));

    // Code 7 takes 24 bits and keeps 18, which on the wire is the same as code 6.
    protected override int DepthOf(int code) => code == 7 ? 18 : base.DepthOf(code);

    protected override bool Admit(DcsCommand command)
    {
        if (command.IsVendor && command.Opcode != Table2Enable && !IsUnlocked)
        {
            Caution("9.2.25", "command table 2 was used without CMD2EN (DFh), which works only if the module ties EXTC high");
        }

        return true;
    }

    protected override void Execute(DcsCommand command)
    {
        base.Execute(command);
        switch (command.Opcode)
        {
            case Op.SetTearingLine:
                IsTearingOn = true;
                if (TearingLine >= Timing.Lines)
                {
                    Fault(command.Section, $"{command}: a frame of {Timing.Lines} lines never reaches line {TearingLine}");
                }

                break;
            case RamControl when IsLowByteFirst:
                Caution(command.Section, "low byte first is promised only for the 8-bit and 9-bit interfaces");
                break;
            case Vrh or Vdv when SourceVolts > 5.5m:
                Caution("7.2", FormattableString.Invariant(
                    $"VRH + VDV is {SourceVolts} V; above 5.5 V, VAP and VAN are out of range"));
                break;
            case GateControl when Table[GateControl] is not [0x27, 0x00, 0x10 or 0x11]:
                Caution(command.Section, "the model drives all 320 gates in order, whatever GATECTRL (E4h) says");
                break;
        }
    }

    protected override IEnumerable<bool>? ReplyTo(DcsCommand command) => command.Opcode switch
    {
        ReadBrightnessSelfTest => Reply(0),

        // SPIRD turns table 2 into reads (9.2.31). SPI2EN must stay a write, or nothing could clear the bit.
        not SerialOptions when command.IsVendor && (Table[SerialOptions][0] & 1) != 0 => Reply(1, Register(command.Opcode)),
        _ => base.ReplyTo(command),
    };

    // A glass is described as it looks after reset, so only a change from LCMCTRL's default flips anything.
    private bool Flips(int bit) => ((Table[LcmControl][0] ^ LcmControlDefault) & bit) != 0;
}
