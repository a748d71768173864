using System.Text;
using System.Text.RegularExpressions;

namespace NfDisplayDrivers.Tool;

/// <summary>Finds the initialised variables in a C header. It knows #define and simple #if, but not #include.</summary>
internal sealed partial class CHeader
{
    private readonly string _path;
    private readonly Dictionary<string, string> _defines = [];

    public CHeader(string path, string text)
    {
        _path = path;
        text = text.ReplaceLineEndings("\n");
        int firstVariable = Math.Max(0, CommentOrLiteral().Replace(text, match => new string(' ', match.Length)).IndexOf('='));
        Comments = [.. CommentOrLiteral().Matches(text[..firstVariable]).Where(IsComment)
            .SelectMany(comment => comment.Value.Split('\n'))
            .Select(line => line.Trim('/', '*', ' ', '\t')).Where(line => line != "")];
        string code = Preprocess(CommentOrLiteral().Replace(text, Simplify));
        Variables = [.. code.Split(';').SkipLast(1).Select(statement => statement.Split('=', 2)).Where(sides => sides.Length == 2)
            .Select(sides => new Variable(Words(Brackets().Replace(sides[0], " ")), Values(sides[1])))];
    }

    /// <summary>The lines of the comments before the first variable.</summary>
    public string[] Comments { get; }

    public Variable[] Variables { get; }

    public int Number(string value) => TryNumber(value)
        ?? throw new BadInputException(_path, $"expected a number but found {BadInputException.Quote(value)}");

    public static string[] Words(string code) => [.. Word().Matches(code).Select(word => word.Value)];

    private static bool IsComment(Match match) => match.Value[0] == '/';

    /// <summary>A character becomes its number, and a comment or string a space: each may hold a comma or a brace.</summary>
    private static string Simplify(Match match) => match.Value switch
    {
        ['\'', .., char character, '\''] => $"{(int)character}",
        _ => " ",
    };

    /// <summary>The values of an initialiser in their order, whatever braces stand round them.</summary>
    private static string[] Values(string initializer) =>
        initializer.Split([',', '{', '}'], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);

    private int? TryNumber(string value)
    {
        value = value.Trim('(', ')', ' ', '\t');
        Match number = Integer().Match(_defines.GetValueOrDefault(value, value));
        (string digits, int radix) = number.Groups["hex"].Success ? (number.Groups["hex"].Value, 16)
            : number.Groups["binary"].Success ? (number.Groups["binary"].Value, 2)
            : number.Groups["octal"].Success ? (number.Groups["octal"].Value, 8)
            : (number.Groups["decimal"].Value, 10);
        return number.Success ? Convert.ToInt32(digits, radix) * (number.Value[0] == '-' ? -1 : 1) : null;
    }

    private string Preprocess(string text)
    {
        StringBuilder code = new();

        // For each open #if: whether its present branch counts, and whether any branch has or none may.
        Stack<(bool Active, bool Settled)> conditions = new([(true, true)]);
        foreach (string line in text.Split('\n', StringSplitOptions.TrimEntries))
        {
            bool active = conditions.Peek().Active;
            string[] words = line is ['#', ..] ? Words(line) : [];
            switch (words)
            {
                case ["if" or "ifdef" or "ifndef", ..]:
                    conditions.Push(Branch(settled: !active, Holds(line, words)));
                    break;
                case ["elif" or "else", ..] when conditions.Count > 1:
                    conditions.Push(Branch(conditions.Pop().Settled, words is ["else"] || Holds(line, words)));
                    break;
                case ["endif", ..] when conditions.Count > 1:
                    conditions.Pop();
                    break;
                case ["define", string name, ..] when active:
                    _defines[name] = words.ElementAtOrDefault(2) ?? "";
                    break;
                case [] when active:
                    code.Append(line).Append(' ');
                    break;
            }
        }

        return code.ToString();

        static (bool, bool) Branch(bool settled, bool holds) => (!settled && holds, settled || holds);
    }

    /// <summary>Judges a condition by its last word alone, which is all that font headers test.</summary>
    private bool Holds(string line, string[] words)
    {
        bool asksIfDefined = words[0] is "ifdef" or "ifndef" || words.Contains("defined");
        bool value = asksIfDefined ? _defines.ContainsKey(words[^1]) : TryNumber(words[^1]) is not (null or 0);
        return value != (words[0] == "ifndef" || line.Contains('!'));
    }

    [GeneratedRegex("""//[^\n]*|/\*(?s:.*?)(\*/|\z)|'\\?[^\n]'|"[^"\n]*"?""")]
    private static partial Regex CommentOrLiteral();

    [GeneratedRegex(@"\[[^\[\]]*\]")]
    private static partial Regex Brackets();

    [GeneratedRegex(@"\w+")]
    private static partial Regex Word();

    // Arduino writes binary as B0101.
    [GeneratedRegex(
        @"\A[-+]?\s*(0x0*(?<hex>[0-9A-F]{1,7})|0?B(?<binary>[01]{1,16})|0(?<octal>[0-7]{1,9})|(?<decimal>[0-9]{1,9}))[UL]*\z",
        RegexOptions.IgnoreCase)]
    private static partial Regex Integer();

    /// <param name="Words">All that stands before the equals sign: its type, its name, and words such as PROGMEM.</param>
    /// <param name="Values">What it is set to.</param>
    public sealed record Variable(string[] Words, string[] Values);
}
