namespace NfDisplayDrivers.Widgets
{
    /// <summary>
    /// Arithmetic for shapes. Pixel (x, y) is the unit square centred on x, y. Places are doubles, which cost the interpreter
    /// no more instructions than integers do, and which no 32-bit argument overflows.
    /// </summary>
    internal static class Geometry
    {
        /// <summary>Angles are in tenths of a degree, clockwise from twelve o'clock.</summary>
        internal const int Turn = 3600;
        internal const int Quarter = Turn / 4;

        private const double PerSine = 1.0 / (1 << Angle.Bits);

        /// <summary>How far right one step in a direction goes.</summary>
        internal static double Across(int tenths) => Angle.Sine(tenths) * PerSine;

        /// <summary>How far down one step in a direction goes.</summary>
        internal static double Down(int tenths) => Angle.Sine((tenths % Turn) - Quarter) * PerSine;

        internal static double Abs(double value) => value < 0 ? -value : value;

        /// <summary>The square root by Newton's method, from a guess that is not too low; 0 if there is none.</summary>
        internal static double Root(double square, double guess)
        {
            for (double better; square > 0 && (better = (guess + (square / guess)) * 0.5) < guess;)
            {
                guess = better;
            }

            return square > 0 ? guess : 0;
        }

        /// <summary>The length of a step.</summary>
        internal static double Length(double across, double down)
        {
            double square = (across * across) + (down * down);
            across = across < 0 ? -across : across;
            down = down < 0 ? -down : down;
            double longer = across > down ? across : down;

            // The first step of Newton's method from the longer side is at most 6% too high.
            return square > 0 ? Root(square, (longer + (square / longer)) * 0.5) : 0;
        }

        /// <summary>Whether all of a surface's clip rectangle lies within a distance of a point that is not far off.</summary>
        internal static bool IsClipWithin(Surface surface, int x, int y, long radius)
        {
            long across = x - surface.ClipLeft > surface.ClipRight - 1 - x ? x - surface.ClipLeft : surface.ClipRight - 1 - x;
            long down = y - surface.ClipTop > surface.ClipBottom - 1 - y ? y - surface.ClipTop : surface.ClipBottom - 1 - y;
            return radius > 0 && (across * across) + (down * down) < radius * radius;
        }

        /// <summary>The first pixel beyond a place, kept within limits that are not negative.</summary>
        internal static int PixelAfter(double place, int least, int most) =>
            place < least ? least : place < most ? (int)place + 1 : most;

        /// <summary>The first pixel at or beyond a place, kept within limits.</summary>
        internal static int PixelFrom(double place, int least, int most) =>
            place <= least ? least : place < most ? most - (int)(most - place) : most;

        /// <summary>
        /// A pixel's rest at the edge of a disc is its squared distance from the centre times this, plus
        /// <see cref="RestAtCenter"/>. That needs no root, and allows for the curve of even the smallest disc.
        /// </summary>
        internal static double RestPerSquare(double radius) => EdgeInk.Uncovered / 2 / radius;

        /// <summary>It includes a half, so that dropping a rest's fraction rounds it.</summary>
        internal static double RestAtCenter(double radius) => (EdgeInk.Uncovered / 2 * (1 - radius)) + 0.5;
    }
}
