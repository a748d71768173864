namespace NfDisplayDrivers
{
    /// <summary>A display with a Sitronix ST7735S: an ST7735R that also scrolls.</summary>
    public sealed class St7735S : St7735R
    {
        internal St7735S(Panel panel, Link link)
            : base(panel, link)
        {
        }

        /// <summary>Hardware scrolling.</summary>
        public Scroller Scroller => Scrolling!;

        /// <inheritdoc cref="Display.Open(NfDisplayDrivers.Panel, Wiring)"/>
        public static new St7735S Open(Panel panel, Wiring wiring) =>
            (St7735S)Display.Open(ChipList.Expect(panel, Chip.St7735S, Chip.St7735S), wiring);

        /// <summary>RDDSDR: what the chip's self-test found when it last woke.</summary>
        /// <inheritdoc cref="DcsDisplay.ReadId"/>
        public byte ReadSelfTest() => (byte)Read(Dcs.ReadSelfTest, 1);
    }
}
