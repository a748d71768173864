namespace NfDisplayDrivers
{
    /// <summary>Where a line may be wrapped other than at a space: a small part of Unicode's annex 14.</summary>
    internal static class LineBreaks
    {
        // The full-width forms of ASCII lie this far above it.
        private const int FullWidth = '！' - '!';

        /// <summary>Whether a line may end between two characters. The one before them tells a hyphen from a minus.</summary>
        internal static bool Allow(int earlier, int before, int after) =>
            !Closes(after) && !Opens(before)
            && (IsIdeograph(before) || IsIdeograph(after)
                || (before is '-' or '‐' or '–' or '—' && earlier > ' ' && after >= 'A'));

        private static bool IsIdeograph(int c) => c is (>= '\u2E80' and <= '\u9FFF') or (>= '\uF900' and <= '\uFAFF') or (>= '！' and <= 'ﾟ');

        // The brackets from 〈 to 】 come in pairs, the opening one first.
        private static bool Opens(int c) =>
            (c >= '！' ? c - FullWidth : c) is '(' or '[' or '“' or '‘' || (c is >= '〈' and <= '】' && c % 2 == 0);

        private static bool Closes(int c) =>
            (c >= '！' ? c - FullWidth : c) is ',' or '.' or '!' or '?' or ':' or ';' or ')' or ']' or '%' or '”' or '’' or '…'
                or '、' or '。' or '々' or 'ー' or '・' or '\u3099' or '\u309A'
            || (c is >= '〈' and <= '】' && c % 2 != 0);
    }
}
