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
        private const int CornerRows = 16;

        internal readonly EdgeInk Ink = new();
        internal readonly QuarterRing Ring;

        // A kit for small boxes and discs lacks these three.
        internal readonly Stroke Stroke = null!;
        internal readonly Polyline Polyline = null!;
        internal readonly RingArc Arc = null!;

        internal ShapeKit(bool isForSmallBoxes = false)
        {
            Ring = new QuarterRing(isForSmallBoxes ? CornerRows : RingRows);
            if (!isForSmallBoxes)
            {
                Stroke = new Stroke();
                Polyline = new Polyline();
                Arc = new RingArc(Ring, new Direction(), new Direction());
            }
        }
    }
}
