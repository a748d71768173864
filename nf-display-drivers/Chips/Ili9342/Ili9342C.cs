namespace NfDisplayDrivers
{
    /// <summary>The Ilitek ILI9342C, from working drivers alone: its datasheet was not to be had.</summary>
    internal static class Ili9342C
    {
        // The rating and the NV memory's opcodes are taken to be the ILI9341's.
        internal static DcsChip Describe() => new("ILI9342C", 320, 240, 10_000_000)
        {
            RefusedOpcodes = new byte[] { 0xD0, 0xD1 },

            // The values that M5Stack's own library uses.
            InitTable = new byte[]
            {
                0xC8, 3, 0xFF, 0x93, 0x42, 0, // Unlocks the rest
                0xC0, 2, 0x12, 0x12, 0, // Power
                0xC1, 1, 0x03, 0,
                0xC5, 1, 0xF2, 0, // VCOM
                0xB0, 1, 0xE0, 0, // Interface
                0xF6, 3, 0x01, 0x00, 0x00, 0,

                // Gamma
                0xE0, 15, 0x00, 0x0C, 0x11, 0x04, 0x11, 0x08, 0x37, 0x89, 0x4C, 0x06, 0x0C, 0x0A, 0x2E, 0x34, 0x0F, 0,
                0xE1, 15, 0x00, 0x0B, 0x11, 0x05, 0x13, 0x09, 0x33, 0x67, 0x48, 0x07, 0x0E, 0x0B, 0x2E, 0x33, 0x0F, 0,
                0xB6, 4, 0x08, 0x82, 0x1D, 0x04, 0, // All 240 lines
            },
        };
    }
}
