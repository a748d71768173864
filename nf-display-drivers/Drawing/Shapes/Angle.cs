namespace NfDisplayDrivers
{
    /// <summary>Trigonometry in fixed point.</summary>
    internal static class Angle
    {
        /// <summary>How many bits of a sine follow the point.</summary>
        internal const int Bits = 30;

        /// <summary>How many follow the point in a <see cref="RoughCosine"/>.</summary>
        internal const int RoughBits = 13;

        /// <summary>A rough cosine is wrong by less than this.</summary>
        internal const int RoughError = 15;

        /// <summary>A power of two. Below this length, a rough cosine is less than half a pixel out.</summary>
        internal const int LongestRough = 256;

        private const long One = 1L << Bits;
        private const long Pi = 3373259426;

        /// <summary>
        /// For -90 to 90 degrees, by Bhaskara's formula. Each band of a picture asks whether each tick of a dial is in
        /// view, and only this is cheap enough for that.
        /// </summary>
        internal static int RoughCosine(int degrees) =>
            ((162_000 << RoughBits) / (32_400 + (degrees * degrees))) - (4 << RoughBits);

        /// <summary>For any angle in tenths of a degree, by Taylor's series.</summary>
        internal static long Sine(int tenths)
        {
            tenths = (((tenths % 3600) + 4500) % 3600) - 900;
            long radians = (tenths > 900 ? 1800 - tenths : tenths) * Pi / 1800;
            long square = (radians * radians) >> Bits;
            long sum = One;
            for (int power = 12; power != 0; power -= 2)
            {
                sum = One - (((sum * square) >> Bits) / (power * (power + 1)));
            }

            return sum * radians / One;
        }

        /// <summary>A length times a sine, to the nearest pixel; a half goes away from 0.</summary>
        internal static long Project(long length, long sine) => ((length *= sine) + (length >> 63) + (One / 2)) >> Bits;
    }
}
