using System;

namespace NfDisplayDrivers
{
    /// <summary>
    /// Expands a whole byte of 1-, 2- or 4-bit indexes with one copy: under 3 instructions a 1-bit pixel, against over 30 one by
    /// one. The pixels of all 256 bytes overlap in one de Bruijn sequence, which takes half a kilobyte where a plain table takes
    /// four.
    /// </summary>
    internal class PatternTable
    {
        /// <summary>Where each byte's pixels start in <see cref="Sequence"/>.</summary>
        internal readonly byte[] Starts;
        internal readonly ushort[] Sequence;

        /// <summary>The length of the sequence for 4 bits; it is 2 or 6 longer for fewer.</summary>
        internal const int PairsLength = 257;

        private readonly int _perByte;

        /// <param name="bits">Bits a pixel.</param>
        /// <param name="spare">Room to leave after the sequence.</param>
        internal PatternTable(int bits, int spare = 0)
        {
            _perByte = 8 / bits;
            Sequence = new ushort[255 + _perByte + spare];
            Starts = PatternStarts.For(bits);
        }

        internal void Paint(ushort[] colors)
        {
            ushort[] sequence = Sequence;
            byte[] starts = Starts;
            Words.Fill(sequence, 0, sequence.Length, colors[0]);

            // Each byte's first pixel is painted. The bytes that begin with one colour follow one another.
            for (int index = 1, alike = 256 / colors.Length, pattern = alike; pattern < 256; index++)
            {
                ushort color = colors[index];
                for (int end = pattern + alike; pattern < end; pattern += 2)
                {
                    sequence[starts[pattern]] = color;
                    sequence[starts[pattern + 1]] = color;
                }
            }
        }

        /// <summary>As <see cref="Palette.Expand"/>.</summary>
        internal void Expand(
            byte[] data, int from, int rowLength, int x, int columns, int rows, ushort[] target, int to, int stride)
        {
            ushort[] sequence = Sequence;
            byte[] starts = Starts;
            int perByte = _perByte;
            if (x != 0)
            {
                from += x / perByte;
                x %= perByte;
                if (x != 0)
                {
                    // The rest of a byte whose first pixels are cut off.
                    int length = perByte - x < columns ? perByte - x : columns;
                    for (int i = from, last = from + (rows * rowLength), at = to; i < last; i += rowLength, at += stride)
                    {
                        Array.Copy(sequence, starts[data[i]] + x, target, at, length);
                    }

                    from++;
                    to += length;
                    columns -= length;
                }
            }

            // Two columns of bytes at a time, which halves the cost of the loop.
            int end = from + (rows * rowLength);
            for (; columns > perByte; columns -= 2 * perByte, from += 2, end += 2, to += 2 * perByte)
            {
                int second = columns < 2 * perByte ? columns - perByte : perByte;
                for (int i = from, at = to; i < end; i += rowLength, at += stride)
                {
                    Array.Copy(sequence, starts[data[i]], target, at, perByte);
                    Array.Copy(sequence, starts[data[i + 1]], target, at + perByte, second);
                }
            }

            if (columns > 0)
            {
                for (; from < end; from += rowLength, to += stride)
                {
                    Array.Copy(sequence, starts[data[from]], target, to, columns);
                }
            }
        }
    }
}
