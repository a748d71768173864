namespace NfDisplayDrivers.Models;

/// <summary>The Sitronix ST7735R, datasheet V0.5, with EXTC high so that it obeys the panel commands.</summary>
internal sealed class St7735Model(Glass glass, VirtualClock clock) : DcsModel(glass, clock, Rules, BuildTable(glass, false))
{
    private const byte NormalRate = 0xB1;
    private const byte IdleRate = 0xB2;
    private const byte PartialRate = 0xB3;
    private const byte InversionControl = 0xB4;
    private const byte SourcePower = 0xC0;
    private const byte GatePower = 0xC1;
    private const byte VcomOffset = 0xC7;
    private const byte WriteId2 = 0xD1;
    private const byte WriteId3 = 0xD2;
    private const byte NvmControl = 0xD9;
    private const double OscillatorHz = 850_000;

    // The ST7735R's datasheet has no 132x132, but modules sold under this name do.
    private static readonly DcsRules Rules = new(120, "10.1", "9.17", "9.5", "9.10", [(132, 162), (128, 160), (132, 132)])
    {
        SoftwareResetMilliseconds = 120,

        // The datasheet's text gives no count. TFT_eSPI and LovyanGFX both find the first pixel after nine clocks.
        RamReadDummyClocks = 9,
    };

    private int _selfTest;

    public override string Name => IsSt7735S ? "ST7735S" : "ST7735R";

    public override SerialLimits Serial { get; } = new(15_151_515, 6_666_666, AllowsChipSelectTiedLow: true, "8.4")
    {
        ProvenWriteHz = 40_000_000,
    };

    /// <summary>The silicon is an ST7735S, datasheet V1.1, which scrolls and has other power settings.</summary>
    public bool IsSt7735S
    {
        get;
        init => (field, Table) = (value, BuildTable(Glass, value));
    }

    /// <summary>RGBSET has been sent in full since power-on or the last reset pulse.</summary>
    public bool IsColorTableLoaded { get; private set; }

    // The datasheet gives no ID; this is what modules are known to answer.
    protected override byte[] Id => [0x7C, (byte)(0x80 | Table[WriteId2][0]), Table[WriteId3][0]];

    protected override FrameTiming Timing
    {
        get
        {
            // Partial mode has a second set of values for column inversion (10.2.3).
            ReadOnlySpan<byte> rate = IsIdle ? Table[IdleRate]
                : IsPartial ? Table[PartialRate].AsSpan(3 * (Table[InversionControl][0] & 1))
                : Table[NormalRate];
            int clocksPerLine = (2 * (rate[0] & 15)) + 40;
            return new(clocksPerLine * 1e9 / OscillatorHz, Glass.RamHeight, (rate[1] & 63) + (rate[2] & 63) + 2);
        }
    }

    protected override bool Admit(DcsCommand command)
    {
        // Section 9.14.1 describes partial with idle all the same, so these are not refused.
        if (IsPartial && command.Opcode is Op.IdleOn or Op.PixelFormat or Op.ReadId1 or Op.ReadId2 or Op.ReadId3)
        {
            Caution(command.Section, $"{command} is listed as unavailable in partial mode");
        }

        int enableBit = command.Opcode switch
        {
            VcomOffset => 0x40,
            WriteId2 => 0x20,
            _ => 0,
        };
        bool enabled = (Table[NvmControl][0] & enableBit) == enableBit;
        if (!enabled)
        {
            Fault(command.Section, $"{command} needs bit {enableBit:X2}h of NVFCTR1 (D9h) set first", "the chip ignores it");
        }

        return enabled;
    }

    protected override void Execute(DcsCommand command)
    {
        base.Execute(command);
        IsColorTableLoaded |= command.Opcode == Op.ColorTable;

        // ST7735S 9.19: SLPOUT runs four tests, and each one that passes inverts its bit.
        _selfTest ^= command.Opcode == Op.SleepOut ? 0xF0 : 0;
        if (command.Opcode is SourcePower or GatePower)
        {
            CheckGateVoltages();
        }
    }

    protected override void Reset(bool keepsFormats)
    {
        base.Reset(keepsFormats);
        IsColorTableLoaded &= keepsFormats;
        _selfTest = 0;
    }

    protected override IEnumerable<bool>? ReplyTo(DcsCommand command) =>
        command.Opcode == Op.ReadSelfTest ? Reply(_selfTest) : base.ReplyTo(command);

    protected override byte[] ChooseColorTable()
    {
        if (!IsColorTableLoaded && BitsPerPixel == 12)
        {
            Fault(
                "9.18",
                "12-bit pixels pass through the colour table, which RGBSET (2Dh) has not loaded",
                ExcuseUnlessSent(Op.ColorTable));
        }
        else if (!IsColorTableLoaded && BitsPerPixel == 16)
        {
            Caution("9.18", "16-bit pixels pass through the colour table, which is documented as random until RGBSET (2Dh)");
        }

        return Table[Op.ColorTable];
    }

