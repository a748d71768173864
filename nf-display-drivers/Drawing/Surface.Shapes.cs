namespace NfDisplayDrivers
{
    public abstract partial class Surface
    {
        /// <summary>Fills the surface, or the clip rectangle if one is set.</summary>
        public void Clear(ushort color = Rgb565.Black)
        {
            EnsureReady();
            PictureVersion++;
            if (ClipLeft < ClipRight && ClipTop < ClipBottom)
            {
                FillArea(ClipLeft, ClipTop, ClipRight - ClipLeft, ClipBottom - ClipTop, color);
            }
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
            EnsureReady();
            Line.Draw(this, x0, y0, x1, y1, color);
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
            EnsureReady();
            Line.Draw(
                this,
                centerX + Angle.Project(innerRadius, Angle.Sine(angle % 360 * 10)),
                centerY - Angle.Project(innerRadius, Angle.Sine((angle % 360 * 10) + 900)),
                centerX + Angle.Project(outerRadius, Angle.Sine(angle % 360 * 10)),
                centerY - Angle.Project(outerRadius, Angle.Sine((angle % 360 * 10) + 900)),
                color);
        }

        /// <summary>Outlines a rectangle, inside its size.</summary>
        public void DrawRectangle(int x, int y, int width, int height, ushort color)
        {
            if (width <= 2 || height <= 2)
            {
                FillRectangle(x, y, width, height, color);
                return;
            }

            EnsureReady();
            long right = (long)x + width;
            long bottom = (long)y + height;
            FillBox(x, y, right, y + 1L, color);
            FillBox(x, bottom - 1, right, bottom, color);
            FillBox(x, y + 1L, x + 1L, bottom - 1, color);
            FillBox(right - 1, y + 1L, right, bottom - 1, color);
        }

        /// <summary>Fills a rectangle.</summary>
        public void FillRectangle(int x, int y, int width, int height, ushort color)
        {
            EnsureReady();
            FillBox(x, y, (long)x + width, (long)y + height, color);
        }

        /// <summary>Outlines a rectangle with round corners. The radius is cut to half the shorter side.</summary>
        public void DrawRoundedRectangle(int x, int y, int width, int height, int radius, ushort color)
        {
            // Two pixels across leave no room for a corner.
            if (radius <= 0 || width <= 2 || height <= 2)
            {
                DrawRectangle(x, y, width, height, color);
            }
            else
            {
                PaintRounded(x, y, width, height, radius, false, color);
            }
        }

        /// <summary>Fills a rectangle with round corners. The radius is cut to half the shorter side.</summary>
        public void FillRoundedRectangle(int x, int y, int width, int height, int radius, ushort color)
        {
            if (radius <= 0 || width <= 1 || height <= 1)
            {
                FillRectangle(x, y, width, height, color);
            }
            else
            {
                PaintRounded(x, y, width, height, radius, true, color);
            }
        }

        /// <summary>Outlines a circle that is 2 × <paramref name="radius"/> + 1 pixels across.</summary>
        public void DrawCircle(int centerX, int centerY, int radius, ushort color) =>
            DrawEllipse(centerX, centerY, radius, radius, color);

        /// <summary>Fills a circle that is 2 × <paramref name="radius"/> + 1 pixels across.</summary>
        public void FillCircle(int centerX, int centerY, int radius, ushort color) =>
            FillEllipse(centerX, centerY, radius, radius, color);

        /// <summary>Outlines an ellipse with level axes.</summary>
        public void DrawEllipse(int centerX, int centerY, int radiusX, int radiusY, ushort color)
        {
            EnsureReady();
            RoundShape.Paint(this, centerX, centerY, centerX, centerY, radiusX, radiusY, false, color);
        }

        /// <summary>Fills an ellipse with level axes.</summary>
        public void FillEllipse(int centerX, int centerY, int radiusX, int radiusY, ushort color)
        {
            EnsureReady();
            RoundShape.Paint(this, centerX, centerY, centerX, centerY, radiusX, radiusY, true, color);
        }

        /// <summary>Outlines a triangle.</summary>
        public void DrawTriangle(int x0, int y0, int x1, int y1, int x2, int y2, ushort color)
        {
            DrawLine(x0, y0, x1, y1, color);
            DrawLine(x1, y1, x2, y2, color);
            DrawLine(x2, y2, x0, y0, color);
        }

        /// <summary>Fills a triangle.</summary>
        public void FillTriangle(int x0, int y0, int x1, int y1, int x2, int y2, ushort color)
        {
            EnsureReady();
            Triangle.Fill(this, x0, y0, x1, y1, x2, y2, color);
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
            Arc.Fill(this, centerX, centerY, radius, thickness, startAngle, sweepAngle, color);
        }

        /// <summary>Fills a rectangle with a colour that changes from its left column to its right one.</summary>
        public void FillHorizontalGradient(int x, int y, int width, int height, ushort leftColor, ushort rightColor)
        {
            EnsureReady();
            Gradient.FillHorizontal(this, x, y, width, height, leftColor, rightColor);
        }

        /// <summary>Fills a rectangle with a colour that changes from its top row to its bottom one.</summary>
        public void FillVerticalGradient(int x, int y, int width, int height, ushort topColor, ushort bottomColor)
        {
            EnsureReady();
            Gradient.FillVertical(this, x, y, width, height, topColor, bottomColor);
        }

        /// <summary>
        /// Draws a picture for checking a panel's description: on black, a white frame on the outermost pixels, a yellow
        /// corner at the top left, bars marked R, G and B, and a smooth grey ramp from dark to light.
        /// </summary>
        public void DrawTestPicture() => TestPicture.Draw(this);

        private void PaintRounded(long x, long y, int width, int height, int radius, bool filled, int color)
        {
            EnsureReady();
            radius = Numbers.Clamp(radius, 0, (width < height ? width : height) / 2);
            long right = x + width - 1 - radius;
            long bottom = y + height - 1 - radius;
            RoundShape.Paint(this, x + radius, y + radius, right, bottom, radius, radius, filled, color);
        }
    }
}
