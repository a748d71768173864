using System.Globalization;
using System.Text.RegularExpressions;

namespace NfDisplayDrivers.Tool;

/// <summary>Reads the numbers in an SVG's attributes.</summary>
internal static partial class SvgNumbers
{
    public static double[] In(string? text) => [.. Number().Matches(text ?? "").Select(Parse)];

    /// <summary>A length in pixels, or null if it is none that stands by itself.</summary>
    /// <param name="text">The attribute.</param>
    /// <param name="whole">What 100% is, if that is known.</param>
    public static double? Length(string? text, double? whole = null)
    {
        text = (text ?? "").Trim();
        return Number().Match(text) is { Success: true, Index: 0 } number
            ? Parse(number) * text[number.Length..].Trim().ToLowerInvariant() switch
            {
                "" or "px" => 1,
                "pt" => 96.0 / 72,
                "pc" or "em" or "rem" => 16,
                "in" => 96,
                "cm" => 96 / 2.54,
                "mm" => 96 / 25.4,
                "%" => whole / 100,
                _ => null,
            }
            : null;
    }

    private static double Parse(Match number) => double.Parse(number.Value, CultureInfo.InvariantCulture);

    [GeneratedRegex(@"[-+]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]+)?")]
    private static partial Regex Number();
}