    private void CheckGateVoltages()
    {
        int gates = Table[GatePower][0];
        decimal avdd = 4.5m + (0.1m * (Table[SourcePower][0] >> 5));
        decimal extra = 2.1m + (0.1m * (gates >> 6));
        decimal high = (gates & 3) switch { 0 => (2 * avdd) + extra, 1 => 3 * avdd, _ => (3 * avdd) + extra };
        decimal low = Math.Max(-13, -7.5m - (2.5m * ((gates >> 2) & 3)));
        high -= IsSt7735S ? 0.5m : 0;
        (decimal mostHigh, decimal mostApart) = IsSt7735S ? (16m, 29m) : (15m, 27.5m);
        if (high > mostHigh || high - low > mostApart)
        {
            Caution("7.2", FormattableString.Invariant(
                $"VGH is {high} V and VGL is {low} V: the limits are {mostHigh} V, and {mostApart} V apart"));
        }
    }

    private static CommandTable BuildTable(Glass glass, bool isSt7735S)
    {
        var table = new CommandTable();

        // Common modules show 16-bit pixels properly without RGBSET, so the table starts as that ramp.
        DcsCommand[] own = [new(Op.Nop, "NOP"), new(Op.ColorTable, "RGBSET", PixelUnpacker.LinearTable(16))];
        DcsCommand[] later = isSt7735S ? [new(Op.ReadSelfTest, "RDDSDR"), .. CommandTable.Scrolling(glass.RamHeight)] : [];
        table.AddStandardChapter("10.1", [.. own, .. later, .. CommandTable.Standard(glass)]);
        table.AddVendorChapter("10.2", PanelCommands([0x01, 0x2C, (byte)(glass.RamHeight == 160 ? 0x2B : 0x2D)], isSt7735S));
        return table;
    }

    // The defaults of the gamma tables and of PWCTR4's second byte are not given: zeros stand in.
    private static DcsCommand[] PanelCommands(byte[] rate, bool isSt7735S) =>
    [
        new(NormalRate, "FRMCTR1", rate) { Check = CheckPorches },
        new(IdleRate, "FRMCTR2", rate) { Check = CheckPorches },
        new(PartialRate, "FRMCTR3", [.. rate, .. rate]) { Check = CheckPorches },
        new(InversionControl, "INVCTR", 0x03) { UsedBits = 0x07 },
        new(SourcePower, "PWCTR1", 0x82, 0x02, 0x84) { Check = isSt7735S ? CheckBoosterMode : CheckAvdd },
        new(GatePower, "PWCTR2", 0xC5) { Check = p => (p[0] & 3) == 3 ? "VGHBT 3 is reserved for testing" : null },
        new(0xC2, "PWCTR3", 0x0A, 0x00) { Check = CheckAmplifiers },
        new(0xC3, "PWCTR4", 0x8A, 0x00) { Check = CheckAmplifiers },
        new(0xC4, "PWCTR5", 0x8A, 0xAA) { Check = CheckAmplifiers },
        new(0xC5, "VMCTR1", 0x04),
        new(VcomOffset, "VMOFCTR", 0x10),
        new(WriteId2, "WRID2", 0x09),
        new(WriteId3, "WRID3", 0xF0),
        new(NvmControl, "NVFCTR1", 0x00) { Check = p => (p[0] & 0x9E) != 0 ? "only bits 6, 5 and 0 may be set" : null },
        new(0xDE, "NVFCTR2", 0xF5, 0xA5) { Check = p => p is [0xF5, 0xA5] ? null : "the key is F5h A5h" },
        new(0xDF, "NVFCTR3") { Kind = CommandKind.Dangerous },
        new(0xE0, "GMCTRP1", new byte[16]),
        new(0xE1, "GMCTRN1", new byte[16]),
        .. isSt7735S ? [new(0xFC, "GCV", 0x80)] : Array.Empty<DcsCommand>(),
    ];

    private static string? CheckAvdd(byte[] p) => p[0] >> 5 == 7 ? "AVDD 7 is reserved for testing" : null;

    private static string? CheckBoosterMode(byte[] p) =>
        (p[2] & 0x40) != 0 ? "booster modes 1 and 3, the ST7735R's 3X, are reserved for testing" : null;

    private static string? CheckPorches(byte[] rates) =>
        rates.Chunk(3).Any(rate => (rate[1] & 63) == 0 || (rate[2] & 63) == 0) ? "a porch must be at least 1" : null;

    private static string? CheckAmplifiers(byte[] p) =>
        (p[0] & 7) > 5 || ((p[0] >> 3) & 7) > 5 ? "amplifier currents 6 and 7 are reserved" : null;
}
