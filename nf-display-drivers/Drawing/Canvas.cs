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
            Ram = _image.Pixels;
            RamStride = width;
            RamOrder = _image.Order;
            Resize(width, height);
        }

        /// <summary>
        /// The canvas's own pixels as an image, for drawing them in part, flipped, enlarged or with a colour key.
        /// </summary>
        public Image Image => _image;

        internal override int PixelOrder => _image.Order;

        /// <summary>The colour of a pixel.</summary>
        /// <exception cref="ArgumentOutOfRangeException">The pixel is outside the canvas.</exception>
        public ushort GetPixel(int x, int y)
        {
            if (x < 0 || x >= Width)
            {
                throw Require.OutOfRange(x, 0, Width - 1, nameof(x));
            }

            if (y < 0 || y >= Height)
            {
                throw Require.OutOfRange(y, 0, Height - 1, nameof(y));
            }

            return (ushort)((_image.Pixels[RamOrigin + x + (y * RamStride)] * _image.Order) >> 8);
        }

        /// <summary>Makes the canvas pass for <paramref name="target"/>, of which it holds only the given band.</summary>
        internal void StandInFor(Surface target, int x, int y, int width, int height)
        {
            _image.Prepare(RamOrder = target.PixelOrder);
            RamStride = width;
            RamOrigin = -x - (y * width);
            Resize(target.Width, target.Height);
            SetBounds(x, y, x + width, y + height);
        }

        /// <summary>Sends the band that <see cref="StandInFor"/> named.</summary>
        internal void SendBand(Surface target, int x, int y, int width, int height)
        {
            target.OpenArea(x, y, width, height);
            target.WritePixels(_image.Pixels, 0, width * height);
        }

        internal override ushort[] BorrowScratch() => _scratch;

        internal override void FillArea(int x, int y, int width, int height, int color)
        {
            ushort[] pixels = _image.Pixels;
            int stride = RamStride;
            int first = RamOrigin + x + (y * stride);
            int end = first + (height * stride);
            Words.Fill(pixels, first, width == stride ? end - first : width, (color * _image.Order) >> 8);
            for (int row = width == stride ? end : first + stride; row < end; row += stride)
            {
                Array.Copy(pixels, first, pixels, row, width);
            }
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
            ushort[] pixels = _image.Pixels;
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
