namespace NfDisplayDrivers
{
    /// <summary>Where each byte's pixels start in a <see cref="PatternTable"/>. Tables of one depth share it.</summary>
    internal static class PatternStarts
    {
        private static byte[]?[]? s_known;

        internal static byte[] For(int bits) => (s_known ??= new byte[3][])[bits / 2] ??= Find(bits);

        // The sequence begins with the byte 0, and each pattern is followed by the highest index that gives one not yet seen,
        // which visits all 256 (Martin, 1934). The digits in generated C# rely on this order.
        private static byte[] Find(int bits)
        {
            byte[] starts = new byte[256];
            byte[] tried = new byte[256];
            for (int start = 1, pattern = 0, levels = 1 << bits; start < 256; start++)
            {
                pattern = (byte)(pattern * levels);
                starts[pattern += levels - ++tried[pattern]] = (byte)start;
            }

            return starts;
        }
    }
}
