using System;

namespace NfDisplayDrivers
{
    /// <summary>Ways of handing rows of pixels to a surface.</summary>
    internal static class Blitter
    {
        /// <summary>Draws the surface's crop of a caller's array, which holds words or else pairs of bytes.</summary>
        internal static void DrawArray(Surface surface, long x, long y, int width, ushort[]? words, byte[]? bytes, int start)
        {
            int columns = surface.CropWidth;
            int rows = surface.CropHeight;
            int offset = (int)(((surface.CropTop - y) * width) + surface.CropLeft - x);
            surface.OpenArea(surface.CropLeft, surface.CropTop, columns, rows);
            if (columns == width)
            {
                columns *= rows;
                rows = 1;
            }

            for (; rows > 0; rows--, offset += width)
            {
                if (words != null)
                {
                    WritePlain(surface, words, offset, columns);
                }
                else
                {
                    surface.WritePixelBytes(bytes!, start + (2 * offset), columns);
                }
            }
        }

        /// <summary>
        /// Writes the row at the start of the scratch buffer several times, in as few pieces as the buffer allows.
        /// </summary>
        internal static void WriteRowRepeatedly(Surface surface, ushort[] scratch, int columns, int rows)
        {
            int piece = columns * Numbers.Clamp(scratch.Length / columns, 1, rows);
            Words.Repeat(scratch, 0, columns, piece);
            for (int left = columns * rows; left > 0; left -= piece)
            {
                surface.WritePixels(scratch, 0, left < piece ? left : piece);
            }
        }

        /// <summary>Sends a piece of the scratch buffer to several rows.</summary>
        internal static void SendRow(Surface surface, int x, int y, int rows, ushort[] scratch, int from, int count)
        {
            surface.OpenArea(x, y, count, rows);
            for (; rows > 0; rows--)
            {
                surface.WritePixels(scratch, from, count);
            }
        }

        private static void WritePlain(Surface surface, ushort[] pixels, int offset, int count)
        {
            if (surface.PixelOrder == ByteOrder.Plain)
            {
                surface.WritePixels(pixels, offset, count);
                return;
            }

            ushort[] scratch = surface.BorrowScratch();
            for (int end = offset + count; offset < end; offset += scratch.Length)
            {
                int piece = Numbers.Clamp(end - offset, 0, scratch.Length);
                Array.Copy(pixels, offset, scratch, 0, piece);
                Words.Swap(scratch, piece);
                surface.WritePixels(scratch, 0, piece);
            }
        }
    }
}
