using System;

namespace NfDisplayDrivers
{
    /// <summary>
    /// Draws only the set bits of a 1-bit picture, a run of them at a time. That serves transparent text, and enlarged text and
    /// images, since a longer run costs no more.
    /// </summary>
    internal sealed class InkRuns
    {
        /// <summary>The most that <see cref="Paint"/> can widen a pixel.</summary>
        internal const int MostAcross = 8;

        // For each byte: the first column of its rightmost run of set bits, that run's length, and the byte without it.
        private static byte[][]? s_tables;

        private readonly byte[] _starts;
        private readonly byte[] _lengths;
        private readonly byte[] _rests;
        private readonly ushort[] _ink = new ushort[8 * MostAcross];

        internal InkRuns()
        {
            byte[][] tables = s_tables ??= FindRuns();
            _starts = tables[0];
            _lengths = tables[1];
            _rests = tables[2];
        }

        internal void SetInk(int color) => Words.Fill(_ink, 0, _ink.Length, color);

        /// <summary>As <see cref="Palette.Expand"/>, with each pixel <paramref name="across"/> wide.</summary>
        internal void Paint(
            byte[] data, int from, int rowLength, int x, int columns, int rows, ushort[] target, int to, int stride, int across)
        {
            byte[] starts = _starts;
            byte[] lengths = _lengths;
            byte[] rests = _rests;
            ushort[] ink = _ink;
            int mask = 0xFF;
            if (x != 0)
            {
                from += x >> 3;
                columns += x &= 7;
                to -= x * across;
                mask >>= x;
            }

            for (; columns > 0; columns -= 8, from++, to += 8 * across, mask = 0xFF)
            {
                mask &= columns < 8 ? 0xFF00 >> columns : 0xFF;
                for (int i = from, end = from + (rows * rowLength), row = to; i < end; i += rowLength, row += stride)
                {
                    int bits = data[i] & mask;
                    if (bits != 0)
                    {
                        do
                        {
                            Array.Copy(ink, 0, target, row + (starts[bits] * across), lengths[bits] * across);
                        }
                        while ((bits = rests[bits]) != 0);
                    }
                }
            }
        }

        /// <summary>As <see cref="Paint"/>, on a surface: a rectangle for each run, as tall as its rows are alike.</summary>
        internal void Fill(
            byte[] data, int from, int rowLength, int x, int columns, int rows, Surface surface, int left, int top, int across,
            int down, int color)
        {
            from += x >> 3;
            columns += x &= 7;
            left -= x * across;
            for (int mask = 0xFF >> x; columns > 0; columns -= 8, from++, left += 8 * across, mask = 0xFF)
            {
                mask &= columns < 8 ? 0xFF00 >> columns : 0xFF;
                for (int i = from, end = from + (rows * rowLength), y = top, height; i < end; y += height)
                {
                    int row = data[i];
                    for (height = down; (i += rowLength) < end && data[i] == row;)
                    {
                        height += down;
                    }

                    for (int bits = row & mask; bits != 0; bits = _rests[bits])
                    {
                        surface.FillArea(left + (_starts[bits] * across), y, _lengths[bits] * across, height, color);
                    }
                }
            }
        }

        private static byte[][] FindRuns()
        {
            byte[] starts = new byte[256];
            byte[] lengths = new byte[256];
            byte[] rests = new byte[256];
            for (int low = 0; low < 8; low++)
            {
                for (int high = low + 1; high <= 8; high++)
                {
                    // Every byte that has bits low to high - 1 set, the next one clear, and nothing below them.
                    for (int rest = 0, run = (1 << high) - (1 << low); rest < 256; rest += 2 << high)
                    {
                        starts[rest + run] = (byte)(8 - high);
                        lengths[rest + run] = (byte)(high - low);
                        rests[rest + run] = (byte)rest;
                    }
                }
            }

            return new[] { starts, lengths, rests };
        }
    }
}
