using System.CommandLine;
using System.CommandLine.Parsing;
using NfDisplayDrivers.Runner;

namespace NfDisplayDrivers.Tool;

internal sealed class RunCommand : Command
{
    private static readonly TimeSpan DefaultDuration = TimeSpan.FromSeconds(5);

    private readonly Argument<string[]> _paths = new("PATH")
    {
        Description = "An .nfproj or its folder, or else .cs files.",
        Arity = ArgumentArity.OneOrMore,
    };

    private readonly Option<TimeSpan?> _seconds = TimeOption("--seconds", "Run this long without the page, and print the cost.");
    private readonly Option<string> _png = new("--png") { Description = "Save the last picture.", HelpName = "FILE" };
    private readonly Option<string> _gif = new("--gif") { Description = "Save the run as a moving picture.", HelpName = "FILE" };
    private readonly Option<TimeSpan?> _from = TimeOption("--from", "Start the GIF at this time, not after the first paint.");

    private readonly Choice<int> _scale = new(
        "--scale", "Enlarge the saved pictures.", [.. Enumerable.Range(1, 8).Select(scale => ($"{scale}", scale))]);

    private readonly Option<string[]> _presses = new("--press")
    {
        Description =
            "Press the button on a pin at a time in seconds, as in 0@1.5, or hold it, as in 0@1.5-3. Repeat it for more.",
        HelpName = "PIN@TIME",
    };

    private readonly Option<string[]> _touches = new("--touch")
    {
        Description = "Tap a pixel at a time, as in 120,80@1.5, hold it, as in 120,80@1.5-3, or drag, as in 20,80-200,80@1.5-3. "
            + "Repeat it for more.",
        HelpName = "X,Y@TIME",
    };

    private readonly Option<string> _touchChip = new("--touch-chip")
    {
        Description = "The pins of an XPT2046 that you wired yourself, if the program uses its interrupt or drives its CS.",
        HelpName = "CS[,IRQ]",
    };

    private readonly WholeNumber<int> _backlight = new("--backlight")
    {
        Description = "The backlight's pin, if the program drives it without the library.",
        HelpName = "PIN",
    };

    private readonly Choice<BoardKind?> _board = new Choice<BoardKind?>(
        "--board",
        "The kind of board; auto goes by what the program names.",
        ("auto", null),
        ("esp32", BoardKind.AnyEsp32),
        ("esp32-original", BoardKind.Esp32),
        ("esp32-s3", BoardKind.Esp32S3),
        ("esp32-c3", BoardKind.Esp32C3),
        ("esp32-c6", BoardKind.Esp32C6),
        ("stm32", BoardKind.AnyStm32),
        ("stm32f429", BoardKind.StockStm32F429),
        ("stm32f769", BoardKind.Stm32F7)).ListedInDescription("KIND");

    private readonly WholeNumber<long> _heap = new("--heap")
    {
        Description = "Fail as soon as the program needs more heap than this.",
        HelpName = "BYTES",
    };

    private readonly WholeNumber<int> _port = new("--port")
    {
        Description = $"The page's port; 0 takes any free one. [default: {LiveServer.UsualPort} if it is free]",
        HelpName = "N",
    };

    public RunCommand()
        : base("run", "Run your own program on a virtual board: live in a browser, or for a picture and its cost.")
    {
        Add(_paths);
        Array.ForEach<Option>(
            [_seconds, _png, _gif, _from, _scale, _presses, _touches, _touchChip, _backlight, _board, _heap, _port], Add);
        SetAction(Run);
    }

    private static Option<TimeSpan?> TimeOption(string name, string description) => new(name)
    {
        Description = description,
        HelpName = "N",
        CustomParser = result => RunSetup.ParseSeconds(result.Tokens[0].Value) ?? Refuse(result, name),
    };

    private static TimeSpan? Refuse(ArgumentResult result, string name)
    {
        string text = BadInputException.Quote(result.Tokens[0].Value);
        result.AddError($"{name} takes a number of seconds from 0 to {RunSetup.MostSeconds:N0}, not {text}");
        return null;
    }

    private int Run(ParseResult parsed)
    {
        string[] paths = parsed.GetRequiredValue(_paths);
        (string? png, string? gif) = (parsed.GetValue(_png), parsed.GetValue(_gif));
        (TimeSpan? seconds, TimeSpan? from) = (parsed.GetValue(_seconds), parsed.GetValue(_from));
        bool isLive = seconds is null && png is null && gif is null;
        string? problem =
            Array.Find(paths, path => path.StartsWith('-') && !Path.Exists(path)) is { } flag
                ? $"run has no option {BadInputException.Quote(flag)}"
            : from is not null && gif is null ? "--from needs --gif"
            : from >= (seconds ?? DefaultDuration) ? "--from has to be less than --seconds"
            : parsed.GetValue(_port) is not null && !isLive
                ? "--port is for the page, which --seconds, --png and --gif do without"
            : parsed.GetValue(_port) is < 0 or > ushort.MaxValue ? $"--port takes a number from 0 to {ushort.MaxValue}"
            : parsed.GetValue(_backlight) is < 0 or > byte.MaxValue ? $"--backlight takes a pin from 0 to {byte.MaxValue}"
            : parsed.GetValue(_heap) <= 0 ? "--heap takes a number of bytes above 0"
            : null;
        if (problem is not null)
        {
            throw new BadInputException($"{problem}; see --help");
        }

        RunSetup setup = new(paths)
        {
            Board = _board.Read(parsed),
            BacklightPin = parsed.GetValue(_backlight),
            HeapLimit = parsed.GetValue(_heap),
            Presses = [.. (parsed.GetValue(_presses) ?? []).Select(RunSetup.ParsePress)],
            Touches = [.. (parsed.GetValue(_touches) ?? []).Select(TouchFlag.Parse)],
            TouchChip = parsed.GetValue(_touchChip) is { } pins ? TouchFlag.ParseChip(pins) : null,
        };
        (TextWriter output, TextWriter error) = (parsed.InvocationConfiguration.Output, parsed.InvocationConfiguration.Error);
        try
        {
            return isLive
                ? Serve(setup, parsed.GetValue(_port), output)
                : new TimedRun(setup, output, error).Run(seconds ?? DefaultDuration, new(png, gif, from, _scale.Read(parsed)));
        }
        catch (ProgramException refusal)
        {
            Array.ForEach(refusal.Lines, line => error.WriteLine($"nfdisplay: {Terminal.OneLine(line)}"));
            return ExitStatus.BadInput;
        }
    }

    private static int Serve(RunSetup setup, int? port, TextWriter output)
    {
        // A mistake in the source can be mended while the page waits, but one in the command cannot.
        InputFiles named = new();
        Project program = Project.From(setup.Paths, named);
        named.Read(program.Origin);

        using LiveSession session = new(setup, output);
        using LiveServer server = new(session, port);
        output.WriteLine($"Open {server.Address} to see the program. It starts again when you save a file. Ctrl+C ends it.");
        session.Start();
        server.WaitForShutdown();
        return ExitStatus.Fine;
    }
}
