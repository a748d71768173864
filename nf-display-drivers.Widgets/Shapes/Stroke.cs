using System;
using static NfDisplayDrivers.Widgets.EdgeInk;

namespace NfDisplayDrivers.Widgets
{
    /// <summary>All that lies within half a width of a segment: a line with round ends, or with no length a dot.</summary>
    internal sealed class Stroke
    {
        // Between the ends, rests are counted in fixed point, so that a pixel's does not depend on where its row was clipped.
        private const int Fraction = 24;
        private const long One = 1L << Fraction;

        // Up to here, storing solid pixels one by one takes fewer instructions than copying them.
        private const int LongestStoredRun = 2;

        // Only pixels strictly inside this box are touched.
        internal double Left;
        internal double Top;
        internal double Right;
        internal double Bottom;

        // The upper end, and the direction from there.
        private double _x;
        private double _y;
        private double _across;
        private double _down;
        private double _length;
        private double _radius;

        /// <summary>Sets the stroke from two points and a width of 1 or more.</summary>
        internal void Join(double x0, double y0, double x1, double y1, double width)
        {
            double across = x1 - x0;
            double down = y1 - y0;
            double length = Geometry.Root((across * across) + (down * down), Geometry.Abs(across) + Geometry.Abs(down));
            Aim(x0, y0, length > 0 ? across / length : 1, length > 0 ? down / length : 0, 0, length, width);
        }

        /// <summary>Sets the stroke along a ray, from one distance to a greater one.</summary>
        internal void Aim(double x, double y, double across, double down, double from, double to, double width)
        {
            double start = down < 0 ? to : from;
            _x = x += across * start;
            _y = y += down * start;
            _across = across = down < 0 ? -across : across;
            _down = down = down < 0 ? -down : down;
            _length = to -= from;
            _radius = width * 0.5;

            double reach = _radius + 0.5;
            Left = (across < 0 ? x + (across * to) : x) - reach;
            Right = (across < 0 ? x : x + (across * to)) + reach;
            Top = y - reach;
            Bottom = y + (down * to) + reach;
        }

        /// <summary>The most that the stroke spans of one row.</summary>
        internal double RowWidth => _down * (Right - Left) > (2 * _radius) + 1 ? ((2 * _radius) + 1) / _down : Right - Left;

        /// <summary>A place from which <see cref="RowWidth"/> reaches over all that a row holds of the stroke.</summary>
        internal double RowStart(double y, double rowWidth)
        {
            double start = rowWidth < Right - Left ? _x + ((y - _y) * _across / _down) - (rowWidth * 0.5) : Left;
            return start < Left ? Left : start + rowWidth > Right ? Right - rowWidth : start;
        }

        internal void Draw(Surface surface, EdgeInk ink, int color, int background)
        {
            for (bool more = ink.Begin(surface, Left, Top, Right, Bottom, color, background); more; more = ink.NextStrip())
            {
                double overhang = (_radius + 0.5) * (_across < 0 ? -_across : _across);
                int top = Geometry.PixelAfter(_y + overhang, ink.Top, ink.Bottom);
                int bottom = _down * One < 1 ? top : Geometry.PixelFrom(_y + (_down * _length) - overhang, top, ink.Bottom);
                PaintSides(ink, top, bottom);
                PaintEnds(ink, top, bottom);
            }
        }

        // Rows that cross only the two straight sides: a falling rest, a solid run and a rising rest.
        private void PaintSides(EdgeInk ink, int top, int bottom)
        {
            if (top == bottom)
            {
                return;
            }

            // In locals, because each use of a long constant takes two instructions.
            long none = Uncovered * One;
            long one = One;
            ushort[] pixels = ink.Pixels;
            ushort color = ink.Solid[0];
            int readMask = ink.ReadMask;
            int spread = ink.Spread;
            long covered = ink.Covered;
            long writeMask = ink.WriteMask;
            int stride = ink.Stride;
            long step = (long)(_down * none);
            long rowStep = (long)(_across * none);
            long onAxis = (long)((0.5 - _radius) * none) + (One / 2);
            long leftmost = onAxis + (long)(((_x * _down) - (_y * _across)) * none) - (ink.Left * step) + (top * rowStep);
            long bothSides = 2 * onAxis;
            long toFirst = step - none;
            long width = ink.Right - ink.Left;
            bool hasRuns = -bothSides > LongestStoredRun * step;
            int end = ink.Origin + ink.Right + (top * stride);
            for (int y = top; y < bottom; y++, leftmost += rowStep, end += stride)
            {
                long skipped = leftmost < none ? 0 : (leftmost + toFirst) / step;
                int first = skipped < width ? end - (int)(width - skipped) : end;
                int at = first;
                long rest = leftmost - (skipped * step);
                for (; rest >= one && at < end; rest -= step, at++)
                {
                    pixels[at] = (ushort)((((((pixels[at] * Twice & readMask) - spread) * (rest >> Fraction)) + covered)
                        & writeMask) * Twice >> GatherShift);
                }

                rest = bothSides - rest;
                if (hasRuns && rest < one)
                {
                    long run = (one - rest + step - 1) / step;
                    int count = run < end - at ? (int)run : end - at;
                    Array.Copy(ink.Solid, 0, pixels, at, count);
                    at += count;
                    rest += run * step;
                }

                for (; rest < none && at < end; rest += step, at++)
                {
                    pixels[at] = rest < one ? color : (ushort)(
                        (((((pixels[at] * Twice & readMask) - spread) * (rest >> Fraction)) + covered) & writeMask)
                        * Twice >> GatherShift);
                }

                if (ink.MustSend)
                {
                    ink.Send(y, first, at);
                }
            }
        }

