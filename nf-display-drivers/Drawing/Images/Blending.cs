namespace NfDisplayDrivers
{
    /// <summary>
    /// The constants with which a loop blends pixels of either <see cref="ByteOrder"/> in place, to the same result as
    /// <see cref="Rgb565.Blend"/>. Loops write the steps out, since a call would cost half as much again.
    /// </summary>
    /// <remarks>
    /// <c>((pixel * copies) >> 8) &amp; Channels.Units</c> spreads a pixel's <see cref="Channels"/>.
    /// <c>behind + ((((ink - behind) * share) + Half) >> 16)</c> mixes two such, by a share of 0 to 65,535.
    /// <c>(ushort)(((mix &amp; Channels.Units) * copies) >> 40)</c> packs the result in the same order.
    /// </remarks>
    internal static class Blending
    {
        internal const long Half = Channels.Ones << 15;

        /// <summary>Read from half a word further on, copies of a word are copies of the word with its bytes exchanged.</summary>
        internal static long CopiesFor(int order) =>
            order == ByteOrder.Plain ? Channels.Spacing << 8 : Channels.Spacing + (1L << 48);
    }
}
