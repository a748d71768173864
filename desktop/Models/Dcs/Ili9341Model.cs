namespace NfDisplayDrivers.Models;

/// <summary>The Ilitek ILI9341, datasheet V1.11, with EXTC high so that it obeys the level 2 commands.</summary>
internal sealed class Ili9341Model(Glass glass, VirtualClock clock) : IlitekModel(glass, clock, Rules, BuildTable(glass))
{
    private const byte NormalRate = 0xB1;
    private const byte IdleRate = 0xB2;
    private const byte PartialRate = 0xB3;
    private const byte Porches = 0xB5;
    private const byte ReadNvmStatus = 0xD2;
    private const double OscillatorHz = 615_000;

    private static readonly DcsRules Rules = new(5, "8.1", "15.4", "7.1.11", "9.3", [(240, 320)])
    {
        ExcuseForHasteAfterWaking = "Arduino_GFX does not wait either",
    };

    public override string Name => "ILI9341";

    public override SerialLimits Serial { get; } = new(10_000_000, 6_666_666, AllowsChipSelectTiedLow: true, "18.3.4")
    {
        ProvenWriteHz = 80_000_000,
    };

    protected override byte PartNumber => 0x41;

    // Sections 8.3.2 to 8.3.4.
    protected override FrameTiming Timing
    {
        get
        {
            byte[] rate = Table[IsIdle ? IdleRate : IsPartial ? PartialRate : NormalRate];
            int clocksPerLine = Math.Max(16, rate[1] & 31) << (rate[0] & 3);
            int blankLines = (Table[Porches][0] & 127) + (Table[Porches][1] & 127);
            return new(clocksPerLine * 1e9 / OscillatorHz, Glass.RamHeight, blankLines);
        }
    }

    protected override IEnumerable<bool>? ReplyTo(DcsCommand command) =>
        command.Opcode == ReadNvmStatus ? Reply(1, [0x00, 0x00]) : base.ReplyTo(command);

    private static CommandTable BuildTable(Glass glass)
    {
        var table = new CommandTable();
        table.AddStandardChapter("8.2", LevelOne(glass));
        table.AddVendorChapter("8.3", LevelTwo(glass));
        table.AddVendorChapter("8.4", ExtendedRegisters());

        // TFT_eSPI, LovyanGFX, Adafruit and Arduino_GFX send it.
        table.AddUnpublished(3, 0xEF);
        return table;
    }

    // Zeros stand in for the defaults of the gamma tables, which the model does not apply.
    private static DcsCommand[] LevelTwo(Glass glass) =>
    [
        new(0xB0, "IFMODE", 0x40) { Kind = CommandKind.NotForSpi },
        new(NormalRate, "FRMCTR1", 0x00, 0x1B) { Check = CheckRate },
        new(IdleRate, "FRMCTR2", 0x00, 0x1B) { Check = CheckRate },
        new(PartialRate, "FRMCTR3", 0x00, 0x1B) { Check = CheckRate },
        new(0xB4, "INVTR", 0x02),
        new(Porches, "PRCTR", 0x02, 0x02, 0x0A, 0x14),
        DisplayFunctionOf(glass),
        new(0xB7, "ETMOD", 0x07),
        new(0xB8, "BLCTRL1", 0x00, 0x04) { Optional = 1 },
        new(0xB9, "BLCTRL2", 0x00, 0xB8) { Optional = 1 },
        new(0xBA, "BLCTRL3", 0x00, 0x04) { Optional = 1 },
        new(0xBB, "BLCTRL4", 0x00, 0xC9) { Optional = 1 },
        new(0xBC, "BLCTRL5", 0x00, 0x44) { Optional = 1 },
        new(0xBE, "BLCTRL7", 0x0F),
        new(0xBF, "BLCTRL8", 0x00),
        new(0xC0, "PWCTRL1", 0x21) { Check = p => (p[0] & 63) < 3 ? "VRH starts at 03h" : null },
        new(0xC1, "PWCTRL2", 0x10),
        new(0xC5, "VMCTRL1", 0x31, 0x3C),
        new(0xC7, "VMCTRL2", 0xC0),
        new(0xD0, "NVMWR") { Kind = CommandKind.Dangerous },
        new(0xD1, "NVMPKEY") { Kind = CommandKind.Dangerous },
        new(ReadNvmStatus, "RDNVM"),
        new(ReadId4, "RDID4"),
        new(0xE0, "PGAMCTRL", new byte[15]),
        new(0xE1, "NGAMCTRL", new byte[15]),
        new(0xE2, "DGAMCTRL1", new byte[16]),
        new(0xE3, "DGAMCTRL2", new byte[64]),
        Interface(),
    ];

    private static DcsCommand[] ExtendedRegisters() =>
    [
        new(0xCB, "PWCTRLA", 0x39, 0x2C, 0x00, 0x34, 0x02),
        new(0xCF, "PWCTRLB", 0x00, 0xA2, 0xF0),
        new(0xE8, "DTCTRLA", 0x84, 0x11, 0x7A),
        new(0xE9, "DTCTRLA_EXT", 0x84, 0x11, 0x7A),
        new(0xEA, "DTCTRLB", 0x66, 0x00),
        new(0xED, "PWONCTRL", 0x55, 0x01, 0x23, 0x01),
        new(0xF2, "EN3G", 0x02),
        new(0xF7, "PUMPRATIO", 0x10),
    ];

    private static string? CheckRate(byte[] p) => (p[1] & 31) < 16 ? "a line takes at least 16 clocks" : null;
}