        // Any other rows. The stroke is convex, so each is walked from the left to its first solid pixel and from the right to
        // its last, and filled in between.
        private void PaintEnds(EdgeInk ink, int skipFrom, int skipTo)
        {
            ushort[] pixels = ink.Pixels;
            int readMask = ink.ReadMask;
            int spread = ink.Spread;
            long covered = ink.Covered;
            long writeMask = ink.WriteMask;
            double across = _across;
            double down = _down;
            double length = _length;
            double reach = _radius + 0.5;
            double onAxis = (Uncovered * (0.5 - _radius)) + 0.5;
            double perSquare = Geometry.RestPerSquare(_radius);

            // A level or upright line one pixel wide fills half of each end pixel, where a dot alone would leave the corners.
            bool isRuled = _radius == 0.5 && length > 0 && (across == 0 || down == 0);
            double atCenter = Geometry.RestAtCenter(_radius) * (isRuled ? 0.5 : 1);
            for (int y = ink.Top == skipFrom ? skipTo : ink.Top; y < ink.Bottom; y = y + 1 == skipFrom ? skipTo : y + 1)
            {
                double rowAside = (-_x * down) - ((y - _y) * across);
                double rowAlong = (-_x * across) + ((y - _y) * down);
                int from = ink.Left;
                int to = ink.Right;
                if (down > 0)
                {
                    from = Geometry.PixelAfter((-reach - rowAside) / down, from, to);
                    to = Geometry.PixelFrom((reach - rowAside) / down, from, to);
                }

                int row = ink.Origin + (y * ink.Stride);
                int first = from;
                int end = to;
                for (int x = from, way = 1; from < to; x = way > 0 ? from : to - 1)
                {
                    double aside = (x * down) + rowAside;
                    double beyond = (x * across) + rowAlong;
                    double rest = beyond <= 0 || (beyond -= length) >= 0
                        ? (((aside * aside) + (beyond * beyond)) * perSquare) + atCenter
                        : onAxis + ((aside < 0 ? -aside : aside) * Uncovered);
                    if (rest < 1)
                    {
                        if (way < 0 || from + 1 == to)
                        {
                            Array.Copy(ink.Solid, 0, pixels, row + from, to - from);
                            break;
                        }

                        pixels[row + from++] = ink.Solid[0];
                        way = -1;
                    }
                    else if (rest < Uncovered)
                    {
                        int at = row + (way > 0 ? from++ : --to);
                        pixels[at] = (ushort)((((((pixels[at] * Twice & readMask) - spread) * (long)rest) + covered)
                            & writeMask) * Twice >> GatherShift);
                    }
                    else if (way < 0)
                    {
                        end = to -= rest < 3 * Uncovered ? 1 : Leap(rest, (aside * down) + (beyond * across), to - from);
                    }
                    else if (from == first)
                    {
                        first = from += rest < 3 * Uncovered ? 1 : Leap(rest, (-aside * down) - (beyond * across), to - from);
                    }
                    else
                    {
                        end = to = from;
                    }
                }

                if (ink.MustSend)
                {
                    ink.Send(y, row + first, row + end);
                }
            }
        }

        // How many empty pixels beside a round end can be passed over. It is one step of Newton's method, which cannot overshoot.
        private int Leap(double rest, double toCenter, int most) =>
            toCenter > 0 ? Geometry.PixelAfter((rest - Uncovered) * _radius / (Uncovered * toCenter), 1, most) : most;
    }
}
