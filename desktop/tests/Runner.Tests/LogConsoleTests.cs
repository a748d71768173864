using NfDisplayDrivers.Simulator;

namespace MyApp.Tests;

public class LogConsoleTests
{
    // Tests run in their bin folder, so a path has to be relative to that.
    private const string Project = "../../../../../../examples/LogConsole/LogConsole.nfproj";

    [Fact]
    public void APressIsLoggedQuicklyAndWithoutAllocating()
    {
        using ProgramSimulation program = Simulation.Load(Project);
        program.Run(TimeSpan.FromSeconds(1));

        program.Press(0);
        program.Run(TimeSpan.FromSeconds(1));

        program.Look().SavePng("log.png");
        Assert.Null(program.WhyDark());
        Assert.Empty(program.Violations);
        Assert.Empty(program.AllocatingLines);
        Assert.InRange(program.WorstFrame!.Instructions, 1, 30_000);
    }
}
