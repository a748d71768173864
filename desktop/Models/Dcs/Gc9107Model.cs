using static NfDisplayDrivers.Models.CommandTable;

namespace NfDisplayDrivers.Models;

/// <summary>The GalaxyCore GC9107, datasheet V1.2, which lists no NOP, software reset or memory read.</summary>
internal sealed class Gc9107Model(Glass glass, VirtualClock clock) : GalaxyCoreModel(glass, clock, Rules, BuildTable(glass))
{
    private const byte ReadCustomId = 0xD3;
    private const string Gc9A01TableWorks = "TFT_eSPI and Arduino_GFX start this chip with the GC9A01's table";

    // 132x130 is inferred: for the T-QT's glass, LilyGO's driver starts at 2,1 both upright and with both axes mirrored.
    private static readonly DcsRules Rules = new(
        5, "6.1", "gives no reset timing: ILI9341 15.4", "4.1.8", "5.2",
        [(128, 160), (128, 128), (132, 130), (132, 132), (132, 162)]);

    // Besides FEh and EFh, most internal registers need one bit of another set first. Each one's page in 6.3 says which.
    private static readonly Dictionary<byte, (byte Register, int Bit)> Gates = new()
    {
        [0xA8] = (0xB6, 0),
        [0xAC] = (0xB6, 4),
        [0xAD] = (0xB6, 5),
        [0xE2] = (0xB1, 2),
        [0xE3] = (0xB1, 3),
        [0xE7] = (0xB1, 7),
        [0xE8] = (0xB2, 0),
        [0xE9] = (0xB2, 1),
        [0xEA] = (0xB2, 2),
        [0xF0] = (0xB3, 0),
        [0xF1] = (0xB3, 1),
    };

    public override string Name => "GC9107";

    public override SerialLimits Serial { get; } = new(100_000_000, 6_666_666, AllowsChipSelectTiedLow: true, "8.4.3");

    protected override byte[] Id => [0x00, 0x91, 0x07];

    protected override FrameTiming Timing => FrameTiming.Nominal(Glass.RamHeight);

    protected override string ExcuseForLocked => "the chip runs on its defaults, as under ESPHome, which never unlocks it";

    // Section 6.2.28: 12 bits are code 1, and the usual 3 is reserved.
    protected override int DepthOf(int code) => code switch
    {
        1 => 12,
        3 => 0,
        _ => base.DepthOf(code),
    };

    protected override bool Admit(DcsCommand command)
    {
        if (!base.Admit(command))
        {
            return false;
        }

        if (Gates.TryGetValue(command.Opcode, out (byte Register, int Bit) gate)
            && (Table[gate.Register][0] & (1 << gate.Bit)) == 0)
        {
            Fault(command.Section, $"{command} is ignored until bit {gate.Bit} of {gate.Register:X2}h is set", Gc9A01TableWorks);
            return false;
        }

        return true;
    }

    protected override void RefuseUnlisted(byte opcode)
    {
        if (opcode == Op.SoftwareReset)
        {
            IgnoreSoftwareReset();
        }
        else
        {
            base.RefuseUnlisted(opcode);
        }
    }

    protected override IEnumerable<bool>? ReplyTo(DcsCommand command) => command.Opcode switch
    {
        ReadCustomId => Reply(1, [0x00, 0x00, 0x00]),
        Op.ReadSelfTest => Reply(0xF0),
        Op.ReadScanLine => Reply(IsAsleep ? 0 : ScanLine),
        _ => base.ReplyTo(command),
    };

    private static CommandTable BuildTable(Glass glass)
    {
        var table = new CommandTable();
        table.AddStandardChapter(
            "6.2",
            [
                .. StandardWithout(glass, Op.SoftwareReset, Op.GammaCurve, Op.ReadRam),
                .. Scrolling(glass.RamHeight),
                new(Op.ReadSelfTest, "RDDSDR"),
                new(Op.SetTearingLine, "STE", 0x00),
                new(Op.ReadScanLine, "GSCAN"),
                new(ReadCustomId, "RDCUSTOMID"),
            ]);
        table.AddVendorChapter("6.3", InternalCommands());

        // B1h to B3h and B6h are the gates, which have no page of their own. LovyanGFX and mipidsi send all but B1h.
        table.AddUnpublished(1, 0xAB, 0xB0, 0xB1, 0xB2, 0xB3, 0xB4, 0xB6, 0xB7, 0xB8, 0xC6, 0xC7);

        // LilyGO's table for the T-QT.
        table.AddUnpublished(2, 0xBA);
        table.AddUnpublished(3, 0xF4);
        return table;
    }

    // Zeros stand in for the defaults of the gamma tables, which the model does not apply.
    private static DcsCommand[] InternalCommands() =>
    [
        new(UnlockFirst, "INTER_EN1"),
        new(UnlockSecond, "INTER_EN2"),
        new(0xAC, "COMPLEMENT", 0xC0),
        new(0xAD, "PORCHES", 0x12, 0x0A),
        new(0xCB, "INVERSION", 0x02),
        new(0xE3, "AVDD_VCL_CLK", 0x22),
        new(0xEA, "VGH_VGL_CLK", 0x94),
        new(0xA8, "FRS", 0x16),
        new(0xE7, "VREG_CTL", 0x50),
        new(0xE8, "VGH_SET", 0x23),
        new(0xE9, "VGL_SET", 0x43),
        new(0xE2, "AVDD_VCL_SET", 0x6D, 0x6E, 0x45),
        new(0xF0, "SET_GAMMA1", new byte[14]),
        new(0xF1, "SET_GAMMA2", new byte[14]),
    ];
}
