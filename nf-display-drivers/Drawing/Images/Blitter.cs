using System;

namespace NfDisplayDrivers
{
    /// <summary>
    /// Clips an image, and cuts what is left into tiles for <see cref="Image.DrawTile"/>. All the pixels of a tile are enlarged
    /// alike, and a row of it fits the scratch buffer, so the code that draws one has no edge cases.
    /// </summary>
    internal static class Blitter
    {
        internal static void DrawPart(
            Surface surface, long x, long y, Image image, long sourceX, long sourceY, int width, int height, Flip flip, int scale)
        {
            int left = Numbers.Clamp(sourceX, 0, image.Columns);
            int top = Numbers.Clamp(sourceY, 0, image.Rows);
            int right = Numbers.Clamp(sourceX + width, left, image.Columns);
            int bottom = Numbers.Clamp(sourceY + height, top, image.Rows);
            if (left == right || top == bottom)
            {
                return;
            }

            bool backwards = (flip & Flip.Horizontal) != 0;
            bool upwards = (flip & Flip.Vertical) != 0;
            x += (backwards ? sourceX + width - right : left - sourceX) * scale;
            y += (upwards ? sourceY + height - bottom : top - sourceY) * scale;
            long endX = x + ((long)(right - left) * scale);
            long endY = y + ((long)(bottom - top) * scale);
            Draw(surface, x, y, endX, endY, image, backwards ? right - 1 : left, upwards ? bottom - 1 : top, flip, scale);
        }

        /// <summary>Fills a box, whose top left corner shows the image's pixel (sourceX, sourceY).</summary>
        internal static void Draw(
            Surface surface, long x, long y, long endX, long endY, Image image, int sourceX, int sourceY, Flip flip, int scale)
        {
            long left = x > surface.ClipLeft ? x : surface.ClipLeft;
            long top = y > surface.ClipTop ? y : surface.ClipTop;
            long right = endX < surface.ClipRight ? endX : surface.ClipRight;
            long bottom = endY < surface.ClipBottom ? endY : surface.ClipBottom;
            if (left >= right || top >= bottom)
            {
                return;
            }

            image.Prepare(surface.PixelOrder);
            int widest = surface.Ram != null ? Image.LongestSide : image.StripWidth(surface.BorrowScratch().Length, scale);
            if (scale == 1 && flip == Flip.None && right - left <= widest)
            {
                image.DrawTile(surface, (int)left, (int)top, sourceX + (int)(left - x), sourceY + (int)(top - y),
                    (int)(right - left), (int)(bottom - top), 1, 1, flip);
                return;
            }

            // An enlarged pixel that the clip rectangle cuts makes a narrow or a low tile of its own.
            for (int columns, across; left < right; left += columns * across)
            {
                int room = right - left < widest ? (int)(right - left) : widest;
                across = scale - (int)((left - x) % scale);

                if (across > room)
                {
                    across = room;
                }

                columns = across == scale ? room / scale : 1;
                int skipped = (int)((left - x) / scale);
                int firstColumn = (flip & Flip.Horizontal) == 0 ? sourceX + skipped : sourceX - skipped - columns + 1;
                for (int row = (int)top, rows, down; row < bottom; row += rows * down)
                {
                    room = (int)bottom - row;
                    down = scale - (int)((row - y) % scale);

                    if (down > room)
                    {
                        down = room;
                    }

                    rows = down == scale ? room / scale : 1;
                    skipped = (int)((row - y) / scale);
                    int firstRow = (flip & Flip.Vertical) == 0 ? sourceY + skipped : sourceY - skipped - rows + 1;
                    image.DrawTile(surface, (int)left, row, firstColumn, firstRow, columns, rows, across, down, flip);
                }
            }
        }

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
