using System.CommandLine;

namespace NfDisplayDrivers.Tool;

internal sealed class DemoCommand : Command
{
    private const string DefaultPng = "demo.png";

    private static readonly TimeSpan RunningTime = TimeSpan.FromSeconds(6);

    private static readonly DemoProgram Esp32 =
        new("demo-esp32", DemoEsp32.Program.DefaultPanel, DemoEsp32.Program.CreateWiring, DemoEsp32.Program.Run);

    private static readonly DemoProgram Stm32 =
        new("demo-stm32", DemoStm32.Program.DefaultPanel, DemoStm32.Program.CreateWiring, DemoStm32.Program.Run);

    private readonly Choice<Platform> _board = GlassOptions.CreateBoardOption();
    private readonly GlassOptions _glass;

    public DemoCommand()
        : base("demo", $"Run the demo's own code on a virtual board, and save {DefaultPng}.")
    {
        _glass = new GlassOptions(this);
        Add(_board);
        SetAction(Run);
    }

    private int Run(ParseResult parsed)
    {
        Platform platform = _board.Read(parsed);
        DemoProgram demo = platform == Platform.Stm32 ? Stm32 : Esp32;
        Panel panel = _glass.Panel(parsed, demo.DefaultPanel());
        Wiring wiring = demo.CreateWiring(platform);
        Simulation simulation = new(panel, wiring);
        PanelOptions.Refusing(() => simulation.Run(() => demo.Run(panel, wiring), RunningTime));

        string path = _glass.PngPath(parsed) ?? DefaultPng;
        new OutputFiles().Add(path, _glass.EncodePng(parsed, simulation.Model)).Commit();
        TextWriter output = parsed.InvocationConfiguration.Output;
        output.WriteLine($"Ran {demo.Name} for {RunningTime.TotalSeconds} virtual seconds and wrote the glass to {path}.");
        return Verdict.Print(output, simulation.Model);
    }

    private sealed record DemoProgram(
        string Name, Func<Panel> DefaultPanel, Func<Platform, Wiring> CreateWiring, Action<Panel, Wiring> Run);
}
