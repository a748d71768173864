using static NfDisplayDrivers.Models.CommandTable;

namespace NfDisplayDrivers.Models;

/// <summary>
/// The GalaxyCore GC9A01, preliminary datasheet V1.0, which lists no NOP, software reset, memory read or 8-bit status read.
/// </summary>
internal sealed class Gc9A01Model(Glass glass, VirtualClock clock) : GalaxyCoreModel(glass, clock, Rules, BuildTable(glass))
{
    private const byte DisplayFunction = 0xB6;
    private const byte FirstInVendorTable = 0xEB;
    private const byte InterfaceControl = 0xF6;

    // CircuitPython sends the M5Stack Dial's table 1 ms after the reset pulse.
    private static readonly DcsRules Rules =
        new(5, "6.1", "gives no reset timing: ILI9341 15.4", "4.1.11", "5.2", [(240, 240)]) { WorkingResetMilliseconds = 1 };

    public override string Name => "GC9A01";

    // The datasheet is silent on a grounded CS; LovyanGFX drives modules that have no such pin.
    public override SerialLimits Serial { get; } = new(100_000_000, 6_666_666, AllowsChipSelectTiedLow: true, "7.3.4");

    protected override byte[] Id => [0x00, 0x9A, 0x01];

    protected override FrameTiming Timing => FrameTiming.Nominal(Glass.RamHeight);

    protected override bool AreGatesReversed => (Table[DisplayFunction][1] & 0x40) != 0;

    // Red and blue stay where they are: TFT_eSPI sets SS, Adafruit sets MX instead, and both set BGR.
    protected override bool AreSourcesReversed => (Table[DisplayFunction][1] & 0x20) != 0;

    // VSCRDEF has no bottom area: it is whatever rows are left (6.2.15).
    protected override (int Top, int Rows, int Bottom) ScrollArea =>
        base.ScrollArea with { Bottom = Math.Max(0, Glass.RamHeight - base.ScrollArea.Top - base.ScrollArea.Rows) };

    // The maker's table, which nearly every driver copies, sends EFh and EBh once before it unlocks the chip.
    protected override bool Admit(DcsCommand command) =>
        (command.Opcode != FirstInVendorTable || IsUnlocked) && base.Admit(command);

    protected override void FailToUnlock(DcsCommand command)
    {
    }

    protected override void UseHalfWindow(string message) =>
        Fault(DcsRules.FromDrivers, $"{message}, which misplaces pixels", ExcuseUnlessSent(Op.WriteRam));

    protected override void RefuseUnlisted(byte opcode)
    {
        switch (opcode)
        {
            case Op.Nop:
                Fault("6.1", "00h is not a command of this chip, and LovyanGFX reports that it makes the chip malfunction");
                break;
            case Op.SoftwareReset:
                IgnoreSoftwareReset();
                break;
            default:
                base.RefuseUnlisted(opcode);
                break;
        }
    }

    private static CommandTable BuildTable(Glass glass)
    {
        var table = new CommandTable();
        table.AddStandardChapter(
            "6.2",
            [
                .. StandardWithout(
                    glass, Op.SoftwareReset, Op.ReadPowerMode, Op.ReadAddressMode, Op.ReadPixelFormat, Op.ReadImageMode,
                    Op.ReadSignalMode, Op.GammaCurve, Op.ReadRam),

                // Drivers send VSCRDEF's usual six parameters, of which the chip has four.
                .. Scrolling(240).Select(command => command.Opcode == Op.ScrollArea ? command with { Optional = 2 } : command),
                .. Extended().Where(command => command.Opcode
                    is Op.ContinueWrite or Op.SetTearingLine or Op.ReadScanLine or Op.Brightness or Op.BrightnessControl),
            ]);
        table.AddChapter("6.3", LevelTwo());
        table.AddVendorChapter("6.4", LevelThree());
        table.Add(new(0xEC, "CHARGE_PUMP", 0x33, 0x02, 0x88) { Section = "6.1", IsVendor = true });

        // The union of what TFT_eSPI, LovyanGFX, Adafruit, Arduino_GFX, mipidsi, esp_lcd and nanoFramework.Graphics send.
        table.AddUnpublished(1, [.. Enumerable.Range(0x84, 12).Select(opcode => (byte)opcode)]);
        table.AddUnpublished(1, 0xAE, 0xBC, 0xBD, 0xBE, 0xCD, FirstInVendorTable);
        table.AddUnpublished(2, 0x98, 0x99, 0xE1, 0xED);
        table.AddUnpublished(3, 0xDF, 0xFF);
        table.AddUnpublished(4, 0x90);
        table.AddUnpublished(7, 0x64, 0x74);
        table.AddUnpublished(8, 0x60, 0x61);
        table.AddUnpublished(9, 0x70);
        table.AddUnpublished(10, 0x66, 0x67);
        table.AddUnpublished(12, 0x62, 0x63);
        return table;
    }

    // Where the command list and a command's own page disagree on its length, the difference is optional.
    private static DcsCommand[] LevelTwo() =>
    [
        new(0xB0, "RGB_SIGNALS", 0x01) { Kind = CommandKind.NotForSpi },
        new(0xB5, "PORCHES", 0x08, 0x02, 0x14),
        new(DisplayFunction, "DISPLAY_FUNCTION", 0x00, 0x00, 0x1D) { Optional = 1 },
        new(0xBA, "TE_CONTROL", 0x00),
        new(InterfaceControl, "INTERFACE", 0xC0) { Check = p => (p[0] & 0x0E) != 0 ? "that selects the RGB interface" : null },
    ];

    private static DcsCommand[] LevelThree() =>
    [
        new(0xE8, "FRAME_RATE", 0x14, 0x40) { Optional = 1 },
        new(0xE9, "SPI_2DATA", 0x00) { Check = p => (p[0] & 0x08) != 0 ? "the bus has one data lane" : null },
        new(0xC1, "POWER1", 0x00),
        new(0xC3, "POWER2", 0x3C),
        new(0xC4, "POWER3", 0x3C),
        new(0xC9, "POWER4", 0x28),
        new(0xA7, "POWER7", 0x48),
        new(UnlockFirst, "INTER_EN1"),
        new(UnlockSecond, "INTER_EN2"),
        new(0xF0, "SET_GAMMA1", 0x80, 0x03, 0x08, 0x06, 0x05, 0x2B),
        new(0xF1, "SET_GAMMA2", 0x41, 0x97, 0x98, 0x13, 0x17, 0xCD),
        new(0xF2, "SET_GAMMA3", 0x40, 0x03, 0x08, 0x0B, 0x08, 0x2E),
        new(0xF3, "SET_GAMMA4", 0x3F, 0x98, 0xB4, 0x14, 0x18, 0xCD),
    ];
}
