using System;
using static NfDisplayDrivers.Widgets.EdgeInk;

namespace NfDisplayDrivers.Widgets
{
    /// <summary>
    /// A rectangle with round corners, whose right and bottom edges are exclusive. Where its shorter side is odd and wholly
    /// round, the middle row or column counts as straight.
    /// </summary>
    internal static class RoundedBox
    {
        internal static void Fill(Surface surface, long left, long top, long right, long bottom, long diameter, SmoothBrush brush)
        {
            long corner = diameter >> 1;
            if (corner == 0 || (surface.ClipTop >= top + corner && surface.ClipBottom <= bottom - corner)
                || (surface.ClipLeft >= left + corner && surface.ClipRight <= right - corner))
            {
                surface.FillBox(left, top, right, bottom, brush.Color);
                return;
            }

            surface.FillBox(left, top + corner, right, bottom - corner, brush.Color);
            lock (brush.Kit)
            {
                EdgeInk ink = brush.Kit.Ink;
                bool more = ink.Begin(surface, left - 1, top - 1, right, bottom, brush.Color, brush.Background);
                for (; more; more = ink.NextStrip())
                {
                    PaintRoundRows(ink, left, top, right, bottom, diameter);
                }
            }
        }

        /// <summary>An outline that leaves a hole: straight bars, and a quarter ring at each corner.</summary>
        internal static void Outline(
            Surface surface, long left, long top, long right, long bottom, long diameter, int thickness, SmoothBrush brush)
        {
            int color = brush.Color;
            long corner = diameter >> 1;
            surface.FillBox(left + corner, top, right - corner, top + thickness, color);
            surface.FillBox(left + corner, bottom - thickness, right - corner, bottom, color);
            if (thickness > corner)
            {
                surface.FillBox(left + corner, top + thickness, left + thickness, bottom - thickness, color);
                surface.FillBox(right - thickness, top + thickness, right - corner, bottom - thickness, color);
            }

            long bar = thickness < corner ? thickness : corner;
            surface.FillBox(left, top + corner, left + bar, bottom - corner, color);
            surface.FillBox(right - bar, top + corner, right, bottom - corner, color);
            if (surface.ClipTop >= top + corner && surface.ClipBottom <= bottom - corner)
            {
                return;
            }

            lock (brush.Kit)
            {
                EdgeInk ink = brush.Kit.Ink;
                QuarterRing ring = brush.Kit.Ring;
                ring.Set(diameter * 0.5, (diameter * 0.5) - thickness, (diameter & 1) == 0 ? 0.5 : 1);
                for (int way = -1; way <= 1; way += 2)
                {
                    long x = way < 0 ? left : right - corner;
                    bool more = ink.Begin(
                        surface, x - 1, top - 1, x + corner, bottom, color, brush.Background, QuarterRing.WidestStrip);
                    for (x = way < 0 ? x + corner - 1 : x; more; more = ink.NextStrip())
                    {
                        int upperEnd = Numbers.Clamp(top + corner, ink.Top, ink.Bottom);
                        int lowerStart = Numbers.Clamp(bottom - corner, ink.Top, ink.Bottom);
                        ring.Paint(ink, x, top + corner - 1, way, -1, ink.Top, upperEnd, null);
                        ring.Paint(ink, x, bottom - corner, way, 1, lowerStart, ink.Bottom, null);
                    }
                }
            }
        }

