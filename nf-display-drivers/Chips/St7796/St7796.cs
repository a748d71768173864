namespace NfDisplayDrivers
{
    /// <summary>The Sitronix ST7796S. Sections are those of its datasheet, V1.0.</summary>
    internal static class St7796
    {
        // A write cycle of 66 ns (7.4.3).
        internal static DcsChip Describe() => new("ST7796", 320, 480, 15_151_515)
        {
            // They program the NVM (9.3.14-15).
            RefusedOpcodes = new byte[] { 0xD0, 0xD1 },
            MissingOpcodes = new byte[] { 0x26 },

            // TFT_eSPI's values. LovyanGFX differs only in reversing the columns with B6h and not with MADCTL.
            InitTable = new byte[]
            {
                0xF0, 1, 0xC3, 0, 0xF0, 1, 0x96, 0, // Unlock (9.3.23)
                0xB4, 1, 0x01, 0, // Inversion by dots (9.3.5)
                0xB6, 3, 0x80, 0x02, 0x3B, 0, // All 480 lines, scanned as after reset (9.3.7)
                0xE8, 8, 0x40, 0x8A, 0x00, 0x00, 0x29, 0x19, 0xA5, 0x33, 0, // Source and gate timing (9.3.22)
                0xC1, 1, 0x06, 0, // The grey levels' voltage (9.3.10)
                0xC2, 1, 0xA7, 0, // The amplifiers' currents (9.3.11)
                0xC5, 1, 0x18, 0, // VCOM 0.9 V (9.3.12)

                // Gamma (9.3.18-19)
                0xE0, 14, 0xF0, 0x09, 0x0B, 0x06, 0x04, 0x15, 0x2F, 0x54, 0x42, 0x3C, 0x17, 0x14, 0x18, 0x1B, 0,
                0xE1, 14, 0xE0, 0x09, 0x0B, 0x06, 0x04, 0x03, 0x2B, 0x43, 0x42, 0x3B, 0x16, 0x14, 0x17, 0x1B, 0,
                0xF0, 1, 0x3C, 0, 0xF0, 1, 0x69, 0, // Lock
            },
        };
    }
}
