using System;

namespace NfDisplayDrivers.Widgets
{
    /// <summary>
    /// Anti-aliased shapes on any <see cref="Surface"/>: a pixel that a shape covers in part gets that share of its colour.
    /// Every call takes any numbers and is clipped; an empty or negative size draws nothing.
    /// </summary>
    public static class SmoothDrawing
    {
        // Half a dot one pixel wide has the area of π / 8 pixels more of the line: this many tenths of a degree at radius 1.
        private const int ThinRoundEnd = 225;

        // From this radius on, a disc covers all of its four outermost pixels, as a rounded box does.
        private const int SmallestBoxedDisc = 8;

        /// <summary>Draws all that lies within half the width of the segment between two pixels, so the ends are round.</summary>
        public static void DrawSmoothLine(this Surface surface, int x0, int y0, int x1, int y1, int width, SmoothBrush brush)
        {
            Check(surface, brush);
            int reach = (width / 2) + 1;
            if ((y0 < y1 ? y0 : y1) < surface.ClipBottom + reach && (y0 < y1 ? y1 : y0) >= surface.ClipTop - reach && width > 0
                && (x0 < x1 ? x0 : x1) < surface.ClipRight + reach && (x0 < x1 ? x1 : x0) >= surface.ClipLeft - reach)
            {
                ShapeKit kit = brush.Kit;
                lock (kit)
                {
                    kit.Stroke.Join(x0, y0, x1, y1, width);
                    kit.Stroke.Draw(surface, kit.Ink, brush.Color, brush.Background);
                }
            }
        }

        /// <summary>
        /// Draws lines from each point to the next, with round ends and joints. Each pixel is blended once, so neither a joint
        /// nor a crossing shows. A single point is a dot.
        /// </summary>
        /// <param name="surface">Where to draw.</param>
        /// <param name="points">The x and y of each point in turn.</param>
        /// <param name="width">The width of the lines.</param>
        /// <param name="brush">The colours.</param>
        public static void DrawSmoothPolyline(this Surface surface, int[] points, int width, SmoothBrush brush)
        {
            if ((points ?? throw Require.Missing(nameof(points))).Length % 2 != 0)
            {
                throw new ArgumentException("points needs an x and a y for each point.");
            }

            DrawSmoothPolyline(surface, points, 0, points.Length / 2, width, brush);
        }

        /// <summary>Draws such lines through some of the points in an array.</summary>
        /// <param name="surface">Where to draw.</param>
        /// <param name="points">The x and y of each point in turn.</param>
        /// <param name="first">The first point to use, counted in points from 0.</param>
        /// <param name="count">How many points to use.</param>
        /// <param name="width">The width of the lines.</param>
        /// <param name="brush">The colours.</param>
        public static void DrawSmoothPolyline(
            this Surface surface, int[] points, int first, int count, int width, SmoothBrush brush)
        {
            Check(surface, brush);
            int available = (points ?? throw Require.Missing(nameof(points))).Length / 2;
            if (first < 0 || first > available)
            {
                throw Require.OutOfRange(first, 0, available, nameof(first));
            }

            if (count > available - first)
            {
                throw Require.OutOfRange(count, 0, available - first, nameof(count));
            }

            int at = 2 * first;
            if (count == 1)
            {
                DrawSmoothLine(surface, points[at], points[at + 1], points[at], points[at + 1], width, brush);
            }
            else if (count > 1 && width > 0)
            {
                lock (brush.Kit)
                {
                    brush.Kit.Polyline.Draw(surface, points, at, at + (2 * (count - 2)), width, brush);
                }
            }
        }

        /// <summary>Draws a line that points away from a centre. Its ends are round, and need not fall on whole pixels.</summary>
        /// <param name="surface">Where to draw.</param>
        /// <param name="centerX">The centre.</param>
        /// <param name="centerY">The centre.</param>
        /// <param name="innerRadius">How far from the centre it starts; less than 0 gives a tail on the other side.</param>
        /// <param name="outerRadius">How far from the centre it ends.</param>
        /// <param name="tenths">Its direction in tenths of a degree, clockwise from twelve o'clock.</param>
        /// <param name="width">Its width.</param>
        /// <param name="brush">The colours.</param>
        public static void DrawSmoothRadialLine(
            this Surface surface, int centerX, int centerY, int innerRadius, int outerRadius, int tenths, int width,
            SmoothBrush brush)
        {
            Check(surface, brush);
            if (width > 0)
            {
                ShapeKit kit = brush.Kit;
                lock (kit)
                {
                    kit.Stroke.Aim(
                        centerX, centerY, Geometry.Across(tenths), Geometry.Down(tenths), Numbers.Min(innerRadius, outerRadius),
                        Numbers.Max(innerRadius, outerRadius), width);
                    kit.Stroke.Draw(surface, kit.Ink, brush.Color, brush.Background);
                }
            }
        }

        /// <summary>Fills a disc that is 2 × radius + 1 pixels across, as <see cref="Surface.FillCircle"/> does.</summary>
        public static void FillSmoothCircle(this Surface surface, int centerX, int centerY, int radius, SmoothBrush brush)
        {
            if (!IsDiscInView(surface, centerX, centerY, radius, brush))
            {
                return;
            }

            if (radius >= SmallestBoxedDisc)
            {
                long left = (long)centerX - radius;
                long top = (long)centerY - radius;
                long diameter = (2L * radius) + 1;
                RoundedBox.Fill(surface, left, top, left + diameter, top + diameter, diameter, brush);
                return;
            }

            lock (brush.Kit)
            {
                Dot.Draw(surface, brush.Kit.Ink, centerX, centerY, (2 * radius) + 1, brush.Color, brush.Background);
            }
        }

