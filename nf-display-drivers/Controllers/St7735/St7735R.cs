namespace NfDisplayDrivers
{
    /// <summary>A display with a Sitronix ST7735R.</summary>
    public partial class St7735R : DcsDisplay
    {
        private const byte ColorTable = 0x2D;

        internal St7735R(Panel panel, Link link)
            : base(panel, link, new BusDialect(), panel.Chip == Chip.St7735S)
        {
        }

        // 10.1.29 to 10.1.33.
        private protected override bool IsLimitedInPartialMode => true;

        /// <inheritdoc cref="Display.Open(NfDisplayDrivers.Panel, Wiring)"/>
        public static new St7735R Open(Panel panel, Wiring wiring) => (St7735R)Open(panel, wiring, Chip.St7735R, Chip.St7735S);

        private protected override byte[] DefaultInitTable() => new byte[]
        {
            0x13, 0, 0, // NORON (10.1.13)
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
