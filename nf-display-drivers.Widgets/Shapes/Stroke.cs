using System;
using static NfDisplayDrivers.Widgets.EdgeInk;

namespace NfDisplayDrivers.Widgets
{
    /// <summary>All that lies within half a width of a segment: a line with round ends, or with no length a dot.</summary>
    internal sealed class Stroke
    {
        /// <summary>Keeps rounding errors from deciding whether a pixel that is level with an end belongs to it.</summary>
        internal const double Slack = 1e-5;

        /// <summary>Stands in for a direction that does not go down at all, so that it can be divided by.</summary>
        internal const double AlmostLevel = 1e-20;

        // Between the ends, rests are counted in fixed point, so that a pixel's does not depend on where its row was clipped.
        private const int Fraction = 24;
        private const long One = 1L << Fraction;

        // Up to here, storing solid pixels one by one takes fewer instructions than copying them.
        private const int LongestStoredRun = 2;

        // The same where the run's other end has to be looked for.
        private const int LongestWalk = 6;

        // Fewer rows between the ends do not repay a loop of their own.
        private const int FewestSideRows = 5;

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

        // With both ends on pixels, half a turn about the middle takes every pixel to one that is covered alike.
        private bool _isSymmetric;

        /// <summary>Beside a line, a pixel's rest is this plus its distance from the middle in 32nds.</summary>
        internal static double RestOnAxis(double radius) => (Uncovered * (0.5 - radius)) + 0.5;

        /// <summary>Sets the stroke from two points and a width of 1 or more.</summary>
        internal void Join(int x0, int y0, int x1, int y1, int width)
        {
            double across = (double)x1 - x0;
            double down = (double)y1 - y0;
            double length = Geometry.Length(across, down);
            Aim(x0, y0, length > 0 ? across / length : 1, length > 0 ? down / length : 0, 0, length, width);
            _isSymmetric = true;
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
            _isSymmetric = false;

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
                int top = ink.Bottom;
                int bottom = top;
                if ((_down * _length) - overhang - overhang > FewestSideRows && _down * One >= 1)
                {
                    top = Geometry.PixelAfter(_y + overhang, ink.Top, ink.Bottom);
                    bottom = Geometry.PixelFrom(_y + (_down * _length) - overhang, top, ink.Bottom);
                    PaintSides(ink, top, bottom);
                }

                if (top > ink.Top || bottom < ink.Bottom)
                {
                    PaintEnds(ink, top, bottom);
                }
            }
        }

