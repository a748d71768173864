using System;

namespace NfDisplayDrivers
{
    /// <summary>
    /// Expands a whole byte of 1-, 2- or 4-bit indexes with one copy: under 3 instructions a 1-bit pixel, against over 30 one by
    /// one. The pixels of all 256 bytes overlap in one de Bruijn sequence, which takes half a kilobyte where a plain table takes
    /// four.
    /// </summary>
    internal sealed class PatternTable
    {
        /// <summary>Where each byte's pixels start in <see cref="Sequence"/>.</summary>
        internal readonly byte[] Starts;
        internal readonly ushort[] Sequence;

        // The starts for 1, 2 and 4 bits. They depend on nothing else, so all tables share them.
        private static byte[]?[]? s_starts;

        private readonly int _perByte;

        internal PatternTable(int bits)
        {
            _perByte = 8 / bits;
            Sequence = new ushort[255 + _perByte];
            byte[]?[] shared = s_starts ??= new byte[3][];
            Starts = shared[bits / 2] ?? FindStarts(bits);
            shared[bits / 2] = Starts;
        }

        internal void Paint(ushort[] colors)
        {
            ushort[] sequence = Sequence;
            byte[] starts = Starts;
            int last = _perByte - 1;
            int count = colors.Length;
            Words.Fill(sequence, 0, sequence.Length, colors[0]);
            for (int index = 1; index < count; index++)
            {
                ushort color = colors[index];
                for (int pattern = index; pattern < 256; pattern += count)
                {
                    sequence[starts[pattern] + last] = color;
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
            int block = rows * rowLength;
            if (x != 0)
            {
                from += x / perByte;
                x %= perByte;
            }

            // The rest of a byte whose first pixels are cut off.
            if (x != 0)
            {
                int length = perByte - x < columns ? perByte - x : columns;
                for (int i = from, at = to; i < from + block; i += rowLength, at += stride)
                {
                    Array.Copy(sequence, starts[data[i]] + x, target, at, length);
                }

                from++;
                to += length;
                columns -= length;
            }

            // A wide, low block goes row by row, and anything else a column of bytes at a time: whichever has the fewer loops.
            if (columns > rows * perByte)
            {
                int bytes = columns / perByte;
                for (int row = 0; row < rows; row++)
                {
                    for (int i = from + (row * rowLength), end = i + bytes, at = to + (row * stride); i < end; i++, at += perByte)
                    {
                        Array.Copy(sequence, starts[data[i]], target, at, perByte);
                    }
                }

                from += bytes;
                to += bytes * perByte;
                columns -= bytes * perByte;
            }

            for (; columns > 0; columns -= perByte, from++, to += perByte)
            {
                int length = columns < perByte ? columns : perByte;
                for (int i = from, end = from + block, at = to; i < end; i += rowLength, at += stride)
                {
                    Array.Copy(sequence, starts[data[i]], target, at, length);
                }
            }
        }

        // Each pattern is followed by the highest index that gives one not yet seen, which visits all 256 (Martin, 1934).
        private static byte[] FindStarts(int bits)
        {
            byte[] starts = new byte[256];
            for (int start = 1, pattern = 0; start < 256; start++)
            {
                pattern = (((pattern + 1) << bits) - 1) & 255;
                while (starts[pattern] != 0)
                {
                    pattern--;
                }

                starts[pattern] = (byte)start;
            }

            return starts;
        }
    }
}
