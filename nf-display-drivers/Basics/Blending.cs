namespace NfDisplayDrivers
{
    /// <summary>
    /// The one way in which pixels of either <see cref="ByteOrder"/> are mixed. A loop that runs for every edge pixel writes the
    /// two lines of <see cref="Mix"/> out, since the call would cost as much again.
    /// </summary>
    /// <remarks>
    /// <c>((pixel * copies) >> 8) &amp; Channels.Units</c> spreads a pixel's <see cref="Channels"/>.
    /// <c>behind + ((((ink - behind) * share) + Half) >> 16)</c> mixes two such, by a share of 0 to 65,535.
    /// <c>(ushort)(((mix &amp; Channels.Units) * copies) >> 40)</c> packs the result in the same order.
    /// </remarks>
    internal static class Blending
    {
        internal const long Half = Channels.Ones << 15;

        internal const long PlainCopies = Channels.Spacing << 8;

        /// <summary>Read from half a word further on, copies of a word are copies of the word with its bytes exchanged.</summary>
        internal static long CopiesFor(int order) => order == ByteOrder.Plain ? PlainCopies : Channels.Spacing + (1L << 48);

        /// <summary>Lays an amount of 0 to 255 of one pixel over another. Both are in the order of the copies.</summary>
        internal static ushort Mix(int under, int over, int amount, long copies)
        {
            long units = Channels.Units;
            long behind = ((under * copies) >> 8) & units;
            long change = ((((over * copies) >> 8) & units) - behind) * (amount * (int)Channels.PerAmount);
            return (ushort)((((behind + ((change + Half) >> 16)) & units) * copies) >> 40);
        }

        /// <summary>Fills an array with even steps from one pixel to another, each as <see cref="Mix"/> would give it.</summary>
        internal static void Ramp(ushort[] shades, int first, int last, long copies)
        {
            long units = Channels.Units;
            long from = ((first * copies) >> 8) & units;
            long step = ((((last * copies) >> 8) & units) - from) * (ushort.MaxValue / (shades.Length - 1));
            long mix = (from << 16) + Half;
            for (int i = 0; i < shades.Length; i++, mix += step)
            {
                shades[i] = (ushort)((((mix >> 16) & units) * copies) >> 40);
            }
        }
    }
}
