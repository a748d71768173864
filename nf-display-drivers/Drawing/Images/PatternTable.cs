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
        // Where each byte's pixels start, for 1, 2 and 4 bits. They depend on nothing else, so all tables share them.
        private static byte[]? s_oneBitStarts;
        private static byte[]? s_twoBitStarts;
        private static byte[]? s_fourBitStarts;

        private readonly byte[] _starts;
        private readonly ushort[] _sequence;
        private readonly int _perByte;

        internal PatternTable(int bits)
        {
            _perByte = 8 / bits;
            _sequence = new ushort[255 + _perByte];
            _starts = bits == 1 ? s_oneBitStarts ??= FindStarts(1)
                : bits == 2 ? s_twoBitStarts ??= FindStarts(2)
                : s_fourBitStarts ??= FindStarts(4);
        }

        internal void Paint(ushort[] colors)
        {
            ushort[] sequence = _sequence;
            byte[] starts = _starts;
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
            int perByte = _perByte;

            // Most glyphs are one byte wide, and going straight there saves each of them 40 instructions.
            if (x + columns <= perByte)
            {
                Copy(data, from, rowLength, rows, x, columns, target, to, stride);
                return;
            }

            from += x / perByte;
            for (int skip = x % perByte; columns > 0; skip = 0)
            {
                int bytes = skip == 0 ? columns / perByte : 0;
                int done;
                if (bytes > rows)
                {
                    // A wide, low block goes row by row; anything else a column of bytes at a time. Either way, the fewer calls.
                    for (int row = 0; row < rows; row++)
                    {
                        Copy(data, from + (row * rowLength), 1, bytes, 0, perByte, target, to + (row * stride), perByte);
                    }

                    from += bytes;
                    done = bytes * perByte;
                }
                else
                {
                    done = perByte - skip < columns ? perByte - skip : columns;
                    Copy(data, from++, rowLength, rows, skip, done, target, to, stride);
                }

                to += done;
                columns -= done;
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

        private void Copy(
            byte[] data, int from, int fromStep, int bytes, int skip, int length, ushort[] target, int to, int toStep)
        {
            ushort[] sequence = _sequence;
            byte[] starts = _starts;
            int end = from + (bytes * fromStep);

            // Nearly always nothing is skipped, and not adding 0 saves a tenth.
            if (skip == 0)
            {
                for (; from < end; from += fromStep, to += toStep)
                {
                    Array.Copy(sequence, starts[data[from]], target, to, length);
                }

                return;
            }

            for (; from < end; from += fromStep, to += toStep)
            {
                Array.Copy(sequence, starts[data[from]] + skip, target, to, length);
            }
        }
    }
}
