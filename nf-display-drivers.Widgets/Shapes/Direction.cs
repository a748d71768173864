namespace NfDisplayDrivers.Widgets
{
    /// <summary>One step at an angle. It is worked out again only when the angle changes.</summary>
    internal sealed class Direction
    {
        internal double Across;
        internal double Down;

        private int _tenths = -1;

        internal void Set(Direction other)
        {
            _tenths = other._tenths;
            Across = other.Across;
            Down = other.Down;
        }

        internal void Set(int tenths)
        {
            tenths = ((tenths % Geometry.Turn) + Geometry.Turn) % Geometry.Turn;
            if (tenths != _tenths)
            {
                _tenths = tenths;
                Across = Geometry.Across(tenths);
                Down = Geometry.Down(tenths);
            }
        }
    }
}