        // The rows that have corners. Only the corner with the most in view is worked out, in rows and columns that count
        // outwards. The other three mirror it, and take its blended pixels wherever the same colour lies behind them.
        private static void PaintRoundRows(EdgeInk ink, long left, long top, long right, long bottom, long diameter)
        {
            long corner = diameter >> 1;
            double radius = diameter * 0.5;
            int westEnd = Numbers.Clamp(left + corner, ink.Left, ink.Right);
            int eastStart = Numbers.Clamp(right - corner, westEnd, ink.Right);
            int west = westEnd - ink.Left;
            int east = ink.Right - eastStart;
            int wayX = west > east ? -1 : 1;
            int x = west > east ? westEnd - 1 : eastStart;
            int mirroredColumns = west > east ? east : west;
            double across = (west > east ? left - x : x + 1 - right) + radius - 0.5;

            int northEnd = Numbers.Clamp(top + corner, ink.Top, ink.Bottom);
            int southStart = Numbers.Clamp(bottom - corner, northEnd, ink.Bottom);
            bool isNorth = northEnd - ink.Top > ink.Bottom - southStart;
            int wayY = isNorth ? -1 : 1;
            int y = isNorth ? northEnd - 1 : southStart;
            int mirroredRows = isNorth ? ink.Bottom - southStart : northEnd - ink.Top;
            double down = (isNorth ? top - y : y + 1 - bottom) + radius - 0.5;

            // Each row's last column is found by a short walk from the one before.
            int outermost = west + east - mirroredColumns - 1;
            if (down > 1)
            {
                double reach = Geometry.Root((radius * (radius + 1)) - (down * down), radius + 0.5);
                outermost = Geometry.PixelAfter(reach - across, 0, outermost + 1) - 1;
            }

            // A row and its mirror image add up to this, and so do a column and its own.
            int bothRows = northEnd - 1 + southStart;
            int bothColumns = westEnd - 1 + eastStart;
            ushort[] pixels = ink.Pixels;
            long copies = ink.Copies;
            long readMask = ink.ReadMask;
            long spread = ink.Spread;
            long covered = ink.Covered;
            double perSquare = Geometry.RestPerSquare(radius);
            double atCenter = Geometry.RestAtCenter(radius);
            for (int endY = isNorth ? ink.Top - 1 : ink.Bottom; y != endY; y += wayY, down++)
            {
                int row = ink.Origin + (y * ink.Stride);
                int toMirroredRow = --mirroredRows < 0 ? 0 : (bothRows - y - y) * ink.Stride;
                double rowRest = atCenter + (down * down * perSquare);
                int column = outermost;
                for (double rest; column >= 0 && (rest = ((rest = across + column) * rest * perSquare) + rowRest) >= 1; column--)
                {
                    if (rest >= Uncovered)
                    {
                        outermost--;
                        continue;
                    }

                    int at = row + x + (column * wayX);
                    ushort behind = pixels[at];
                    ushort blended = pixels[at] = (ushort)(
                        (((((((behind * copies) >> 8) & readMask) - spread) * (long)rest) + covered) & Mixed) * copies
                        >> PackShift);
                    if (toMirroredRow != 0)
                    {
                        int other = at + toMirroredRow;
                        pixels[other] = pixels[other] == behind ? blended : ink.Blend(pixels[other], (long)rest);
                    }

                    if (column < mirroredColumns)
                    {
                        at = row + row + bothColumns - at;
                        pixels[at] = pixels[at] == behind ? blended : ink.Blend(pixels[at], (long)rest);
                        if (toMirroredRow != 0)
                        {
                            at += toMirroredRow;
                            pixels[at] = pixels[at] == behind ? blended : ink.Blend(pixels[at], (long)rest);
                        }
                    }
                }

                int first = row + westEnd - (++column < west ? column : west);
                int count = row + eastStart + (column < east ? column : east) - first;
                Array.Copy(ink.Solid, 0, pixels, first, count);
                if (toMirroredRow != 0)
                {
                    Array.Copy(ink.Solid, 0, pixels, first + toMirroredRow, count);
                }
                else if (ink.MustSend)
                {
                    first = row + westEnd - (outermost < west ? outermost + 1 : west);
                    int end = row + eastStart + (outermost < east ? outermost + 1 : east);
                    ink.Send(y, first, end);
                    ink.Send(bothRows - y, first, mirroredRows < 0 ? first : end);
                }
            }
        }
    }
}
