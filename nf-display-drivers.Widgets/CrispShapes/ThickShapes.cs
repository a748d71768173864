namespace NfDisplayDrivers
{
    /// <summary>
    /// Lines and outlines of any thickness. An outline's thickness lies inside its shape. A thickness of 1 gives the same
    /// pixels as the plain call, and one below that draws nothing.
    /// </summary>
    public static class ThickShapes
    {
        // A line's lengths have this many bits after the point. With more, the longest would overflow.
        private const int Bits = 28;

        /// <summary>Draws a line with square ends, which include both points. Its thickness lies evenly to each side.</summary>
        public static void DrawThickLine(this Surface surface, int x0, int y0, int x1, int y1, int thickness, ushort color)
        {
            if (thickness == 1)
            {
                surface.DrawLine(x0, y0, x1, y1, color);
                return;
            }

            surface.EnsureReady();
            if (y0 > y1)
            {
                // From the upper end, so that a line has the same pixels in both directions.
                int other = x0;
                x0 = x1;
                x1 = other;
                other = y0;
                y0 = y1;
                y1 = other;
            }

            int margin = thickness >> 1;
            if (y1 >= surface.ClipTop - margin && y0 < surface.ClipBottom + margin
                && (x0 < x1 ? x1 : x0) >= surface.ClipLeft - margin && (x0 < x1 ? x0 : x1) < surface.ClipRight + margin
                && thickness > 0)
            {
                if (y0 == y1)
                {
                    surface.FillBox(
                        Numbers.Min(x0, x1), (long)y0 - margin, Numbers.Max(x0, x1) + 1, (long)y0 - margin + thickness, color);
                }
                else
                {
                    FillStrips(surface, x0, y0, (long)x1 - x0, (long)y1 - y0, thickness, color);
                }
            }
        }

        /// <summary>Outlines a rectangle, with round corners if <paramref name="radius"/> is above 0.</summary>
        public static void DrawThickRectangle(
            this Surface surface, int x, int y, int width, int height, int thickness, ushort color, int radius = 0)
        {
            if (!surface.TryCrop(x, y, width, height))
            {
                return;
            }

            if (thickness == 1)
            {
                surface.DrawRoundedRectangle(x, y, width, height, radius, color);
                return;
            }

            long r = Numbers.Clamp(radius, 0, (width < height ? width : height) / 2);
            FillRim(surface, x + r, y + r, x - r + width - 1, y - r + height - 1, r, r, thickness, color);
        }

        /// <summary>Outlines a circle.</summary>
        public static void DrawThickCircle(
            this Surface surface, int centerX, int centerY, int radius, int thickness, ushort color)
        {
            if (thickness == 1)
            {
                surface.DrawCircle(centerX, centerY, radius, color);
            }
            else
            {
                surface.FillArc(centerX, centerY, radius, thickness, 270, 360, color);
            }
        }

        /// <summary>Outlines an ellipse with level axes.</summary>
        public static void DrawThickEllipse(
            this Surface surface, int centerX, int centerY, int radiusX, int radiusY, int thickness, ushort color)
        {
            if (thickness == 1)
            {
                surface.DrawEllipse(centerX, centerY, radiusX, radiusY, color);
                return;
            }

            surface.EnsureReady();
            if ((radiusX | radiusY) >= 0 && centerY >= surface.ClipTop - radiusY && (long)centerY - radiusY < surface.ClipBottom
                && centerX >= surface.ClipLeft - radiusX && (long)centerX - radiusX < surface.ClipRight)
            {
                FillRim(surface, centerX, centerY, centerX, centerY, radiusX, radiusY, thickness, color);
            }
        }

        // A filled RoundShape, less the one that is "thickness" smaller on every side.
        private static void FillRim(
            Surface surface, long left, long top, long right, long bottom, long radiusX, long radiusY, long thickness, int color)
        {
            if (thickness <= 0)
            {
                return;
            }

            long holeX = radiusX - thickness;
            long holeY = radiusY - thickness;
            surface.FillFrame(left - radiusX, top, right + radiusX + 1, bottom + 1, thickness, holeY < 0 ? -holeY : 0, color);
            long row = Numbers.Max(1, Numbers.Max(top - surface.ClipBottom + 1, surface.ClipTop - bottom));
            long lastRow = Numbers.Min(radiusY, Numbers.Max(top - surface.ClipTop, surface.ClipBottom - 1 - bottom));
            for (long outer = radiusX, inner = holeX; row <= lastRow; row++)
            {
                outer = Oval.Reach(outer, row, radiusX, radiusY);
                inner = inner < 0 ? -1 : Oval.Reach(inner, row, holeX, holeY);
                RoundShape.Mirror(surface, left, top, right, bottom, inner + 1, outer, row, row, color);
            }
        }

        // A thick line is the pixels whose centres lie in two strips: one along the line, as wide as it is thick, and one
        // across it, which reaches half a pixel past each end. Each strip leaves one range of every row.
        private static void FillStrips(Surface surface, long x, long y, long across, long down, long thickness, int color)
        {
            // The direction as a cosine and a sine, both above 0. Their root is from 1 to 1.42, so four of Newton's steps do.
            long one = 1L << Bits;
            long side = across > 0 ? 1 : -1;
            long longer = Numbers.Max(across *= side, down);
            long cosine = (across << Bits) / longer;
            long sine = (down << Bits) / longer;
            long root = one;
            for (int step = 0; step < 4; step++)
            {
                root = (root + (((cosine * cosine) + (sine * sine)) / root)) >> 1;
            }

            cosine = Numbers.Max(1, (cosine << Bits) / root);
            sine = Numbers.Max(1, (sine << Bits) / root);
            long length = (across * cosine) + (down * sine) + one;
            long width = thickness << Bits;

            // In each row the strips start at the columns along / sine and ends / cosine. Those below 0 are rounded wrongly,
            // and clipped.
            int top = Numbers.Clamp(y - thickness, surface.ClipTop, surface.ClipBottom);
            int bottom = Numbers.Clamp(y + down + thickness, top, surface.ClipBottom);
            long along = ((x + 1) * sine) - 1 - (width / 2) + ((top - y) * cosine * side);
            long ends = ((x + 1) * cosine) - 1 - (side > 0 ? one / 2 : length - (one / 2)) - ((top - y) * sine * side);
            long heldLeft = 0;
            long heldRight = 0;
            for (int row = top; row <= bottom; row++, along += cosine * side, ends -= sine * side)
            {
                long left = along / sine;
                long right = (along + width) / sine;
                long edge = ends / cosine;
                left = edge > left ? edge : left;
                edge = (ends + length) / cosine;
                right = edge < right ? edge : right;
                if (left != heldLeft || right != heldRight || row == bottom)
                {
                    surface.FillBox(heldLeft, top, heldRight, row, color);
                    heldLeft = left;
                    heldRight = right;
                    top = row;
                }
            }
        }
    }
}
