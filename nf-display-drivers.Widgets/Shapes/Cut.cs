namespace NfDisplayDrivers.Widgets
{
    /// <summary>
    /// A straight line that keeps the pixels on one side. The same line facing the other way keeps exactly the others, so two
    /// pieces of a shape can meet without a gap, and without blending a pixel twice.
    /// </summary>
    internal sealed class Cut
    {
        // Lines pass this far above and left of their point, so that none runs through the centre of a pixel.
        private const double NudgeX = 0.000737;
        private const double NudgeY = 0.000311;
        private const double AlmostLevel = 1e-9;

        /// <summary>Another cut that applies too.</summary>
        internal Cut? Next;

        /// <summary>The line crosses row y at this plus y × <see cref="Slope"/>.</summary>
        internal double Column;
        internal double Slope;
        internal bool KeepsRight;

        /// <summary>Whether a pixel lies between the two cuts that run half a pixel either side of the origin.</summary>
        internal static bool IsWithinHalfAPixel(double x, double y, double across, double down) =>
            Geometry.Abs(((x + NudgeX) * across) + ((y + NudgeY) * down)) < 0.5;

        /// <summary>Keeps what lies more than <paramref name="distance"/> from a point, measured in a direction.</summary>
        internal Cut Set(double x, double y, double across, double down, double distance = 0)
        {
            across = across == 0 ? down * AlmostLevel : across;
            Slope = -down / across;
            Column = x - NudgeX + (distance / across) - (Slope * (y - NudgeY));
            KeepsRight = across > 0;
            Next = null;
            return this;
        }

        /// <summary>Narrows a range of columns, whose end is exclusive, to what is kept of it in one row.</summary>
        internal void Narrow(int y, ref int from, ref int to)
        {
            double edge = Column + (Slope * y);
            int first = edge < from ? from : edge < to ? (int)edge + 1 : to;
            if (KeepsRight)
            {
                from = first;
            }
            else
            {
                to = first;
            }

            Next?.Narrow(y, ref from, ref to);
        }
    }
}
