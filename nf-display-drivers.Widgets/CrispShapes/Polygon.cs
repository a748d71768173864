using System;

namespace NfDisplayDrivers
{
    /// <summary>
    /// A closed shape with straight edges, for <see cref="Polygons"/> to draw.
    /// Making one allocates and drawing it does not, so make it once and keep it.
    /// </summary>
    /// <remarks>Two threads must not draw it at once.</remarks>
    public sealed class Polygon
    {
        // The first corner is repeated at the end.
        private readonly int[] _points;
        private readonly int[] _crossings;

        private bool _measured;
        private long _left;
        private long _top;
        private long _right;
        private long _bottom;

        /// <summary>Makes a polygon from a copy of the numbers.</summary>
        /// <param name="points">The x and y of each corner in turn, for three corners or more.</param>
        public Polygon(params int[] points)
        {
            int count = (points ?? throw Require.Missing(nameof(points))).Length;
            if (count < 6 || count % 2 != 0)
            {
                throw new ArgumentException("points needs an x and a y for each of 3 or more corners.");
            }

            _crossings = new int[count / 2];
            _points = new int[count + 2];
            Array.Copy(points, 0, _points, 0, count);
            Measure();
        }

        /// <summary>Moves one corner, counted from 0, for the next time that the polygon is drawn.</summary>
        public void MoveCorner(int index, int x, int y)
        {
            if (index < 0 || index >= _crossings.Length)
            {
                throw Require.OutOfRange(index, 0, _crossings.Length - 1, nameof(index));
            }

            _points[2 * index] = x;
            _points[(2 * index) + 1] = y;
            _measured = false;
        }

        internal void Paint(Surface surface, long x, long y, bool filled, int color)
        {
            surface.EnsureReady();
            if (!_measured)
            {
                Measure();
            }

            if (y + _bottom < surface.ClipTop || y + _top >= surface.ClipBottom
                || x + _right < surface.ClipLeft || x + _left >= surface.ClipRight)
            {
                return;
            }

            if (!filled)
            {
                int[] points = _points;
                for (int i = points.Length - 2; i > 0; i -= 2)
                {
                    Line.Draw(surface, x + points[i], y + points[i + 1], x + points[i - 2], y + points[i - 1], color);
                }

                return;
            }

            int[] crossings = _crossings;
            int bottom = (int)Numbers.Min(y + _bottom, surface.ClipBottom);
            for (int row = (int)Numbers.Max(y + _top, surface.ClipTop); row < bottom; row++)
            {
                for (int i = FindCrossings(x, (int)(row - y), surface.ClipLeft, surface.ClipRight); i > 0;)
                {
                    int right = crossings[--i];
                    int left = crossings[--i];
                    if (left < right)
                    {
                        surface.FillArea(left, row, right - left, 1, color);
                    }
                }
            }
        }

        // For each edge that crosses the middle of a row, the first column whose centre is not left of it; clipped and in order.
        private int FindCrossings(long x, int row, int clipLeft, int clipRight)
        {
            int[] points = _points;
            int[] crossings = _crossings;
            int count = 0;
            bool below = points[1] > row;
            for (int i = 3, end = points.Length; i < end; i += 2)
            {
                if (points[i] > row == below)
                {
                    continue;
                }

                // From the edge's upper end. Unsigned, because the product of two 32-bit distances needs all 64 bits.
                int upper = below ? i : i - 2;
                int lower = below ? i - 2 : i;
                below = !below;
                long across = (long)points[lower - 1] - points[upper - 1];
                long down = (long)points[lower] - points[upper];
                long side = across > 0 ? 1 : -1;
                across *= side;
                long sum = (across * ((long)row - points[upper])) + ((across + down - (side > 0 ? 1 : 0)) >> 1);
                long column = x + points[upper - 1] + ((long)((ulong)sum / (ulong)down) * side);
                int crossing = column < clipLeft ? clipLeft : column > clipRight ? clipRight : (int)column;
                int place = count++;
                for (; place > 0 && crossings[place - 1] > crossing; place--)
                {
                    crossings[place] = crossings[place - 1];
                }

                crossings[place] = crossing;
            }

            return count;
        }

        private void Measure()
        {
            int[] points = _points;
            Array.Copy(points, 0, points, points.Length - 2, 2);
            _left = _right = points[0];
            _top = _bottom = points[1];
            for (int i = points.Length - 4; i > 0; i -= 2)
            {
                _left = Numbers.Min(_left, points[i]);
                _right = Numbers.Max(_right, points[i]);
                _top = Numbers.Min(_top, points[i + 1]);
                _bottom = Numbers.Max(_bottom, points[i + 1]);
            }

            _measured = true;
        }
    }
}
