namespace NfDisplayDrivers
{
    /// <summary>Trigonometry in whole degrees and fixed point.</summary>
    internal static class Angle
    {
        /// <summary>How many bits of a sine follow the point.</summary>
        internal const int Bits = 30;

        private const long One = 1L << Bits;
        private const long Pi = 3373259426;

        /// <summary>For -90 to 270 degrees, by Taylor's series: a table would have to be kept in RAM.</summary>
        internal static long Sine(int degrees)
        {
            long radians = (degrees > 90 ? 180 - degrees : degrees) * Pi / 180;
            long square = radians * radians / One;
            long sum = One;
            for (int term = 12; term > 0; term -= 2)
            {
                sum = One - (sum * square / One / (term * (term + 1)));
            }

            return sum * radians / One;
        }

        /// <summary>A length times the sine of any angle, to the nearest pixel.</summary>
        internal static long Project(long length, long degrees)
        {
            long product = length * Sine((int)(((degrees % 360) + 450) % 360) - 90);
            return (product + (product < 0 ? -One / 2 : One / 2)) / One;
        }
    }
}
