using static NfDisplayDrivers.Models.CommandTable;

namespace NfDisplayDrivers.Models;

/// <summary>What the ILI9341, ILI9342C and ILI9342E share. The sections are those of the ILI9341's datasheet, V1.11.</summary>
internal abstract class IlitekModel(Glass glass, VirtualClock clock, DcsRules rules, CommandTable table)
    : DcsModel(glass, clock, rules, table)
{
    protected const byte DisplayFunction = 0xB6;
    protected const byte ReadId4 = 0xD3;
    protected const byte InterfaceControl = 0xF6;

    // The datasheet leaves RDDID to the module's maker.
    protected override byte[] Id => [0x00, 0x00, 0x00];

    /// <summary>The last byte of the part number, as Read ID4 gives it.</summary>
    protected abstract byte PartNumber { get; }

    protected override bool ReadsNeed18Bits => false;

    protected override int PixelFormatMask => 0x77;

    protected override int TearingLine => Word(Table[Op.SetTearingLine], 0);

    // A glass is described as it looks after reset, when REV is set and GS and SS are clear (8.3.7).
    protected override bool DrivesNegative => IsInverted == ((Table[DisplayFunction][1] & 0x80) != 0);

    protected override bool AreGatesReversed => (Table[DisplayFunction][1] & 0x40) != 0;

    protected override bool AreSourcesReversed => (Table[DisplayFunction][1] & 0x20) != 0;

    // Section 8.3.28: these bits are combined with MADCTL's by exclusive or.
    protected override AddressMode Addressing => base.Addressing ^ (AddressMode)(Table[InterfaceControl][0] & 0xE8);

    // Common modules show 16-bit pixels properly without RGBSET, so its table starts as that ramp.
    protected static DcsCommand[] LevelOne(Glass glass) =>
    [
        .. Standard(glass), .. Scrolling(glass.RamHeight), .. Extended(),
        new(Op.ColorTable, "RGBSET", PixelUnpacker.LinearTable(16)),
    ];

    // Every driver but nanoFramework.Graphics leaves out the last parameter, which is for the RGB interface.
    protected static DcsCommand DisplayFunctionOf(Glass glass) =>
        new(DisplayFunction, "DISCTRL", 0x0A, 0x82, (byte)((glass.RamHeight / 8) - 1), 0x00) { Optional = 1 };

    protected static DcsCommand Interface() => new(InterfaceControl, "IFCTL", 0x01, 0x00, 0x00)
    {
        Check = p => (p[2] & 0x0E) != 0 ? "that selects the RGB or VSYNC interface" : null,
    };

    // Section 8.2.33: there are no 12-bit pixels.
    protected override int DepthOf(int code) => code == 3 ? 0 : base.DepthOf(code);

    protected override byte[] ChooseColorTable() => Table[Op.ColorTable];

    protected override void Execute(DcsCommand command)
    {
        base.Execute(command);
        if (command.Opcode == DisplayFunction && (Table[DisplayFunction][2] & 63) < command.Defaults[2])
        {
            Caution(command.Section, $"{command} drives fewer than the RAM's {Glass.RamHeight} rows; the model shows them all");
        }
    }

    protected override IEnumerable<bool>? ReplyTo(DcsCommand command) =>
        command.Opcode == ReadId4 ? Reply(1, [0x00, 0x93, PartNumber]) : base.ReplyTo(command);
}
