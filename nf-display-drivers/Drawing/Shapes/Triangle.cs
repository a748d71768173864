namespace NfDisplayDrivers
{
    /// <summary>Fills a triangle row by row, with equal rows sent as one rectangle.</summary>
    internal static class Triangle
    {
        internal static void Fill(Surface surface, long x0, long y0, long x1, long y1, long x2, long y2, int color)
        {
            if (y0 > y1)
            {
                Fill(surface, x1, y1, x0, y0, x2, y2, color);
            }
            else if (y1 > y2)
            {
                Fill(surface, x0, y0, x2, y2, x1, y1, color);
            }
            else if (y0 == y2)
            {
                surface.FillBox(
                    Numbers.Min(x0, Numbers.Min(x1, x2)), y0, Numbers.Max(x0, Numbers.Max(x1, x2)) + 1, y0 + 1, color);
            }
            else
            {
                FillSorted(surface, x0, y0, x1, y1, x2, y2, color);
            }
        }

        private static void FillSorted(Surface surface, long x0, long y0, long x1, long y1, long x2, long y2, int color)
        {
            int top = Numbers.Clamp(y0, surface.ClipTop, surface.ClipBottom);
            int bottom = Numbers.Clamp(y2 + 1, top, surface.ClipBottom);
            int clipLeft = surface.ClipLeft;
            int clipRight = surface.ClipRight;
            int heldLeft = 0;
            int heldRight = 0;
            for (int y = top; y < bottom; y++)
            {
                long a = y < y1 || y1 == y2 ? EdgeAt(y, x0, y0, x1, y1) : EdgeAt(y, x1, y1, x2, y2);
                long b = EdgeAt(y, x0, y0, x2, y2);
                int left = Numbers.Clamp(a < b ? a : b, clipLeft, clipRight);
                int right = Numbers.Clamp((a < b ? b : a) + 1, left, clipRight);
                if (left != heldLeft || right != heldRight)
                {
                    if (heldLeft < heldRight)
                    {
                        surface.FillArea(heldLeft, top, heldRight - heldLeft, y - top, color);
                    }

                    heldLeft = left;
                    heldRight = right;
                    top = y;
                }
            }

            surface.FillBox(heldLeft, top, heldRight, bottom, color);
        }

        // Rounds towards the upper corner. Unsigned, because the product of two 32-bit distances needs all 64 bits.
        private static long EdgeAt(long y, long fromX, long fromY, long toX, long toY) =>
            toX > fromX
                ? fromX + (long)((ulong)(toX - fromX) * (ulong)(y - fromY) / (ulong)(toY - fromY))
                : fromX - (long)((ulong)(fromX - toX) * (ulong)(y - fromY) / (ulong)(toY - fromY));
    }
}
