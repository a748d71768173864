namespace NfDisplayDrivers
{
    // In a banded picture most calls miss the band, and on nanoCLR a call costs as much as 15 instructions. So the most
    // frequent ones test Blocked and their bounding box in place. Shapes write into a canvas's RAM, except while it is
    // watched for parts that lie on it: then they fill areas, which it notices.
    public abstract partial class Surface
    {
        /// <summary>Fills the surface, or the clip rectangle if one is set.</summary>
        public void Clear(ushort color = Rgb565.Black)
        {
            EnsureReady();
            FillBox(0, 0, int.MaxValue, int.MaxValue, color);
        }

        /// <summary>Sets one pixel. On a display, each call costs about as much as a short line.</summary>
        public void DrawPixel(int x, int y, ushort color)
        {
            if (Blocked)
            {
                Unblock();
            }

            if (x >= ClipLeft && x < ClipRight && y >= ClipTop && y < ClipBottom)
            {
                FillArea(x, y, 1, 1, color);
            }
        }

        /// <summary>Draws a line one pixel thick, both ends included.</summary>
        public void DrawLine(int x0, int y0, int x1, int y1, ushort color)
        {
            if (Blocked)
            {
                Unblock();
            }

            if ((y0 < ClipTop ? y1 >= ClipTop : y0 < ClipBottom || y1 < ClipBottom)
                && (x0 < ClipLeft ? x1 >= ClipLeft : x0 < ClipRight || x1 < ClipRight))
            {
                Line.Draw(this, x0, y0, x1, y1, color);
            }
        }

        /// <summary>Draws a line along a spoke of a circle: a gauge's needle or tick, or a clock's hand.</summary>
        /// <param name="centerX">The circle's centre.</param>
        /// <param name="centerY">The circle's centre.</param>
        /// <param name="innerRadius">How far from the centre the line starts; below 0 it starts on the far side.</param>
        /// <param name="outerRadius">How far from the centre it ends.</param>
        /// <param name="angle">Degrees, clockwise from twelve o'clock.</param>
        /// <param name="color">The colour.</param>
        public void DrawRadialLine(int centerX, int centerY, int innerRadius, int outerRadius, int angle, ushort color)
        {
            if (Blocked)
            {
                Unblock();
            }

            // From nine o'clock, so that its sine counts upwards. A quarter turn further on, it counts to the left.
            angle = ((angle % 360) + 450) % 360;

            // For a line that is short and starts at its inner end, a rough box first: in 32 bits, and rounded outwards.
            const int Bits = Angle.RoughBits;
            if ((uint)(outerRadius | (outerRadius - innerRadius)) < Angle.LongestRough)
            {
                int way, leftOfUpright;
                if (angle < 180)
                {
                    if (centerY - ((innerRadius * (way = Angle.RoughCosine(leftOfUpright = 90 - angle))) >> Bits) < ClipTop
                        || centerY - ((outerRadius * way) >> Bits) > ClipBottom)
                    {
                        return;
                    }
                }
                else if (centerY - ((outerRadius * (way = -Angle.RoughCosine(leftOfUpright = angle - 270))) >> Bits) < ClipTop
                    || centerY - ((innerRadius * way) >> Bits) > ClipBottom)
                {
                    return;
                }

                if (leftOfUpright > 0)
                {
                    if (centerX - ((innerRadius * (way = Angle.RoughCosine(90 - leftOfUpright))) >> Bits) < ClipLeft
                        || centerX - ((outerRadius * way) >> Bits) > ClipRight)
                    {
                        return;
                    }
                }
                else if (centerX - ((outerRadius * (way = -Angle.RoughCosine(90 + leftOfUpright))) >> Bits) < ClipLeft
                    || centerX - ((innerRadius * way) >> Bits) > ClipRight)
                {
                    return;
                }
            }

            long cosine = Angle.Sine(angle *= 10);
            long sine = Angle.Sine(angle + 900);
            Line.Draw(
                this,
                centerX - Angle.Project(innerRadius, sine),
                centerY - Angle.Project(innerRadius, cosine),
                centerX - Angle.Project(outerRadius, sine),
                centerY - Angle.Project(outerRadius, cosine),
                color);
        }

        /// <summary>Outlines a rectangle, inside its size.</summary>
        public void DrawRectangle(int x, int y, int width, int height, ushort color) =>
            PaintRounded(x, y, width, height, 0, false, color);

        /// <summary>Fills a rectangle.</summary>
        public void FillRectangle(int x, int y, int width, int height, ushort color)
        {
            if (Blocked)
            {
                Unblock();
            }

            FillBox(x, y, (long)x + width, (long)y + height, color);
        }

        /// <summary>Outlines a rectangle with round corners. The radius is cut to half the shorter side.</summary>
        public void DrawRoundedRectangle(int x, int y, int width, int height, int radius, ushort color) =>
            PaintRounded(x, y, width, height, radius, false, color);

        /// <summary>Fills a rectangle with round corners. The radius is cut to half the shorter side.</summary>
        public void FillRoundedRectangle(int x, int y, int width, int height, int radius, ushort color) =>
            PaintRounded(x, y, width, height, radius, true, color);

        /// <summary>Outlines a circle that is 2 × <paramref name="radius"/> + 1 pixels across.</summary>
        public void DrawCircle(int centerX, int centerY, int radius, ushort color) =>
            RoundShape.Paint(this, centerX, centerY, centerX, centerY, radius, radius, false, color);

        /// <summary>Fills a circle that is 2 × <paramref name="radius"/> + 1 pixels across.</summary>
        public void FillCircle(int centerX, int centerY, int radius, ushort color) =>
            RoundShape.Paint(this, centerX, centerY, centerX, centerY, radius, radius, true, color);

        /// <summary>Outlines an ellipse with level axes.</summary>
        public void DrawEllipse(int centerX, int centerY, int radiusX, int radiusY, ushort color) =>
            RoundShape.Paint(this, centerX, centerY, centerX, centerY, radiusX, radiusY, false, color);

        /// <summary>Fills an ellipse with level axes.</summary>
        public void FillEllipse(int centerX, int centerY, int radiusX, int radiusY, ushort color) =>
            RoundShape.Paint(this, centerX, centerY, centerX, centerY, radiusX, radiusY, true, color);

        /// <summary>Outlines a triangle.</summary>
        public void DrawTriangle(int x0, int y0, int x1, int y1, int x2, int y2, ushort color)
        {
            if (Meets(x0, y0, x1, y1, x2, y2))
            {
                DrawLine(x0, y0, x1, y1, color);
                DrawLine(x1, y1, x2, y2, color);
                DrawLine(x2, y2, x0, y0, color);
            }
        }

        /// <summary>Fills a triangle.</summary>
        public void FillTriangle(int x0, int y0, int x1, int y1, int x2, int y2, ushort color)
        {
            if (Meets(x0, y0, x1, y1, x2, y2))
            {
                Triangle.Fill(this, x0, y0, x1, y1, x2, y2, color);
            }
        }

        /// <summary>
        /// Fills part of a ring. Angles are in degrees, clockwise from twelve o'clock. An arc that starts where another
        /// ends neither overlaps it nor leaves a gap, so a gauge can repaint only the part that changed.
        /// </summary>
        /// <param name="centerX">The ring's centre.</param>
        /// <param name="centerY">The ring's centre.</param>
        /// <param name="radius">The outer radius, as for <see cref="FillCircle"/>.</param>
        /// <param name="thickness">How far the ring reaches inwards; more than the radius gives a pie slice.</param>
        /// <param name="startAngle">Where the arc starts.</param>
        /// <param name="sweepAngle">How far it goes; 360 or more is the whole ring.</param>
        /// <param name="color">The colour.</param>
        public void FillArc(int centerX, int centerY, int radius, int thickness, int startAngle, int sweepAngle, ushort color)
        {
            EnsureReady();
            if (radius < 0 || thickness <= 0 || sweepAngle <= 0
                || centerY < ClipTop - radius || (long)centerY - radius >= ClipBottom
                || centerX < ClipLeft - radius || (long)centerX - radius >= ClipRight)
            {
                return;
            }

            // Angles count from nine o'clock, and on into a second turn.
            int from = ((startAngle % 360) + 450) % 360;
            int end = from + (sweepAngle < 360 ? sweepAngle : 360);
            int hole = thickness > radius ? -1 : radius - thickness;
            do
            {
                from = Arc.FillHalf(this, centerX, centerY, radius, hole, from, end, color);
            }
            while (from < end);
        }

        /// <summary>Fills a rectangle with a colour that changes from its left column to its right one.</summary>
        public void FillHorizontalGradient(int x, int y, int width, int height, ushort leftColor, ushort rightColor)
        {
            if (TryCrop(x, y, width, height))
            {
                Gradient.Fill(this, false, CropLeft - x, width, leftColor, rightColor);
            }
        }

        /// <summary>Fills a rectangle with a colour that changes from its top row to its bottom one.</summary>
        public void FillVerticalGradient(int x, int y, int width, int height, ushort topColor, ushort bottomColor)
        {
            if (TryCrop(x, y, width, height))
            {
                Gradient.Fill(this, true, CropTop - y, height, topColor, bottomColor);
            }
        }

        /// <summary>
        /// Draws a picture for checking a panel's description: on black, a white frame on the outermost pixels, a yellow
        /// corner at the top left, bars marked R, G and B, and a smooth grey ramp from dark to light.
        /// </summary>
        public void DrawTestPicture() => TestPicture.Draw(this);

        /// <summary>
        /// Fills the rim of a box whose right and bottom edges are exclusive. Its sides are <paramref name="across"/> thick,
        /// and its top and bottom <paramref name="down"/>.
        /// </summary>
        internal void FillFrame(long left, long top, long right, long bottom, long across, long down, int color)
        {
            if (right - left <= 2 * across || bottom - top <= 2 * down)
            {
                FillBox(left, top, right, bottom, color);
                return;
            }

            FillBox(left, top, right, top += down, color);
            FillBox(left, bottom - down, right, bottom, color);
            FillBox(left, top, left + across, bottom -= down, color);
            FillBox(right - across, top, right, bottom, color);
        }

        // Makes the surface ready, and says whether a triangle's box meets the clip rectangle.
        private bool Meets(int x0, int y0, int x1, int y1, int x2, int y2)
        {
            if (Blocked)
            {
                Unblock();
            }

            return (y0 < ClipTop ? y1 >= ClipTop || y2 >= ClipTop : y0 < ClipBottom || y1 < ClipBottom || y2 < ClipBottom)
                && (x0 < ClipLeft ? x1 >= ClipLeft || x2 >= ClipLeft : x0 < ClipRight || x1 < ClipRight || x2 < ClipRight);
        }

        private void PaintRounded(int x, int y, int width, int height, int radius, bool filled, int color)
        {
            if (!TryCrop(x, y, width, height))
            {
                return;
            }

            // An outline two pixels across leaves no room for a corner.
            int shorter = width < height ? width : height;
            if (radius <= 0 || shorter <= (filled ? 1 : 2))
            {
                FillFrame(x, y, (long)x + width, (long)y + height, 1, filled ? height : 1, color);
                return;
            }

            // A far side that would overflow is out of sight, and so is the one that stands in for it.
            if (radius > shorter / 2)
            {
                radius = shorter / 2;
            }

            int right = ((long)x + width < int.MaxValue ? x + width : int.MaxValue) - 1 - radius;
            int bottom = ((long)y + height < int.MaxValue ? y + height : int.MaxValue) - 1 - radius;
            RoundShape.Paint(this, x + radius, y + radius, right, bottom, radius, radius, filled, color);
        }
    }
}
