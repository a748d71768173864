using static NfDisplayDrivers.Models.CommandTable;

namespace NfDisplayDrivers.Models;

/// <summary>The Sitronix ST7796S, datasheet V1.0.</summary>
internal sealed class St7796Model(Glass glass, VirtualClock clock) : DcsModel(glass, clock, Rules, BuildTable(glass))
{
    private const byte ReadFirstChecksum = 0xAA;
    private const byte ReadNextChecksum = 0xAF;
    private const byte NormalRate = 0xB1;
    private const byte Porches = 0xB5;
    private const byte DisplayFunction = 0xB6;
    private const byte ReadNvmStatus = 0xD2;
    private const byte ReadId4 = 0xD3;
    private const byte CommandSet = 0xF0;
    private const double ClockNanoseconds = 100;

    private static readonly DcsRules Rules = new(5, "9.1", "reset timing as ST7789H2 7.4.5", "10.3", "10.2", [(320, 480)]);

    private bool _isFirstPartOpen;
    private bool _isSecondPartOpen;

    public override string Name => "ST7796S";

    public override SerialLimits Serial { get; } = new(15_151_515, 6_666_666, AllowsChipSelectTiedLow: true, "7.4.3")
    {
        ProvenWriteHz = 125_000_000,
    };

    /// <summary>CSCON has opened both parts of command table 2. Which register is in which part is not said.</summary>
    public bool IsUnlocked => _isFirstPartOpen && _isSecondPartOpen;

    // The datasheet leaves RDDID to the module's maker.
    protected override byte[] Id => [0x00, 0x00, 0x00];

    protected override int PixelFormatMask => 0x77;

    protected override bool ReadsNeed18Bits => false;

    // The datasheet is silent. TFT_eSPI and LovyanGFX read pixels at the depth at which they write them.
    protected override bool ReadsRgb565 => BitsPerPixel == 16;

    protected override int TearingLine => Word(Table[Op.SetTearingLine], 0);

    protected override bool AreGatesReversed => (Table[DisplayFunction][1] & 0x40) != 0;

    protected override bool AreSourcesReversed => (Table[DisplayFunction][1] & 0x20) != 0;

    // Section 9.3.2, whose rate is used for the idle and partial modes too.
    protected override FrameTiming Timing
    {
        get
        {
            byte[] rate = Table[NormalRate];
            int clocksPerLine = (168 + (rate[1] & 31) + (32 * (15 - (rate[0] >> 4)))) << (rate[0] & 3);
            return new(clocksPerLine * ClockNanoseconds, Glass.RamHeight, Table[Porches][0] + Table[Porches][1]);
        }
    }

    // Section 9.2.32: there are no 12-bit pixels, and 24 bits are the same on the wire as 18.
    protected override int DepthOf(int code) => code switch
    {
        3 => 0,
        7 => 18,
        _ => base.DepthOf(code),
    };

    protected override bool Admit(DcsCommand command)
    {
        bool isLocked = command.IsVendor && !IsUnlocked && command.Opcode is not (CommandSet or ReadId4);
        if (isLocked)
        {
            Fault("9.3.23", $"{command} is locked until CSCON (F0h) gets C3h and then 96h", "the chip runs on its defaults");
        }

        return !isLocked;
    }

    protected override void Execute(DcsCommand command)
    {
        base.Execute(command);
        if (command.Opcode == CommandSet)
        {
            byte key = Table[CommandSet][0];
            _isFirstPartOpen = key == 0xC3 || (_isFirstPartOpen && key != 0x3C);
            _isSecondPartOpen = key == 0x96 || (_isSecondPartOpen && key != 0x69);
        }
    }

    protected override void Reset(bool keepsFormats)
    {
        base.Reset(keepsFormats);
        _isFirstPartOpen = _isSecondPartOpen = false;
    }

    protected override IEnumerable<bool>? ReplyTo(DcsCommand command) => command.Opcode switch
    {
        ReadId4 => Reply(1, [0x00, 0x77, 0x96]),
        ReadNvmStatus => Reply(1, new byte[4]),
        0x05 or ReadFirstChecksum or ReadNextChecksum => Reply(0),
        _ => base.ReplyTo(command),
    };

    private static CommandTable BuildTable(Glass glass)
    {
        var table = new CommandTable();
        DcsCommand[] reads = [new(0x05, "RDNUMED"), new(ReadFirstChecksum, "RDFCS"), new(ReadNextChecksum, "RDCFCS")];
        table.AddStandardChapter("9.2", [.. StandardWithout(glass, Op.GammaCurve), .. Scrolling(480), .. Extended(), .. reads]);
        table.AddVendorChapter("9.3", Table2());
        return table;
    }

    // Zeros stand in for the defaults of PWR3 and the gamma tables, which the model does not apply.
    private static DcsCommand[] Table2() =>
    [
        new(0xB0, "IFMODE", 0x00),
        new(NormalRate, "FRMCTR1", 0xA0, 0x10),
        new(0xB2, "FRMCTR2", 0x00, 0x10),
        new(0xB3, "FRMCTR3", 0x00, 0x10),
        new(0xB4, "DIC", 0x01),
        new(Porches, "BPC", 0x02, 0x02, 0x00, 0x04),
        new(DisplayFunction, "DFC", 0x80, 0x02, 0x3B)
        {
            Check = p => (p[0] & 0x20) != 0 ? "that selects the RGB interface" : null,
        },
        new(0xB7, "EM", 0x06) { Check = p => (p[0] & 0x08) != 0 ? "that is deep standby, which loses the RAM" : null },
        new(0xC0, "PWR1", 0x80, 0x25),
        new(0xC1, "PWR2", 0x13),
        new(0xC2, "PWR3", 0x00),
        new(0xC5, "VCMPCTL", 0x1C),
        new(0xC6, "VCMOFFSET", 0x00),
        new(0xD0, "NVMADW") { Kind = CommandKind.Dangerous },
        new(0xD1, "NVMBPROG") { Kind = CommandKind.Dangerous },
        new(ReadNvmStatus, "NVMSTATUS"),
        new(ReadId4, "RDID4"),
        new(0xE0, "PGC", new byte[14]),
        new(0xE1, "NGC", new byte[14]),
        new(0xE2, "DGC1", new byte[64]),
        new(0xE3, "DGC2", new byte[64]),
        new(0xE8, "DOCA", 0x40, 0x8A, 0x00, 0x00, 0x25, 0x0A, 0x38, 0x33),
        new(CommandSet, "CSCON", 0x00)
        {
            Check = p => p[0] is 0xC3 or 0x96 or 0x3C or 0x69 ? null : "the keys are C3h and 96h to open, 3Ch and 69h to close",
        },
        new(0xFB, "SPIRC", 0x00),
    ];
}
