namespace NfDisplayDrivers.Widgets
{
    /// <summary>
    /// The colours of a smooth shape. The first brush sets aside 2.4 KB that all brushes draw with, and a further one takes
    /// next to nothing. A change of colour costs nothing.
    /// </summary>
    /// <remarks>Two threads must not use one brush at once.</remarks>
    public sealed class SmoothBrush
    {
        // Two threads that make their first brushes at once may get a kit each, which does no harm.
        private static ShapeKit? s_kit;

        /// <summary>Lock it while using it.</summary>
        internal readonly ShapeKit Kit;

        /// <summary>Makes a brush with a <see cref="Color"/> and a <see cref="Background"/>.</summary>
        public SmoothBrush(ushort color = Rgb565.White, ushort background = Rgb565.Black)
        {
            Kit = s_kit ??= new ShapeKit();
            Color = color;
            Background = background;
        }

        private SmoothBrush(ShapeKit kit) => Kit = kit;

        /// <summary>The colour of the shape.</summary>
        public ushort Color { get; set; }

        /// <summary>
        /// The colour that edges blend with on a display, which cannot be read. On a canvas or a band they blend with the
        /// pixels that are there.
        /// </summary>
        public ushort Background { get; set; }

        /// <summary>For rounded rectangles and discs alone. Unless the shared kit exists, it has a smaller one.</summary>
        internal static SmoothBrush ForSmallBoxes() => new(s_kit ?? new ShapeKit(isForSmallBoxes: true));
    }
}
