using System;

namespace NfDisplayDrivers
{
    /// <summary>Moves pixels from an image to a surface through the surface's scratch buffer, clipping on the way.</summary>
    internal static class Blitter
    {
        internal static void DrawPart(
            Surface surface, long x, long y, Image image, long sourceX, long sourceY, int width, int height, Flip flip, int scale)
        {
            int left = Numbers.Clamp(sourceX, 0, image.Width);
            int top = Numbers.Clamp(sourceY, 0, image.Height);
            int right = Numbers.Clamp(sourceX + width, left, image.Width);
            int bottom = Numbers.Clamp(sourceY + height, top, image.Height);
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
            long rows = (endY < surface.ClipBottom ? endY : surface.ClipBottom) - top;
            if (left >= right || rows <= 0)
            {
                return;
            }

            ushort[] scratch = surface.BorrowScratch();
            int key = image.Prepare(surface.PixelOrder);
            for (int stripWidth = image.StripWidth(scratch.Length); left < right; left += stripWidth)
            {
                int columns = right - left < stripWidth ? (int)(right - left) : stripWidth;
                if (scale != 1 || flip != Flip.None)
                {
                    TransformedStrip.Draw(
                        surface, (int)left, (int)top, columns, (int)rows, left - x, top - y,
                        image, sourceX, sourceY, flip, scale, key);
                }
                else if (key == Image.NoColorKey)
                {
                    surface.OpenArea((int)left, (int)top, columns, (int)rows);
                    image.Send(surface, sourceX + (int)(left - x), sourceY + (int)(top - y), columns, (int)rows, scratch);
                }
                else
                {
                    DrawKeyed(surface, (int)left, (int)top, columns, (int)rows, image, sourceX + (int)(left - x),
                        sourceY + (int)(top - y), key);
                }
            }
        }

        internal static void DrawPixels(Surface surface, long x, long y, int width, int height, ushort[] pixels)
        {
            int left = Numbers.Clamp(x, surface.ClipLeft, surface.ClipRight);
            int top = Numbers.Clamp(y, surface.ClipTop, surface.ClipBottom);
            int columns = Numbers.Clamp(x + width, left, surface.ClipRight) - left;
            int rows = Numbers.Clamp(y + height, top, surface.ClipBottom) - top;
            if (columns == 0 || rows == 0)
            {
                return;
            }

            surface.OpenArea(left, top, columns, rows);
            int offset = (int)(((top - y) * width) + left - x);
            if (columns == width)
            {
                WritePlain(surface, pixels, offset, columns * rows);
                return;
            }

            for (; rows > 0; rows--, offset += width)
            {
                WritePlain(surface, pixels, offset, columns);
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

        /// <summary>Draws the runs of one row that are not the key, each <paramref name="rows"/> high.</summary>
        internal static void DrawRuns(Surface surface, int x, int y, ushort[] scratch, int offset, int columns, int rows, int key)
        {
            int end = offset + columns;
            for (int i = offset; i < end; i++)
            {
                if (scratch[i] == key)
                {
                    continue;
                }

                int start = i;
                while (++i < end && scratch[i] != key)
                {
                }

                surface.OpenArea(x + start - offset, y, i - start, rows);
                for (int row = 0; row < rows; row++)
                {
                    surface.WritePixels(scratch, start, i - start);
                }
            }
        }

        private static void DrawKeyed(
            Surface surface, int x, int y, int columns, int rows, Image image, int sourceX, int sourceY, int key)
        {
            ushort[] scratch = surface.BorrowScratch();
            int rowsAtOnce = scratch.Length / columns;
            for (int row = 0; row < rows; row++)
            {
                int inBlock = row % rowsAtOnce;
                if (inBlock == 0)
                {
                    image.Read(sourceX, sourceY + row, columns, Numbers.Clamp(rows - row, 1, rowsAtOnce), scratch);
                }

                DrawRuns(surface, x, y + row, scratch, inBlock * columns, columns, 1, key);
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
