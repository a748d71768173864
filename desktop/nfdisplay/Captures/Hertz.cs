using System.Globalization;
using System.Text.RegularExpressions;

namespace NfDisplayDrivers.Tool;

/// <summary>A sample rate as sigrok and DSView write it, such as "24 MHz" or "1000000".</summary>
internal static partial class Hertz
{
    /// <summary>Null unless the text starts with a rate of 1 Hz or more.</summary>
    public static decimal? Read(string text)
    {
        if (Rate().Match(text) is not { Success: true, Groups: var parts })
        {
            return null;
        }

        decimal hertz = decimal.Parse(parts[1].Value, CultureInfo.InvariantCulture)
            * parts[2].Value.ToUpperInvariant() switch { "K" => 1e3m, "M" => 1e6m, "G" => 1e9m, _ => 1 };
        return hertz >= 1 ? hertz : null;
    }

    [GeneratedRegex(@"^\s*([0-9]{1,12}(?:\.[0-9]{1,9})?)\s*([kMG]?)", RegexOptions.IgnoreCase)]
    private static partial Regex Rate();
}
