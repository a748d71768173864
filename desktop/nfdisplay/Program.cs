using System.CommandLine;

namespace NfDisplayDrivers.Tool;

internal static class Program
{
    public static int Main(string[] args) => Run(args, Console.Out, Console.Error);

    public static int Run(string[] args, TextWriter output, TextWriter error)
    {
        RootCommand root = new("Simulates SPI displays for nf-display-drivers, explains their traffic and converts assets.")
        {
            PanelsCommand.Create(),
            new DemoCommand(),
            new DrawCommand(),
            new ReplayCommand(),
            new ImageCommand(),
            new FontCommand(),
            BenchCommand.Create(),
        };

        try
        {
            // A file's name may start with @, so there are no response files.
            ParseResult parsed = root.Parse(args is [] ? ["--help"] : args, new() { ResponseFileTokenReplacer = null });
            return parsed.Errors is [.., var last]
                ? throw new BadInputException($"{last.Message.TrimEnd('.')}; see --help")
                : parsed.Invoke(new() { Output = output, Error = error, EnableDefaultExceptionHandler = false });
        }
        catch (BadInputException bad)
        {
            error.WriteLine($"nfdisplay: {Terminal.OneLine(bad.Message)}");
            return ExitStatus.BadInput;
        }
    }
}
