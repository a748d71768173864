using System;

namespace NfDisplayDrivers
{
    /// <summary>
    /// A filled <see cref="RoundShape"/> written straight into RAM, where windows cost nothing: each row is one copy.
    /// It walks outwards through the half that has more rows in view, and mirrors those that the other half shows too.
    /// </summary>
    internal static class RoundRows
    {
        /// <summary>A power of two. Below it nothing overflows, and a walk column by column is short.</summary>
        internal const int LargestRadius = 1024;

        /// <summary>Paints the rows <paramref name="row"/> to <paramref name="lastRow"/>, counted from the centres.</summary>
        internal static void Fill(
            Surface surface, int left, int top, int right, int bottom, int radiusX, int radiusY, int row, int lastRow, int color)
        {
            right++;
            if (row == 0 && top != bottom)
            {
                // A rounded rectangle's straight part is all row 0.
                row = 1;
                surface.FillBox(left - radiusX, top, right + radiusX, bottom + 1, color);
            }

            if (row > lastRow || surface.ClipTop == surface.ClipBottom)
            {
                return;
            }

            // A row starts at "at" and its mirror image at "mirror - at". Those far out of view may overflow, unused.
            int step = surface.RamStride;
            int at = surface.RamOrigin + (bottom * step);
            int mirror = at + surface.RamOrigin + (top * step);
            int lastMirrored = top < surface.ClipTop ? -1 : top - surface.ClipTop;
            int lastSouth = bottom < surface.ClipBottom ? surface.ClipBottom - 1 - bottom : -1;
            if (lastMirrored > lastSouth)
            {
                lastMirrored = lastSouth;
                at = mirror - at;
                step = -step;
            }

            at += (row - 1) * step;
            int clipLeft = surface.ClipLeft;
            int clipRight = surface.ClipRight;
            int reach = row == 0 ? radiusX : (int)Oval.Reach(radiusX, row, radiusX, radiusY);
            ushort[] ram = surface.Ram!;
            ushort[] ink = surface.Ink(color, (right + reach < clipRight ? right + reach : clipRight) - clipLeft);

            // Oval's test for a circle, as a running sum: a pixel is inside while the excess is below its column or its row.
            // An ellipse starts with so much that it is asked about every row.
            int excess = radiusX == radiusY ? (reach * reach) + (row * row) - (radiusX * radiusX) : LargestRadius;
            while (true)
            {
                int x = left - reach;
                if (x < clipLeft)
                {
                    x = clipLeft;
                }

                int count = right + reach;
                if (count > clipRight)
                {
                    count = clipRight;
                }

                if ((count -= x) <= 0)
                {
                    return;
                }

                do
                {
                    Array.Copy(ink, 0, ram, (at += step) + x, count);
                    if (row <= lastMirrored)
                    {
                        Array.Copy(ink, 0, ram, mirror - at + x, count);
                    }

                    if (row == lastRow)
                    {
                        return;
                    }
                }
                while ((excess += row + ++row) < reach || excess < row);

                if (radiusX != radiusY)
                {
                    reach = (int)Oval.Reach(reach, row, radiusX, radiusY);
                    continue;
                }

                while ((excess -= reach + --reach) >= reach && excess >= row)
                {
                }
            }
        }
    }
}
