namespace NfDisplayDrivers
{
    /// <summary>The arithmetic that nanoFramework's mscorlib has no Math class for.</summary>
    internal static class Numbers
    {
        internal static long Min(long a, long b) => a < b ? a : b;

        internal static long Max(long a, long b) => a > b ? a : b;

        internal static int Clamp(long value, int least, int most) => value < least ? least : value > most ? most : (int)value;
    }
}
