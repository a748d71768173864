using System.Globalization;
using System.Text.RegularExpressions;

namespace NfDisplayDrivers.Tool;

/// <summary>A capture's column of times, in whichever unit it is.</summary>
/// <param name="Index">Its place among the columns.</param>
/// <param name="Unit">The seconds in one of its units; null if its name does not tell.</param>
/// <param name="CountsSamples">It holds sample numbers.</param>
internal sealed partial record TimeColumn(int Index, decimal? Unit, bool CountsSamples)
{
    private const decimal LargestValue = 1e19m;

    public static TimeColumn? Find(string[] names)
    {
        int index = Array.FindIndex(names, Title().IsMatch);
        if (index < 0)
        {
            return null;
        }

        string unit = Title().Match(names[index]).Groups["unit"].Value.ToLowerInvariant();
        return new TimeColumn(index, UnitNamed(unit), unit.StartsWith("sample", StringComparison.Ordinal));
    }

    /// <summary>A number, or one of Logic 2's ISO 8601 times as seconds.</summary>
    public static bool TryRead(ReadOnlySpan<char> field, out decimal value) =>
        (decimal.TryParse(field, NumberStyles.Float, CultureInfo.InvariantCulture, out value) || TryReadUnusual(field, out value))
        && Math.Abs(value) < LargestValue;

    /// <summary>The seconds in one unit of a column that sigrok wrote, given its first value.</summary>
    /// <remarks>
    /// The unit is the largest of s, ms, us and so on that is no longer than a sample. libsigrok 0.5.2 starts at one period
    /// and adds a whole number of units for each sample, so that at 24 MHz its "nanoseconds" run 1.6% slow.
    /// </remarks>
    public static decimal SigrokUnit(decimal sampleRate, decimal firstValue)
    {
        decimal unitsPerSecond = 1;
        while (unitsPerSecond < sampleRate)
        {
            unitsPerSecond *= 1000;
        }

        return 1 / (firstValue == Math.Floor(unitsPerSecond / sampleRate) ? firstValue * sampleRate : unitsPerSecond);
    }

    private static decimal? UnitNamed(string unit) => unit switch
    {
        "s" or "sec" or "seconds" => 1,
        "ms" or "milliseconds" => 1e-3m,
        "us" or "µs" or "μs" or "microseconds" => 1e-6m,
        "ns" or "nanoseconds" => 1e-9m,
        "ps" or "picoseconds" => 1e-12m,
        _ => null,
    };

    private static bool TryReadUnusual(ReadOnlySpan<char> field, out decimal value)
    {
        // The fraction is read apart, because a DateTimeOffset stops at 100 ns.
        string text = field.ToString().Replace(',', '.');
        if (IsoTime().Match(text) is { Success: true, Groups: var parts }
            && DateTimeOffset.TryParse(
                $"{parts[1]}{parts[3]}", CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal, out DateTimeOffset whole))
        {
            value = whole.ToUnixTimeSeconds() + decimal.Parse($"0{parts[2]}", CultureInfo.InvariantCulture);
            return true;
        }

        return decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out value);
    }

    [GeneratedRegex(
        @"^(?:(?:time(?:stamp)?|t)(?:[\W_]+(?<unit>[mµμunp]?s|sec|\w*seconds)\W*)?|(?<unit>\w*seconds|samples?))$",
        RegexOptions.IgnoreCase)]
    private static partial Regex Title();

    [GeneratedRegex(@"^([0-9]{4}-[0-9-]{5}[T ][0-9:]{8})(\.[0-9]{1,15})?(Z|[+-][0-9:]{4,5})?$")]
    private static partial Regex IsoTime();
}
