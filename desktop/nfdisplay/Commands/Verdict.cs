using NfDisplayDrivers.Models;

namespace NfDisplayDrivers.Tool;

/// <summary>What a model makes of the traffic that it has had.</summary>
internal static class Verdict
{
    public static string Milliseconds(TimeSpan time) => $"{time.TotalMilliseconds:0.000} ms";

    /// <summary>Prints the cautions, the broken rules and why the glass is dark. Returns the exit status.</summary>
    public static int Print(TextWriter output, ChipModel model, Func<TimeSpan, string>? describeTime = null)
    {
        // A model holds back what a reset would excuse, until someone looks at the glass.
        _ = model.Render();
        PrintFindings(output, "note", model.Cautions, describeTime ?? Milliseconds);
        PrintFindings(output, "broken rule", model.Violations, describeTime ?? Milliseconds);
        output.WriteLine(model.ViolationCount switch
        {
            0 => "No rule was broken.",
            1 => "A rule was broken once.",
            long count when count > model.Violations.Count =>
                $"Rules were broken {count:N0} times; the first {model.Violations.Count:N0} are counted above.",
            long count => $"Rules were broken {count:N0} times.",
        });

        if (Simulation.WhyDark(model) is { } reason)
        {
            output.WriteLine($"The glass shows no picture: {reason}.");
        }

        return model.ViolationCount == 0 ? ExitStatus.Fine : ExitStatus.RuleBroken;
    }

    private static void PrintFindings(TextWriter output, string label, IEnumerable<Finding> findings, Func<TimeSpan, string> when)
    {
        foreach (IGrouping<(string Message, string Source), Finding> same in findings.GroupBy(one => (one.Message, one.Source)))
        {
            string again = same.Count() > 1 ? $"; {same.Count():N0} times up to {when(same.Last().Time)}" : "";
            output.WriteLine($"{label} at {when(same.First().Time)}: {same.Key.Message} ({same.Key.Source}){again}");
        }
    }
}
