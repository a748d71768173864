namespace NfDisplayDrivers
{
    /// <summary>The GalaxyCore GC9107. Sections are those of its datasheet, V1.2.</summary>
    internal static class Gc9107
    {
        internal const int InsetRows = 130;

        // A write cycle of 10 ns. The datasheet publishes no programming or test command.
        internal static DcsChip Describe() => new("GC9107", 128, 160, 100_000_000)
        {
            // What the GM pins choose. The last is what the offsets of every driver for LilyGO's module imply.
            RamSizes = new[] { 128, 160, 128, 128, 132, 162, 132, 132, 132, InsetRows },

            // The datasheet lists no NOP. Half an unlock changes nothing (6.3.1).
            HasNop = false,
            FillerOpcode = 0xFE,

            // LovyanGFX and Arduino_GFX send both halves.
            NeedsWholeWindow = true,

            // Software reset, gamma curves and reading the RAM (6.1).
            MissingOpcodes = new byte[] { 0x01, 0x26, 0x2E },

            // The values of LovyanGFX and mipidsi. Those without a section are unpublished.
            InitTable = new byte[]
            {
                0xFE, 0, 5, 0xEF, 0, 5, // Unlock (6.3.1-2)

                // Each of these bits opens one register.
                0xB0, 1, 0xC0, 0, 0xB2, 1, 0x2F, 0, 0xB3, 1, 0x03, 0, 0xB6, 1, 0x19, 0, 0xB7, 1, 0x01, 0,
                0xAC, 1, 0xCB, 0, // Red and blue take their sixth bit from green (6.3.3)
                0xAB, 1, 0x0E, 0, 0xB4, 1, 0x04, 0,
                0xA8, 1, 0x19, 0, // 69 Hz (6.3.8)
                0xB8, 1, 0x08, 0,
                0xE8, 1, 0x24, 0, 0xE9, 1, 0x48, 0, 0xEA, 1, 0x22, 0, // VGH, VGL and their clocks (6.3.10, 6.3.11, 6.3.7)
                0xC6, 1, 0x30, 0, 0xC7, 1, 0x18, 0,

                // Gamma (6.3.13-14)
                0xF0, 14, 0x01, 0x2B, 0x23, 0x3C, 0xB7, 0x12, 0x17, 0x60, 0x00, 0x06, 0x0C, 0x17, 0x12, 0x1F, 0,
                0xF1, 14, 0x05, 0x2E, 0x2D, 0x44, 0xD6, 0x15, 0x17, 0xA0, 0x02, 0x0D, 0x0D, 0x1A, 0x18, 0x1F, 0,
            },
        };
    }
}
