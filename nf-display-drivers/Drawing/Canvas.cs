using System;

namespace NfDisplayDrivers
{
    /// <summary>
    /// A surface in RAM, two bytes a pixel. Compose in it and then draw it with <see cref="Surface.DrawCanvas"/>,
    /// and nothing flickers. It starts black.
    /// </summary>
    public sealed partial class Canvas : Surface
    {
        private const int ShortestScratch = 32;

        // No colour times a byte order is this.
        private const int NoInk = 1;

        // Up to here, a copy for each row takes fewer instructions than doubling whole rows.
        private const int FewRows = 6;

        private readonly PixelImage _image;

        private int _areaWidth;
        private int _next;
        private int _leftInRow;

        /// <summary>Makes a canvas of the given size in pixels.</summary>
        public Canvas(int width, int height)
        {
            Image.CheckSize(width, height);
            _image = new PixelImage(width, height) { Owner = this };
            InkRow = new ushort[InkCount = width > ShortestScratch ? width : ShortestScratch];
            Ram = _image.Pixels;
            RamStride = width;
            PixelOrder = _image.Order;
            Resize(width, height);
        }

        /// <summary>
        /// The canvas's own pixels as an image, for drawing them in part, flipped, enlarged or with a colour key.
        /// </summary>
        public Image Image => _image;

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

            return ByteOrder.Convert(Ram![RamOrigin + x + (y * RamStride)], PixelOrder);
        }

        /// <summary>Makes the canvas pass for <paramref name="target"/>, of which it holds only the given band.</summary>
        internal void StandInFor(Surface target, int x, int y, int width, int height)
        {
            RamStride = width;
            RamOrigin = -x - (y * width);
            SetBounds(target.FullWidth, target.FullHeight, x, y, x + width, y + height);
        }

        // A canvas with a colour key stays blocked, since any drawing may change which of its pixels are transparent.
        internal override void Unblock() => _image.Spans!.Forget();

        internal override ushort[] BorrowScratch()
        {
            InkKey = NoInk;
            return InkRow;
        }

        internal override void FillArea(int x, int y, int width, int height, int color)
        {
            if (IsWatched)
            {
                NoteArea(x, y, width, height);
            }

            ushort[] pixels = Ram!;
            int stride = RamStride;
            int at = RamOrigin + x + (y * stride);
            int end = at + (height * stride);
            if (width == 1)
            {
                ushort pixel = (ushort)((color * PixelOrder) >> 8);
                do
                {
                    pixels[at] = pixel;
                }
                while ((at += stride) < end);
                return;
            }

            ushort[] ink = color * PixelOrder == InkKey && width <= InkCount ? InkRow : Ink(color, width);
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
            if (IsWatched)
            {
                NoteArea(x, y, width, height);
            }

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
