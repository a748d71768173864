using NfDisplayDrivers.Models;

namespace NfDisplayDrivers.Tool;

/// <summary>What a model makes of the traffic that it has had.</summary>
internal static class Verdict
{
    // One wait that is cut short gives another message for every command that follows it.
    private const int MostMessagesOfOneRule = 8;

    public static string Milliseconds(TimeSpan time) => $"{time.TotalMilliseconds:0.000} ms";

    /// <summary>For this library's drivers, which are held to the whole datasheet. Returns the exit status.</summary>
    public static int Print(TextWriter output, ChipModel model)
    {
        // A model holds back what a reset would excuse, until someone looks at the glass.
        _ = model.Render();
        PrintFindings(output, "note", model.Cautions, Milliseconds);
        int status = PrintBrokenRules(output, model.Violations, model.ViolationCount, Milliseconds);
        PrintDarkness(output, Simulation.WhyDark(model));
        return status;
    }

    public static void PrintNotes(TextWriter output, IEnumerable<string?> notes)
    {
        foreach (string note in notes.OfType<string>())
        {
            output.WriteLine($"note: {Terminal.OneLine(note)}");
        }
    }

    public static void PrintDarkness(TextWriter output, string? reason)
    {
        if (reason is not null)
        {
            output.WriteLine($"The glass shows no picture: {reason}.");
        }
    }

    /// <summary>Prints the rules that were <paramref name="kept"/>, and how many there were. Returns the exit status.</summary>
    public static int PrintBrokenRules(TextWriter output, IReadOnlyList<Finding> kept, long count, Func<TimeSpan, string> when)
    {
        PrintFindings(output, "broken rule", kept, when);
        output.WriteLine(count switch
        {
            0 => "No rule was broken.",
            1 => "A rule was broken once.",
            _ when count > kept.Count => $"Rules were broken {count:N0} times; the first {kept.Count:N0} are counted above.",
            _ => $"Rules were broken {count:N0} times.",
        });
        return count == 0 ? ExitStatus.Fine : ExitStatus.RuleBroken;
    }

    public static void PrintFindings(TextWriter output, string label, IEnumerable<Finding> findings, Func<TimeSpan, string> when)
    {
        Dictionary<string, int> messages = [];
        foreach (IGrouping<(string Message, string Source), Finding> same in findings.GroupBy(one => (one.Message, one.Source)))
        {
            (string message, string source) = same.Key;
            messages[source] = messages.GetValueOrDefault(source) + 1;
            if (messages[source] <= MostMessagesOfOneRule)
            {
                string again = same.Count() > 1 ? $"; {same.Count():N0} times up to {when(same.Last().Time)}" : "";
                output.WriteLine($"{label} at {when(same.First().Time)}: {message} ({source}){again}");
            }
        }

        foreach ((string source, int count) in messages.Where(rule => rule.Value > MostMessagesOfOneRule))
        {
            output.WriteLine($"{label}: {count - MostMessagesOfOneRule:N0} more like those above ({source})");
        }
    }
}
