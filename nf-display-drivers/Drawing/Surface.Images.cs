using System;

namespace NfDisplayDrivers
{
    public abstract partial class Surface
    {
        /// <summary>
        /// Copies RGB565 pixels, given row by row. On an ESP32 each pixel has its bytes exchanged on the way, so keep
        /// anything that is drawn more than once in an <see cref="Image"/> or a <see cref="Canvas"/>.
        /// </summary>
        public void DrawPixels(int x, int y, int width, int height, ushort[] pixels)
        {
            Require.Pixels(pixels, width > 0 ? (long)width * height : 0);
            if (TryCrop(x, y, width, height))
            {
                Blitter.DrawArray(this, x, y, width, pixels, null, 0);
            }
        }

        /// <summary>
        /// Copies RGB565 pixels of two bytes each, the high one first, as cameras and files give them. A display sends them
        /// without converting, for which the framework makes a few objects a transfer.
        /// </summary>
        /// <param name="x">The left edge.</param>
        /// <param name="y">The top edge.</param>
        /// <param name="width">Pixels across.</param>
        /// <param name="height">Pixels down.</param>
        /// <param name="pixels">The pixels, row by row.</param>
        /// <param name="offset">Where in the array they start.</param>
        public void DrawPixelBytes(int x, int y, int width, int height, byte[] pixels, int offset = 0)
        {
            if (offset < 0)
            {
                throw Require.OutOfRange(offset, 0, int.MaxValue, nameof(offset));
            }

            long needed = width > 0 && height > 0 ? offset + (2L * width * height) : 0;
            if ((pixels ?? throw Require.Missing(nameof(pixels))).Length < needed)
            {
                throw Require.TooFewPixels(pixels.Length, needed);
            }

            if (TryCrop(x, y, width, height))
            {
                Blitter.DrawArray(this, x, y, width, null, pixels, offset);
            }
        }

        /// <summary>Draws what a canvas holds, with its top left corner at the given place.</summary>
        public void DrawCanvas(int x, int y, Canvas canvas) =>
            DrawImage(x, y, (canvas ?? throw Require.Missing(nameof(canvas))).Image);

        /// <summary>Draws an image, with its top left corner at the given place.</summary>
        /// <param name="x">The left edge.</param>
        /// <param name="y">The top edge.</param>
        /// <param name="image">The image.</param>
        /// <param name="flip">Whether to mirror it, within the same rectangle.</param>
        /// <param name="scale">How many pixels across and down each of its pixels becomes.</param>
        public void DrawImage(int x, int y, Image image, Flip flip = Flip.None, int scale = 1)
        {
            CheckImage(image, flip);
            long right = x + ((long)image.Columns * scale);
            long bottom = y + ((long)image.Rows * scale);
            if (y < ClipBottom && bottom > ClipTop && x < ClipRight && right > ClipLeft && TryCropBox(x, y, right, bottom))
            {
                Blit(image, x, y, flip, scale);
            }
        }

        /// <summary>
        /// Draws part of an image, such as one cell of a sprite sheet. What lies outside the image is not drawn.
        /// </summary>
        /// <param name="x">Where the part's left edge goes.</param>
        /// <param name="y">Where its top edge goes.</param>
        /// <param name="image">The image.</param>
        /// <param name="sourceX">The part's left edge in the image.</param>
        /// <param name="sourceY">Its top edge in the image.</param>
        /// <param name="width">Its width in the image.</param>
        /// <param name="height">Its height in the image.</param>
        /// <param name="flip">Whether to mirror the part, within the same rectangle.</param>
        /// <param name="scale">How many pixels across and down each of its pixels becomes.</param>
        public void DrawImage(
            int x, int y, Image image, int sourceX, int sourceY, int width, int height, Flip flip = Flip.None, int scale = 1)
        {
            CheckImage(image, flip);
            long right = x + ((long)width * scale);
            long bottom = y + ((long)height * scale);
            if (y >= ClipBottom || bottom <= ClipTop || x >= ClipRight || right <= ClipLeft || scale <= 0)
            {
                return;
            }

            // Where all of the image would lie. The part is cut to that.
            long across = (long)image.Columns * scale;
            long down = (long)image.Rows * scale;
            long left = (flip & Flip.Horizontal) == 0 ? x - ((long)sourceX * scale) : right + ((long)sourceX * scale) - across;
            long top = (flip & Flip.Vertical) == 0 ? y - ((long)sourceY * scale) : bottom + ((long)sourceY * scale) - down;
            if (TryCropBox(
                Numbers.Max(x, left), Numbers.Max(y, top), Numbers.Min(right, left + across), Numbers.Min(bottom, top + down)))
            {
                Blit(image, left, top, flip, scale);
            }
        }

        /// <summary>As <see cref="WritePixels"/>, from RGB565 pixels of two bytes each, the high one first.</summary>
        internal virtual void WritePixelBytes(byte[] bytes, int offset, int count)
        {
            ushort[] scratch = BorrowScratch();
            for (int piece = scratch.Length; count > 0; count -= piece, offset += 2 * piece)
            {
                if (piece > count)
                {
                    piece = count;
                }

                Words.FromBytes(bytes, offset, piece, scratch, 0, PixelOrder);
                WritePixels(scratch, 0, piece);
            }
        }

        private void CheckImage(Image image, Flip flip)
        {
            if (Blocked)
            {
                Unblock();
            }

            if (image == null)
            {
                throw Require.Missing(nameof(image));
            }

            if ((flip & ~Flip.Both) != 0)
            {
                throw Require.Undefined((int)flip, nameof(flip));
            }

            if (image.Owner == this)
            {
                throw new ArgumentException("A canvas cannot be drawn on itself.");
            }
        }
    }
}
