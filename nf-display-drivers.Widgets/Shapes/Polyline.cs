using System;
using static NfDisplayDrivers.Widgets.EdgeInk;
using static NfDisplayDrivers.Widgets.Geometry;

namespace NfDisplayDrivers.Widgets
{
    /// <summary>
    /// Joined smooth lines, in which each pixel is blended once, by the most that any of them covers of it. That takes a byte a
    /// pixel, so the view is halved until what a part holds of the lines fits in a small tile.
    /// </summary>
    /// <remarks>A line is named by the index of its first x among the points.</remarks>
    internal sealed class Polyline
    {
        // A tile's row starts with how far its covers reach to the left and to the right, each counted from the other side.
        private const int Header = 2;
        private const int WidestTile = byte.MaxValue;

        private int[] _points = null!;
        private byte[] _covers = null!;
        private int _width;

        internal void Draw(Surface surface, int[] points, int firstLine, int lastLine, int width, SmoothBrush brush)
        {
            _points = points;
            _width = width;
            _covers = brush.Kit.Ring.LendBytes();
            EdgeInk ink = brush.Kit.Ink;
            bool more = ink.Begin(surface, -1, -1, int.MaxValue, int.MaxValue, brush.Color, brush.Background);
            for (; more; more = ink.NextStrip())
            {
                Paint(ink, firstLine, lastLine, ink.Left, ink.Top, ink.Right, ink.Bottom);
            }

            _points = null!;
        }

        private void Paint(EdgeInk ink, int firstLine, int lastLine, int left, int top, int right, int bottom)
        {
            while (TryShrink(ref firstLine, ref lastLine, ref left, ref top, ref right, ref bottom))
            {
                if (right - left <= WidestTile && (right - left + Header) * (bottom - top) <= _covers.Length)
                {
                    Array.Clear(_covers, 0, _covers.Length);
                    for (; firstLine <= lastLine; firstLine += 2)
                    {
                        Cover(firstLine, left, top, right, bottom);
                    }

                    PaintCovers(ink, left, top, right, bottom);
                    return;
                }

                // Tiles are wider than high, because each row of a line has a cost of its own.
                if (right - left > 2 * (bottom - top))
                {
                    Paint(ink, firstLine, lastLine, left, top, left = (left + right) / 2, bottom);
                }
                else
                {
                    Paint(ink, firstLine, lastLine, left, top, right, top = (top + bottom) / 2);
                }
            }
        }

        // Cuts a range of lines and a box down to what they have in common.
        private bool TryShrink(ref int firstLine, ref int lastLine, ref int left, ref int top, ref int right, ref int bottom)
        {
            int[] points = _points;
            int reach = (_width / 2) + 1;
            double west = left - reach;
            int north = top - reach;
            double east = right - 1 + reach;
            int south = bottom - 1 + reach;
            double leastX = east;
            double mostX = west;
            int leastY = south;
            int mostY = north;
            int line = firstLine;
            int end = lastLine;
            firstLine = -1;
            for (int y0, y1 = points[line + 1]; line <= end; line += 2)
            {
                y0 = y1;
                y1 = points[line + 3];
                if (y0 <= north ? y1 <= north : y0 >= south && y1 >= south)
                {
                    continue;
                }

                double x0 = points[line];
                double x1 = points[line + 2];
                if (x0 <= west ? x1 <= west : x0 >= east && x1 >= east)
                {
                    continue;
                }

                int upper = y0 < y1 ? y0 : y1;
                int lower = y0 < y1 ? y1 : y0;
                if (upper < north || lower > south)
                {
                    // Only what lies in the box's rows counts.
                    double slope = (x1 - x0) / ((double)y1 - y0);
                    x1 = x0 + (((double)(upper = upper < north ? north : upper) - y0) * slope);
                    x0 += ((double)(lower = lower > south ? south : lower) - y0) * slope;
                }

                double from = x0 < x1 ? x0 : x1;
                double to = x0 < x1 ? x1 : x0;
                if (from < east && to > west)
                {
                    leastX = from < leastX ? from : leastX;
                    mostX = to > mostX ? to : mostX;
                    leastY = upper < leastY ? upper : leastY;
                    mostY = lower > mostY ? lower : mostY;
                    firstLine = firstLine < 0 ? line : firstLine;
                    lastLine = line;
                }
            }

            double edge = (_width + 1.0) * 0.5;
            left = PixelAfter(leastX - edge, left, right);
            top = PixelAfter(leastY - edge, top, bottom);
            right = PixelFrom(mostX + edge, left, right);
            bottom = PixelFrom(mostY + edge, top, bottom);
            return firstLine >= 0 && left < right && top < bottom;
        }

