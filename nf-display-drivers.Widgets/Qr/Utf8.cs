namespace NfDisplayDrivers.Widgets
{
    /// <summary>UTF-8 into a buffer. nanoFramework's own encoder is in another package, and allocates.</summary>
    internal static class Utf8
    {
        private const int FirstHigh = 0xD800;
        private const int FirstLow = 0xDC00;
        private const int AfterLow = 0xE000;
        private const int Replacement = 0xFFFD;

        /// <summary>
        /// Returns how many bytes the text takes, or some number beyond the buffer's length if it does not fit.
        /// </summary>
        internal static int Encode(string text, byte[] buffer)
        {
            char[]? characters = null;
            int units = text.Length;
            int length = 0;
            for (int i = 0; i < units && length <= buffer.Length; i++)
            {
                int code = text[i];
                if (code >= FirstHigh && code < AfterLow)
                {
                    int low = code < FirstLow && i + 1 < units ? (characters ??= WithSurrogates(text))[i + 1] : 0;
                    bool isPair = low >= FirstLow && low < AfterLow;
                    code = isPair ? 0x10000 + ((code - FirstHigh) << 10) + low - FirstLow : Replacement;
                    i += isPair ? 1 : 0;
                }

                int more = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
                if (length + more < buffer.Length)
                {
                    for (int at = length + more; at > length; at--, code >>= 6)
                    {
                        buffer[at] = (byte)(0x80 | (code & 0x3F));
                    }

                    buffer[length] = (byte)(more == 0 ? code : code | (0xF80 >> more));
                }

                length += more + 1;
            }

            return length;
        }

        // On nanoCLR a string's indexer gives the first half of a surrogate pair twice, so only a copy has the second.
        private static char[] WithSurrogates(string text) => text.ToCharArray();
    }
}
