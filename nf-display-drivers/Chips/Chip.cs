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

        /// <summary>Ilitek ILI9342E, which takes another init table than the ILI9342C.</summary>
        Ili9342E,
    }

    /// <summary>The one list of all chips. The source package defines a symbol for each folder that it leaves out.</summary>
    internal static class ChipList
    {
        internal static ChipSpec SpecOf(Chip chip)
        {
            switch (chip)
            {
#if !NFDISPLAY_NO_ST7735
                case Chip.St7735R:
                case Chip.St7735S: return new St7735Spec(chip);
#endif
#if !NFDISPLAY_NO_ST7789
                case Chip.St7789: return new St7789Spec();
#endif
#if !NFDISPLAY_NO_GC9102
                case Chip.Gc9102: return new Gc9102Spec();
#endif
#if !NFDISPLAY_NO_SSD1783
                case Chip.Ssd1783: return new Ssd1783Spec();
#endif
#if !NFDISPLAY_NO_PT6891
                case Chip.Pt6891: return new Pt6891Spec();
#endif
#if !NFDISPLAY_NO_ILI9341
                case Chip.Ili9341: return new GenericDcsSpec(Ili9341.Describe());
#endif
#if !NFDISPLAY_NO_ILI9342
                case Chip.Ili9342C: return new GenericDcsSpec(Ili9342C.Describe());
                case Chip.Ili9342E: return new GenericDcsSpec(Ili9342E.Describe());
#endif
#if !NFDISPLAY_NO_GC9A01
                case Chip.Gc9A01: return new GenericDcsSpec(Gc9A01.Describe());
#endif
#if !NFDISPLAY_NO_GC9107
                case Chip.Gc9107: return new GenericDcsSpec(Gc9107.Describe());
#endif
#if !NFDISPLAY_NO_ST7796
                case Chip.St7796: return new GenericDcsSpec(St7796.Describe());
#endif
                case Chip.Custom: throw new ArgumentException("Give the panel a DcsChip in place of Chip.Custom.");
                default:
                    throw chip >= 0 && chip <= Chip.Ili9342E
                        ? new NotSupportedException("This chip is left out by NfDisplayDriversLeaveOut.")
                        : Require.Undefined((int)chip, nameof(chip));
            }
        }

        /// <summary>For the <c>Open</c> of a chip's class: refuses a panel whose chip is not in its range.</summary>
        internal static Panel Expect(Panel panel, Chip first, Chip last) =>
            panel == null || (panel.Chip >= first && panel.Chip <= last) ? panel! : throw ChipSpec.AnotherChip();
    }
}
