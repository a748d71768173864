using System;

namespace NfDisplayDrivers.Widgets
{
    /// <summary>Draws a chart one column at a time: grid lines, a fading fill, and a smooth curve two pixels wide.</summary>
    internal sealed class ChartColumn
    {
        /// <summary>A level is a distance from the top edge, in these parts of a pixel.</summary>
        internal const int Pixel = EdgeInk.Uncovered;

        /// <summary>The level of a column that has no sample.</summary>
        internal const int Empty = -1;

        /// <summary>How many levels shape one column.</summary>
        internal const int Levels = 4;

        // The pen is an octagon: it reaches a pixel up and down, and this far up and down a column to either side.
        private const int Shoulder = Pixel * 2 / 5;
        private const int GridSpaces = 4;

        private readonly EdgeInk _ink = new();
        private readonly ushort[] _above;

        // Even and odd columns of the fill differ, because it is dithered.
        private readonly ushort[][] _below;
        private ushort _color;

        internal ChartColumn(int height)
        {
            _above = new ushort[height];
            _below = new[] { new ushort[height], new ushort[height] };
        }

        /// <summary>The row of the first grid line at or below a row; the last line is the bottom row.</summary>
        internal int GridLineFrom(int row)
        {
            int last = _above.Length - 1;
            return last == 0 ? 0 : ((row * GridSpaces) + last - 1) / last * last / GridSpaces;
        }

        internal void SetColors(int order, ushort color, ushort fill, ushort grid, ushort background)
        {
            int height = _above.Length;
            Words.Fill(_above, 0, height, (background * order) >> 8);
            int gridPixel = (grid * order) >> 8;
            for (int row = 0; row < height; row = GridLineFrom(row) + 1)
            {
                _above[GridLineFrom(row)] = (ushort)gridPixel;
            }

            Array.Copy(_above, _below[0], height);
            Array.Copy(_above, _below[1], height);
            for (int place = 0; place < 4 && fill != background; place++)
            {
                // The four places of a 2x2 pattern round at an eighth, five, seven and three eighths.
                _ink.SetColor(fill, order);
                _ink.Covered += Channels.Ones * ((4 * ((0x3751 >> (4 * place)) & 7)) - (EdgeInk.Uncovered / 2));
                for (int row = place >> 1; row < height; row += 2)
                {
                    _below[place & 1][row] = _ink.Blend(_below[place & 1][row], 4 + (row * (EdgeInk.Uncovered - 4) / height));
                }
            }

            _ink.SetColor(color, order);
            _color = (ushort)((color * order) >> 8);
        }

        /// <summary>Draws the column that lies between the middle two of four levels.</summary>
        internal void Draw(ushort[] pixels, int parity, int before, int left, int right, int after)
        {
            int height = pixels.Length;
            Array.Copy(_above, pixels, height);
            if (left == Empty)
            {
                return;
            }

            before = before == Empty ? left : before;
            int middle = Numbers.Clamp((left + right) / (2 * Pixel), 0, height - 1);
            Array.Copy(_below[parity], middle, pixels, middle, height - middle);
            DrawSide(pixels, middle, 1, Lowest(before, left, right), Lowest(left, right, after));

            // The upper side is the lower side of the mirrored levels.
            int mirror = ((2 * middle) + 1) * Pixel;
            DrawSide(
                pixels, middle, -1, Lowest(mirror - before, mirror - left, mirror - right),
                Lowest(mirror - left, mirror - right, mirror - after));
            pixels[middle] = _color;
        }

        // How far down the pen reaches at one level, with its two neighbours.
        private static int Lowest(int before, int level, int after)
        {
            int beside = (before > after ? before : after) + Shoulder;
            return beside > level + Pixel ? beside : level + Pixel;
        }

        // Going away from the middle row, the curve covers all of a pixel until its edge starts to cross the column.
        private void DrawSide(ushort[] pixels, int middle, int way, int atLeft, int atRight)
        {
            int span = atLeft > atRight ? atLeft - atRight : atRight - atLeft;
            span = span > Pixel ? span : Pixel;
            int past = ((middle + 1) * Pixel) + (Pixel / 2) - ((atLeft + atRight - span) / 2);
            int end = way > 0 ? pixels.Length : -1;
            for (int row = middle + way; row != end && past < span; row += way, past += Pixel)
            {
                if (past <= 0)
                {
                    pixels[row] = _color;
                }
                else
                {
                    pixels[row] = _ink.Blend(pixels[row], past * EdgeInk.Uncovered / span);
                }
            }
        }
    }
}
