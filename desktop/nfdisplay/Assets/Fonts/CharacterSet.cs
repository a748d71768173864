using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace NfDisplayDrivers.Tool;

/// <summary>Reads and describes sets of Unicode code points.</summary>
internal static partial class CharacterSet
{
    private const int MostDescribedRuns = 20;

    public static IEnumerable<int> Default => Ascii.Append('°');

    private static IEnumerable<int> Ascii => Between(' ', '~');

    /// <summary>Reads a list such as <c>latin1,U+400-45F,U+20AC</c>.</summary>
    public static IEnumerable<int> FromRanges(string list) =>
        list.Split(',', StringSplitOptions.TrimEntries).SelectMany(FromRange);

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

    private static IEnumerable<int> FromRange(string range) => range.ToLowerInvariant() switch
    {
        "ascii" => Ascii,
        "latin1" => Ascii.Concat(Between(0xA0, 0xFF)),
        _ => FromNumbers(range),
    };

    private static IEnumerable<int> FromNumbers(string range)
    {
        string option = $"--range {BadInputException.Quote(range)}";
        int[] ends = [.. HexRange().Match(range).Groups["end"].Captures
            .Select(end => int.Parse(end.Value, NumberStyles.HexNumber, CultureInfo.InvariantCulture))];
        return ends is [] ? throw new BadInputException($"{option} is not ascii, latin1, or hexadecimal as in U+400-45F")
            : ends[0] > ends[^1] ? throw new BadInputException($"{option} ends before it starts")
            : ends[^1] > char.MaxValue ? throw new BadInputException($"{option} goes beyond U+FFFF, where fonts end")
            : Between(ends[0], ends[^1]).Where(Rune.IsValid);
    }

    private static IEnumerable<int> Between(int first, int last) => Enumerable.Range(first, last + 1 - first);

    // The prefix is required: without it, 32-126 would be taken for hexadecimal by us and for decimal by the user.
    [GeneratedRegex(@"\A(U\+|0x)(?<end>[0-9A-F]{1,6})(\s*-\s*(U\+|0x)?(?<end>[0-9A-F]{1,6}))?\z", RegexOptions.IgnoreCase)]
    private static partial Regex HexRange();
}
