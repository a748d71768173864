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

    public static ChipModel ModelOf(Panel panel, VirtualClock clock) => panel.Chip switch
    {
        Chip.St7735R => new St7735Model(GlassOf(panel), clock),
        Chip.St7735S => new St7735Model(GlassOf(panel), clock) { IsSt7735S = true },
        Chip.St7789 => new St7789Model(GlassOf(panel), clock),
        Chip.Gc9102 => new Gc9102Model(GlassOf(panel), clock),
        Chip.Ssd1783 => new Ssd1783Model(GlassOf(panel), clock),
        Chip.Pt6891 => new Pt6891Model(GlassOf(panel), clock),
        _ => throw new ArgumentOutOfRangeException(nameof(panel), panel.Chip, "There is no model of this chip."),
    };
}
