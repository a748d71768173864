namespace NfDisplayDrivers.Widgets
{
    /// <summary>
    /// The colours of a smooth shape. A brush owns the tables that shapes are drawn with, about 3 KB, so make it once.
    /// A change of colour costs nothing.
    /// </summary>
    /// <remarks>Two threads must not use one brush at once.</remarks>
    public sealed class SmoothBrush
    {
        // A ring that fits a screen of 240 pixels is worked out once for all four quarters.
        private const int RingRows = 128;

        internal readonly EdgeInk Ink = new();
        internal readonly Stroke Stroke = new();
        internal readonly FlatEnds FlatEnds = new();
        internal readonly QuarterRing Ring = new(RingRows);
        internal readonly RingArc Arc;

        /// <summary>Makes a brush with a <see cref="Color"/> and a <see cref="Background"/>.</summary>
        public SmoothBrush(ushort color = Rgb565.White, ushort background = Rgb565.Black)
        {
            Arc = new RingArc(Ring, new Direction(), new Direction());
            Color = color;
            Background = background;
        }

        /// <summary>The colour of the shape.</summary>
        public ushort Color { get; set; }

        /// <summary>
        /// The colour that edges blend with on a display, which cannot be read. On a canvas or a band they blend with the
        /// pixels that are there.
        /// </summary>
        public ushort Background { get; set; }
    }
}
