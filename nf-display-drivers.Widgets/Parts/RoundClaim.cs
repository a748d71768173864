using static NfDisplayDrivers.Widgets.Geometry;

namespace NfDisplayDrivers.Widgets
{
    /// <summary>
    /// The claim of a ring, a needle or a clock. It survives what is drawn where the part never paints: in the corners of its
    /// box, in its hole, and in the gap of its sweep. Repainting the whole box would wipe that.
    /// </summary>
    internal sealed class RoundClaim : Claim
    {
        /// <summary>The part paints nothing nearer to the centre than this.</summary>
        internal int Hole;

        /// <summary>The angles that it paints at, clockwise from the start, and how many pixels it reaches beyond them.</summary>
        internal int Start;
        internal int Sweep = Turn;
        internal int Overhang;

        /// <summary>Up to this distance from the centre, it paints at any angle.</summary>
        internal int Hub;

        /// <summary>Widens the sweep at its nearer end to take in an angle. A negative sweep has none yet.</summary>
        internal void Include(int tenths)
        {
            int past = ((tenths % Turn) - Start + (2 * Turn)) % Turn;
            if (past > Sweep)
            {
                bool isAhead = Sweep >= 0 && past - Sweep < Turn - past;
                Start = isAhead ? Start : (Start + past) % Turn;
                Sweep = isAhead ? past : Sweep < 0 ? 0 : Sweep + Turn - past;
            }
        }

        internal override bool Survives(int left, int top, int right, int bottom)
        {
            if (IsClear(left, top, right, bottom))
            {
                return true;
            }

            // An area that runs from the hole out through the gap is clear piece by piece. The pieces stay coarse,
            // because each halving is a call and each call takes heap.
            left = left > Left ? left : Left;
            top = top > Top ? top : Top;
            right = right < Right ? right : Right;
            bottom = bottom < Bottom ? bottom : Bottom;
            int smallest = ((Right - Left) / 8) + 1;
            if (Sweep == Turn || (right - left <= smallest && bottom - top <= smallest))
            {
                return false;
            }

            int middleX = (left + right) / 2;
            int middleY = (top + bottom) / 2;
            return right - left > bottom - top
                ? Survives(left, top, middleX, bottom) && Survives(middleX, top, right, bottom)
                : Survives(left, top, right, middleY) && Survives(left, middleY, right, bottom);
        }

        private bool IsClear(int left, int top, int right, int bottom)
        {
            // From the area's middle to its outermost pixels, and from the centre to that middle.
            int radius = (Right - Left) / 2;
            double wide = (right - 1.0 - left) * 0.5;
            double high = (bottom - 1.0 - top) * 0.5;
            double x = left + wide - (Left + radius);
            double y = top + high - (Top + radius);
            double across = x < 0 ? -x : x;
            double down = y < 0 ? -y : y;
            if (((across + wide) * (across + wide)) + ((down + high) * (down + high)) < Hole * Hole)
            {
                return true;
            }

            across = across > wide ? across - wide : 0;
            down = down > high ? down - high : 0;
            double nearest = (across * across) + (down * down);
            if (nearest >= (radius + 1) * (radius + 1))
            {
                return true;
            }

            if (Sweep == Turn || nearest < Hub * Hub)
            {
                return false;
            }

            // A wide area under an open ring is in neither wedge of the gap, but lies beyond both of the ring's ends.
            // The middle of an odd gap is rounded towards one end, so the angle to the ends is rounded to match.
            double endsRadius = Hole > 0 ? (radius + Hole) * 0.5 : radius;
            double ends = Sweep > Turn / 2 ? endsRadius * Down((Sweep + 1) / 2) : 0;
            if (Clearance(Start + ((Sweep + Turn) / 2), x, y, wide, high) > ends)
            {
                return true;
            }

            bool isAfter = Clearance(Start + Sweep + Quarter, x, y, wide, high) > 0;
            bool isBefore = Clearance(Start - Quarter, x, y, wide, high) > 0;
            return Sweep > Turn / 2 ? isAfter && isBefore : isAfter || isBefore;
        }

        // How much further than the overhang all of an area is from the centre in one direction.
        private double Clearance(int tenths, double x, double y, double wide, double high)
        {
            double across = Across(tenths);
            double down = Down(tenths);
            return (x * across) + (y * down) - (wide * Abs(across)) - (high * Abs(down)) - Overhang;
        }
    }
}
