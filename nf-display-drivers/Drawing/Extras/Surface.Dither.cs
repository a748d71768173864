using System;

namespace NfDisplayDrivers
{
    // Gradients with an ordered dither of eight thresholds, which repeat every four pixels along the gradient and every two
    // across it, from the rectangle's corner. So only two lines of pixels are worked out, and the rest are copies.
    public abstract partial class Surface
    {
        // The first line's four thresholds in sixteenths, a digit each. The second line's are half a step away.
        private const int Thresholds = 0xF3D1;
        private const long Sixteenth = Channels.Ones << 12;

        /// <summary>
        /// Fills a rectangle with a colour that changes from its top row to its bottom one. If <paramref name="dithered"/>,
        /// a fine pattern of neighbouring colours hides the stripes that RGB565 leaves in a slow change.
        /// </summary>
        public void FillVerticalGradient(int x, int y, int width, int height, ushort topColor, ushort bottomColor, bool dithered)
        {
            if (TryCrop(x, y, width, height))
            {
                Dither(dithered, true, CropTop - y, CropLeft - x, height, topColor, bottomColor);
            }
        }

        /// <summary>The same from the left column to the right one.</summary>
        public void FillHorizontalGradient(
            int x, int y, int width, int height, ushort leftColor, ushort rightColor, bool dithered)
        {
            if (TryCrop(x, y, width, height))
            {
                Dither(dithered, false, CropLeft - x, CropTop - y, width, leftColor, rightColor);
            }
        }

        // The crop starts "along" pixels along the gradient and "across" pixels across it.
        private void Dither(bool dithered, bool vertical, int along, int across, int length, ushort from, ushort to)
        {
            if (!dithered)
            {
                Gradient.Fill(this, vertical, along, length, from, to);
                return;
            }

            long start = Channels.Spread(from);
            long change = Channels.Spread(to) - start;
            long last = length > 1 ? length - 1 : 1;
            long whole = Channels.Whole;
            long spacing = Channels.Spacing;
            long halfStep = 8 * Sixteenth;
            start <<= 16;
            ushort[] scratch = BorrowScratch();
            ushort[]? ram = Ram;
            int order = PixelOrder;
            int stride = RamStride;
            int strip = vertical ? scratch.Length : scratch.Length / 2;
            for (int left = CropLeft, right = left + CropWidth; left < right; left += strip)
            {
                int columns = right - left < strip ? right - left : strip;
                int half = columns >> 1;
                int at = RamOrigin + left + (CropTop * stride);
                long phase = ((vertical ? across + left - CropLeft : across) & 1) * halfStep;
                OpenArea(left, CropTop, columns, CropHeight);

                // The two lines go side by side for a vertical gradient, and one after the other for a horizontal one.
                int first = 0;
                int second = vertical ? 1 : columns;
                int position = vertical ? along : along + left - CropLeft;
                for (int end = position + (vertical ? CropHeight : columns); position < end; position++)
                {
                    long mix = start + (change * (((long)position << 16) / last));
                    long threshold = (((Thresholds >> ((position & 3) << 2)) & 15) * Sixteenth) ^ phase;
                    scratch[first] = (ushort)(((ushort)((((mix + threshold) & whole) * spacing) >> 48) * order) >> 8);
                    threshold ^= halfStep;
                    scratch[second] = (ushort)(((ushort)((((mix + threshold) & whole) * spacing) >> 48) * order) >> 8);
                    if (!vertical)
                    {
                        first++;
                        second++;
                        continue;
                    }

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
                        WritePixels(scratch, 0, columns);
                    }
                    else
                    {
                        Array.Copy(scratch, 0, ram, at, columns);
                        at += stride;
                    }
                }

                for (int rows = vertical ? 0 : CropHeight; rows > 0; rows -= 2)
                {
                    WritePixels(scratch, 0, rows > 1 ? 2 * columns : columns);
                }
            }
        }
    }
}
