using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;
using System.Numerics;

namespace NfDisplayDrivers.Tool;

/// <summary>A flag that takes a whole number, and says so in plain words when it gets anything else.</summary>
internal sealed class WholeNumber<T> : Option<T?>
    where T : struct, IBinaryInteger<T>
{
    private readonly T[] _allowed;

    /// <param name="name">The flag.</param>
    /// <param name="allowed">The only numbers that it takes, if they are few.</param>
    public WholeNumber(string name, params T[] allowed)
        : base(name)
    {
        _allowed = allowed;
        HelpName = string.Join('|', allowed);
        CustomParser = Parse;
    }

    private T? Parse(ArgumentResult result)
    {
        string text = result.Tokens[0].Value;
        if (T.TryParse(text, CultureInfo.InvariantCulture, out T number) && (_allowed is [] || _allowed.Contains(number)))
        {
            return number;
        }

        string wanted = _allowed is not [] ? $"a whole number, {HelpName}"
            : BigInteger.TryParse(text, CultureInfo.InvariantCulture, out _) ? "a whole number of fewer digits"
            : "a whole number";
        result.AddError($"{Name} takes {wanted}, not {BadInputException.Quote(text)}");
        return null;
    }
}
