using System;

namespace NfDisplayDrivers
{
    /// <summary>
    /// RGB565 pixels in RAM, kept in the byte order of the surface they were last drawn on, so that drawing is only copying.
    /// They start in the ESP32's order; other boards pay for one exchange, at the first draw.
    /// </summary>
    internal sealed class PixelImage : Image
    {
        // Far more than any board has, and small enough that no index overflows.
        private const int MostPixels = 1 << 28;

        internal readonly ushort[] Pixels;

        internal PixelImage(int width, int height)
            : base(width, height)
        {
            if ((long)width * height > MostPixels)
            {
                throw new ArgumentException(width + "x" + height + " pixels are too many to hold in RAM.");
            }

            Pixels = new ushort[width * height];
        }

        internal override void Read(int x, int y, int columns, int rows, ushort[] buffer)
        {
            ushort[] pixels = Pixels;
            int stride = Width;
            for (int from = (y * stride) + x, to = 0, end = columns * rows; to < end; from += stride, to += columns)
            {
                Array.Copy(pixels, from, buffer, to, columns);
            }
        }

        internal override void Send(Surface surface, int x, int y, int columns, int rows, ushort[] scratch)
        {
            if (columns == Width)
            {
                surface.WritePixels(Pixels, y * columns, columns * rows);
            }
            else
            {
                base.Send(surface, x, y, columns, rows, scratch);
            }
        }

        private protected override void SwapStoredPixels() => Words.Swap(Pixels, Pixels.Length);
    }
}
