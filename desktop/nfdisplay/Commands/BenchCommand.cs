using System.CommandLine;
using NfDisplayDrivers.Bench;

namespace NfDisplayDrivers.Tool;

internal static class BenchCommand
{
    public static Command Create()
    {
        Option<string> profile = new("--profile")
        {
            Description = "Show where the instructions go, for each job whose name holds this text.",
            HelpName = "text",
        };
        Command command = new("bench", "Print what drawing costs: instructions, heap objects, traffic and RAM.") { profile };
        command.SetAction(parsed =>
        {
            TextWriter output = parsed.InvocationConfiguration.Output;
            if (parsed.GetValue(profile) is { } text)
            {
                Report.Profile(output, RowsNamed(text));
                return;
            }

            Report.Write(output);
        });
        return command;
    }

    private static Row[] RowsNamed(string text) =>
        Row.All.Where(row => row.Name.Contains(text, StringComparison.OrdinalIgnoreCase)).ToArray() is { Length: > 0 } rows
            ? rows
            : throw new BadInputException($"no job's name holds {BadInputException.Quote(text)}; nfdisplay bench lists them");
}
