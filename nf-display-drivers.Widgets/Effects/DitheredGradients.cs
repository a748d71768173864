using System;

namespace NfDisplayDrivers
{
    /// <summary>
    /// Gradients in which a fine pattern of neighbouring colours hides the stripes that RGB565 leaves in a slow change.
    /// </summary>
    public static class DitheredGradients
    {
        // The pattern has eight thresholds. From the rectangle's corner, they repeat every four pixels along the gradient and
        // every two across it, so only two lines of pixels are worked out and the rest are copies. These are the first line's,
        // in sixteenths and a digit each; the second line's are half a step away.
        private const int Thresholds = 0xF3D1;
        private const long Sixteenth = Channels.Ones << 12;
        private const long HalfStep = 8 * Sixteenth;

        /// <summary>As <see cref="Surface.FillVerticalGradient"/>, with the pattern if <paramref name="dithered"/>.</summary>
        public static void FillVerticalGradient(
            this Surface surface, int x, int y, int width, int height, ushort topColor, ushort bottomColor, bool dithered)
        {
            if (!surface.TryCrop(x, y, width, height))
            {
                return;
            }

            if (dithered)
            {
                FillRows(surface, x, surface.CropTop - y, height, topColor, bottomColor);
            }
            else
            {
                Gradient.Fill(surface, true, surface.CropTop - y, height, topColor, bottomColor);
            }
        }

        /// <summary>As <see cref="Surface.FillHorizontalGradient"/>, with the pattern if <paramref name="dithered"/>.</summary>
        public static void FillHorizontalGradient(
            this Surface surface, int x, int y, int width, int height, ushort leftColor, ushort rightColor, bool dithered)
        {
            if (!surface.TryCrop(x, y, width, height))
            {
                return;
            }

            if (dithered)
            {
                FillColumns(surface, surface.CropLeft - x, y, width, leftColor, rightColor);
            }
            else
            {
                Gradient.Fill(surface, false, surface.CropLeft - x, width, leftColor, rightColor);
            }
        }

        // Each row is its first two pixels, doubled until it is wide enough.
        private static void FillRows(Surface surface, int x, int firstRow, int height, ushort from, ushort to)
        {
            long start = Channels.Spread(from);
            long change = Channels.Spread(to) - start;
            long last = height > 1 ? height - 1 : 1;
            start <<= 16;
            ushort[] scratch = surface.BorrowScratch();
            ushort[]? ram = surface.Ram;
            long copies = Blending.CopiesFor(surface.PixelOrder);
            int stride = surface.RamStride;
            for (int left = surface.CropLeft, right = left + surface.CropWidth; left < right; left += scratch.Length)
            {
                int columns = right - left < scratch.Length ? right - left : scratch.Length;
                int half = columns >> 1;
                int at = surface.RamOrigin + left + (surface.CropTop * stride);
                long phase = ((left - x) & 1) * HalfStep;
                surface.OpenArea(left, surface.CropTop, columns, surface.CropHeight);
                for (int row = firstRow, end = row + surface.CropHeight; row < end; row++, at += stride)
                {
                    long mix = start + (change * (((long)row << 16) / last));
                    long threshold = (((Thresholds >> ((row & 3) << 2)) & 15) * Sixteenth) ^ phase;
                    scratch[0] = (ushort)((((mix + threshold) >> 16) & Channels.Units) * copies >> 40);
                    scratch[1] = (ushort)((((mix + (threshold ^ HalfStep)) >> 16) & Channels.Units) * copies >> 40);
                    int done = 2;
                    for (; done <= half; done += done)
                    {
                        Array.Copy(scratch, 0, scratch, done, done);
                    }

                    if (done < columns)
                    {
                        Array.Copy(scratch, 0, scratch, done, columns - done);
                    }

                    if (ram == null)
                    {
                        surface.WritePixels(scratch, 0, columns);
                    }
                    else
                    {
                        Array.Copy(scratch, 0, ram, at, columns);
                    }
                }
            }
        }

        // The first two rows are made in the scratch buffer, and written until the rectangle is full.
        private static void FillColumns(Surface surface, int column, int y, int width, ushort from, ushort to)
        {
            long start = Channels.Spread(from);
            long change = Channels.Spread(to) - start;
            long last = width > 1 ? width - 1 : 1;
            long phase = ((surface.CropTop - y) & 1) * HalfStep;
            ushort[] scratch = surface.BorrowScratch();
            long copies = Blending.CopiesFor(surface.PixelOrder);
            for (int left = surface.CropLeft, right = left + surface.CropWidth, columns; left < right; left += columns)
            {
                columns = Numbers.Clamp(right - left, 1, scratch.Length / 2);
                for (int i = 0; i < columns; i++, column++)
                {
                    long mix = (start << 16) + (change * (((long)column << 16) / last));
                    long threshold = (((Thresholds >> ((column & 3) << 2)) & 15) * Sixteenth) ^ phase;
                    for (int at = i; at < 2 * columns; at += columns, threshold ^= HalfStep)
                    {
                        scratch[at] = (ushort)((((mix + threshold) >> 16) & Channels.Units) * copies >> 40);
                    }
                }

                surface.OpenArea(left, surface.CropTop, columns, surface.CropHeight);
                for (int rows = surface.CropHeight; rows > 0; rows -= 2)
                {
                    surface.WritePixels(scratch, 0, rows > 1 ? 2 * columns : columns);
                }
            }
        }
    }
}
