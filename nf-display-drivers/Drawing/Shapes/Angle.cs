namespace NfDisplayDrivers
{
    /// <summary>Trigonometry in fixed point.</summary>
    internal static class Angle
    {
        /// <summary>How many bits of a sine follow the point.</summary>
        internal const int Bits = 30;

        /// <summary>The shift that leaves 16 bits after the point, for a product that fits in 32.</summary>
        internal const int ToRough = Bits - 16;

        /// <summary>Below this length, such a product is less than half a pixel out.</summary>
        internal const int LongestRough = 1 << 14;

        private const long One = 1L << Bits;
        private const long Pi = 3373259426;

        /// <summary>
        /// The sines of 0 to 450 degrees, so that no angle has to be folded and a cosine is the entry 90 further on.
        /// Each band of a picture asks for every tick of a dial again, and only a look-up is cheap enough for that.
        /// </summary>
        internal static int[] Sines = null!;

        /// <summary>Every surface calls this, and all share the one table.</summary>
        internal static void MakeTable()
        {
            if (Sines != null)
            {
                return;
            }

            int[] sines = new int[451];
            for (int degrees = 0; degrees <= 90; degrees++)
            {
                int sine = (int)Sine(degrees * 10);
                sines[degrees] = sines[180 - degrees] = sines[360 + degrees] = sine;
                sines[180 + degrees] = sines[360 - degrees] = -sine;
            }

            Sines = sines;
        }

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
