using System.CommandLine;
using System.CommandLine.Parsing;

namespace NfDisplayDrivers.Tool;

internal static class Program
{
    public static int Main(string[] args) => Run(args, Console.Out, Console.Error);

    public static int Run(string[] args, TextWriter output, TextWriter error)
    {
        RootCommand root = new(
            "Runs programs for nf-display-drivers on virtual displays, explains their traffic and converts assets.")
        {
            PanelsCommand.Create(),
            new RunCommand(),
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
            return parsed.Errors.Count > 0 || HasFlagAmongFiles(parsed)
                ? throw new BadInputException($"{DescribeError(parsed)}; see --help")
                : parsed.Invoke(new() { Output = output, Error = error, EnableDefaultExceptionHandler = false });
        }
        catch (BadInputException bad)
        {
            error.WriteLine($"nfdisplay: {Terminal.OneLine(bad.Message)}");
            return ExitStatus.BadInput;
        }
    }

    private static bool IsFlag(string word) => word is ['-', not (>= '0' and <= '9'), ..];

    // Where a command takes any number of files, the parser finds no fault in an unknown flag.
    private static bool HasFlagAmongFiles(ParseResult parsed) => parsed.Action == parsed.CommandResult.Command.Action
        && parsed.CommandResult.Tokens.Any(word => IsFlag(word.Value) && !Path.Exists(word.Value));

    private static string DescribeError(ParseResult parsed)
    {
        // The parser takes an unknown flag for a file's name or a stray word, and then blames the words after it.
        string? unknownFlag = parsed.CommandResult.Tokens.Select(token => token.Value).Concat(parsed.UnmatchedTokens)
            .FirstOrDefault(IsFlag);
        string command = parsed.CommandResult.Command.Name;
        return unknownFlag is not null ? $"{command} has no option {BadInputException.Quote(unknownFlag)}"
            : parsed.Errors[^1].SymbolResult is ArgumentResult { Parent: CommandResult, Tokens: [] } missing
                ? $"{command} needs a {missing.Argument.Name}"
            : parsed.Errors[^1].Message.TrimEnd('.');
    }
}
