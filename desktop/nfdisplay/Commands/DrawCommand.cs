using System.CommandLine;

namespace NfDisplayDrivers.Tool;

internal sealed class DrawCommand : Command
{
    private readonly Argument<string> _scene = new("SCENE") { Description = "A text file with one drawing call a line." };
    private readonly Choice<Platform> _board = GlassOptions.CreateBoardOption();
    private readonly Option<string> _trace = new("--trace") { Description = "Save what the chip receives.", HelpName = "FILE" };
    private readonly Option<bool> _threeWire = new("--three-wire") { Description = "Send 9-bit words, with no D/C pin." };
    private readonly GlassOptions _glass;

    public DrawCommand()
        : base("draw", "Draw a scene through the real driver.")
    {
        _glass = new GlassOptions(this);
        Add(_scene);
        Add(_board);
        Add(_trace);
        Add(_threeWire);
        SetAction(Run);
    }

    private static void Draw(Scene scene, string path, Display display, Board board)
    {
        foreach (SceneCall call in scene.Calls)
        {
            call.Draw(display);
            if (board.Counters.WireBytes > Trace.MostBytes)
            {
                throw new BadInputException(path, call.Line, $"by here the scene has sent more than {Trace.MostBytes:N0} bytes");
            }
        }
    }

    private int Run(ParseResult parsed)
    {
        string path = parsed.GetRequiredValue(_scene);
        string? pngPath = _glass.PngPath(parsed);
        string? tracePath = parsed.GetValue(_trace);
        Panel panel = _glass.Panel(parsed);
        Scene scene = Scene.Load(path);

        Simulation simulation = new(panel, Simulation.DefaultWiring(_board.Read(parsed), parsed.GetValue(_threeWire)));
        TraceWriter? trace = tracePath is null ? null : new TraceWriter(simulation);

        // Not disposed: a driver may switch the glass off as it lets go.
        Display display = PanelOptions.Refusing(simulation.Open);
        trace?.Comment("scene");
        Draw(scene, path, display, simulation.Board);

        new OutputFiles(path)
            .Add(pngPath, _glass.EncodePng(parsed, simulation.Model))
            .Add(tracePath, trace?.Finish() ?? default)
            .Commit();
        TextWriter output = parsed.InvocationConfiguration.Output;
        if (pngPath is null && tracePath is null)
        {
            output.WriteLine("note: no picture was saved; add --png FILE for one");
        }

        Verdict.PrintNotes(output, _glass.NotesOnUnusedFlags(parsed));
        return Verdict.Print(output, simulation.Model);
    }
}
