using System;

namespace NfDisplayDrivers
{
    // Draws only the set bits of a 1-bit glyph, a run of them at a time. That serves transparent text, and enlarged text, since
    // a longer run costs no more.
    internal sealed partial class GlyphRun
    {
        // The most that CopyRuns can widen a pixel.
        private const int WidestRunPixel = 8;

        private readonly ushort[] _ink = new ushort[8 * WidestRunPixel];

        // For each byte: the first column of its rightmost run of set bits, that run's length, and the byte without it.
        private byte[] _runStarts = null!;
        private byte[] _runLengths = null!;
        private byte[]? _runRests;

        /// <summary>Makes the tables, the first time that a 1-bit font is drawn in any way but opaque and as it is.</summary>
        internal void ReserveRuns()
        {
            if (_runRests != null)
            {
                return;
            }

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

            _runStarts = starts;
            _runLengths = lengths;
            _runRests = rests;
        }

        private void CopyRuns(int from, int rowLength, int x, int columns, int rows, int to)
        {
            byte[] data = Style.Face.GlyphData;
            byte[] starts = _runStarts;
            byte[] lengths = _runLengths;
            byte[] rests = _runRests!;
            ushort[] target = _target;
            ushort[] ink = _ink;
            int stride = _stride;
            int across = _across;
            from += x >> 3;
            columns += x &= 7;
            to -= x * across;
            for (int mask = 0xFF >> x; columns > 0; columns -= 8, from++, to += 8 * across, mask = 0xFF)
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

        // A rectangle on the surface for each run, as tall as its rows are alike. Left and top count from the tile's corner.
        private void FillRuns(int from, int rowLength, int x, int columns, int rows, int left, int top)
        {
            byte[] data = Style.Face.GlyphData;
            Surface surface = _tile.Surface;
            int across = _across;
            int down = _tile.Down;
            from += x >> 3;
            columns += x &= 7;
            left = _tile.X + ((left - x) * across);
            top = _tile.Y + (top * down);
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

                    for (int bits = row & mask; bits != 0; bits = _runRests![bits])
                    {
                        surface.FillArea(left + (_runStarts[bits] * across), y, _runLengths[bits] * across, height, Color);
                    }
                }
            }
        }
    }
}