        // Rows that cross only the two straight sides: a falling rest, a solid run and a rising rest.
        private void PaintSides(EdgeInk ink, int top, int bottom)
        {
            // In locals, because each use of a long constant takes two instructions.
            long none = Uncovered * One;
            long one = One;
            ushort[] pixels = ink.Pixels;
            ushort color = ink.Solid[0];
            long copies = ink.Copies;
            long readMask = ink.ReadMask;
            long spread = ink.Spread;
            long covered = ink.Covered;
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
                for (long rest = leftmost - (skipped * step), change = -step; at < end; rest += change, at++)
                {
                    // One test finds both a rest below 0 and the end of the row's edges.
                    if ((ulong)rest >= (ulong)none)
                    {
                        if (rest > 0)
                        {
                            break;
                        }

                        // From here on the other side counts.
                        rest = bothSides - rest;
                        change = step;
                        if (hasRuns && rest < one)
                        {
                            long run = (one - rest + step - 1) / step;
                            int count = run < end - at ? (int)run : end - at;
                            Array.Copy(ink.Solid, 0, pixels, at, count);
                            at += count;
                            rest += run * step;
                        }

                        for (; rest < one && at < end; rest += step)
                        {
                            pixels[at++] = color;
                        }

                        if (at == end || rest >= none)
                        {
                            break;
                        }
                    }

                    pixels[at] = (ushort)(
                        (((((((pixels[at] * copies) >> 8) & readMask) - spread) * (rest >> Fraction)) + covered) & Mixed) * copies
                        >> PackShift);
                }

                if (ink.MustSend)
                {
                    ink.Send(y, first, at);
                }
            }
        }

        // Any other rows. The stroke is convex, so a row is walked from the left to its first solid pixel and, unless little of
        // it remains, from the right to its last, and filled in between. Distances aside and along are in 32nds.
        private void PaintEnds(EdgeInk ink, int skipFrom, int skipTo)
        {
            ushort[] pixels = ink.Pixels;
            ushort color = ink.Solid[0];
            long copies = ink.Copies;
            long readMask = ink.ReadMask;
            long spread = ink.Spread;
            long covered = ink.Covered;
            double down = _down * Uncovered;
            double across = _across * Uncovered;
            double length = (_length * Uncovered) - (2 * Slack);
            double onAxis = RestOnAxis(_radius);
            double perSquare = Geometry.RestPerSquare(_radius) / (Uncovered * Uncovered);

            // A level or upright line one pixel wide fills half of each end pixel, where a dot alone would leave the corners.
            bool isRuled = _radius == 0.5 && length > 0 && (across == 0 || down == 0);
            double atCenter = Geometry.RestAtCenter(_radius) * (isRuled ? 0.5 : 1);

            // The two sides cross a row this far either way from the middle.
            double slope = _across / (_down + AlmostLevel);
            double half = (_radius + 0.5) / (_down + AlmostLevel);
            double x = _x;
            int left = ink.Left;
            int right = ink.Right;

            // A row and its opposite add up to this, and so do a pixel's index and that of its opposite.
            bool hasOpposites = _isSymmetric && !ink.MustSend && Left >= left - 1 && Right <= right;
            int bothRows = hasOpposites ? Numbers.Clamp((long)(Top + Bottom + 0.5), -1, int.MaxValue) : -1;
            int bothPixels = (2 * ink.Origin) + (int)(Left + Right + 0.5) + (bothRows * ink.Stride);
            for (int y = ink.Top; (y == skipFrom ? y = skipTo : y) < ink.Bottom; y++)
            {
                int other = bothRows - y;
                bool paintsBoth = other >= ink.Top && other < ink.Bottom && other != y && (other < skipFrom || other >= skipTo);
                if (paintsBoth && other < y)
                {
                    continue;
                }

                double below = y - _y;
                double edge = x + (below * slope) - half;
                int from = edge < left ? left : edge < right ? (int)edge + 1 : right;
                edge += half + half;
                int row = ink.Origin + (y * ink.Stride);
                int first = row + from;
                int end = row + (edge >= right ? right : edge < from ? from : (int)edge + 1);
                double aside = ((from - x) * down) - (below * across);
                double along = ((from - x) * across) + (below * down) - Slack;
                double asideStep = down;
                double alongStep = across;
                for (int at = first, stop = end, way = 1; at != stop; at += way, aside += asideStep, along += alongStep)
                {
                    double rest = along > 0 && along < length
                        ? aside < 0 ? onAxis - aside : onAxis + aside
                        : ((((rest = along > 0 ? along - length : along) * rest) + (aside * aside)) * perSquare) + atCenter;
                    if (rest < Uncovered)
                    {
                        if (rest >= 1)
                        {
                            ushort behind = pixels[at];
                            ushort blended = pixels[at] = (ushort)(
                                (((((((behind * copies) >> 8) & readMask) - spread) * (long)rest) + covered) & Mixed) * copies
                                >> PackShift);
                            if (paintsBoth)
                            {
                                other = bothPixels - at;
                                pixels[other] = pixels[other] == behind ? blended : ink.Blend(pixels[other], (long)rest);
                            }

                            continue;
                        }

                        if (way < 0)
                        {
                            Array.Copy(ink.Solid, 0, pixels, stop + 1, at - stop);
                            Array.Copy(ink.Solid, 0, pixels, paintsBoth ? bothPixels - at : at, paintsBoth ? at - stop : 0);
                            break;
                        }

                        pixels[at] = pixels[paintsBoth ? bothPixels - at : at] = color;
                        if (stop - at > LongestWalk)
                        {
                            aside += (stop - at) * down;
                            along += (stop - at) * across;
                            asideStep = -down;
                            alongStep = -across;
                            way = -1;
                            stop = at;
                            at = end;
                        }
                    }
                    else if (way > 0 && at != first)
                    {
                        end = at;
                        break;
                    }
                    else
                    {
                        if (rest >= 3 * Uncovered)
                        {
                            double beyond = along > length ? along - length : along < 0 ? along : 0;
                            int more = Leap(rest, (-aside * asideStep) - (beyond * alongStep), (stop - at) * way) - 1;
                            at += more * way;
                            aside += more * asideStep;
                            along += more * alongStep;
                        }

                        first = way > 0 ? at + 1 : first;
                        end = way > 0 ? end : at;
                    }
                }

                if (ink.MustSend)
                {
                    ink.Send(y, first, end);
                }
            }
        }

        // How many empty pixels beside a round end can be passed over. It is one step of Newton's method, which cannot overshoot.
        private int Leap(double rest, double toCenter, int most) =>
            toCenter > 0 ? Geometry.PixelAfter((rest - Uncovered) * _radius * Uncovered / toCenter, 1, most) : most;
    }
}
