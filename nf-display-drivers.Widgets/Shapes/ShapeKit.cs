namespace NfDisplayDrivers.Widgets
{
    /// <summary>
    /// What a smooth shape needs only while it is being drawn. Every brush has the same kit, so a call locks it for as long as
    /// it draws, and threads take turns.
    /// </summary>
    internal sealed class ShapeKit
    {
        // A ring that fits a screen of 240 pixels is worked out once for all four quarters.
        private const int RingRows = 128;

        internal readonly EdgeInk Ink = new();
        internal readonly Stroke Stroke = new();
        internal readonly Polyline Polyline = new();
        internal readonly QuarterRing Ring;
        internal readonly RingArc Arc;

        /// <param name="ringRows">The largest radius that is worked out only once. Each row takes 10 bytes.</param>
        internal ShapeKit(int ringRows = RingRows)
        {
            Ring = new QuarterRing(ringRows);
            Arc = new RingArc(Ring, new Direction(), new Direction());
        }
    }
}
