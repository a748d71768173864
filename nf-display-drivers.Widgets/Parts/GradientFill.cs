using System;

namespace NfDisplayDrivers.Widgets
{
    /// <summary>
    /// A dithered gradient from top to bottom, for a <see cref="Backdrop"/>'s handler. It is worked out once and kept, at
    /// 18 bytes a row, so drawing a piece of it takes less than half the time that the surface's own gradient does.
    /// </summary>
    public sealed class GradientFill
    {
        // The dither repeats every two columns, and a piece may start at either.
        private const int Columns = 9;
        private const int Seed = Columns - 1;

        private readonly Canvas _strip;
        private readonly ushort _topColor;
        private readonly ushort _bottomColor;

        /// <summary>Works out a gradient of 1 to 4,096 rows.</summary>
        public GradientFill(int height, ushort topColor, ushort bottomColor)
        {
            Require.InRange(height, 1, Part.LongestSide, nameof(height));
            _topColor = topColor;
            _bottomColor = bottomColor;
            _strip = new Canvas(Columns, height);
            _strip.FillVerticalGradient(0, 0, Columns, height, topColor, bottomColor, dithered: true);
        }

        /// <summary>Fills a rectangle of the gradient's height.</summary>
        public void Draw(Surface surface, int x, int y, int width)
        {
            if (!(surface ?? throw Require.Missing(nameof(surface))).TryCrop(x, y, width, _strip.Height))
            {
                return;
            }

            ushort[]? ram = surface.Ram;
            if (ram == null)
            {
                surface.FillVerticalGradient(x, y, width, _strip.Height, _topColor, _bottomColor, dithered: true);
                return;
            }

            if (surface.IsWatched)
            {
                surface.NoteArea(surface.CropLeft, surface.CropTop, surface.CropWidth, surface.CropHeight);
            }

            _strip.Image.Prepare(surface.PixelOrder);
            ushort[] strip = _strip.Ram!;
            int stride = surface.RamStride;
            int columns = surface.CropWidth;
            int seed = columns < Seed ? columns : Seed;
            int half = columns >> 1;
            int from = ((surface.CropTop - y) * Columns) + ((surface.CropLeft - x) & 1);
            int at = surface.RamOrigin + surface.CropLeft + (surface.CropTop * stride);
            for (int end = at + (surface.CropHeight * stride); at < end; at += stride, from += Columns)
            {
                Array.Copy(strip, from, ram, at, seed);
                int done = seed;
                for (; done <= half; done += done)
                {
                    Array.Copy(ram, at, ram, at + done, done);
                }

                Array.Copy(ram, at, ram, at + done, columns - done);
            }
        }
    }
}
