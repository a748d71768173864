using static NfDisplayDrivers.Models.CommandTable;

namespace NfDisplayDrivers.Models;

/// <summary>The ST7789H2's two command tables.</summary>
internal static class St7789Commands
{
    public const byte ReadBrightnessSelfTest = 0x68;
    public const byte RamControl = 0xB0;
    public const byte Porches = 0xB2;
    public const byte ModeRates = 0xB3;
    public const byte LcmControl = 0xC0;
    public const byte SetId = 0xC1;
    public const byte Vrh = 0xC3;
    public const byte Vdv = 0xC4;
    public const byte NormalRate = 0xC6;
    public const byte Table2Enable = 0xDF;
    public const byte GateControl = 0xE4;
    public const byte SerialOptions = 0xE7;

    public const byte LcmControlDefault = 0x2C;

    public static CommandTable BuildTable(Glass glass)
    {
        var table = new CommandTable();
        table.AddStandardChapter("9.1", [.. Standard(glass), .. Scrolling(320), .. RestOfTable1()]);
        table.AddVendorChapter("9.2", Table2());
        return table;
    }

    private static DcsCommand[] RestOfTable1() =>
    [
        .. Extended().Where(command => command.Opcode != Op.AdaptiveBrightness),
        new(Op.AdaptiveBrightness, "WRCACE", 0x00)
        {
            UsedBits = 0xB3,
            Check = p => (p[0] & 0x30) == 0x20 ? "there is no enhancement level 2" : null,
        },
        new(ReadBrightnessSelfTest, "RDABCSDR"),
    ];

    // Zeros stand in for the defaults of the gamma tables, which the model does not apply.
    private static DcsCommand[] Table2() =>
    [
        new(RamControl, "RAMCTRL", 0x00, 0xF0) { Check = p => p[0] != 0 ? "that selects the RGB or VSYNC interface" : null },
        new(0xB1, "RGBCTRL", 0x40, 0x02, 0x14) { Kind = CommandKind.NotForSpi },
        new(Porches, "PORCTRL", 0x0C, 0x0C, 0x00, 0x33, 0x33) { Check = CheckPorches },
        new(ModeRates, "FRCTRL1", 0x00, 0x0F, 0x0F) { Check = p => CheckInversion(p[1]) ?? CheckInversion(p[2]) },
        new(0xB5, "PARCTRL", 0x00) { Check = p => (p[0] & 0x1F) is > 0 and < 0x10 ? "an interval scan needs PTGISC" : null },
        new(0xB7, "GCTRL", 0x35) { UsedBits = 0x77 },
        new(0xB8, "GTADJ", 0x2A, 0x2B, 0x22, 0x75) { Check = StartsWith(0x2A, 0x2B) },
        new(0xBA, "DGMEN", 0x00) { UsedBits = 0x04 },
        new(0xBB, "VCOMS", 0x20) { UsedBits = 0x3F },
        new(0xBC, "POWSAVE", 0xFF),
        new(0xBD, "DLPOFFSAVE", 0xFF),
        new(LcmControl, "LCMCTRL", LcmControlDefault) { UsedBits = 0x7F },
        new(SetId, "IDSET", 0x85, 0x85, 0x52),
        new(0xC2, "VDVVRHEN", 0x01, 0xFF) { Check = p => p is [0 or 1, 0xFF] ? null : "it takes 00h or 01h, then FFh" },
        new(Vrh, "VRHS", 0x0B) { Check = p => p[0] > 0x27 ? "values above 27h are reserved" : null },
        new(Vdv, "VDVS", 0x20) { UsedBits = 0x3F },
        new(0xC5, "VCMOFSET", 0x20) { UsedBits = 0x3F },
        new(NormalRate, "FRCTRL2", 0x0F) { Check = p => CheckInversion(p[0]) },
        new(0xC7, "CABCCTRL", 0x00) { UsedBits = 0x0F },
        new(0xC8, "REGSEL1") { Kind = CommandKind.Dangerous },
        new(0xCA, "REGSEL2") { Kind = CommandKind.Dangerous },
        new(0xCC, "PWMFRSEL", 0x02) { UsedBits = 0x3F },
        new(0xD0, "PWCTRL1", 0xA4, 0xA1) { Check = p => p[1] >> 6 == 3 ? "AVDD 3 is reserved" : StartsWith(0xA4)(p) },
        new(0xD2, "VAPVANEN", 0x00),
        new(Table2Enable, "CMD2EN", 0x5A, 0x69, 0x02, 0x00) { Check = StartsWith(0x5A, 0x69, 0x02) },
        new(0xE0, "PVGAMCTRL", new byte[14]),
        new(0xE1, "NVGAMCTRL", new byte[14]),
        new(0xE2, "DGMLUTR", new byte[64]),
        new(0xE3, "DGMLUTB", new byte[64]),
        new(GateControl, "GATECTRL", 0x27, 0x00, 0x10) { Check = p => p[0] + p[1] > 0x27 ? "there are 320 gates" : null },
        new(SerialOptions, "SPI2EN", 0x00)
        {
            UsedBits = 0x11,
            Check = p => (p[0] & 0x10) != 0 ? "the bus has one data lane" : null,
        },
        new(0xE8, "PWCTRL2", 0x93),
        new(0xE9, "EQCTRL", 0x11, 0x11, 0x08) { Check = p => p[0] == 0 || p[1] == 0 ? "source times start at 1" : null },
        new(0xEC, "PROMCTRL") { Kind = CommandKind.Dangerous },
        new(0xFA, "PROMEN") { Kind = CommandKind.Dangerous },
        new(0xFC, "NVMSET") { Kind = CommandKind.Dangerous },
        new(0xFE, "PROMACT") { Kind = CommandKind.Dangerous },
    ];

    private static Func<byte[], string?> StartsWith(params byte[] key) =>
        p => p.AsSpan().StartsWith(key) ? null : $"it must start with {Convert.ToHexString(key)}h";

    private static string? CheckInversion(byte rate) => rate >> 5 is 0 or 7 ? null : "the inversions are 0 (dot) and 7 (column)";

    private static string? CheckPorches(byte[] p)
    {
        int[] porches = [p[0] & 127, p[1] & 127, p[3] >> 4, p[3] & 15, p[4] >> 4, p[4] & 15];
        return porches.Contains(0) ? "a porch must be at least 1" : null;
    }
}
