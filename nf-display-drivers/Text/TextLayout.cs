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
            int stop = end = font.Fit(text, start, length, limit, out width);
            if (stop == length)
            {
                return length;
            }

            if (text[stop] is '\n' or '\r')
            {
                return SkipBreak(text, stop, length);
            }

            if (stop == start)
            {
                end = font.Fit(text, start, (int)Numbers.Min(start + Font.LengthOf(text[start]), length), Unlimited, out width);
                return SkipGap(text, end, length);
            }

            while (end > start && (text[end] != ' ' || text[end - 1] == ' '))
            {
                end--;
            }

            end = end == start ? stop : end;
            font.Fit(text, end, stop, Unlimited, out long dropped);
            width -= dropped;
            return SkipGap(text, end, length);
        }

        /// <summary>
        /// As <see cref="BreakLine"/> without a limit, for a line whose width is not needed: at most half the instructions.
        /// </summary>
        internal static int FindLine(string text, int start, int length, out int end)
        {
            // The framework's search is native, but on nanoCLR it finds nothing past a surrogate pair.
            int stop = text.IndexOf('\n', start);
            if (stop >= 0)
            {
                int carriageReturn = text.IndexOf('\r', start, stop - start);
                stop = carriageReturn < 0 ? stop : carriageReturn;
            }
            else
            {
                for (stop = start; stop < length && (text[stop] > '\r' || text[stop] is not ('\n' or '\r'));)
                {
                    stop++;
                }
            }

            end = stop;
            return SkipBreak(text, stop, length);
        }

        /// <summary>Paints a line's characters from <paramref name="x"/> on, and returns the column after them.</summary>
        /// <remarks>It stops at <paramref name="right"/>, and cuts a glyph there if it has to.</remarks>
        internal static long Paint(Surface surface, long x, long right, long y, string text, int start, int end, TextStyle style)
        {
            Font font = style.Font;
            ushort[] batch = style.Run.Batch;
            int scale = style.Scale;
            right = Numbers.Min(right, surface.ClipRight);
            if (x < surface.ClipLeft)
            {
                start = font.Fit(text, start, end, (surface.ClipLeft - x) / scale, out long hidden);
                x += hidden * scale;
            }

            while (start < end && x < right)
            {
                int count = font.Spell(text, ref start, end, batch, 0);
                long next = Numbers.Min(x + (font.WidthOf(batch, 0, count) * scale), right);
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

            return SkipBreak(text, i, length);
        }

        private static int SkipBreak(string text, int i, int length)
        {
            i += i < length && text[i] == '\r' ? 1 : 0;
            return i < length && text[i] == '\n' ? i + 1 : i;
        }
    }
}
