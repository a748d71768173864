using System.CommandLine;
using System.Globalization;

namespace NfDisplayDrivers.Tool;

/// <summary>A flag that takes two whole numbers, such as 240x320 or 52,40.</summary>
internal sealed class NumberPair : Option<string>
{
    public NumberPair(string name, string helpName, string description)
        : base(name) => (HelpName, Description) = (helpName, description);

    /// <summary>Null if the flag was not given.</summary>
    public (int First, int Second)? Read(ParseResult parsed) => parsed.GetValue(this) switch
    {
        null => null,
        string text when text.Split(['x', 'X', ','], StringSplitOptions.TrimEntries) is [string first, string second]
            && int.TryParse(first, NumberStyles.None, null, out int one)
            && int.TryParse(second, NumberStyles.None, null, out int other) => (one, other),
        string text =>
            throw new BadInputException($"{Name} takes two whole numbers, {HelpName}, not {BadInputException.Quote(text)}"),
    };
}
