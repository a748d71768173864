namespace NfDisplayDrivers.Widgets
{
    /// <summary>Draws one column at a time of a chart's smooth curve, two pixels wide, or of the fill under it.</summary>
    /// <remarks>
    /// A level is a distance from the chart's top edge in 32nds of a pixel, and blending is in 32nds too. Two copies of a pixel
    /// side by side, with a mask over them, leave room between its channels, so that one multiplication mixes all three.
    /// </remarks>
    internal sealed class ChartPen
    {
        internal const int Pixel = 32;

        /// <summary>A curve leaves alone what is this far from its levels.</summary>
        internal const int Reach = 2 * Pixel;

        // The pen is an octagon: it reaches a pixel up and down, and this far up and down a column to either side.
        private const int Shoulder = Pixel * 2 / 5;

        private const int Twice = 0x10001;
        private const int GatherShift = 21;

        /// <summary>The rows to draw, counting from the chart's top. The bottom is exclusive.</summary>
        internal int Top;
        internal int Bottom;

        private ushort[] _pixels = null!;
        private int _stride;
        private int _height;
        private int _order;
        private int _mask;
        private int _ink;

        /// <summary>Names the pixels to draw in, how far apart their rows are, and the chart's height.</summary>
        internal void Aim(ushort[] pixels, int stride, int height, int order)
        {
            _pixels = pixels;
            _stride = stride;
            _height = height;
            _order = order;
            _mask = order == ByteOrder.Plain ? 0x07E0F81F : 0x1F07E0F8;
        }

        internal void Dip(int color) => _ink = (ushort)((color * _order) >> 8);

        /// <summary>The row that a series crosses its present column in.</summary>
        internal int MiddleOf(ChartSeries at)
        {
            int middle = (at.Left + at.Right) / (2 * Pixel);
            return middle < _height ? middle : _height - 1;
        }

        /// <summary>Blends a fill, which fades downwards, into some rows of the column whose top is at an index.</summary>
        internal void Fill(int origin, int row, int end, int parity)
        {
            ushort[] pixels = _pixels;
            int mask = _mask;
            long wide = (long)mask * Pixel;
            long spread = (_ink * Twice) & mask;

            // The four places of a 2x2 pattern round at an eighth, five, seven and three eighths.
            long eighth = (mask & ~(mask << 1)) * (Pixel / 8);
            long even = (spread * Pixel) + (eighth * (parity == 0 ? 1 : 5));
            long odd = (spread * Pixel) + (eighth * (parity == 0 ? 7 : 3));
            for (int at = origin + (row * _stride); row < end; row++, at += _stride)
            {
                long rest = 4 + (row * (Pixel - 4) / _height);
                pixels[at] = (ushort)((((((pixels[at] * Twice & mask) - spread) * rest) + ((row & 1) == 0 ? even : odd)) & wide)
                    * Twice >> GatherShift);
            }
        }

        /// <summary>Draws a series' present column, whose top is at an index.</summary>
        internal void Draw(int origin, ChartSeries at)
        {
            int left = at.Left;
            int right = at.Right;
            int before = at.Before;
            int after = at.After;
            int middle = (left + right) / (2 * Pixel);
            middle = middle < _height ? middle : _height - 1;
            ushort[] pixels = _pixels;
            int mask = _mask;
            int top = Top;
            int bottom = Bottom;
            long wide = (long)mask * Pixel;
            long spread = (_ink * Twice) & mask;
            long covered = (spread * Pixel) + ((mask & ~(mask << 1)) * (Pixel / 2));
            if (middle >= top && middle < bottom)
            {
                pixels[origin + (middle * _stride)] = (ushort)_ink;
            }

            // The upper side is the lower side of the mirrored levels.
            for (int way = 1; ; way = -1)
            {
                // How far down the pen reaches at the column's two edges.
                int atLeft = (before > right ? before : right) + Shoulder;
                int atRight = (left > after ? left : after) + Shoulder;
                atLeft = atLeft > left + Pixel ? atLeft : left + Pixel;
                atRight = atRight > right + Pixel ? atRight : right + Pixel;

                // Going away from the middle row, the curve covers all of a pixel until its edge starts to cross the column.
                int span = atLeft > atRight ? atLeft - atRight : atRight - atLeft;
                span = span > Pixel ? span : Pixel;
                int past = (middle * Pixel) + (Pixel * 3 / 2) - ((atLeft + atRight - span) / 2);
                for (int row = middle + way; past < span; row += way, past += Pixel)
                {
                    if (row >= top && row < bottom)
                    {
                        int index = origin + (row * _stride);
                        pixels[index] = past <= 0
                            ? (ushort)_ink
                            : (ushort)((((((pixels[index] * Twice & mask) - spread) * (past * Pixel / span)) + covered) & wide)
                                * Twice >> GatherShift);
                    }
                }

                if (way < 0)
                {
                    return;
                }

                int mirror = ((2 * middle) + 1) * Pixel;
                before = mirror - before;
                left = mirror - left;
                right = mirror - right;
                after = mirror - after;
            }
        }
    }
}
