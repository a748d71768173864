namespace NfDisplayDrivers
{
    /// <summary>
    /// Pixels that have to be converted are taken in groups. Four of them lie side by side in a <see cref="long"/>, each in a
    /// lane of 16 bits, so that one instruction works on all four.
    /// </summary>
    /// <remarks>A group is copied to its own array first, where a pixel takes three instructions to load, not five.</remarks>
    internal static class PixelGroup
    {
        internal const int Size = 8;

        /// <summary>A number times this is that number in every lane.</summary>
        internal const long Lanes = 0x0001_0001_0001_0001;

        /// <summary>The low five bits of every lane.</summary>
        internal const long Five = 31 * Lanes;

        /// <summary>The low six.</summary>
        internal const long Six = 63 * Lanes;

        // In 256ths of a step of grey.
        private const int Red = 156;
        private const int Green = 150;
        private const int Blue = 60;
        private const long Rounding = 64 * Lanes;

        /// <summary>
        /// Brightness from 0 to 63, by the weights of ITU-R BT.601: that of one colour in each lane's high byte, and that of
        /// another in its low byte.
        /// </summary>
        internal static long Grays(long high, long low) =>
            (((((high >> 11) & Five) * Red) + (((high >> 5) & Six) * Green) + ((high & Five) * Blue) + Rounding) & (Six << 8))
            | ((((((low >> 11) & Five) * Red) + (((low >> 5) & Six) * Green) + ((low & Five) * Blue) + Rounding) >> 8) & Six);
    }
}
