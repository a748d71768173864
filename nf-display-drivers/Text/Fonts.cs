namespace NfDisplayDrivers
{
    /// <summary>
    /// The built-in fonts. Both hold Latin-1 and draw <c>?</c> for any other character. A font takes no RAM until you ask for it;
    /// each call makes a new copy, so keep the result.
    /// </summary>
    public static class Fonts
    {
        /// <summary>A font whose characters are all 6 pixels wide and 8 high. It takes about 2.7 KB of RAM.</summary>
        public static Font Fixed6x8() => new(Fixed6x8Data.Bytes(), 6);

        /// <summary>A font whose characters are all 8 pixels wide and 16 high. It takes about 3.3 KB of RAM.</summary>
        public static Font Fixed8x16() => new(Fixed8x16Data.Bytes(), 8);
    }
}
