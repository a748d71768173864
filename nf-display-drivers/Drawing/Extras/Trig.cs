namespace NfDisplayDrivers
{
    /// <summary>
    /// Sine and cosine in whole numbers, for placing things around a dial. Clockwise from twelve o'clock, a point is at
    /// <c>centerX + Sine(tenths, radius)</c>, <c>centerY - Cosine(tenths, radius)</c>.
    /// </summary>
    public static class Trig
    {
        /// <summary>A length times the sine of an angle, to the nearest whole number.</summary>
        /// <param name="tenths">Any angle, in tenths of a degree.</param>
        /// <param name="length">A radius; or a scale such as 65536, for the sine itself in fixed point.</param>
        public static int Sine(int tenths, int length) =>
            Numbers.Clamp(Angle.Project(length, Angle.Sine(tenths)), int.MinValue, int.MaxValue);

        /// <summary>A length times the cosine of an angle, as for <see cref="Sine"/>.</summary>
        public static int Cosine(int tenths, int length) => Sine((tenths % 3600) + 900, length);
    }
}
