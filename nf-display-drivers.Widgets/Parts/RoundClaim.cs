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

            bool isAfter = LiesTowards(Start + Sweep + Quarter, x, y, wide, high);
            bool isBefore = LiesTowards(Start - Quarter, x, y, wide, high);
            return Sweep > Turn / 2
                ? isAfter && isBefore
                : isAfter || isBefore || LiesTowards(Start + ((Sweep + Turn) / 2), x, y, wide, high);
        }

        // Whether all of an area is further from the centre in one direction than the overhang.
        private bool LiesTowards(int tenths, double x, double y, double wide, double high)
        {
            double across = Across(tenths);
            double down = Down(tenths);
            return (x * across) + (y * down) - (wide * Abs(across)) - (high * Abs(down)) > Overhang;
        }
    }
}
