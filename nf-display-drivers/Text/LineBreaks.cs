namespace NfDisplayDrivers
{
    /// <summary>Where a line may be wrapped other than at a space: a small part of Unicode's annex 14.</summary>
    internal sealed class LineBreaks
    {
        // In fields, because each use of a literal allocates.
        private readonly string _closing = ",.!?:;)]%”’…、。，．！？：；）］％々ー・〉》」』】";
        private readonly string _opening = "([“‘（［〈《「『【";

        /// <summary>Whether a line may end between two characters. The one before them tells a hyphen from a minus.</summary>
        internal bool Allow(int earlier, int before, int after) =>
            (IsIdeograph(before) || IsIdeograph(after) || (before is '-' or '‐' or '—' && earlier > ' ' && after >= 'A'))
            && _closing.IndexOf((char)after, 0) < 0 && _opening.IndexOf((char)before, 0) < 0;

        private static bool IsIdeograph(int c) => c is (>= '\u2E80' and <= '\u9FFF') or (>= '！' and <= 'ﾟ');
    }
}
