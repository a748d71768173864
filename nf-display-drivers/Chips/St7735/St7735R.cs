namespace NfDisplayDrivers
{
    /// <summary>A display with a Sitronix ST7735R.</summary>
    public partial class St7735R : DcsDisplay
    {
        private const byte ColorTable = 0x2D;

        internal St7735R(Panel panel, Link link)
            : base(panel, link, new BusDialect(), panel.Chip == Chip.St7735S)
        {
            // 10.1.29 to 10.1.33.
            IsLimitedInPartialMode = true;

            // The datasheet leaves the count open. TFT_eSPI and LovyanGFX both skip nine.
            PixelReadDummyClocks = 9;
        }

        /// <inheritdoc cref="Display.Open(NfDisplayDrivers.Panel, Wiring)"/>
        public static new St7735R Open(Panel panel, Wiring wiring) =>
            (St7735R)Display.Open(ChipList.Expect(panel, Chip.St7735R, Chip.St7735S), wiring);

        // The values that the common modules are driven with. Those that are an ST7735R's after reset need not be a relative's.
        private protected override byte[] DefaultInitTable() => new byte[]
        {
            FrameRate, 3, 0x01, 0x2C, 0x2D, 0, // About 80 Hz in every mode (10.2.1 to 10.2.3)
            FrameRate + (int)DcsDisplayMode.Idle, 3, 0x01, 0x2C, 0x2D, 0,
            FrameRate + (int)DcsDisplayMode.Partial, 6, 0x01, 0x2C, 0x2D, 0x01, 0x2C, 0x2D, 0,
            InversionControl, 1, 0x07, 0, // By columns in every mode (10.2.4)
            SourcePower, 3, 0xA2, 0x02, 0x84, 0, // AVDD 5.0 V, GVDD 4.6 V, GVCL -4.6 V (10.2.5)
            GatePower, 1, 0xC5, 0, // VGH 15 V, VGL -10 V (10.2.6)
            Amplifiers, 2, 0x0A, 0x00, 0, // 10.2.7
            Amplifiers + (int)DcsDisplayMode.Idle, 2, 0x8A, 0x2A, 0, // 10.2.8
            Amplifiers + (int)DcsDisplayMode.Partial, 2, 0x8A, 0xEE, 0, // 10.2.9
            Vcom, 1, 0x0E, 0, // -0.775 V (10.2.10)
            PositiveGamma, 16, // 10.2.17
            0x02, 0x1C, 0x07, 0x12, 0x37, 0x32, 0x29, 0x2D, 0x29, 0x25, 0x2B, 0x39, 0x00, 0x01, 0x03, 0x10, 0,
            NegativeGamma, 16, // 10.2.18
            0x03, 0x1D, 0x07, 0x06, 0x2E, 0x2C, 0x29, 0x2D, 0x2E, 0x2E, 0x37, 0x3F, 0x00, 0x00, 0x02, 0x10, 0,
        };

        // 12- and 16-bit pixels pass through a table that is random after reset (9.18, 10.1.22).
        private protected override void WriteColorDepth()
        {
            base.WriteColorDepth();
            bool twelveBits = ColorDepth == ColorDepth.Rgb444;
            byte[] table = new byte[128];
            for (int level = 0; level < 64; level++)
            {
                int fromFourBits = ((level & 15) * 17) >> 2;
                table[32 + level] = (byte)(twelveBits ? fromFourBits : level);
                if (level < 32)
                {
                    table[level] = table[96 + level] = (byte)(twelveBits ? fromFourBits : (level * 33) >> 4);
                }
            }

            Send(ColorTable, table);
        }
    }
}
