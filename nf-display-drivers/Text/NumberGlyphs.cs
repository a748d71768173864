namespace NfDisplayDrivers
{
    /// <summary>Spells a number in glyphs, without making a string.</summary>
    internal static class NumberGlyphs
    {
        /// <summary>A sign, ten digits and a point.</summary>
        internal const int Longest = 12;

        private const int MostDecimals = 9;

        /// <summary>Fills the array backwards from <see cref="Longest"/>, and returns the index of the first glyph.</summary>
        internal static int Spell(int value, int decimals, Font font, ushort[] glyphs)
        {
            if (decimals < 0 || decimals > MostDecimals)
            {
                throw Require.OutOfRange(decimals, 0, MostDecimals, nameof(decimals));
            }

            // Counted below zero, where there is room for int.MinValue.
            int rest = value < 0 ? value : -value;
            int first = Longest;
            ushort[] digits = font.Digits;
            do
            {
                glyphs[--first] = digits[-(rest % 10)];
                rest /= 10;
                if (--decimals == 0)
                {
                    glyphs[--first] = (ushort)font.GlyphOf('.');
                }
            }
            while (rest != 0 || decimals >= 0);

            if (value < 0)
            {
                glyphs[--first] = (ushort)font.GlyphOf('-');
            }

            return first;
        }
    }
}
