namespace NfDisplayDrivers
{
    /// <summary>
    /// Circles, ellipses and rounded rectangles: four quarters of an oval around four centres, which coincide for the first two.
    /// It walks the visible part of one quarter's staircase and mirrors each step.
    /// </summary>
    internal static class RoundShape
    {
        internal static void Paint(
            Surface surface, long left, long top, long right, long bottom, int radiusX, int radiusY, bool filled, int color)
        {
            long nearest = Oval.Nearest(left, right, surface.ClipLeft, surface.ClipRight);
            long firstRow = Oval.Nearest(top, bottom, surface.ClipTop, surface.ClipBottom);
            if (nearest > radiusX || firstRow > radiusY)
            {
                return;
            }

            // One column past the clip rectangle stands for all the others out there.
            long beyond = Oval.Farthest(left, right, surface.ClipLeft, surface.ClipRight) + 1;
            long lastRow = Numbers.Min(radiusY, Oval.Farthest(top, bottom, surface.ClipTop, surface.ClipBottom));
            if (beyond <= radiusX && Oval.Reach(beyond, beyond, lastRow + 1, radiusX, radiusY) == beyond)
            {
                if (filled)
                {
                    surface.Clear((ushort)color);
                }

                return;
            }

            long reach = Oval.Reach(Numbers.Min(beyond, radiusX), nearest, firstRow, radiusX, radiusY);
            for (long row = firstRow; row <= lastRow && reach >= nearest; row++)
            {
                long next = Oval.Reach(reach, nearest, row + 1, radiusX, radiusY);
                if (next == reach && row < lastRow)
                {
                    continue;
                }

                // An outline's step is one column wide, except in its last row, which has to meet the next step.
                long inner = filled ? 0 : next < reach ? next + 1 : reach;
                if (!filled && inner < reach && firstRow < row)
                {
                    Mirror(surface, left, top, right, bottom, reach, reach, firstRow, row - 1, color);
                    firstRow = row;
                }

                Mirror(surface, left, top, right, bottom, inner, reach, firstRow, row, color);
                firstRow = row + 1;
                reach = next;
            }
        }

        // Copies that touch an axis join their mirror image. They go round in order, so each keeps half of the last window.
        private static void Mirror(
            Surface surface, long left, long top, long right, long bottom, long inner, long outer, long near, long far, int color)
        {
            long westEnd = inner == 0 ? right + outer + 1 : left - inner + 1;
            long northEnd = near == 0 ? bottom + far + 1 : top - near + 1;
            surface.FillBox(left - outer, top - far, westEnd, northEnd, color);
            if (inner != 0)
            {
                surface.FillBox(right + inner, top - far, right + outer + 1, northEnd, color);
                if (near != 0)
                {
                    surface.FillBox(right + inner, bottom + near, right + outer + 1, bottom + far + 1, color);
                }
            }

            if (near != 0)
            {
                surface.FillBox(left - outer, bottom + near, westEnd, bottom + far + 1, color);
            }
        }
    }
}
