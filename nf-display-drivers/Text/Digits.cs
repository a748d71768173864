namespace NfDisplayDrivers
{
    /// <summary>Spells a number without making a string.</summary>
    internal static class Digits
    {
        /// <summary>A sign, ten digits and a point.</summary>
        internal const int Longest = 12;

        internal const int MostDecimals = 9;

        private const int Point = 10;
        private const int Minus = 11;

        /// <summary>The characters that <see cref="Spell"/> chooses from.</summary>
        internal static ushort[] Characters()
        {
            ushort[] characters = new ushort[Minus + 1];
            for (int i = 0; i <= Minus; i++)
            {
                characters[i] = "0123456789.-"[i];
            }

            return characters;
        }

        /// <summary>Fills an array backwards from <see cref="Longest"/>, and returns the index of the first symbol.</summary>
        /// <param name="value">The digits.</param>
        /// <param name="decimals">How many of them follow the point.</param>
        /// <param name="symbols">The <see cref="Characters"/>, or their glyphs.</param>
        /// <param name="spelt">The array.</param>
        internal static int Spell(int value, int decimals, ushort[] symbols, ushort[] spelt)
        {
            if (decimals < 0 || decimals > MostDecimals)
            {
                throw Require.OutOfRange(decimals, 0, MostDecimals, nameof(decimals));
            }

            // Counted below zero, where there is room for int.MinValue.
            int rest = value < 0 ? value : -value;
            int first = Longest;
            do
            {
                spelt[--first] = symbols[-(rest % 10)];
                if (--decimals == 0)
                {
                    spelt[--first] = symbols[Point];
                }
            }
            while ((rest /= 10) != 0 || decimals >= 0);

            if (value < 0)
            {
                spelt[--first] = symbols[Minus];
            }

            return first;
        }
    }
}
