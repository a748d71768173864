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
        /// <summary>The table counts columns in bytes, so the ink's strip must be no wider than this.</summary>
        internal const int WidestStrip = byte.MaxValue;

        // A row is the columns at which its inner edge, its solid run and its outer edge start, and the one at which it ends.
        private const int RowLength = 4;

        private readonly byte[] _rows;

        // Where each row's edges start among the rests.
        private readonly short[] _places;
        private readonly byte[] _rests;

        private double _outer;
        private double _inner;
        private double _offset;

        // What the table holds.
        private long _firstRow;
        private long _endRow;
        private long _firstColumn;
        private long _endColumn;

        // How many rows of this ring have been asked for and were not there.
        private long _missed;

        /// <param name="rows">The largest radius that fits whole.</param>
        internal QuarterRing(int rows)
        {
            _rows = new byte[rows * RowLength];
            _places = new short[rows];
            _rests = new byte[Numbers.Clamp((4 * rows) + 8, WidestStrip, short.MaxValue)];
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
                _missed = 0;
            }
        }

        /// <summary>Empties the table, and lends its room until the next ring is painted.</summary>
        internal byte[] LendBytes()
        {
            _endRow = _firstRow;
            _missed = 0;
            return _rests;
        }

        /// <summary>Paints some rows in the ink's strip. A column through the centre belongs to the right side.</summary>
        /// <param name="ink">The colour and the surface.</param>
        /// <param name="x">Where column 0 is.</param>
        /// <param name="y">Where row 0 is.</param>
        /// <param name="wayX">1 if columns count to the right, else -1.</param>
        /// <param name="wayY">1 if rows count downwards, else -1.</param>
        /// <param name="top">The top row.</param>
        /// <param name="bottom">The row below the last.</param>
        /// <param name="cuts">Lines that limit it further.</param>
        internal void Paint(EdgeInk ink, long x, long y, int wayX, int wayY, int top, int bottom, Cut? cuts)
        {
            long column = wayX > 0 ? ink.Left - x : x + 1 - ink.Right;
            long endColumn = Numbers.Min(column + ink.Right - ink.Left, (long)_outer + 1);
            column = column > 0 ? column : wayX < 0 && _offset == 0 ? 1 : 0;
            long row = wayY > 0 ? top - y : y + 1 - bottom;
            for (long end = column < endColumn ? row + bottom - top : row; row < end; row = _endRow)
            {
                if (row < _firstRow || row >= _endRow || column < _firstColumn || endColumn > _endColumn)
                {
                    Measure(row, end, column, endColumn);
                }

                int count = (int)((end < _endRow ? end : _endRow) - row);
                int firstX = (int)(x + (_firstColumn * wayX));
                PaintRows(ink, firstX, (int)(y + (row * wayY)), wayX, wayY, (int)(row - _firstRow), count, cuts);
            }
        }

        // Here x is where the table's first column lies, and y where the first row to be painted does.
        private void PaintRows(EdgeInk ink, int x, int y, int wayX, int wayY, int row, int count, Cut? cuts)
        {
            byte[] rows = _rows;
            byte[] rests = _rests;
            ushort[] pixels = ink.Pixels;
            ushort[] solid = ink.Solid;
            long copies = ink.Copies;
            long readMask = ink.ReadMask;
            long spread = ink.Spread;
            long covered = ink.Covered;
            int left = ink.Left;
            int right = ink.Right;
            if (wayX > 0)
            {
                left = x > left ? x : left;
            }
            else if (x < right)
            {
                right = _firstColumn == 0 && _offset == 0 ? x : x + 1;
            }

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
            for (int endRow = row + count; row < endRow; row++, y += wayY, origin += stride)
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

                int entry = row * RowLength;
                int start = rows[entry];
                int solidStart = rows[entry + 1];
                int solidEnd = rows[entry + 2];
                int end = rows[entry + 3];
                int next = _places[row];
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

                int run = solidEnd - solidStart;
                Array.Copy(solid, 0, pixels, wayX > 0 ? origin + solidStart : origin + 1 - solidEnd, run);
                int at = origin + (start * wayX);
                for (int outerEdge = next + solidStart - start, stop = outerEdge + end - solidEnd; next < stop; at += wayX)
                {
                    if (next == outerEdge)
                    {
                        at += run * wayX;
                    }

                    pixels[at] = (ushort)(
                        (((((((pixels[at] * copies) >> 8) & readMask) - spread) * rests[next++]) + covered) & Mixed) * copies
                        >> PackShift);
                }

                if (ink.MustSend)
                {
                    int first = wayX > 0 ? origin + start : origin + 1 - end;
                    ink.Send(y, first, first + end - start);
                }
            }
        }

        /// <summary>Fills the table with a box's rows from the first on, and with more if that may save doing it again.</summary>
        internal void Measure(long row, long endRow, long column, long endColumn)
        {
            // Not the whole ring at once: two that take turns would each pay for that in every band.
            long size = (long)_outer + 1;
            int capacity = _places.Length;
            if (size <= capacity && 2 * (_missed += endRow - row) >= size)
            {
                row = 0;
                endRow = size;
            }

            if (size <= WidestStrip)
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
            byte[] rows = _rows;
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
            int room = rests.Length;
            int next = 0;
            for (int row = 0, entry = 0; row < count; row++, down++)
            {
                double outerRow = outerBase + (down * down * outerScale);
                double innerRow = innerBase + (down * down * innerScale);
                double x;
                double rest;
                _places[row] = (short)next;
                while (start > 0 && innerRow + ((x = across + start - 1) * x * innerScale) < Uncovered)
                {
                    start--;
                }

                while (solidEnd > 0 && outerRow + ((x = across + solidEnd - 1) * x * outerScale) >= 1)
                {
                    solidEnd--;
                }

                int column = start;
                int limit = columns - column < room - next ? columns : column + room - next;
                for (x = across + column; column < limit && (rest = innerRow + (x * x * innerScale)) >= 1; column++, x++)
                {
                    rests[next++] = (byte)rest;
                }

                rows[entry] = (byte)start;
                rows[entry + 1] = (byte)column;
                rows[entry + 2] = (byte)(column = column > solidEnd ? column : solidEnd);
                limit = columns - column < room - next ? columns : column + room - next;
                for (x = across + column; column < limit && (rest = outerRow + (x * x * outerScale)) < Uncovered; column++, x++)
                {
                    rests[next++] = (byte)rest;
                }

                rows[entry + 3] = (byte)column;
                entry += RowLength;
                if (next == room && row > 0)
                {
                    // This row may have been cut short. The first never is: there is a rest for each of its columns.
                    return row;
                }
            }

            return count;
        }
    }
}
