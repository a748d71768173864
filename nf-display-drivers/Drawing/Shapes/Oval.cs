namespace NfDisplayDrivers
{
    /// <summary>Which pixels belong to a circle or an ellipse, in one quadrant and counted from the centre.</summary>
    internal static class Oval
    {
        /// <summary>
        /// The last column of a row that is inside, or <paramref name="column"/> if that is less; -1 in a row beyond the oval.
        /// It closes in by Newton's method, which from above never passes the answer.
        /// </summary>
        /// <param name="column">From 0 to <paramref name="radiusX"/>. The row before's reach is a quick start.</param>
        /// <param name="row">0 or more.</param>
        /// <param name="radiusX">The radius across.</param>
        /// <param name="radiusY">The radius down.</param>
        internal static long Reach(long column, long row, long radiusX, long radiusY)
        {
            if (row > radiusY)
            {
                return -1;
            }

            long room;
            if (radiusX == radiusY)
            {
                // Inside means column² + row² - the greater of the two < radius². The midpoint circle algorithm makes this
                // test step by step, so it gives Adafruit GFX's pixels.
                long square = (radiusX * radiusX) - (row * row) - 1;
                while (column * column > (room = square + (column > row ? column : row)) && column != 0)
                {
                    column = (column + (room / column)) >> 1;
                }

                return column;
            }

            // Distances as 31-bit fractions of the radius plus half a pixel; the exact test would need 128 bits.
            radiusX += radiusX + 1;
            row = (row << 32) / (radiusY + radiusY + 1);
            room = (1L << 62) - (row * row);
            for (long across; (across = (column << 32) / radiusX) * across > room;)
            {
                column = (((((across + (room / across)) >> 1) + 1) * radiusX) - 1) >> 32;
            }

            return column;
        }
    }
}
