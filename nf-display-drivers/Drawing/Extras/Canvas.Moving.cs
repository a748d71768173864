using System;

namespace NfDisplayDrivers
{
    public sealed partial class Canvas
    {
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
            Revoke(CropLeft, CropTop, right, bottom, null);
            x = Numbers.Clamp(BoundsLeft + across, CropLeft, right);
            y = Numbers.Clamp(BoundsTop + down, CropTop, bottom);
            width = Numbers.Clamp(BoundsRight + across, x, right) - x;
            height = Numbers.Clamp(BoundsBottom + down, y, bottom) - y;

            // The rows go in the order that reads each before it is overwritten.
            ushort[] pixels = Ram!;
            int step = RamStride;
            int distance = (int)(across + (down * step));
            int to = RamOrigin + x + ((down > 0 ? y + height - 1 : y) * step);
            if (down > 0)
            {
                step = -step;
            }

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
            CopyArea(left, top, width, height, left + across, top + down);

            // The colour follows the picture in, as a rectangle of the same size along each axis.
            FillRectangle(left + across + (across < 0 ? width : -width), top, width, height, color);
            FillRectangle(left, top + down + (down < 0 ? height : -height), width, height, color);
        }
    }
}
