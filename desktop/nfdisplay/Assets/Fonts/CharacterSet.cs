using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace NfDisplayDrivers.Tool;

/// <summary>Reads and describes sets of Unicode code points.</summary>
internal static partial class CharacterSet
{
    private const int MostDescribedRuns = 20;
    private const int LastCodePoint = 0x10FFFF;

    public static IEnumerable<int> Default => Ascii.Append('°');

    public static IEnumerable<int> Unicode => Between(0, LastCodePoint).Where(Rune.IsValid);

    /// <summary>Codes for icons: Unicode's 6,400 for private use, and then, since icon sets are larger, its ideographs.</summary>
    public static IEnumerable<char> Spare => Between(0xE000, 0xF8FF).Concat(Between(0x4E00, 0x9FFF)).Select(code => (char)code);

    private static IEnumerable<int> Ascii => Between(' ', '~');

    /// <summary>Reads a list such as <c>latin1,U+400-45F,U+20AC</c>.</summary>
    /// <param name="list">The list.</param>
    /// <param name="all">What the word "all" stands for.</param>
    public static IEnumerable<int> FromRanges(string list, IEnumerable<int> all) =>
        list.Split(',', StringSplitOptions.TrimEntries).SelectMany(range => range.ToLowerInvariant() switch
        {
            "ascii" => Ascii,
            "latin1" => Ascii.Concat(Between(0xA0, 0xFF)),
            "all" => all,
            _ => FromNumbers(range),
        });

    /// <summary>Reads one code point such as <c>U+20AC</c>, or gives null.</summary>
    public static int? ReadCode(string text) => Ends(text) is [int code] && Rune.IsValid(code) ? code : null;

    /// <summary>The characters of a text, apart from line breaks, tabs and the like, which are never drawn.</summary>
    public static IEnumerable<int> FromText(string text) =>
        text.EnumerateRunes().Where(rune => !Rune.IsControl(rune) && rune.Value != 0xFEFF).Select(rune => rune.Value);

    /// <summary>The runs of consecutive numbers in a sorted list.</summary>
    public static List<(int First, int Last)> Runs(IEnumerable<int> sorted)
    {
        List<(int First, int Last)> runs = [];
        foreach (int code in sorted)
        {
            if (runs.Count > 0 && runs[^1].Last == code - 1)
            {
                runs[^1] = (runs[^1].First, code);
            }
            else
            {
                runs.Add((code, code));
            }
        }

        return runs;
    }

    /// <summary>As in "U+0400-045F, U+20AC (€)".</summary>
    public static string Describe(IEnumerable<int> sorted)
    {
        List<(int First, int Last)> runs = Runs(sorted);
        int more = runs.Skip(MostDescribedRuns).Sum(run => run.Last + 1 - run.First);
        return string.Join(", ", runs.Take(MostDescribedRuns).Select(Describe)) + (more > 0 ? $" and {more:N0} more" : "");
    }

    private static string Describe((int First, int Last) run)
    {
        Rune rune = new(run.First);
        bool visible = Rune.IsLetterOrDigit(rune) || Rune.IsSymbol(rune) || Rune.IsPunctuation(rune);
        return $"U+{run.First:X4}" + (run.Last > run.First ? $"-{run.Last:X4}" : visible ? $" ({rune})" : "");
    }

    private static int[] Ends(string range) => [.. HexRange().Match(range).Groups["end"].Captures
        .Select(end => int.Parse(end.Value, NumberStyles.HexNumber, CultureInfo.InvariantCulture))];

    private static IEnumerable<int> FromNumbers(string range)
    {
        string option = $"--range {BadInputException.Quote(range)}";
        int[] ends = Ends(range);
        return ends is [] ? throw new BadInputException($"{option} is not ascii, latin1, all, or hexadecimal as in U+400-45F")
            : ends[0] > ends[^1] ? throw new BadInputException($"{option} ends before it starts")
            : ends[^1] > LastCodePoint ? throw new BadInputException($"{option} goes beyond U+10FFFF, where Unicode ends")
            : Between(ends[0], ends[^1]).Where(Rune.IsValid);
    }

    private static IEnumerable<int> Between(int first, int last) => Enumerable.Range(first, last + 1 - first);

    // The prefix is required: without it, 32-126 would be taken for hexadecimal by us and for decimal by the user.
    [GeneratedRegex(@"\A(U\+|0x)(?<end>[0-9A-F]{1,6})(\s*-\s*(U\+|0x)?(?<end>[0-9A-F]{1,6}))?\z", RegexOptions.IgnoreCase)]
    private static partial Regex HexRange();
}