        // Raises a tile's covers to those of one line, in 32nds. The geometry is a Stroke's.
        private void Cover(int line, int left, int top, int right, int bottom)
        {
            int[] points = _points;
            int upper = points[line + 1] < points[line + 3] ? line : line + 2;
            int lower = line + line + 2 - upper;
            double x = points[upper];
            double y = points[upper + 1];
            double across = points[lower] - x;
            double down = points[lower + 1] - y;
            double radius = _width * 0.5;
            double reach = radius + 0.5;
            int firstRow = PixelAfter(y - reach, top, bottom);
            int endRow = PixelFrom(y + down + reach, firstRow, bottom);
            int firstColumn = PixelAfter((across < 0 ? x + across : x) - reach, left, right);
            int endColumn = PixelFrom((across < 0 ? x : x + across) + reach, firstColumn, right);
            if (firstRow == endRow || firstColumn == endColumn)
            {
                return;
            }

            // The pixels level with an end count as beside the line, so that a straight joint cannot be seen.
            double length = Length(across, down);
            double slack = length > 0 ? Stroke.Slack : -Stroke.Slack;
            across = length > 0 ? across / length : 1;
            down = down > 0 ? down / length : Stroke.AlmostLevel;
            double edge = x + ((((firstRow - y) * across) - reach) / down);
            double edgeStep = across / down;
            double span = 2 * reach / down;
            across *= Uncovered;
            down *= Uncovered;
            length = (length * Uncovered) + slack + slack;

            // A cover is what a rest leaves, and dropping its fraction rounds it the same way.
            double onAxis = Uncovered + 1 - Stroke.RestOnAxis(radius);
            double perSquare = RestPerSquare(radius) / (Uncovered * Uncovered);
            double atCenter = Uncovered + 1 - RestAtCenter(radius);
            byte[] covers = _covers;
            int stride = right - left + Header;
            y = firstRow - y;
            for (int row = (firstRow - top) * stride, end = (endRow - top) * stride; row < end; row += stride, y++)
            {
                int from = PixelAfter(edge, firstColumn, endColumn);
                int to = PixelAfter(edge + span, from, endColumn);
                edge += edgeStep;
                if (right - from > covers[row])
                {
                    covers[row] = (byte)(right - from);
                }

                if (to - left > covers[row + 1])
                {
                    covers[row + 1] = (byte)(to - left);
                }

                double aside = ((from - x) * down) - (y * across);
                double along = ((from - x) * across) + (y * down) + slack;
                for (int at = row + Header + from - left, stop = at + to - from; at < stop; at++, aside += down, along += across)
                {
                    double cover = along > 0 && along < length
                        ? aside < 0 ? onAxis + aside : onAxis - aside
                        : atCenter - ((((cover = along > 0 ? along - length : along) * cover) + (aside * aside)) * perSquare);
                    if (cover > covers[at])
                    {
                        covers[at] = cover < Uncovered ? (byte)cover : (byte)Uncovered;
                    }
                }
            }
        }

        private void PaintCovers(EdgeInk ink, int left, int top, int right, int bottom)
        {
            byte[] covers = _covers;
            ushort[] pixels = ink.Pixels;
            ushort color = ink.Solid[0];
            int width = right - left;
            for (int y = top, row = 0; y < bottom; y++, row += width + Header)
            {
                int origin = ink.Origin + left + (y * ink.Stride);
                int toCover = row + Header - origin;
                int unsent = origin + width - covers[row];
                int end = origin + covers[row + 1];
                for (int at = unsent; at < end; at++)
                {
                    int cover = covers[at + toCover];
                    if (cover != 0)
                    {
                        pixels[at] = cover == Uncovered ? color : ink.Blend(pixels[at], Uncovered - cover);
                    }
                    else if (ink.MustSend)
                    {
                        ink.Send(y, unsent, at);
                        unsent = at + 1;
                    }
                }

                if (ink.MustSend)
                {
                    ink.Send(y, unsent, end);
                }
            }
        }
    }
}
