using System;

namespace NfDisplayDrivers
{
    /// <summary>A display controller.</summary>
    public enum Chip
    {
        /// <summary>Sitronix ST7735R. It also drives ST7735S modules, without scrolling.</summary>
        St7735R,

        /// <summary>Sitronix ST7735S: an ST7735R that also scrolls, with slightly different voltages.</summary>
        St7735S,

        /// <summary>Sitronix ST7789H2. It also drives ST7789V modules.</summary>
        St7789,

        /// <summary>GalaxyCore GC9102, sometimes sold as an ST7735R.</summary>
        Gc9102,

        /// <summary>Solomon Systech SSD1783, for colour STN glass.</summary>
        Ssd1783,

        /// <summary>Princeton PT6891, for OLED panels.</summary>
        Pt6891,

        /// <summary>Ilitek ILI9341.</summary>
        Ili9341,

        /// <summary>Ilitek ILI9342C, whose RAM is landscape.</summary>
        Ili9342C,

        /// <summary>GalaxyCore GC9A01, for round glass.</summary>
        Gc9A01,

        /// <summary>GalaxyCore GC9107.</summary>
        Gc9107,

        /// <summary>Sitronix ST7796S.</summary>
        St7796,

        /// <summary>A chip of your own: what a panel that was made from a <see cref="DcsChip"/> reports.</summary>
        Custom,
    }

    /// <summary>The one list of all chips. The source package defines a symbol for each folder that it leaves out.</summary>
    internal static class ChipList
    {
        internal static ChipSpec SpecOf(Chip chip) => chip switch
        {
#if !NFDISPLAY_NO_ST7735
            Chip.St7735R or Chip.St7735S => new St7735Spec(chip),
#endif
#if !NFDISPLAY_NO_ST7789
            Chip.St7789 => new St7789Spec(),
#endif
#if !NFDISPLAY_NO_GC9102
            Chip.Gc9102 => new Gc9102Spec(),
#endif
#if !NFDISPLAY_NO_SSD1783
            Chip.Ssd1783 => new Ssd1783Spec(),
#endif
#if !NFDISPLAY_NO_PT6891
            Chip.Pt6891 => new Pt6891Spec(),
#endif
#if !NFDISPLAY_NO_ILI9341
            Chip.Ili9341 => new GenericDcsSpec(Ili9341.Describe()),
#endif
#if !NFDISPLAY_NO_ILI9342
            Chip.Ili9342C => new GenericDcsSpec(Ili9342C.Describe()),
#endif
#if !NFDISPLAY_NO_GC9A01
            Chip.Gc9A01 => new GenericDcsSpec(Gc9A01.Describe()),
#endif
#if !NFDISPLAY_NO_GC9107
            Chip.Gc9107 => new GenericDcsSpec(Gc9107.Describe()),
#endif
#if !NFDISPLAY_NO_ST7796
            Chip.St7796 => new GenericDcsSpec(St7796.Describe()),
#endif
            Chip.Custom => throw new ArgumentException("Give the panel a DcsChip in place of Chip.Custom."),
            _ => throw (chip >= 0 && chip < Chip.Custom
                ? new NotSupportedException("This chip is left out by NfDisplayDriversLeaveOut.")
                : Require.Undefined((int)chip, nameof(chip))),
        };

        /// <summary>For the <c>Open</c> of a chip's class: refuses a panel whose chip is not in its range.</summary>
        internal static Panel Expect(Panel panel, Chip first, Chip last) =>
            panel == null || (panel.Chip >= first && panel.Chip <= last) ? panel! : throw ChipSpec.AnotherChip();
    }
}
