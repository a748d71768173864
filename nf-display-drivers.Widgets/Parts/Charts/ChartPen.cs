namespace NfDisplayDrivers.Widgets
{
    /// <summary>Draws a few columns at a time of a chart's smooth curve, two pixels wide, and of the fill under it.</summary>
    /// <remarks>
    /// A level is a distance from the chart's top edge in 32nds of a pixel, and blending is in 32nds too. Two copies of a pixel
    /// side by side, with a mask over them, leave room between its channels, so that one multiplication mixes all three.
    /// </remarks>
    internal sealed class ChartPen
    {
        internal const int Pixel = 32;

        /// <summary>A curve leaves alone what is this far from its levels.</summary>
        internal const int Reach = 2 * Pixel;

        /// <summary>A column is shaped by its own level and so many before it, and lies between the middle two.</summary>
        internal const int Lead = 3;

        internal const int MostColumns = 32;

        // The pen is an octagon: it reaches a pixel up and down, and this far up and down a column to either side.
        private const int Shoulder = Pixel * 2 / 5;

        // Up to this step between columns, the pen's shoulders reach no further than its tip.
        private const int Gentle = Pixel - Shoulder;

        private const int Twice = 0x10001;
        private const int GatherShift = 21;

        /// <summary>Those of the columns to draw, after the <see cref="Lead"/>.</summary>
        internal readonly int[] Levels = new int[Lead + MostColumns];

        /// <summary>The rows to draw, counting from the chart's top. The bottom is exclusive.</summary>
        internal int Top;
        internal int Bottom;

        private readonly int _height;
        private ushort[] _pixels = null!;
        private int _stride;
        private int _order;
        private int _mask;

        // Of the columns that are being drawn: their colour, and the range of indexes that their rows lie in.
        private ushort _ink;
        private int _first;
        private int _end;

        internal ChartPen(int height) => _height = height;

        /// <summary>Names the pixels to draw in, and how far apart their rows are.</summary>
        internal void Aim(ushort[] pixels, int stride, int order)
        {
            _pixels = pixels;
            _stride = stride;
            _order = order;
            _mask = order == ByteOrder.Plain ? 0x07E0F81F : 0x1F07E0F8;
        }

        /// <summary>The row in which the curve crosses a column that has one. Where it starts, it has been level.</summary>
        internal int MiddleOf(int column)
        {
            int[] levels = Levels;
            int right = levels[column + 2] == ChartSeries.None ? levels[column + 3] : levels[column + 2];
            bool hasLeft = levels[column + 2] != ChartSeries.None && levels[column + 1] != ChartSeries.None;
            return ((hasLeft ? levels[column + 1] : right) + right) / (2 * Pixel);
        }

        /// <summary>Blends a fill, which fades downwards, into some rows of the column whose top is at an index.</summary>
        internal void Fill(int origin, int row, int end, int color, int parity)
        {
            int ink = (ushort)((color * _order) >> 8);
            for (int at = origin + (row * _stride); row < end; row++, at += _stride)
            {
                // The four places of a 2x2 pattern round at an eighth, five, seven and three eighths.
                int eighths = (0x3751 >> (4 * (parity + (2 * (row & 1))))) & 7;
                _pixels[at] = Mix(_pixels[at], ink, 4 + (row * (Pixel - 4) / _height), eighths * (Pixel / 8));
            }
        }

        /// <summary>Draws the curve in some columns, of which the first has its top at an index.</summary>
        internal void Draw(int origin, int count, int color)
        {
            ushort[] pixels = _pixels;
            int[] levels = Levels;
            int stride = _stride;
            int mask = _mask;
            int first = _first = origin + (Top * stride);
            int end = _end = origin + (Bottom * stride);
            ushort ink = _ink = (ushort)((color * _order) >> 8);
            long wide = (long)mask * Pixel;
            long spread = (ink * Twice) & mask;
            long covered = (spread * Pixel) + ((mask & ~(mask << 1)) * (Pixel / 2));
            int top = (Top - 1) * 2 * Pixel;
            int bottom = (Bottom + 1) * 2 * Pixel;
            int left = 0;
            int right = 0;
            int after = ChartSeries.None;
            origin -= Lead;
            count += Lead;
            for (int i = 0, gentleFrom = 0; i < count; i++)
            {
                int before = left;
                left = right;
                right = after;
                after = levels[i];
                if ((uint)(after - right + Gentle) > 2 * Gentle)
                {
                    gentleFrom = i + Lead;
                    if (right == ChartSeries.None)
                    {
                        before = left = right = after;
                    }
                }

                if (i < Lead || after == ChartSeries.None)
                {
                    continue;
                }

                int sum = left + right;
                if (i < gentleFrom)
                {
                    DrawSteep(origin + i, before, left, right, after);
                }
                else if (sum >= top && sum < bottom)
                {
                    // On a gentle slope, which most are, each side of the middle row comes to one pixel.
                    int at = origin + i + (sum / (2 * Pixel) * stride);
                    sum %= 2 * Pixel;
                    if (at >= first && at < end)
                    {
                        pixels[at] = ink;
                    }

                    if ((at -= stride) >= first)
                    {
                        pixels[at] = (ushort)((((((pixels[at] * Twice & mask) - spread) * ((sum + 1) >> 1)) + covered) & wide)
                            * Twice >> GatherShift);
                    }

                    if ((at += 2 * stride) < end)
                    {
                        pixels[at] = (ushort)((((((pixels[at] * Twice & mask) - spread) * (Pixel - (sum >> 1))) + covered) & wide)
                            * Twice >> GatherShift);
                    }
                }
            }
        }

        private void DrawSteep(int origin, int before, int left, int right, int after)
        {
            int top = (Top * Pixel) - Reach;
            int bottom = (Bottom * Pixel) + Reach;
            if ((left < top && right < top && before < top && after < top)
                || (left > bottom && right > bottom && before > bottom && after > bottom))
            {
                return;
            }

            int row = (left + right) / (2 * Pixel);
            int at = origin + (row * _stride);
            if (row >= Top && row < Bottom)
            {
                _pixels[at] = _ink;
            }

            // The upper side is the lower side of the mirrored levels.
            top = row * Pixel;
            bottom = top + Pixel;
            DrawSide(at, _stride, before - top, left - top, right - top, after - top);
            DrawSide(at, -_stride, bottom - before, bottom - left, bottom - right, bottom - after);
        }

        // Going away from the middle row, the curve covers all of a pixel until its edge starts to cross the column.
        // The levels count from the top of that row.
        private void DrawSide(int at, int stride, int before, int left, int right, int after)
        {
            int atLeft = (before > right ? before : right) + Shoulder;
            int atRight = (left > after ? left : after) + Shoulder;
            atLeft = atLeft > left + Pixel ? atLeft : left + Pixel;
            atRight = atRight > right + Pixel ? atRight : right + Pixel;
            int span = atLeft > atRight ? atLeft - atRight : atRight - atLeft;
            span = span > Pixel ? span : Pixel;
            for (int past = (Pixel * 3 / 2) - ((atLeft + atRight - span) >> 1); past < span; past += Pixel)
            {
                if ((at += stride) >= _first && at < _end)
                {
                    _pixels[at] = past <= 0 ? _ink : Mix(_pixels[at], _ink, past * Pixel / span, Pixel / 2);
                }
            }
        }

        // The rest is how much of the pixel stays, and a rounding other than a half is for dithering.
        private ushort Mix(int pixel, int ink, long rest, int rounding)
        {
            int mask = _mask;
            long spread = (ink * Twice) & mask;
            long mix = (((pixel * Twice & mask) - spread) * rest) + (spread * Pixel) + ((mask & ~(mask << 1)) * rounding);
            return (ushort)((mix & ((long)mask * Pixel)) * Twice >> GatherShift);
        }
    }
}
