namespace NfDisplayDrivers
{
    /// <summary>Which pixels belong to a circle or an ellipse, in one quadrant and counted from the centre.</summary>
    internal static class Oval
    {
        /// <summary>
        /// The last column of a row that is inside, searching inwards from <paramref name="column"/>;
        /// one less than <paramref name="nearest"/> if none from there on is.
        /// </summary>
        internal static long Reach(long column, long nearest, long row, long radiusX, long radiusY)
        {
            if (row > radiusY)
            {
                return nearest - 1;
            }

            if (radiusX == radiusY && radiusX > 0)
            {
                // The test that the midpoint circle algorithm makes step by step, which gives Adafruit GFX's pixels.
                long room = (radiusX * radiusX) - (row * row);
                while (column >= nearest && (column * column) - (column > row ? column : row) >= room)
                {
                    column--;
                }

                return column;
            }

            // Distances as 31-bit fractions of the radius plus half a pixel; the exact test would need 128 bits.
            long down = (row << 32) / ((2 * radiusY) + 1);
            long left = (1L << 62) - (down * down);
            for (long diameter = (2 * radiusX) + 1; column >= nearest; column--)
            {
                long across = (column << 32) / diameter;
                if (across * across <= left)
                {
                    break;
                }
            }

            return column;
        }

        /// <summary>How near to the span between two centres the visible span comes.</summary>
        internal static long Nearest(long lowCenter, long highCenter, int clipStart, int clipEnd) =>
            Numbers.Max(0, Numbers.Max(lowCenter - (clipEnd - 1), clipStart - highCenter));

        /// <summary>How far from the span between two centres the visible span goes.</summary>
        internal static long Farthest(long lowCenter, long highCenter, int clipStart, int clipEnd) =>
            Numbers.Max(0, Numbers.Max(lowCenter - clipStart, clipEnd - 1 - highCenter));
    }
}
