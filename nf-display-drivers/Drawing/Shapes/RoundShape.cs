namespace NfDisplayDrivers
{
    /// <summary>
    /// Circles, ellipses and rounded rectangles: four quarters of an oval around four centres, which coincide for the first two.
    /// It walks the visible part of one quarter's staircase and mirrors each step, which makes the fewest windows on a display.
    /// </summary>
    internal static class RoundShape
    {
        internal static void Paint(
            Surface surface, int left, int top, int right, int bottom, int radiusX, int radiusY, bool filled, int color)
        {
            if (surface.Blocked)
            {
                surface.Unblock();
            }

            // The rows and columns that are in view, counted outwards from the centres.
            long firstRow = top >= surface.ClipBottom ? top - surface.ClipBottom + 1L
                : bottom < surface.ClipTop ? (long)surface.ClipTop - bottom : 0;
            long nearest = left >= surface.ClipRight ? left - surface.ClipRight + 1L
                : right < surface.ClipLeft ? (long)surface.ClipLeft - right : 0;
            if (firstRow > radiusY || nearest > radiusX)
            {
                return;
            }

            long north = (long)top - surface.ClipTop;
            long south = surface.ClipBottom - 1L - bottom;
            long lastRow = north > south ? north : south;
            lastRow = lastRow > radiusY ? radiusY : lastRow > 0 ? lastRow : 0;

            // One column past the clip rectangle stands for all the others out there.
            long west = left + 1L - surface.ClipLeft;
            long east = (long)surface.ClipRight - right;
            long beyond = west > east ? west : east;
            if (beyond <= 0)
            {
                beyond = 1;
            }

            if (beyond <= radiusX && Oval.Reach(beyond, lastRow + 1, radiusX, radiusY) == beyond)
            {
                if (filled)
                {
                    surface.FillBox(0, 0, int.MaxValue, int.MaxValue, color);
                }

                return;
            }

            if (filled && surface.Ram != null && !surface.IsWatched && (radiusX | radiusY) < RoundRows.LargestRadius)
            {
                RoundRows.Fill(surface, left, top, right, bottom, radiusX, radiusY, (int)firstRow, (int)lastRow, color);
                return;
            }

            long reach = Oval.Reach(beyond < radiusX ? beyond : radiusX, firstRow, radiusX, radiusY);
            for (long row = firstRow; row <= lastRow && reach >= nearest; row++)
            {
                long next = Oval.Reach(reach, row + 1, radiusX, radiusY);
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
        internal static void Mirror(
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
