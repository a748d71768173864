using System;

namespace NfDisplayDrivers
{
    /// <summary>
    /// A surface in RAM, two bytes a pixel. Compose in it and then draw it with <see cref="Surface.DrawCanvas"/>,
    /// and nothing flickers. It starts black.
    /// </summary>
    public sealed class Canvas : Surface
    {
        private const int LongestScratch = 512;

        // Up to here, a copy for each row takes fewer instructions than doubling whole rows.
        private const int FewRows = 6;

        private readonly PixelImage _image;
        private readonly ushort[] _scratch;

        private int _areaWidth;
        private int _next;
        private int _leftInRow;

        /// <summary>Makes a canvas of the given size in pixels.</summary>
        public Canvas(int width, int height)
        {
            Image.CheckSize(width, height);
            _image = new PixelImage(width, height) { Owner = this };
            _scratch = new ushort[Numbers.Clamp(width * height, 2, LongestScratch)];
            InkCount = 4;
            while (InkCount < width)
            {
                InkCount *= 2;
            }

            InkRow = new ushort[InkCount];
            Ram = _image.Pixels;
            RamStride = width;
            RamOrder = _image.Order;
            Resize(width, height);
        }

        /// <summary>
        /// The canvas's own pixels as an image, for drawing them in part, flipped, enlarged or with a colour key.
        /// </summary>
        public Image Image => _image;

        internal override int PixelOrder => RamOrder;

        /// <summary>The widest band that the canvas can stand in for.</summary>
        internal int WidestBand => Numbers.Clamp(Ram!.Length, 1, InkRow.Length);

        /// <summary>The colour of a pixel.</summary>
        /// <exception cref="ArgumentOutOfRangeException">The pixel is outside the canvas.</exception>
        public ushort GetPixel(int x, int y)
        {
            if (x < BoundsLeft || x >= BoundsRight)
            {
                throw Require.OutOfRange(x, BoundsLeft, BoundsRight - 1, nameof(x));
            }

            if (y < BoundsTop || y >= BoundsBottom)
            {
                throw Require.OutOfRange(y, BoundsTop, BoundsBottom - 1, nameof(y));
            }

            return (ushort)((Ram![RamOrigin + x + (y * RamStride)] * RamOrder) >> 8);
        }

        /// <summary>
        /// Copies a rectangle of the canvas so that its top left corner is at (<paramref name="x"/>, <paramref name="y"/>).
        /// The two places may overlap. The copy is clipped, and what would come from outside the canvas stays as it is.
        /// </summary>
        public void CopyArea(int sourceX, int sourceY, int width, int height, int x, int y)
        {
            if (!TryCrop(x, y, width, height))
            {
                return;
            }

            // The crop is cut to what the canvas covers once it has moved.
            long across = (long)x - sourceX;
            long down = (long)y - sourceY;
            int right = CropLeft + CropWidth;
            int bottom = CropTop + CropHeight;
            x = Numbers.Clamp(BoundsLeft + across, CropLeft, right);
            y = Numbers.Clamp(BoundsTop + down, CropTop, bottom);
            width = Numbers.Clamp(BoundsRight + across, x, right) - x;
            height = Numbers.Clamp(BoundsBottom + down, y, bottom) - y;

            // The rows go in the order that reads each before it is overwritten.
            ushort[] pixels = Ram!;
            int step = RamStride;
            int distance = (int)(across + (down * step));
            int to = RamOrigin + x + ((down > 0 ? y + height - 1 : y) * step);
            step = down > 0 ? -step : step;
            for (int end = width > 0 ? to + (height * step) : to; to != end; to += step)
            {
                Array.Copy(pixels, to - distance, pixels, to, width);
            }
        }

        /// <summary>Moves the picture, or only what is in the clip rectangle if one is set.</summary>
        /// <param name="across">Pixels to the right; below 0, to the left.</param>
        /// <param name="down">Pixels down; below 0, up.</param>
        /// <param name="color">The colour of what comes into view.</param>
        public void Scroll(int across, int down, ushort color = Rgb565.Black)
        {
            int left = ClipLeft;
            int top = ClipTop;
            int width = ClipWidth;
            int height = ClipHeight;
            across = Numbers.Clamp(across, -width, width);
            down = Numbers.Clamp(down, -height, height);
            PictureVersion++;
            CopyArea(left, top, width, height, left + across, top + down);

            // The colour follows the picture in, as a rectangle of the same size along each axis.
            FillRectangle(left + across + (across < 0 ? width : -width), top, width, height, color);
            FillRectangle(left, top + down + (down < 0 ? height : -height), width, height, color);
        }

        /// <summary>Makes the canvas pass for <paramref name="target"/>, of which it holds only the given band.</summary>
        internal void StandInFor(Surface target, int x, int y, int width, int height)
        {
            RamStride = width;
            RamOrigin = -x - (y * width);
            SetBounds(target.FullWidth, target.FullHeight, x, y, x + width, y + height);
        }

        // An image that has studied the pixels blocks the canvas, and so learns whether anything has been drawn since.
        internal override void Unblock() => Blocked = false;

        internal override ushort[] BorrowScratch() => _scratch;

        internal override void FillArea(int x, int y, int width, int height, int color)
        {
            ushort[] pixels = Ram!;
            int stride = RamStride;
            int at = RamOrigin + x + (y * stride);
            int end = at + (height * stride);
            if (width == 1)
            {
                ushort pixel = (ushort)((color * RamOrder) >> 8);
                do
                {
                    pixels[at] = pixel;
                }
                while ((at += stride) < end);
                return;
            }

            ushort[] ink = color * RamOrder == InkKey && width <= InkCount ? InkRow : Ink(color, width);
            if (height > FewRows && width == stride)
            {
                Array.Copy(ink, 0, pixels, at, width);
                Words.Repeat(pixels, at, width, end - at);
                return;
            }

            do
            {
                Array.Copy(ink, 0, pixels, at, width);
            }
            while ((at += stride) < end);
        }

        internal override void OpenArea(int x, int y, int width, int height)
        {
            // Whole rows follow one another in RAM, so they count as one long row.
            _areaWidth = width;
            _leftInRow = width == RamStride ? width * height : width;
            _next = RamOrigin + x + (y * RamStride);
        }

        internal override void WritePixels(ushort[] source, int offset, int count)
        {
            ushort[] pixels = Ram!;
            int width = _areaWidth;
            int gap = RamStride - width;
            int next = _next;
            int piece = _leftInRow;
            for (; count >= piece; piece = width)
            {
                Array.Copy(source, offset, pixels, next, piece);
                offset += piece;
                count -= piece;
                next += piece + gap;
            }

            if (count > 0)
            {
                Array.Copy(source, offset, pixels, next, count);
            }

            _next = next + count;
            _leftInRow = piece - count;
        }
    }
}