        /// <summary>Draws a ring that reaches inwards from the edge of <see cref="FillSmoothCircle"/>'s disc.</summary>
        public static void DrawSmoothCircle(
            this Surface surface, int centerX, int centerY, int radius, int thickness, SmoothBrush brush) =>
            FillSmoothArc(surface, centerX, centerY, radius, thickness, 0, 360, brush);

        /// <summary>Fills part of a ring. Angles are in degrees, clockwise from twelve o'clock.</summary>
        /// <param name="surface">Where to draw.</param>
        /// <param name="centerX">The ring's centre.</param>
        /// <param name="centerY">The ring's centre.</param>
        /// <param name="radius">The outer radius, as for <see cref="FillSmoothCircle"/>.</param>
        /// <param name="thickness">
        /// How far the ring reaches inwards. More than the radius is a pie slice with flat ends, and the radius with round ones.
        /// </param>
        /// <param name="startAngle">Where the arc starts.</param>
        /// <param name="sweepAngle">How far it goes: anticlockwise if negative, and the whole ring from 360 on.</param>
        /// <param name="brush">The colours.</param>
        /// <param name="ends">The shape of both ends.</param>
        public static void FillSmoothArc(
            this Surface surface, int centerX, int centerY, int radius, int thickness, int startAngle, int sweepAngle,
            SmoothBrush brush, ArcEnds ends = ArcEnds.Flat)
        {
            if (ends != ArcEnds.Flat && ends != ArcEnds.Round)
            {
                throw Require.Undefined((int)ends, nameof(ends));
            }

            bool isRound = ends == ArcEnds.Round && radius > 0 && sweepAngle > -360 && sweepAngle < 360;
            if (IsDiscInView(surface, centerX, centerY, radius, brush) && thickness > 0)
            {
                lock (brush.Kit)
                {
                    brush.Kit.Arc.SetRing(centerX, centerY, radius, isRound && thickness > radius ? radius : thickness);
                    PaintArc(surface, startAngle, sweepAngle, brush, isRound);
                }
            }
        }

        /// <summary>Fills a rectangle with round corners. Their radius is at most half the shorter side.</summary>
        public static void FillSmoothRoundedRectangle(
            this Surface surface, int x, int y, int width, int height, int radius, SmoothBrush brush) =>
            DrawSmoothRoundedRectangle(surface, x, y, width, height, radius, int.MaxValue, brush);

        /// <summary>Draws an outline that reaches inwards from the edge of <see cref="FillSmoothRoundedRectangle"/>.</summary>
        public static void DrawSmoothRoundedRectangle(
            this Surface surface, int x, int y, int width, int height, int radius, int thickness, SmoothBrush brush)
        {
            Check(surface, brush);
            long right = (long)x + width;
            long bottom = (long)y + height;
            int side = width < height ? width : height;
            if (y >= surface.ClipBottom || bottom <= surface.ClipTop || x >= surface.ClipRight || right <= surface.ClipLeft
                || side <= 0 || thickness <= 0)
            {
                return;
            }

            int diameter = radius < 0 ? 0 : radius > side / 2 ? side : 2 * radius;
            if (thickness >= side - (side / 2))
            {
                RoundedBox.Fill(surface, x, y, right, bottom, diameter, brush);
            }
            else
            {
                RoundedBox.Outline(surface, x, y, right, bottom, diameter, thickness, brush);
            }
        }

        /// <summary>Draws a sprite turned about its pivot.</summary>
        /// <param name="surface">Where to draw.</param>
        /// <param name="x">Where the pivot goes.</param>
        /// <param name="y">Where the pivot goes.</param>
        /// <param name="sprite">The picture.</param>
        /// <param name="tenths">How far it is turned clockwise, in tenths of a degree.</param>
        public static void DrawTurned(this Surface surface, int x, int y, TurningSprite sprite, int tenths)
        {
            (surface ?? throw Require.Missing(nameof(surface))).EnsureReady();
            (sprite ?? throw Require.Missing(nameof(sprite))).Draw(surface, x, y, tenths);
        }

        private static void Check(Surface surface, SmoothBrush brush)
        {
            (surface ?? throw Require.Missing(nameof(surface))).EnsureReady();
            if (brush == null)
            {
                throw Require.Missing(nameof(brush));
            }
        }

        private static bool IsDiscInView(Surface surface, long x, long y, int radius, SmoothBrush brush)
        {
            Check(surface, brush);
            return y - radius < surface.ClipBottom && y + radius >= surface.ClipTop
                && x - radius < surface.ClipRight && x + radius >= surface.ClipLeft && radius >= 0;
        }

        private static void PaintArc(Surface surface, long startAngle, long sweepAngle, SmoothBrush brush, bool isRound)
        {
            RingArc arc = brush.Kit.Arc;
            EdgeInk ink = brush.Kit.Ink;

            // So small a dot is not round within a pixel, and a longer flat end comes closer to its coverage.
            long extra = 0;
            if (isRound && arc.Outer - arc.Inner == 1 && sweepAngle != 0)
            {
                extra = (long)((ThinRoundEnd / (arc.Inner + 0.5)) + 0.5) * (sweepAngle < 0 ? -1 : 1);
                isRound = false;
            }

            arc.SetAngles((startAngle * 10) - extra, (sweepAngle * 10) + (2 * extra));
            bool isFlat = !isRound && arc.Sweep < Geometry.Turn;
            bool more = arc.Sweep > 0 && arc.Begin(surface, ink, brush.Color, brush.Background);
            for (; more; more = ink.NextStrip())
            {
                arc.PaintBody(ink, isFlat);
                if (isFlat)
                {
                    FlatEnds.Paint(ink, arc);
                }
                else if (isRound)
                {
                    arc.PaintRoundEnds(ink);
                }
            }
        }
    }
}
