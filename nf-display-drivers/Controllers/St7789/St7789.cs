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
        public static new St7789 Open(Panel panel, Wiring wiring) => (St7789)Open(panel, wiring, Chip.St7789, Chip.St7789);

        // Voltages and gamma are left as the module's maker stored them in the chip.
        private protected override byte[] DefaultInitTable() => new byte[]
        {
            0x13, 0, 0, // NORON (9.1.14)
        };
    }
}
