namespace NfDisplayDrivers
{
    /// <summary>The Ilitek ILI9341. Sections are those of its datasheet, V1.11.</summary>
    internal static class Ili9341
    {
        // A write cycle of 100 ns (18.3.4).
        internal static DcsChip Describe() => new("ILI9341", 240, 320, 10_000_000)
        {
            // The NV memory's write command and its key (8.3.20-21).
            RefusedOpcodes = new byte[] { 0xD0, 0xD1 },

            // The values on which TFT_eSPI and LovyanGFX agree.
            InitTable = new byte[]
            {
                0xEF, 3, 0x03, 0x80, 0x02, 0, // Not in the datasheet
                0xCF, 3, 0x00, 0xC1, 0x30, 0, // Power control B (8.4.2)
                0xED, 4, 0x64, 0x03, 0x12, 0x81, 0, // The order of powering up (8.4.6)
                0xE8, 3, 0x85, 0x00, 0x78, 0, // Driver timing A (8.4.3)
                0xCB, 5, 0x39, 0x2C, 0x00, 0x34, 0x02, 0, // Power control A (8.4.1)
                0xF7, 1, 0x20, 0, // The pump's ratio (8.4.8)
                0xEA, 2, 0x00, 0x00, 0, // Driver timing B (8.4.5)
                0xC0, 1, 0x23, 0, // GVDD 4.6 V (8.3.16)
                0xC1, 1, 0x10, 0, // The step-up factor (8.3.17)
                0xC5, 2, 0x3E, 0x28, 0, // VCOM from -1.5 to 4.25 V (8.3.18)
                0xC7, 1, 0x86, 0, // Its offset (8.3.19)
                0xB1, 2, 0x00, 0x13, 0, // 100 Hz (8.3.2)
                0xB6, 3, 0x08, 0x82, 0x27, 0, // All 320 lines, scanned as after reset (8.3.7)
                0xF2, 1, 0x00, 0, // One gamma for all three colours (8.4.7)
                0x26, 1, 0x01, 0, // 8.2.17

                // Gamma (8.3.24-25)
                0xE0, 15, 0x0F, 0x31, 0x2B, 0x0C, 0x0E, 0x08, 0x4E, 0xF1, 0x37, 0x07, 0x10, 0x03, 0x0E, 0x09, 0x00, 0,
                0xE1, 15, 0x00, 0x0E, 0x14, 0x03, 0x11, 0x07, 0x31, 0xC1, 0x48, 0x08, 0x0F, 0x0C, 0x31, 0x36, 0x0F, 0,
            },
        };
    }
}
