namespace NfDisplayDrivers
{
    /// <summary>The Ilitek ILI9342E, from working drivers alone. Its own registers are not the ILI9342C's.</summary>
    internal static class Ili9342E
    {
        // The rating is taken to be the ILI9341's. No driver names a command that programs the chip.
        internal static DcsChip Describe() => new("ILI9342E", 320, 240, 10_000_000)
        {
            // The values that M5Stack's library and Espressif's esp-bsp use.
            InitTable = new byte[]
            {
                0xDD, 1, 0x01, 0, // Unlocks the rest
                0xD5, 1, 0x00, 0, // MADCTL's bits count as they are sent
                0xB1, 1, 0x22, 0, // Inversion
                0xC8, 1, 0x38, 0, // VCOM
                0xCB, 1, 0x1C, 0, 0xC9, 1, 0x1A, 0, 0xCA, 1, 0x1A, 0, // Power
                0xB7, 4, 0x5A, 0x41, 0x11, 0x19, 0, // Source drivers

                // Gamma
                0xE4, 15, 0x04, 0x08, 0x11, 0x06, 0x12, 0x07, 0x3A, 0x76, 0x47, 0x07, 0x0F, 0x0A, 0x11, 0x19, 0x05, 0,
                0xE5, 15, 0x02, 0x03, 0x07, 0x06, 0x12, 0x07, 0x36, 0x5F, 0x48, 0x06, 0x10, 0x0C, 0x16, 0x14, 0x09, 0,
            },
        };
    }
}
