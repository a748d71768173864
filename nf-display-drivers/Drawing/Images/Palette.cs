namespace NfDisplayDrivers
{
    /// <summary>The colours of an image, and the means to turn packed indexes into them.</summary>
    internal sealed class Palette
    {
        // Below this many pixels, the half kilobyte of a pattern table would outweigh the image in RGB565.
        private const int PixelsWorthPatterns = 256;

        internal readonly int Bits;

        /// <summary>The colours in the byte order last given to <see cref="Prepare"/>.</summary>
        internal readonly ushort[] Prepared;

        /// <summary>Null for 8 bits a pixel, and for a tiny image.</summary>
        internal readonly PatternTable? Patterns;

        private int _order = ByteOrder.Swapped;
        private bool _patternsStale = true;

        internal Palette(int bits, long packedPixels)
        {
            Bits = bits;
            Prepared = new ushort[1 << bits];
            Patterns = bits < 8 && packedPixels >= PixelsWorthPatterns ? new PatternTable(bits) : null;
        }

        internal int Count => Prepared.Length;

        internal ushort this[int index]
        {
            set
            {
                ushort color = ByteOrder.Convert(value, _order);
                _patternsStale |= color != Prepared[index];
                Prepared[index] = color;
            }
        }

        internal static void LookUp(byte[] indexes, int from, ushort[] colors, ushort[] target, int to, int count)
        {
            for (int end = to + count; to < end;)
            {
                target[to++] = colors[indexes[from++]];
            }
        }

        internal void Prepare(int order)
        {
            if (order != _order)
            {
                Words.Swap(Prepared, Prepared.Length);
                _order = order;
                _patternsStale = true;
            }

            if (_patternsStale)
            {
                Patterns?.Paint(Prepared);
                _patternsStale = false;
            }
        }

        /// <summary>
        /// Turns a block of indexes, from column <paramref name="x"/> of the row at <paramref name="from"/>, into colours.
        /// </summary>
        internal void Expand(
            byte[] data, int from, int rowLength, int x, int columns, int rows, ushort[] target, int to, int stride)
        {
            if (Patterns != null)
            {
                Patterns.Expand(data, from, rowLength, x, columns, rows, target, to, stride);
                return;
            }

            ushort[] colors = Prepared;
            int bits = Bits;
            int mask = colors.Length - 1;
            for (; rows > 0; rows--, from += rowLength, to += stride)
            {
                if (bits == 8)
                {
                    LookUp(data, from + x, colors, target, to, columns);
                    continue;
                }

                for (int i = to, end = to + columns, bit = x * bits; i < end; i++, bit += bits)
                {
                    target[i] = colors[(data[from + (bit >> 3)] >> (8 - bits - (bit & 7))) & mask];
                }
            }
        }
    }
}
