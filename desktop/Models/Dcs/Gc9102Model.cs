namespace NfDisplayDrivers.Models;

/// <summary>The GalaxyCore GC9102, preliminary datasheet V2.00, with EXTC high. Its 00h is a read, not a NOP.</summary>
internal sealed class Gc9102Model(Glass glass, VirtualClock clock) : GalaxyCoreModel(glass, clock, Rules, BuildTable(glass))
{
    private const byte ReadChipId = 0x00;
    private const byte FrameRate = 0xA3;
    private const byte SourceVoltage = 0xA4;
    private const byte InversionControl = 0xB4;
    private const byte InversionControlAsTabled = 0xE1;
    private const byte VcomAmplitude = 0xFF;

    // No porches are given. This many lines keep the TE pulse above the 1 ms of section 5.4.2 at the default rate.
    private const int BlankLines = 16;

    private static readonly DcsRules Rules = new(
        5, "6.1", "gives no reset timing: ST7735R 9.17", "4.1.11", "5.2", [(132, 162), (132, 132), (128, 160)]);

    public override string Name => "GC9102";

    public override SerialLimits Serial { get; } = new(10_000_000, 6_666_666, AllowsChipSelectTiedLow: false, "7.3.4")
    {
        ProvenWriteHz = 40_000_000,
    };

    /// <summary>
    /// Whether SLPOUT loads the maker's defaults again, as section 6.2.12 can be read. It is off, because Adafruit_GC9102_kbv
    /// sets every register before SLPOUT, as do the drivers of related chips whose datasheets have the same sentence.
    /// </summary>
    public bool ReloadsDefaultsOnWaking { get; set; }

    protected override byte[] Id => [0x7C, 0x89, 0xF0];

    protected override bool ReadsNeed18Bits => false;

    // The "frame rate" formula of section 6.4.3 makes sense only as a period in seconds.
    protected override FrameTiming Timing
    {
        get
        {
            byte[] rtn = Table[FrameRate];
            int sum = (rtn[1] & 0x80) != 0 ? (rtn[0] & 127) + (rtn[1] & 127) + (rtn[2] & 127) : 3 * (rtn[0] & 127);
            double frameNanoseconds = 1e9 * (64 + sum) / (131 * 64);
            return new(frameNanoseconds / (Glass.RamHeight + BlankLines), Glass.RamHeight, BlankLines);
        }
    }

    // Section 6.2.32 gives 12 bits the code 1; sections 4.2.3 and 6.2.4 give 3.
    protected override int DepthOf(int code) => code == 1 ? 12 : base.DepthOf(code);

    protected override bool Admit(DcsCommand command)
    {
        switch (command.Opcode)
        {
            case InversionControl or InversionControlAsTabled:
                return true;
            case Op.TearingOn when IsTearingOn:
                Caution(command.Section, $"{command} has no effect while the tearing signal is on");
                return false;
            case Op.ScrollStart when IsPartial && !IsAsleep:
                Fault(command.Section, $"{command} is not available in partial mode");
                return false;
            default:
                return base.Admit(command);
        }
    }

    protected override void Execute(DcsCommand command)
    {
        base.Execute(command);
        switch (command.Opcode)
        {
            case Op.SleepOut when ReloadsDefaultsOnWaking:
                Table.RestoreDefaults(register => register.IsVendor);
                break;
            case Op.PixelFormat when BitsPerPixel == 12:
                Caution(command.Section, "the datasheet gives three different codes for 12-bit pixels");
                break;
            case SourceVoltage or VcomAmplitude:
                CheckVoltages();
                break;
            case InversionControlAsTabled:
                Caution(command.Section, "the datasheet gives inversion control both B4h and E1h; drivers use B4h");
                break;
        }
    }

    protected override IEnumerable<bool>? ReplyTo(DcsCommand command) => command.Opcode switch
    {
        ReadChipId => Reply(1, [0x00, 0x91, 0x02]),
        Op.ReadSelfTest => Reply(0xF0),
        _ => base.ReplyTo(command),
    };

    private void CheckVoltages()
    {
        (int vrh, int vdv) = (Table[SourceVoltage][0], Table[VcomAmplitude][0] & 31);
        double source = ((vrh & 0x80) == 0 ? 3.406 : 3.256) + (0.05 * (vrh & 63));
        double swing = source * (vdv < 16 ? 0.70 + (0.02 * vdv) : 0.94 + (0.02 * (vdv - 16)));
        if (source > 5 || swing > 5.5)
        {
            Caution("7.2", FormattableString.Invariant(
                $"VREG1OUT is {source:0.00} V and VCOM swings {swing:0.00} V: the limits are 5 V and 5.5 V"));
        }
    }

    private static CommandTable BuildTable(Glass glass)
    {
        var table = new CommandTable();
        DcsCommand[] reads = [new(ReadChipId, "RDDID1"), new(Op.ReadSelfTest, "RDDSDR")];

        // The default scroll area is 162 rows whatever the straps select (6.2.25).
        table.AddStandardChapter("6.2", [.. reads, .. CommandTable.Standard(glass), .. CommandTable.Scrolling(162)]);
        table.AddVendorChapter("6.3", [new(InversionControl, "INVCTR", 0x07)]);
        table.Add(table.Find(InversionControl)! with { Opcode = InversionControlAsTabled });
        table.AddVendorChapter("6.4", InternalCommands());

        // Adafruit_GC9102_kbv sends these.
        table.AddUnpublished(1, 0xA7, 0xE2, 0xE3, 0xE4, 0xE5, 0xEA);
        table.AddUnpublished(2, 0xE7);
        table.AddUnpublished(3, 0xA8);
        return table;
    }

    private static DcsCommand[] InternalCommands() =>
    [
        new(UnlockFirst, "INTER_EN1"),
        new(UnlockSecond, "INTER_EN2"),
        new(FrameRate, "FRAME_RATE", 0x16, 0x16, 0x16) { Check = p => (p[0] | p[2]) > 127 ? "RTN has seven bits" : null },
        new(SourceVoltage, "POWER1", 0x16) { Check = p => (p[0] & 63) > 0x29 ? "VRH stops at 29h" : null },
        new(0xED, "POWER2", 0x11, 0x06) { Check = p => p[1] > 15 ? "DC2 has four bits" : null },
        new(0xFD, "POWER3", 0x1C),
        new(VcomAmplitude, "POWER4", 0x16),
        new(0xF0, "SET_GAMMA1", 0x00),
        new(0xF1, "SET_GAMMA2", 0x55),
        new(0xF2, "SET_GAMMA3", 0x07),
        new(0xF3, "SET_GAMMA4", 0x52),
        new(0xF4, "SET_GAMMA5", 0x00),
        new(0xF5, "SET_GAMMA6", 0x00),
        new(0xF7, "SET_GAMMA7", 0x07),
        new(0xF8, "SET_GAMMA8", 0x22),
        new(0xF9, "SET_GAMMA9", 0x77),
        new(0xFA, "SET_GAMMA10", 0x25),
        new(0xFB, "SET_GAMMA11", 0x00),
        new(0xFC, "SET_GAMMA12", 0x00),
    ];
}
