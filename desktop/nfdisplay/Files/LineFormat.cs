using System.Text.RegularExpressions;

namespace NfDisplayDrivers.Tool;

/// <summary>What scenes and traces share: words on lines, <c>#</c> comments, and a comment that gives the version.</summary>
internal static partial class LineFormat
{
    private const string Version = "1";

    /// <summary>The comment that marks a file as a "scene" or a "trace" of today's version.</summary>
    public static string Mark(string kind) => $"# nfdisplay {kind} {Version}";

    /// <summary>The words of each line that has any. Text in double quotes is one word, quotes included.</summary>
    public static IEnumerable<string[]> ReadWords(TextFile file, string kind)
    {
        while (file.TryReadLine(out ReadOnlySpan<char> line))
        {
            CheckMark(file, line, kind);
            if (Split(line) is { Length: > 0 } words)
            {
                yield return words;
            }
        }
    }

    private static string[] Split(ReadOnlySpan<char> line)
    {
        List<string> words = [];
        foreach (ValueMatch word in Word().EnumerateMatches(line))
        {
            if (line[word.Index] != '#')
            {
                words.Add(line.Slice(word.Index, word.Length).ToString());
            }
        }

        return [.. words];
    }

    private static void CheckMark(TextFile file, ReadOnlySpan<char> line, string kind)
    {
        if (!VersionMark().IsMatch(line))
        {
            return;
        }

        GroupCollection mark = VersionMark().Match(line.ToString()).Groups;
        if (!mark[1].Value.Equals(kind, StringComparison.OrdinalIgnoreCase))
        {
            throw file.Error($"this is a {mark[1].Value}, not a {kind}");
        }

        if (mark[2].Value != Version)
        {
            throw file.Error($"this {kind} has version {mark[2].Value}, and this nfdisplay reads version {Version}; update it");
        }
    }

    // A byte-order mark in mid-file is left by joining two files; 1Ah ends a file that was joined by Windows' copy.
    [GeneratedRegex("""#.*|("[^"]*")+|[^\s#\uFEFF\u001A]+""")]
    private static partial Regex Word();

    [GeneratedRegex(@"^\s*#\s*nfdisplay\s+(scene|trace)\s+([0-9]{1,9})\s*$", RegexOptions.IgnoreCase)]
    private static partial Regex VersionMark();
}
