namespace NfDisplayDrivers
{
    /// <summary>
    /// A colour's three channels side by side in a <see cref="long"/>, each with 16 bits of fraction below it, so that one
    /// instruction works on all three. Blue starts at bit 0, green at bit 21 and red at bit 43.
    /// </summary>
    /// <remarks>
    /// Loops pack a colour in place, to save the call: <c>(ushort)(((mix &amp; Whole) * Spacing) >> 48)</c>.
    /// </remarks>
    internal static class Channels
    {
        /// <summary>Three copies of a number, 16 bits apart. Each channel is in its place in one of them.</summary>
        internal const long Spacing = 1 + (1L << 16) + (1L << 32);

        /// <summary>The least fraction of every channel.</summary>
        internal const long Ones = 1 + (1L << 21) + (1L << 43);

        /// <summary>The bits of a spread colour, before it is multiplied by a 16-bit share.</summary>
        internal const long Units = 31 + (63L << 21) + (31L << 43);

        /// <summary>The bits above the fractions.</summary>
        internal const long Whole = Units << 16;

        /// <summary>An amount of 0 to 255 times this is a 16-bit share.</summary>
        internal const long PerAmount = 257;

        /// <summary>Added to a mix of amounts that total 255, it rounds every channel to the nearest.</summary>
        internal const long Half = 128 * PerAmount * Ones;

        internal static long Spread(int color) => (color * Spacing) & Units;
    }
}
