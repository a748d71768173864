namespace NfDisplayDrivers
{
    /// <summary>A display controller.</summary>
    public enum Chip
    {
        /// <summary>Sitronix ST7735R. It also drives ST7735S modules, without scrolling.</summary>
        St7735R,

        /// <summary>
        /// Sitronix ST7735S: an ST7735R that is reported to scroll, which the ST7735R's datasheet does not promise.
        /// </summary>
        St7735S,

        /// <summary>Sitronix ST7789H2. It also drives ST7789V modules.</summary>
        St7789,

        /// <summary>GalaxyCore GC9102, sometimes sold as an ST7735R.</summary>
        Gc9102,

        /// <summary>Solomon Systech SSD1783, for colour STN glass.</summary>
        Ssd1783,

        /// <summary>Princeton PT6891, for OLED panels.</summary>
        Pt6891,
    }
}
