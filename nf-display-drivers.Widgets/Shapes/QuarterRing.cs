using System;
using static NfDisplayDrivers.Widgets.EdgeInk;

namespace NfDisplayDrivers.Widgets
{
    /// <summary>
    /// A quarter of a disc or ring, as a table of rows that is worked out once and painted in any of the four directions.
    /// Rows and columns count outwards from the centre. A ring that is larger than the table passes through it piece by piece.
    /// </summary>
    internal sealed class QuarterRing
    {
        // A row is the columns at which its inner edge, its solid run and its outer edge start, the column at which it ends,
        // and the place of its edges' rests.
        private const int RowLength = 5;

        private readonly short[] _rows;
        private readonly byte[] _rests;

        private double _outer;
        private double _inner;
        private double _offset;

        // What the table holds.
        private long _firstRow;
        private long _endRow;
        private long _firstColumn;
        private long _endColumn;

        /// <param name="rows">The largest radius that fits whole.</param>
        internal QuarterRing(int rows)
        {
            _rows = new short[rows * RowLength];
            _rests = new byte[Numbers.Clamp((4 * rows) + 8, WidestStrip, int.MaxValue)];
        }

        /// <param name="outer">The outer radius.</param>
        /// <param name="inner">The radius of the hole, at least 1 less; 0 or less for none.</param>
        /// <param name="offset">How far row 0 and column 0 lie from the centre.</param>
        internal void Set(double outer, double inner, double offset)
        {
            if (outer != _outer || inner != _inner || offset != _offset)
            {
                _outer = outer;
                _inner = inner;
                _offset = offset;
                _endRow = _firstRow;
            }
        }

        /// <summary>Paints what a box inside the quarter and inside the ink's strip holds.</summary>
        /// <param name="ink">The colour and the surface.</param>
        /// <param name="x">Where column 0 is.</param>
        /// <param name="y">Where row 0 is.</param>
        /// <param name="wayX">1 if columns count to the right, else -1.</param>
        /// <param name="wayY">1 if rows count downwards, else -1.</param>
        /// <param name="left">The box's left edge.</param>
        /// <param name="top">Its top edge.</param>
        /// <param name="right">Its right edge, exclusive.</param>
        /// <param name="bottom">Its bottom edge, exclusive.</param>
        /// <param name="cuts">Lines that limit it further.</param>
        internal void Paint(EdgeInk ink, long x, long y, int wayX, int wayY, int left, int top, int right, int bottom, Cut? cuts)
        {
            long column = wayX > 0 ? left - x : x + 1 - right;
            long endColumn = column + right - left;
            long row = wayY > 0 ? top - y : y + 1 - bottom;
            for (long end = left < right ? row + bottom - top : row; row < end; row = _endRow)
            {
                if (row < _firstRow || row >= _endRow || column < _firstColumn || endColumn > _endColumn)
                {
                    Measure(row, end, column, endColumn);
                }

                int count = (int)((end < _endRow ? end : _endRow) - row);
                PaintRows(
                    ink, (int)(row - _firstRow), count, (int)(x + (_firstColumn * wayX)), (int)(y + (row * wayY)), wayX, wayY,
                    left, right, cuts);
            }
        }

        private void PaintRows(EdgeInk ink, int row, int count, int x, int y, int wayX, int wayY, int left, int right, Cut? cuts)
        {
            short[] rows = _rows;
            byte[] rests = _rests;
            ushort[] pixels = ink.Pixels;
            ushort[] solid = ink.Solid;
            int readMask = ink.ReadMask;
            int spread = ink.Spread;
            long covered = ink.Covered;
            long writeMask = ink.WriteMask;
            int nearest = wayX > 0 ? left - x : x + 1 - right;
            int farthest = nearest + right - left;
            int from = nearest;
            int to = farthest;
            int origin = ink.Origin + x + (y * ink.Stride);
            int stride = ink.Stride * wayY;

            // One cut is the usual case, and is followed here in the table's own columns.
            bool hasOneCut = cuts != null && cuts.Next == null;
            bool keepsFar = hasOneCut && cuts!.KeepsRight == wayX > 0;
            double edge = hasOneCut ? (cuts!.Column + (cuts.Slope * y) - x) * wayX : 0;
            double slope = hasOneCut ? cuts!.Slope * wayX * wayY : 0;
            for (int endY = y + (count * wayY), entry = row * RowLength; y != endY; y += wayY, origin += stride)
            {
                if (hasOneCut)
                {
                    int column = edge < nearest ? nearest : edge < farthest ? (int)edge + 1 : farthest;
                    edge += slope;
                    if (keepsFar)
                    {
                        from = column;
                    }
                    else
                    {
                        to = column;
                    }
                }
                else if (cuts != null)
                {
                    int cutLeft = left;
                    int cutRight = right;
                    cuts.Narrow(y, ref cutLeft, ref cutRight);
                    from = wayX > 0 ? cutLeft - x : x + 1 - cutRight;
                    to = from + cutRight - cutLeft;
                }

                int start = rows[entry];
                int solidStart = rows[entry + 1];
                int solidEnd = rows[entry + 2];
                int end = rows[entry + 3];
                int next = rows[entry + 4];
                entry += RowLength;
                if (start < from || end > to)
                {
                    if (start >= to || end <= from || from >= to)
                    {
                        continue;
                    }

                    end = end < to ? end : to;
                    if (start < from)
                    {
                        next += (from < solidStart ? from : solidStart) - start + (from > solidEnd ? from - solidEnd : 0);
                        start = from;
                    }

                    solidStart = solidStart < start ? start : solidStart < end ? solidStart : end;
                    solidEnd = solidEnd < start ? start : solidEnd < end ? solidEnd : end;
                }

                int at = origin + (start * wayX);
                for (int stop = next + solidStart - start; next < stop; at += wayX)
                {
                    pixels[at] = (ushort)((((((pixels[at] * Twice & readMask) - spread) * (long)rests[next++]) + covered)
                        & writeMask) * Twice >> GatherShift);
                }

                int run = solidEnd - solidStart;
                Array.Copy(solid, 0, pixels, wayX > 0 ? at : at + 1 - run, run);
                at += run * wayX;
                for (int stop = next + end - solidEnd; next < stop; at += wayX)
                {
                    pixels[at] = (ushort)((((((pixels[at] * Twice & readMask) - spread) * (long)rests[next++]) + covered)
                        & writeMask) * Twice >> GatherShift);
                }

                if (ink.MustSend)
                {
                    int first = wayX > 0 ? origin + start : at + 1;
                    ink.Send(y, first, first + end - start);
                }
            }
        }

