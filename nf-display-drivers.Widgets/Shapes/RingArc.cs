using static NfDisplayDrivers.Widgets.Geometry;

namespace NfDisplayDrivers.Widgets
{
    /// <summary>
    /// A ring, or the part of one between two angles. Its body is painted quarter by quarter and cut off at each end, and then
    /// the ends are added: half a dot, or a <see cref="FlatEnds"/>.
    /// </summary>
    internal sealed class RingArc
    {
        internal int X;
        internal int Y;
        internal double Outer;

        /// <summary>The radius of the hole, or 0.</summary>
        internal double Inner;

        /// <summary>From 0 to a turn, clockwise from the start.</summary>
        internal int Sweep;

        // From the centre to the two ends.
        internal readonly Direction Start;
        internal readonly Direction End;

        private readonly QuarterRing _ring;
        private readonly Cut _first = new();
        private readonly Cut _second = new();
        private int _start;

        /// <summary>Two arcs that meet can share their table, and the direction between them.</summary>
        internal RingArc(QuarterRing ring, Direction start, Direction end)
        {
            _ring = ring;
            Start = start;
            End = end;
        }

        /// <summary>Sets the ring, whose radius is not negative and whose thickness is 1 or more.</summary>
        internal void SetRing(int x, int y, int radius, int thickness)
        {
            X = x;
            Y = y;
            Outer = radius + 0.5;
            Inner = thickness > radius ? 0 : Outer - thickness;
        }

        /// <summary>Sets any angles, in tenths of a degree.</summary>
        internal void SetAngles(long start, long sweep)
        {
            Sweep = Numbers.Clamp(sweep < 0 ? -sweep : sweep, 0, Turn);
            _start = Sweep == Turn ? 0 : (int)(((sweep < 0 ? start + sweep : start) % Turn) + Turn) % Turn;
            if (Sweep < Turn)
            {
                Start.Set(_start);
                End.Set(_start + Sweep);
            }
        }

        internal bool Begin(Surface surface, EdgeInk ink, int color, int background)
        {
            double reach = Outer + 0.5;
            return ink.Begin(surface, X - reach, Y - reach, X + reach, Y + reach, color, background, QuarterRing.WidestStrip);
        }

        /// <summary>Paints the ring between the ends, less the pixels that a flat end will cover in part.</summary>
        internal void PaintBody(EdgeInk ink, bool flat)
        {
            // A flat end reaches half a pixel either way, which near the centre is up to an eighth of a turn.
            int margin = flat ? (Quarter / 2) + 1 : 0;
            double inset = flat ? 0.5 : 0;
            int end = _start + Sweep;
            _ring.Set(Outer, Inner, 0);
            for (int quarter = _start / Quarter, angle = quarter * Quarter; angle < end && Sweep > 0; quarter++, angle += Quarter)
            {
                // Right and down hold the centre's column and row.
                int wayX = (quarter & 2) == 0 ? 1 : -1;
                int wayY = ((quarter + 1) & 2) == 0 ? -1 : 1;
                if ((wayX > 0 ? ink.Right <= X : ink.Left >= X) || (wayY > 0 ? ink.Bottom <= Y : ink.Top >= Y))
                {
                    continue;
                }

                Cut? cuts = _start > angle - margin ? _first.Set(X, Y, -Start.Down, Start.Across, inset) : null;
                if (end < angle + Quarter + margin)
                {
                    _second.Set(X, Y, End.Down, -End.Across, inset).Next = cuts;
                    cuts = _second;
                }
                else if (flat && cuts == null && wayX + wayY == 2)
                {
                    // The centre's pixel belongs to the ends.
                    cuts = _first.Set(X, Y, 1, 1, inset);
                }

                // How steep the piece is where it starts and where it ends gives the rows that it can reach.
                double from = _start > angle ? Start.Down * wayY : 1 - (quarter & 1);
                double to = end < angle + Quarter ? End.Down * wayY : quarter & 1;
                double nearest = Inner > 1 ? ((Inner - 1) * (from < to ? from : to)) - 0.5 : -0.5;
                double farthest = (Outer + 0.5) * (from < to ? to : from);
                PaintQuarter(ink, wayX, wayY, wayY < 0 && nearest < 0 ? 0 : nearest, farthest, cuts);
            }
        }

        internal void PaintRoundEnds(EdgeInk ink)
        {
            PaintRoundEnd(ink, true, Sweep > Turn / 2);
            PaintRoundEnd(ink, false, Sweep > Turn / 2);
        }

        /// <summary>Paints the half of a dot that rounds one end. Ends that might overlap share the gap between them.</summary>
        internal void PaintRoundEnd(EdgeInk ink, bool atStart, bool sharesGap)
        {
            double middle = (Outer + Inner) * 0.5;
            double across = atStart ? Start.Across : End.Across;
            double down = atStart ? Start.Down : End.Down;
            double x = X + (across * middle);
            double y = Y + (down * middle);
            double reach = (Outer - Inner + 1) * 0.5;
            if (y + reach <= ink.Top || y - reach >= ink.Bottom - 1 || x + reach <= ink.Left || x - reach >= ink.Right - 1)
            {
                return;
            }

            int way = atStart ? -1 : 1;
            _first.Set(X, Y, -down * way, across * way);
            double toOtherX = sharesGap ? (Start.Across - End.Across) * way * middle : 0;
            double toOtherY = sharesGap ? (Start.Down - End.Down) * way * middle : 0;
            bool mayTouch = sharesGap && (toOtherX * toOtherX) + (toOtherY * toOtherY) < 4 * (reach + 1) * (reach + 1);
            if (mayTouch)
            {
                _first.Next = _second.Set(X, Y, -toOtherX, -toOtherY);
            }

            Dot.Paint(ink, x, y, reach - 0.5, _first, mayTouch ? toOtherX : 0, mayTouch ? toOtherY : 0);
        }

        /// <summary>Cuts that keep what lies within half a pixel of a line through the centre.</summary>
        internal Cut CutAlong(double across, double down)
        {
            _first.Set(X, Y, -down, across, -0.5).Next = _second.Set(X, Y, down, -across, -0.5);
            return _first;
        }

        private void PaintQuarter(EdgeInk ink, int wayX, int wayY, double nearest, double farthest, Cut? cuts)
        {
            int top = PixelAfter(wayY > 0 ? Y + nearest : Y - farthest, ink.Top, ink.Bottom);
            int bottom = PixelFrom(wayY > 0 ? Y + farthest : Y - nearest, top, ink.Bottom);
            _ring.Paint(ink, X, Y, wayX, wayY, top, bottom, cuts);
        }
    }
}
