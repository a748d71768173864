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

        internal PixelImage(int width, int height, ushort[]? pixels = null)
            : base(width, height)
        {
            if ((long)width * height > MostPixels)
            {
                throw Require.Invalid("{0}x{1} pixels are too many to hold in RAM.", width, height);
            }

            Rgb = Pixels = pixels ?? new ushort[width * height];
        }

        internal override void Read(int x, int y, int columns, int rows, ushort[] buffer, int to, int stride)
        {
            ushort[] pixels = Pixels;
            int step = Columns;
            if (columns == step && columns == stride)
            {
                Array.Copy(pixels, y * step, buffer, to, columns * rows);
                return;
            }

            int from = (y * step) + x;
            int end = to + (rows * stride);
            do
            {
                Array.Copy(pixels, from, buffer, to, columns);
                from += step;
            }
            while ((to += stride) != end);
        }

        private protected override void Send(Tile tile)
        {
            if (tile.Columns == Columns)
            {
                tile.Surface.WritePixels(Pixels, tile.SourceY * Columns, Columns * tile.Rows);
            }
            else
            {
                base.Send(tile);
            }
        }
    }
}
