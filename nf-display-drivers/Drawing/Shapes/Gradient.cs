namespace NfDisplayDrivers
{
    /// <summary>Rectangles whose colour changes along one axis.</summary>
    internal static class Gradient
    {
        internal static void FillVertical(Surface surface, long x, long y, int width, int height, ushort from, ushort to)
        {
            int top = Numbers.Clamp(y, surface.ClipTop, surface.ClipBottom);
            int bottom = Numbers.Clamp(y + height, top, surface.ClipBottom);
            int held = -1;
            for (int row = top; row < bottom; row++)
            {
                int color = ColorAt(row - y, height, from, to);
                if (color != held)
                {
                    surface.FillBox(x, top, x + width, row, held);
                    held = color;
                    top = row;
                }
            }

            surface.FillBox(x, top, x + width, bottom, held);
        }

        internal static void FillHorizontal(Surface surface, long x, long y, int width, int height, ushort from, ushort to)
        {
            int left = Numbers.Clamp(x, surface.ClipLeft, surface.ClipRight);
            int right = Numbers.Clamp(x + width, left, surface.ClipRight);
            int top = Numbers.Clamp(y, surface.ClipTop, surface.ClipBottom);
            int rows = Numbers.Clamp(y + height, top, surface.ClipBottom) - top;
            int order = surface.PixelOrder;
            while (left < right && rows > 0)
            {
                ushort[] scratch = surface.BorrowScratch();
                int columns = Numbers.Clamp(right - left, 0, scratch.Length);
                for (int i = 0; i < columns; i++)
                {
                    scratch[i] = (ushort)((ColorAt(left + i - x, width, from, to) * order) >> 8);
                }

                surface.OpenArea(left, top, columns, rows);
                Blitter.WriteRowRepeatedly(surface, scratch, columns, rows);
                left += columns;
            }
        }

        private static int ColorAt(long position, long length, ushort from, ushort to) =>
            length == 1 ? from : Rgb565.Blend(from, to, (int)(((position * 255) + ((length - 1) / 2)) / (length - 1)));
    }
}
