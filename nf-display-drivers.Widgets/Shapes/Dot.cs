using System;
using static NfDisplayDrivers.Widgets.EdgeInk;

namespace NfDisplayDrivers.Widgets
{
    /// <summary>A disc whose centre may lie anywhere between pixels, such as an arc's round end.</summary>
    internal static class Dot
    {
        internal static void Draw(Surface surface, EdgeInk ink, int x, int y, int width, int color, int background = 0)
        {
            double reach = (width + 1) * 0.5;
            bool more = ink.Begin(surface, x - reach, y - reach, x + reach, y + reach, color, background);
            for (; more; more = ink.NextStrip())
            {
                Paint(ink, x, y, width * 0.5, null, 0, 0);
            }
        }

        /// <summary>
        /// Paints what some cuts leave of the disc, in the ink's strip. A twin is a disc of the same size that the cuts keep
        /// apart from this one; its place is given from this one's centre, or as 0, 0 if there is none.
        /// </summary>
        internal static void Paint(EdgeInk ink, double x, double y, double radius, Cut? cuts, double twinX, double twinY)
        {
            bool hasTwin = twinX != 0 || twinY != 0;
            ushort[] pixels = ink.Pixels;
            double perSquare = Geometry.RestPerSquare(radius);
            double atCenter = Geometry.RestAtCenter(radius);
            double squareOfReach = radius * (radius + 1);
            double half = radius + 0.5;
            int row = Geometry.PixelAfter(y - half, ink.Top, ink.Bottom);
            int bottom = Geometry.PixelFrom(y + half, row, ink.Bottom);
            for (int origin = ink.Origin + (row * ink.Stride); row < bottom; row++, origin += ink.Stride)
            {
                int from = ink.Left;
                int to = ink.Right;
                cuts?.Narrow(row, ref from, ref to);
                double square = (row - y) * (row - y);
                if (from == to || square >= squareOfReach)
                {
                    continue;
                }

                // Half the row's length, by a step of Newton's method from the row before. It is never too short.
                half = (half + ((squareOfReach - square) / half)) * 0.5;
                if (x - half >= to || x + half < from)
                {
                    continue;
                }

                int first = origin + (x - half > from ? from = (int)(x - half) + 1 : from);
                int end = origin + (x + half < to ? to = (int)(x + half) + 1 : to);
                int left = first;
                int right = end - 1;
                double rowRest = atCenter + (square * perSquare);
                double rest;
                for (double across = from - x; left <= right && (rest = (across * across * perSquare) + rowRest) >= 1; across++)
                {
                    if (rest < Uncovered)
                    {
                        rest = hasTwin ? LessTwin(rest, across, row - y, twinX, twinY, radius) : rest;
                        pixels[left] = ink.Blend(pixels[left], (long)rest);
                    }
                    else if (left == first)
                    {
                        first++;
                    }
                    else
                    {
                        right = (end = left) - 1;
                        break;
                    }

                    left++;
                }

                for (double across = to - 1 - x; left < right && (rest = (across * across * perSquare) + rowRest) >= 1; across--)
                {
                    if (rest < Uncovered)
                    {
                        rest = hasTwin ? LessTwin(rest, across, row - y, twinX, twinY, radius) : rest;
                        pixels[right] = ink.Blend(pixels[right], (long)rest);
                    }
                    else
                    {
                        end--;
                    }

                    right--;
                }

                Array.Copy(ink.Solid, 0, pixels, left, right + 1 - left);
                if (ink.MustSend)
                {
                    ink.Send(row, first, end);
                }
            }
        }

        // In the crease between the discs a pixel has some of each: all of both where their edges face each other, and no more
        // than of one where they run together.
        private static double LessTwin(double rest, double across, double down, double twinX, double twinY, double radius)
        {
            double square = ((across - twinX) * (across - twinX)) + ((down - twinY) * (down - twinY));
            double twin = Uncovered - (square * Geometry.RestPerSquare(radius)) - Geometry.RestAtCenter(radius);
            double facing = ((twinX * twinX) + (twinY * twinY)) / (4 * radius * radius);
            rest -= twin > 0 ? twin * (facing < 1 ? facing : 1) : 0;
            return rest > 0 ? rest : 0;
        }
    }
}
