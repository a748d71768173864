using System.CommandLine;

namespace NfDisplayDrivers.Tool;

/// <summary>Tells the flags that the user gave from those at their defaults.</summary>
internal static class GivenFlags
{
    public static bool Has(this ParseResult parsed, Option flag) => parsed.GetResult(flag) is { Implicit: false };

    /// <summary>A note for each of the flags that was given, so that none is ignored without a word.</summary>
    public static IEnumerable<string> NoEffect(this ParseResult parsed, string reason, params Option[] flags) =>
        flags.Where(parsed.Has).Select(flag => $"{flag.Name} has no effect: {reason}");
}