        /// <summary>Fills the table with a box's rows from the first on, and with more if that may save doing it again.</summary>
        internal void Measure(long row, long endRow, long column, long endColumn)
        {
            long size = (long)_outer + 1;
            int capacity = _rows.Length / RowLength;
            if (size <= capacity)
            {
                row = 0;
                endRow = size;
            }

            if (size <= capacity || size <= WidestStrip)
            {
                column = 0;
                endColumn = size;
            }

            _firstColumn = column;
            _endColumn = endColumn;
            _firstRow = row;
            _endRow = row + MeasureRows(row + _offset, Numbers.Clamp(endRow - row, 1, capacity), column + _offset);
        }

        // Both edges move towards the axis from row to row, so each is found by a short walk from where it last was.
        private int MeasureRows(double down, int count, double across)
        {
            short[] rows = _rows;
            byte[] rests = _rests;
            int columns = (int)(_endColumn - _firstColumn);
            double outerScale = Geometry.RestPerSquare(_outer);
            double outerBase = Geometry.RestAtCenter(_outer);

            // A hole covers what a disc of its size would leave. Where there is none, it leaves nothing.
            double innerScale = _inner > 0 ? -Geometry.RestPerSquare(_inner) : 0;
            double innerBase = _inner > 0 ? Uncovered + 1 - Geometry.RestAtCenter(_inner) : 0;
            int solidEnd = Geometry.PixelAfter(Geometry.Root((_outer * _outer) - (down * down), _outer) - across, 0, columns);
            double hole = _inner > 0 ? Geometry.Root((_inner * _inner) - (down * down), _inner) : 0;
            int start = Geometry.PixelAfter(hole - across, 0, columns);
            int next = 0;
            for (int row = 0, entry = 0; row < count; row++, down++)
            {
                double outerRow = outerBase + (down * down * outerScale);
                double innerRow = innerBase + (down * down * innerScale);
                double x;
                double rest;
                rows[entry + 4] = (short)next;
                while (start > 0 && innerRow + ((x = across + start - 1) * x * innerScale) < Uncovered)
                {
                    start--;
                }

                while (solidEnd > 0 && outerRow + ((x = across + solidEnd - 1) * x * outerScale) >= 1)
                {
                    solidEnd--;
                }

                int column = start;
                int limit = Numbers.Clamp(column + rests.Length - next, 0, columns);
                for (x = across + column; column < limit && (rest = innerRow + (x * x * innerScale)) >= 1; column++, x++)
                {
                    rests[next++] = (byte)rest;
                }

                rows[entry] = (short)start;
                rows[entry + 1] = (short)column;
                rows[entry + 2] = (short)(column = column > solidEnd ? column : solidEnd);
                limit = Numbers.Clamp(column + rests.Length - next, 0, columns);
                for (x = across + column; column < limit && (rest = outerRow + (x * x * outerScale)) < Uncovered; column++, x++)
                {
                    rests[next++] = (byte)rest;
                }

                rows[entry + 3] = (short)column;
                entry += RowLength;
                if (next == rests.Length && row > 0)
                {
                    // This row may have been cut short. The first never is: there is a rest for each of its columns.
                    return row;
                }
            }

            return count;
        }
    }
}
