namespace NfDisplayDrivers
{
    /// <summary>A display with a Sitronix ST7789H2 or ST7789V.</summary>
    public sealed partial class St7789 : DcsDisplay
    {
        internal St7789(Panel panel, Link link)
            : base(panel, link, new BusDialect(), true)
        {
        }

        /// <summary>Hardware scrolling.</summary>
        public Scroller Scroller => Scrolling!;

        /// <inheritdoc cref="Display.Open(NfDisplayDrivers.Panel, Wiring)"/>
        public static new St7789 Open(Panel panel, Wiring wiring) =>
            (St7789)Display.Open(ChipList.Expect(panel, Chip.St7789, Chip.St7789), wiring);

        /// <summary>RDDSDR: what the chip's self-test found when it last woke.</summary>
        /// <inheritdoc cref="DcsDisplay.ReadId"/>
        public byte ReadSelfTest() => (byte)Read(Dcs.ReadSelfTest, 1);

        // Voltages and gamma are left as the module's maker stored them. These are what the driver's addresses and bytes rely on.
        private protected override byte[] DefaultInitTable() => new byte[]
        {
            0xB0, 2, 0x00, 0xF0, 0, // Pixels come from the serial port, high byte first (9.2.1)
            0xC0, 1, 0x2C, 0, // MADCTL and inversion mean what the presets take them to (9.2.12)
            0xE4, 3, 0x27, 0x00, 0x10, 0, // All 320 gates, from the first (9.2.30)
            0xE7, 1, 0x00, 0, // One data lane (9.2.31)
        };

        // CMD2EN opens the commands of chapter 9.2 on a module that does not tie EXTC high (9.2.25).
        private protected override void Unlock() => Send(0xDF, Codes.Bytes(0x5A, 0x69, 0x02, 0x01));
    }
}
