namespace NfDisplayDrivers.Widgets
{
    /// <summary>A ring's claim, which what is drawn in its hole does no harm.</summary>
    internal sealed class RingClaim : Claim
    {
        private readonly int _thickness;

        internal RingClaim(int thickness) => _thickness = thickness;

        internal override bool Survives(int left, int top, int right, int bottom)
        {
            int radius = (Right - Left) / 2;
            long hole = radius - _thickness;
            long x = Left + radius;
            long y = Top + radius;
            double across = x - left > right - 1 - x ? x - left : right - 1 - x;
            double down = y - top > bottom - 1 - y ? y - top : bottom - 1 - y;
            return (across * across) + (down * down) < hole * hole;
        }
    }
}
