namespace NfDisplayDrivers.Models;

/// <summary>
/// The Ilitek ILI9342C. Its datasheet was not to be had, so the standard commands, waits, clock limits and NVM opcodes are taken
/// to be the ILI9341's. The landscape RAM, the key and the registers' lengths rest on LovyanGFX and nanoFramework.Graphics.
/// </summary>
internal sealed class Ili9342Model(Glass glass, VirtualClock clock) : IlitekModel(glass, clock, Rules, BuildTable(glass))
{
    private const byte Unlock = 0xC8;
    private const string Like = "taken to be like ILI9341";

    private static readonly DcsRules Rules = new(5, $"{Like} 8.1", $"{Like} 15.4", $"{Like} 7.1.11", $"{Like} 9.3", [(320, 240)]);

    public override string Name => "ILI9342C";

    public override SerialLimits Serial { get; } = new(10_000_000, 6_666_666, AllowsChipSelectTiedLow: true, $"{Like} 18.3.4")
    {
        ProvenWriteHz = 80_000_000,
    };

    /// <summary>SETEXTC has opened the maker's registers.</summary>
    public bool IsUnlocked => Table[Unlock] is [0xFF, 0x93, 0x42];

    protected override byte PartNumber => 0x42;

    protected override FrameTiming Timing => FrameTiming.Nominal(Glass.RamHeight);

    protected override bool Admit(DcsCommand command)
    {
        bool isLocked = command.IsVendor && !IsUnlocked && command.Opcode is not (Unlock or ReadId4);
        if (isLocked)
        {
            Fault(
                command.Section,
                $"{command} is locked until SETEXTC (C8h) gets FF9342h",
                "TFT_eSPI, Arduino_GFX and mipidsi never unlock the chip, and it runs on its defaults");
        }

        return !isLocked;
    }

    private static CommandTable BuildTable(Glass glass)
    {
        var table = new CommandTable();
        table.AddStandardChapter($"{Like} 8.2", LevelOne(glass));
        foreach (DcsCommand command in Registers(glass))
        {
            table.Add(command with { Section = DcsRules.FromDrivers, IsVendor = true });
        }

        return table;
    }

    // The defaults are not known: zeros stand in.
    private static DcsCommand[] Registers(Glass glass) =>
    [
        new(0xB0, "IFMODE", new byte[1]),
        new(0xB1, "FRMCTR1", new byte[2]),
        new(0xB4, "INVTR", new byte[1]),
        DisplayFunctionOf(glass),
        new(0xB7, "ETMOD", new byte[1]),
        new(0xC0, "PWCTRL1", new byte[2]),
        new(0xC1, "PWCTRL2", new byte[1]),
        new(0xC5, "VMCTRL1", new byte[1]),
        new(Unlock, "SETEXTC", new byte[3]),
        new(0xD0, "NVMWR") { Kind = CommandKind.Dangerous },
        new(0xD1, "NVMPKEY") { Kind = CommandKind.Dangerous },
        new(ReadId4, "RDID4"),
        new(0xE0, "PGAMCTRL", new byte[15]),
        new(0xE1, "NGAMCTRL", new byte[15]),
        Interface(),
    ];
}
