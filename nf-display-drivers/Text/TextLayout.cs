namespace NfDisplayDrivers
{
    /// <summary>Breaks strings into lines, and paints lines. Widths are in the font's pixels unless they say otherwise.</summary>
    internal static class TextLayout
    {
        internal const long Unlimited = long.MaxValue;

        /// <summary>In the surface's pixels.</summary>
        internal static int Width(string text, TextStyle style)
        {
            long widest = 0;
            for (int start = 0, length = text.Length; start < length;)
            {
                start = BreakLine(text, start, length, style.Font, Unlimited, out _, out long width);
                widest = Numbers.Max(widest, width);
            }

            return Numbers.Clamp(widest * style.Scale, 0, int.MaxValue);
        }

        /// <summary>Both in the surface's pixels.</summary>
        internal static int Height(string text, int width, TextStyle style)
        {
            long lines = 0;
            for (int start = 0, length = text.Length; start < length; lines++)
            {
                start = BreakLine(text, start, length, style.Font, width / style.Scale, out _, out _);
            }

            return Numbers.Clamp(lines * style.LineHeight, 0, int.MaxValue);
        }

        /// <summary>
        /// Finds the line that begins at <paramref name="start"/> and returns where the next one does. A line ends at a line
        /// break, or else at the last space that fits, or else inside the word; it has at least one character.
        /// </summary>
        internal static int BreakLine(string text, int start, int length, Font font, long limit, out int end, out long width)
        {
            long used = 0;
            int wordEnd = start;
            long wordEndWidth = 0;
            int i = start;
            for (int previous = ' '; i < length;)
            {
                int character = text[i];
                if (character <= ' ')
                {
                    if (character is '\n' or '\r')
                    {
                        end = i;
                        width = used;
                        return character == '\r' && i + 1 < length && text[i + 1] == '\n' ? i + 2 : i + 1;
                    }

                    if (character == ' ' && previous != ' ')
                    {
                        wordEnd = i;
                        wordEndWidth = used;
                    }
                }

                long next = used + font.AdvanceOf(font.GlyphOf(character));
                if (next > limit && i > start)
                {
                    end = wordEnd > start ? wordEnd : i;
                    width = wordEnd > start ? wordEndWidth : used;
                    return SkipGap(text, end, length);
                }

                used = next;
                previous = character;
                i += Font.LengthOf(character);
            }

            end = length;
            width = used;
            return length;
        }

        /// <summary>Paints a line's characters from <paramref name="x"/> on, and returns the column after them.</summary>
        /// <remarks>It stops at <paramref name="right"/>, and cuts a glyph there if it has to.</remarks>
        internal static long Paint(Surface surface, long x, long right, long y, string text, int start, int end, TextStyle style)
        {
            Font font = style.Font;
            ushort[] batch = style.Run.Batch;
            int scale = style.Scale;
            right = Numbers.Min(right, surface.ClipRight);
            while (start < end && x < right)
            {
                int count = 0;
                int width = 0;
                for (; start < end && count < batch.Length; count++)
                {
                    int character = text[start];
                    width += font.AdvanceOf(batch[count] = (ushort)font.GlyphOf(character));
                    start += Font.LengthOf(character);
                }

                long next = Numbers.Min(x + (width * scale), right);
                style.Run.Paint(surface, x, next, y, 0, batch, 0, count, scale);
                x = next;
            }

            return x;
        }

        // The spaces at which a line was wrapped, and a line break straight after them, belong to neither line.
        private static int SkipGap(string text, int i, int length)
        {
            while (i < length && text[i] == ' ')
            {
                i++;
            }

            i += i < length && text[i] == '\r' ? 1 : 0;
            return i < length && text[i] == '\n' ? i + 1 : i;
        }
    }
}
