using System.Text.RegularExpressions;
using NfDisplayDrivers.Runner;

namespace NfDisplayDrivers.Tool;

/// <summary>What a program has cost so far: as text for the terminal, and in parts for the page.</summary>
internal static partial class CostReport
{
    private const int MostMethods = 5;
    private const int MostLines = 10;

    public static IEnumerable<(string Name, FrameCost Cost)> Rows(Profile profile) =>
        from row in new (string Name, FrameCost? Cost)[]
        {
            ("opening", profile.Opening),
            ("first paint", profile.FirstPaint),
            ("typical frame", profile.TypicalFrame),
            ("worst frame", profile.WorstFrame),
        }
        where row.Cost is not null
        select (row.Name, row.Cost);

    /// <summary>The methods that ran the most instructions themselves, with their shares in per cent.</summary>
    public static IEnumerable<(string Name, long Instructions, double Share)> Methods(Work work) =>
        work.Methods.Take(MostMethods)
            .Select(method => (Readable(method.Key), method.Value, 100.0 * method.Value / work.Instructions));

    /// <summary>The same for the user's lines, each with all that it has the library and the framework do.</summary>
    public static IEnumerable<(string Name, long Instructions, double Share)> Lines(Work work) =>
        work.Lines.Take(MostMethods).Select(line => (line.Key, line.Value, 100.0 * line.Value / work.Instructions))
            .Where(line => line.Item3 >= 0.5);

    public static IEnumerable<AllocatingLine> Allocations(Profile profile) => profile.LoopAllocations.Take(MostLines);

    /// <summary>Null if every call to the framework had a known cost.</summary>
    public static string? Caveat(Profile profile)
    {
        string[] rough = [.. (profile.Frames.Count > 0 ? profile.Loop : profile.UpToFirstPaint).Unpriced
            .Select(method => method.Split('(')[0].Replace("get_", "").Replace("set_", "").Replace("..ctor", "'s constructor"))
            .Distinct().Order(StringComparer.Ordinal)];
        string more = rough.Length > MostMethods ? $" and {rough.Length - MostMethods} more" : "";
        return rough is [] ? null : $"Work inside {string.Join(", ", rough.Take(MostMethods))}{more} is counted only in part.";
    }

    public static void Print(TextWriter output, Profile profile)
    {
        if (profile.Opening is null)
        {
            return;
        }

        output.WriteLine();
        output.WriteLine($"{"",-14}{"instructions",14}{"objects",10}{"transfers",11}{"modelled ms",17}");
        foreach ((string name, FrameCost cost) in Rows(profile))
        {
            output.WriteLine($"{name,-14}{cost.Instructions,14:N0}{cost.Objects,10:N0}{cost.Transfers,11:N0}{cost.Time,17}");
        }

        output.WriteLine(profile.WorstFrame is { } worst
            ? $"Frames after the first paint: {profile.FrameCount:N0}. The worst ended at {worst.End.TotalSeconds:0.000} s."
            : profile.FirstPaint is null ? "Nothing was painted." : "No frame followed the first paint.");
        if (Caveat(profile) is { } caveat)
        {
            output.WriteLine(caveat);
        }

        PrintMethods(output, "in the first paint", profile.FirstPaint is null ? new Work() : profile.UpToFirstPaint);
        PrintMethods(output, "after the first paint", profile.Frames.Count == 0 ? new Work() : profile.Loop);
        output.WriteLine();
        if (Allocations(profile).ToList() is [_, ..] lines)
        {
            output.WriteLine("Lines that allocate in the loop:");
            lines.ForEach(line => output.WriteLine($"  {Terminal.OneLine(line.ToString())}"));
            output.WriteLine();
        }
        else if (profile.Frames.Count > 1)
        {
            output.WriteLine("No line allocates in the loop.");
        }
    }

    private static void PrintMethods(TextWriter output, string when, Work work)
    {
        PrintShares(output, $"Your costliest lines {when}, with the library's work for them:", [.. Lines(work)]);
        PrintShares(output, $"Costliest methods {when}, by their own instructions:", [.. Methods(work)]);
    }

    private static void PrintShares(TextWriter output, string title, (string Name, long Instructions, double Share)[] rows)
    {
        if (rows.Length > 0)
        {
            output.WriteLine();
            output.WriteLine(title);
            foreach ((string name, long instructions, double share) in rows)
            {
                output.WriteLine($"{instructions,14:N0} {share,3:0}%  {Terminal.OneLine(name)}");
            }
        }
    }

    private static string Readable(string method) =>
        CompilersName().Match(method.Replace("<Main>$", "Main")) is { Success: true, Groups: var parts }
            ? $"{(parts["local"].Success ? parts["local"] : "a lambda")} in {parts["outer"]}"
            : method.Replace("<Main>$", "Main");

    [GeneratedRegex(@"\.<(?<outer>[^>]+)>(b__|g__(?<local>\w+))")]
    private static partial Regex CompilersName();
}
