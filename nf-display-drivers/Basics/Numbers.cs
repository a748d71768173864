namespace NfDisplayDrivers
{
    /// <summary>The arithmetic that nanoFramework's mscorlib has no Math class for.</summary>
    internal static class Numbers
    {
        internal static long Min(long a, long b) => a < b ? a : b;

        internal static long Max(long a, long b) => a > b ? a : b;

        internal static int Clamp(long value, int least, int most) => value < least ? least : value > most ? most : (int)value;

        /// <summary>The square root rounded down, by Newton's method; 0 for a value below 1.</summary>
        /// <param name="value">Less than 2^62.</param>
        /// <param name="guess">Any number. The nearer it is, such as the root in the row before, the fewer the steps.</param>
        internal static long SquareRoot(long value, long guess)
        {
            if (value <= 0)
            {
                return 0;
            }

            // After one step the estimate is never too low.
            long root = guess > 0 ? (guess + (value / guess)) >> 1 : value;
            for (long quotient; (quotient = value / root) < root;)
            {
                root = (root + quotient) >> 1;
            }

            return root;
        }
    }
}
