namespace NfDisplayDrivers
{
    /// <summary>
    /// Fills part of a ring, one half of the circle at a time. Within a half, angles count from nine o'clock and a row's
    /// pixels are in order of angle, so each of the arc's ends cuts a row at one column. The lower half is the upper one turned.
    /// </summary>
    internal static class Arc
    {
        internal static void Fill(Surface surface, long x, long y, int radius, int thickness, int start, int sweep, int color)
        {
            if (radius < 0 || thickness <= 0)
            {
                return;
            }

            int angle = ((start % 360) + 360 + 90) % 360;
            for (int end = angle + Numbers.Clamp(sweep, 0, 360); angle < end; angle += 180 - (angle % 180))
            {
                int from = angle % 180;
                int to = Numbers.Clamp(from + end - angle, 0, 180);
                FillHalf(surface, x, y, radius, radius - thickness, from, to, (angle / 180) % 2 == 0, color);
            }
        }

        private static void FillHalf(
            Surface surface, long x, long y, long radius, long hole, int from, int to, bool upper, int color)
        {
            long fromSine = Angle.Sine(from * 10);
            long toSine = Angle.Sine(to * 10);
            long fromCosine = Angle.Sine(900 - (from * 10));
            long toCosine = Angle.Sine(900 - (to * 10));

            // Only the rows between the arc's lowest and highest corner: a gauge's small step then costs little.
            long lowest = Numbers.Max(from == 0 ? 0 : 1, ((hole * Numbers.Min(fromSine, toSine)) >> Angle.Bits) - 1);
            long highest = from < 90 && to > 90 ? radius : ((radius * Numbers.Max(fromSine, toSine)) >> Angle.Bits) + 2;
            long row = Numbers.Max(lowest, upper ? y - (surface.ClipBottom - 1) : surface.ClipTop - y);
            long lastRow = Numbers.Min(Numbers.Min(highest, radius), upper ? y - surface.ClipTop : surface.ClipBottom - 1 - y);

            long nearest = Oval.Nearest(x, x, surface.ClipLeft, surface.ClipRight);
            long outer = Numbers.Min(radius, Oval.Farthest(x, x, surface.ClipLeft, surface.ClipRight));
            long inner = Numbers.Min(hole, outer);
            for (; row <= lastRow; row++)
            {
                outer = Oval.Reach(outer, nearest, row, radius, radius);
                inner = Oval.Reach(inner, nearest, row, hole, hole);
                long first = from == 0 ? -outer : Numbers.Max(-outer, FirstColumnPast(row, fromCosine, fromSine));

                // The centre row's right side belongs to the other half; the centre itself to the upper one.
                long end = row == 0 ? (upper ? 1 : 0) : to == 180 ? outer + 1 : FirstColumnPast(row, toCosine, toSine);
                end = Numbers.Min(end, outer + 1);
                if (inner < 0)
                {
                    FillRow(surface, x, y, first, end, row, upper, color);
                }
                else
                {
                    FillRow(surface, x, y, first, Numbers.Min(end, -inner), row, upper, color);
                    FillRow(surface, x, y, Numbers.Max(first, inner + 1), end, row, upper, color);
                }
            }
        }

        private static void FillRow(Surface surface, long x, long y, long first, long end, long row, bool upper, int color)
        {
            if (first >= end)
            {
                return;
            }

            if (upper)
            {
                surface.FillBox(x + first, y - row, x + end, y - row + 1, color);
            }
            else
            {
                surface.FillBox(x - end + 1, y + row, x - first + 1, y + row + 1, color);
            }
        }

        // -row / tan(angle), rounded up.
        private static long FirstColumnPast(long row, long cosine, long sine) =>
            cosine >= 0 ? -(row * cosine / sine) : ((row * -cosine) + sine - 1) / sine;
    }
}
