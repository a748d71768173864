using System.CommandLine;
using NfDisplayDrivers.Bench;

namespace NfDisplayDrivers.Tool;

internal static class BenchCommand
{
    public static Command Create()
    {
        Command command = new("bench", "Print what drawing costs: instructions, heap objects, traffic and RAM.");
        command.SetAction(parsed =>
        {
            TextWriter output = parsed.InvocationConfiguration.Output;
            output.WriteLine("Counts on the virtual board, not timings of a real one. docs/performance.md explains the columns.");
            output.WriteLine();
            Report.Write(output);
        });
        return command;
    }
}
