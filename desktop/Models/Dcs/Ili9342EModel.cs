namespace NfDisplayDrivers.Models;

/// <summary>
/// The Ilitek ILI9342E. Its datasheet was not to be had, so the standard commands, waits and clock limits are taken to be the
/// ILI9341's. The key and the registers' lengths rest on M5GFX and esp-bsp, and on lovyan03/LovyanGFX#927, which says that its
/// registers are not the ILI9342C's. Reading them through D9h is not modelled.
/// </summary>
internal sealed class Ili9342EModel(Glass glass, VirtualClock clock) : IlitekModel(glass, clock, Rules, BuildTable(glass))
{
    private const byte Unlock = 0xDD;
    private const string Like = "taken to be like ILI9341";

    private static readonly DcsRules Rules = new(5, $"{Like} 8.1", $"{Like} 15.4", $"{Like} 7.1.11", $"{Like} 9.3", [(320, 240)]);

    public override string Name => "ILI9342E";

    public override SerialLimits Serial { get; } = new(10_000_000, 6_666_666, AllowsChipSelectTiedLow: true, $"{Like} 18.3.4")
    {
        ProvenWriteHz = 80_000_000,
    };

    /// <summary>SETEXTC has opened the maker's registers.</summary>
    public bool IsUnlocked => Table[Unlock] is [0x01];

    // m5stack/M5GFX#230: it gives the same ID as the C.
    protected override byte PartNumber => 0x42;

    protected override FrameTiming Timing => FrameTiming.Nominal(Glass.RamHeight);

    // Nothing says that the E has these two of the ILI9341's registers, so its glass is taken to stay as after reset.
    protected override bool DrivesNegative => IsInverted;

    protected override bool AreGatesReversed => false;

    protected override bool AreSourcesReversed => false;

    protected override AddressMode Addressing => (AddressMode)Table[Op.AddressMode][0];

    protected override bool Admit(DcsCommand command)
    {
        bool isLocked = command.IsVendor && !IsUnlocked && command.Opcode is not (Unlock or ReadId4 or 0xD9);
        if (isLocked)
        {
            Fault(
                command.Section,
                $"{command} is locked until SETEXTC (DDh) gets 01h; the ILI9342C's table does not suit this chip",
                "M5GFX once sent the C's table first, and the chip ran");
        }

        return !isLocked;
    }

    private static CommandTable BuildTable(Glass glass)
    {
        var table = new CommandTable();
        table.AddStandardChapter($"{Like} 8.2", LevelOne(glass));
        table.AddUnpublished(1, 0xB1, 0xC9, 0xCA, 0xD5, 0xD9);
        table.AddUnpublished(4, 0xB7);
        foreach (DcsCommand command in Registers())
        {
            table.Add(command with { Section = DcsRules.FromDrivers, IsVendor = true });
        }

        return table;
    }

    // The defaults are not known: zeros stand in.
    private static DcsCommand[] Registers() =>
    [
        new(0xC8, "PWCTRL3", new byte[1]) { Check = p => p[0] == 0xFF ? "that is the ILI9342C's key, and sets VCOM here" : null },
        new(0xCB, "PWCTRL6", new byte[1]),
        new(ReadId4, "RDID4"),
        new(Unlock, "SETEXTC", new byte[1]),
        new(0xE4, "PGAMCTRL", new byte[15]),
        new(0xE5, "NGAMCTRL", new byte[15]),
    ];
}
