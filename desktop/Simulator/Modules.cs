using NfDisplayDrivers.Models;

namespace NfDisplayDrivers.Simulator;

/// <summary>Builds the module that a panel describes.</summary>
internal static class Modules
{
    public static Glass GlassOf(Panel panel) => new(panel.Width, panel.Height, panel.RamWidth, panel.RamHeight)
    {
        X = panel.OffsetX,
        Y = panel.OffsetY,
        Bgr = panel.SubpixelOrder == SubpixelOrder.Bgr,
        Inverted = panel.NeedsInversion,
        Mirrored = panel.NeedsMirroring,
        WrappedRows = panel.WrappedRows,
    };

    public static ChipModel ModelOf(Panel panel, VirtualClock clock)
    {
        ChipModel model = ChipOf(panel, clock);
        model.AllowedClockHz = panel.ProvenClockHz;
        return model;
    }

    private static ChipModel ChipOf(Panel panel, VirtualClock clock) => panel.Chip switch
    {
        Chip.St7735R => new St7735Model(GlassOf(panel), clock),
        Chip.St7735S => new St7735Model(GlassOf(panel), clock) { IsSt7735S = true },
        Chip.St7789 => new St7789Model(GlassOf(panel), clock),
        Chip.Gc9102 => new Gc9102Model(GlassOf(panel), clock),
        Chip.Ssd1783 => new Ssd1783Model(GlassOf(panel), clock),
        Chip.Pt6891 => new Pt6891Model(GlassOf(panel), clock),
        Chip.Ili9341 => new Ili9341Model(GlassOf(panel), clock),
        Chip.Ili9342C => new Ili9342Model(GlassOf(panel), clock),
        Chip.Ili9342E => new Ili9342EModel(GlassOf(panel), clock),
        Chip.Gc9A01 => new Gc9A01Model(GlassOf(panel), clock),
        Chip.Gc9107 => new Gc9107Model(GlassOf(panel), clock),
        Chip.St7796 => new St7796Model(GlassOf(panel), clock),
        Chip.Custom => new GenericDcsModel(GlassOf(panel), clock, FactsOf((GenericDcsSpec)panel.Spec)),
        _ => throw new ArgumentOutOfRangeException(nameof(panel), panel.Chip, "There is no model of this chip."),
    };

    private static DcsFacts FactsOf(GenericDcsSpec chip) => new(chip.Name, chip.RatedClockHz)
    {
        HasNop = !chip.Lacks(Dcs.Nop),
        Has16BitPixels = !chip.NeedsRgb666,
        NeedsWholeWindow = chip.Dialect.NeedsWholeWindow,
        RefusedOpcodes = chip.RefusedOpcodes,
        MissingOpcodes = chip.MissingOpcodes,
        ResetMilliseconds = chip.SettleMilliseconds,
        SleepMilliseconds = chip.SettleMilliseconds,
        LongWaitMilliseconds = chip.SettleMilliseconds,
    };
}
