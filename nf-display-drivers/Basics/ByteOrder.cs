namespace NfDisplayDrivers
{
    /// <summary>
    /// How a 16-bit value lies in a word that is about to be sent. Each order is a factor: <c>(ushort)((value * order) >> 8)</c>
    /// converts either way, without the branch or the call that a flag would cost for every word.
    /// </summary>
    internal static class ByteOrder
    {
        internal const int Plain = 0x100;

        /// <summary>For firmware that sends a word's low byte first.</summary>
        internal const int Swapped = 0x10001;

        /// <summary>Puts a value of 0 to 65,535 into an order, or takes it out of one.</summary>
        internal static ushort Convert(int value, int order) => (ushort)((value * order) >> 8);
    }
}
