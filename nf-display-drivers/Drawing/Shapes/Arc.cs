using System;

namespace NfDisplayDrivers
{
    /// <summary>
    /// Fills part of a ring, one half of the circle at a time. Within a half, angles count from nine o'clock and a row's
    /// pixels are in order of angle, so each of the arc's ends cuts a row at one column. The lower half is the upper one turned.
    /// </summary>
    internal static class Arc
    {
        /// <summary>Fills from one angle towards another, within a half of the circle.</summary>
        /// <returns>The angle at which the next half starts.</returns>
        internal static int FillHalf(Surface surface, long x, long y, long radius, long hole, int from, int to, int color)
        {
            int half = from / 180 * 180;
            bool upper = half % 360 == 0;
            from -= half;
            to = (to -= half) < 180 ? to : 180;

            // Rows count outwards from the centre. The arc's corners say roughly where it starts and ends, and in which rows
            // the hole and the rim can cut it: a gauge's small step then costs little.
            long least = Angle.RoughCosine((from + to < 180 ? from : to) - 90) - Angle.RoughError;
            long most = Angle.RoughCosine(to < 90 ? to - 90 : from > 90 ? from - 90 : 0) + Angle.RoughError;
            long row = from == 0 ? 0 : least > 0 && hole > 0 ? ((hole * least) >> Angle.RoughBits) + 1 : 1;
            long lastRow = ((radius * most) >> Angle.RoughBits) + 1;
            long edge = upper ? y + 1 - surface.ClipBottom : surface.ClipTop - y;
            if (row < edge)
            {
                row = edge;
            }

            edge += surface.ClipBottom - surface.ClipTop - 1;
            if (lastRow > edge)
            {
                lastRow = edge;
            }

            if (lastRow > radius)
            {
                lastRow = radius;
            }

            if (row > lastRow)
            {
                return half + 180;
            }

            long firstRimRow = from == 0 ? 0 : ((radius * least) >> Angle.RoughBits) + 1;
            long lastHoleRow = Numbers.Min(((hole * most) >> Angle.RoughBits) + 1, hole);

            // Where the clip rectangle cuts the ring's columns, any row may need cutting; but those in which the hole spans
            // all the columns in view are empty.
            long clipLeft = surface.ClipLeft;
            long clipRight = surface.ClipRight;
            if (x - radius < clipLeft || x + radius >= clipRight)
            {
                firstRimRow = 0;
                edge = Numbers.Max(x - clipLeft, clipRight - x);
                if (edge < hole)
                {
                    row = Numbers.Max(row, Oval.Reach(hole, edge, hole, hole) + 1);
                }
            }

            // An end cuts a row at the column (origin + row × slope) / sine. One along the centre row cuts no other.
            long down = upper ? -1 : 1;
            long leftSine = 1, leftSlope = 0, leftOrigin = 0, rightSine = 1, rightSlope = 0, rightOrigin = clipRight;
            int angle = (upper ? from : to) * 10;
            if (angle % 1800 != 0)
            {
                leftSine = Angle.Sine(angle);
                leftSlope = Angle.Sine(angle + 900) * down;
                leftOrigin = ((x + 1) * leftSine) + (down >> 1);
            }

            angle = (upper ? to : from) * 10;
            if (angle % 1800 != 0)
            {
                rightSine = Angle.Sine(angle);
                rightSlope = Angle.Sine(angle + 900) * down;
                rightOrigin = ((x + 1) * rightSine) + (down >> 1);
            }

            ushort[]? ram = surface.IsWatched ? null : surface.Ram;
            ushort[]? ink = ram == null ? null : surface.Ink(color, (int)(clipRight - clipLeft));

            // Where the row starts in RAM; on a display, its number.
            int step = ram == null ? 1 : surface.RamStride;
            int at = (ram == null ? 0 : surface.RamOrigin) + ((int)(y + (row * down)) * step);
            step *= (int)down;

            for (long outer = radius, inner = hole; row <= lastRow; row++, at += step)
            {
                long left = (leftOrigin + (row * leftSlope)) / leftSine;
                long right = (rightOrigin + (row * rightSlope)) / rightSine;
                if (row >= firstRimRow)
                {
                    // The centre row's right side belongs to the lower half; the centre itself to the upper one.
                    if (row == 0)
                    {
                        left = upper ? clipLeft : x + 1;
                        right = upper ? x + 1 : clipRight;
                    }

                    outer = Oval.Reach(outer, row, radius, radius);
                    if (left < (edge = x - outer))
                    {
                        left = edge;
                    }

                    if (right > (edge = x + outer + 1))
                    {
                        right = edge;
                    }

                    if (left < clipLeft)
                    {
                        left = clipLeft;
                    }

                    if (right > clipRight)
                    {
                        right = clipRight;
                    }
                }

                if (row <= lastHoleRow)
                {
                    inner = Oval.Reach(inner, row, hole, hole);
                    if ((edge = x - inner < right ? x - inner : right) > left)
                    {
                        if (ram == null)
                        {
                            surface.FillArea((int)left, at, (int)(edge - left), 1, color);
                        }
                        else
                        {
                            Array.Copy(ink!, 0, ram, at + (int)left, (int)(edge - left));
                        }
                    }

                    if (left <= x + inner)
                    {
                        left = x + inner + 1;
                    }
                }

                if (left < right)
                {
                    if (ram == null)
                    {
                        surface.FillArea((int)left, at, (int)(right - left), 1, color);
                    }
                    else
                    {
                        Array.Copy(ink!, 0, ram, at + (int)left, (int)(right - left));
                    }
                }
            }

            return half + 180;
        }
    }
}
