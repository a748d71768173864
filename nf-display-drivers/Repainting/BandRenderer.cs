namespace NfDisplayDrivers
{
    /// <summary>
    /// Draws overlapping things without flicker and without a frame buffer: the picture is composed in RAM one band of rows
    /// at a time, and each pixel is sent once.
    /// </summary>
    public sealed class BandRenderer
    {
        // One without parts, whose picture is new each time.
        private readonly Backdrop _backdrop;

        /// <summary>Sets aside the RAM for one band: two bytes a pixel.</summary>
        /// <param name="target">Where the picture goes.</param>
        /// <param name="bandHeight">Rows in a band of the target's present width. A narrower area gets taller bands.</param>
        public BandRenderer(Surface target, int bandHeight) => _backdrop = new Backdrop(target, Rgb565.Black, bandHeight);

        /// <summary>Repaints the target, or only its clip rectangle if one is set.</summary>
        /// <param name="draw">The drawing code. Keep the delegate in a field: making one allocates.</param>
        /// <param name="background">The colour that each band starts with.</param>
        public void Draw(DrawHandler draw, ushort background = Rgb565.Black)
        {
            Backdrop backdrop = _backdrop;
            backdrop.Band.EnsureFree();
            backdrop.Handler = draw ?? throw Require.Missing(nameof(draw));
            backdrop.Color = background;

            // Not by Draw, because every level of calls around the handler takes heap.
            Surface target = backdrop.Target;
            target.EnsureReady();
            backdrop.Mark(target.ClipLeft, target.ClipTop, target.ClipRight, target.ClipBottom);
            backdrop.Send(null);
            backdrop.Handler = null;
        }
    }
}
