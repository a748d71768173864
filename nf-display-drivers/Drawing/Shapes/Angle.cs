namespace NfDisplayDrivers
{
    /// <summary>Trigonometry in fixed point.</summary>
    internal static class Angle
    {
        /// <summary>How many bits of a sine follow the point.</summary>
        internal const int Bits = 30;

        private const long One = 1L << Bits;
        private const long Pi = 3373259426;

        /// <summary>For any angle in tenths of a degree, by Taylor's series.</summary>
        internal static long Sine(int tenths)
        {
            tenths = (((tenths % 3600) + 4500) % 3600) - 900;
            long radians = (tenths > 900 ? 1800 - tenths : tenths) * Pi / 1800;
            long square = radians * radians / One;
            long sum = One - ((One - (square / (12 * 13))) * square / (One * 10 * 11));
            sum = One - ((One - (sum * square / (One * 8 * 9))) * square / (One * 6 * 7));
            return (One - ((One - (sum * square / (One * 4 * 5))) * square / (One * 2 * 3))) * radians / One;
        }

        /// <summary>A length times a sine, to the nearest pixel.</summary>
        internal static long Project(long length, long sine)
        {
            long product = length * sine;
            return (product + (product < 0 ? -One / 2 : One / 2)) / One;
        }
    }
}
