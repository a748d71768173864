namespace NfDisplayDrivers
{
    /// <summary>A display with a Sitronix ST7735S: an ST7735R that also scrolls.</summary>
    public sealed class St7735S : St7735R
    {
        internal St7735S(Panel panel, Link link)
            : base(panel, link)
        {
        }

        /// <summary>
        /// Hardware scrolling. The ST7735R's datasheet does not describe it; it is taken to work as on the ST7789.
        /// </summary>
        public Scroller Scroller => Scrolling!;

        /// <inheritdoc cref="Display.Open(NfDisplayDrivers.Panel, Wiring)"/>
        public static new St7735S Open(Panel panel, Wiring wiring) => (St7735S)Open(panel, wiring, Chip.St7735S, Chip.St7735S);
    }
}
