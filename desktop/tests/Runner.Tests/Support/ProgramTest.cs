namespace Runner.Tests;

/// <summary>A test of a short program, in a folder of its own.</summary>
public abstract class ProgramTest : IDisposable
{
    /// <summary>Opens an 80x160 display as <c>display</c>.</summary>
    protected const string Open =
        "Display display = Display.Open(Panels.St7735R_Mini_80x160(), new Wiring(1, 21) { ChipSelect = 5 });";

    protected const string Forever = "Thread.Sleep(Timeout.Infinite);";

    private const string Usings = "using System; using System.Collections; using System.Device.Gpio; using System.Device.Pwm; "
        + "using System.Diagnostics; using System.Threading; using nanoFramework.Hardware.Esp32; using NfDisplayDrivers;";

    private readonly List<IDisposable> _owned = [];

    private protected TempFolder Folder { get; } = new();

    public void Dispose()
    {
        _owned.AsEnumerable().Reverse().Append(Folder).ToList().ForEach(owned => owned.Dispose());
        GC.SuppressFinalize(this);
    }

    protected T Own<T>(T owned)
        where T : IDisposable
    {
        _owned.Add(owned);
        return owned;
    }

    /// <summary>Writes Program.cs. The body of Main starts on its first line, and the other types follow.</summary>
    protected string Write(string main, string types = "") =>
        Folder.Write("Program.cs", $"{Usings} class Program {{ static void Main() {{ {main}\n}} }} {types}");

    protected ProgramSimulation Load(string main, string types = "") => Own(Simulation.Load(Write(main, types)));

    protected ProgramSimulation Run(double seconds, string main, string types = "")
    {
        ProgramSimulation program = Load(main, types);
        program.Run(TimeSpan.FromSeconds(seconds));
        return program;
    }

    /// <summary>What the program prints, with its lines joined by spaces.</summary>
    protected string Printed(double seconds, string main, string types = "") =>
        string.Join(' ', Run(seconds, main, types).DebugOutput);

    private protected ToolRun Tool(string main, params string[] flags) => ToolRun.Of(["run", Write(main), .. flags]);
}
