using System;

namespace NfDisplayDrivers
{
    /// <summary>
    /// Fills a triangle row by row, between its long edge and one of the two short ones. In RAM a row is one copy; to a
    /// display, equal rows go as one rectangle.
    /// </summary>
    internal static class Triangle
    {
        /// <summary>The triangle's box has to meet the clip rectangle.</summary>
        internal static void Fill(Surface surface, long x0, int y0, long x1, int y1, long x2, int y2, int color)
        {
            while (y0 > y1 || y1 > y2)
            {
                long middleX = x1;
                int middleY = y1;
                if (y0 > y1)
                {
                    x1 = x0;
                    y1 = y0;
                    x0 = middleX;
                    y0 = middleY;
                }
                else
                {
                    x1 = x2;
                    y1 = y2;
                    x2 = middleX;
                    y2 = middleY;
                }
            }

            if (y0 == y2)
            {
                surface.FillBox(
                    Numbers.Min(x0, Numbers.Min(x1, x2)), y0, Numbers.Max(x0, Numbers.Max(x1, x2)) + 1, y0 + 1, color);
                return;
            }

            int y = y0 > surface.ClipTop ? y0 : surface.ClipTop;
            int bottom = y2 < surface.ClipBottom ? y2 + 1 : surface.ClipBottom;
            long clipLeft = surface.ClipLeft;
            long clipLast = surface.ClipRight - 1;
            ushort[]? ram = surface.IsWatched ? null : surface.Ram;
            ushort[]? ink = ram == null ? null : surface.Ink(color, surface.ClipRight - surface.ClipLeft);
            int origin = surface.RamOrigin;
            int stride = surface.RamStride;
            int heldTop = y;
            long heldLeft = 0;
            long heldLast = -1;

            // An edge has moved sum / height columns, rounded towards its upper corner. The sum starts one row early, and is
            // unsigned because the product of two 32-bit distances needs all 64 bits.
            long longSide = x2 > x0 ? 1 : -1;
            ulong longWidth = (ulong)((x2 - x0) * longSide);
            ulong longHeight = (ulong)((long)y2 - y0);
            ulong longSum = longWidth * (ulong)(y - 1L - y0);
            while (y < bottom)
            {
                bool upper = y < y1 || y1 == y2;
                long shortX = upper ? x0 : x1;
                long shortY = upper ? y0 : y1;
                long shortWidth = (upper ? x1 : x2) - shortX;
                long shortSide = shortWidth > 0 ? 1 : -1;
                ulong shortHeight = (ulong)((upper ? y1 : y2) - shortY);
                ulong shortSum = (ulong)((shortWidth *= shortSide) * (y - 1 - shortY));
                for (int end = upper && y1 < y2 && y1 < bottom ? y1 : bottom; y < end; y++)
                {
                    long left = x0 + ((long)((longSum += longWidth) / longHeight) * longSide);
                    long last = shortX + ((long)((shortSum += (ulong)shortWidth) / shortHeight) * shortSide);
                    if (left > last)
                    {
                        long other = left;
                        left = last;
                        last = other;
                    }

                    if (left < clipLeft)
                    {
                        left = clipLeft;
                    }

                    if (last > clipLast)
                    {
                        last = clipLast;
                    }

                    if (ram != null)
                    {
                        if (left <= last)
                        {
                            Array.Copy(ink!, 0, ram, origin + (y * stride) + (int)left, (int)(last - left) + 1);
                        }
                    }
                    else if (left != heldLeft || last != heldLast)
                    {
                        if (heldLeft <= heldLast)
                        {
                            surface.FillArea((int)heldLeft, heldTop, (int)(heldLast - heldLeft) + 1, y - heldTop, color);
                        }

                        heldLeft = left;
                        heldLast = last;
                        heldTop = y;
                    }
                }
            }

            if (heldLeft <= heldLast)
            {
                surface.FillBox(heldLeft, heldTop, heldLast + 1, bottom, color);
            }
        }
    }
}
