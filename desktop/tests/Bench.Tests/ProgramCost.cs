using System.Collections.Concurrent;

namespace Bench.Tests;

/// <summary>What <c>nfdisplay run</c> reports for a whole program. Each program is run once for all tests.</summary>
internal sealed record ProgramCost(
    long PeakHeap, IReadOnlyList<string> Holders, FrameCost FirstPaint, FrameCost TypicalFrame, FrameCost WorstFrame)
{
    private const string Programs = "desktop/tests/Programs";

    // Long enough for each of them to have shown all that it has.
    private static readonly TimeSpan Duration = TimeSpan.FromSeconds(20);
    private static readonly ConcurrentDictionary<string, Lazy<ProgramCost>> Runs = [];

    public static ProgramCost OfExample(string name) => Of($"examples/{name}");

    public static ProgramCost OfApp(string name) => Of([.. Repository.Files($"{Programs}/{name}", "*.cs").Order()]);

    public static ProgramCost OfFirstScreen(string name) =>
        Of($"{Programs}/Screens/{name}.cs", $"desktop/Bench/FirstScreens/{name}.cs");

    private static ProgramCost Of(params string[] paths) => Runs.GetOrAdd(paths[0], new Lazy<ProgramCost>(() =>
    {
        using ProgramSimulation run = Simulation.Load([.. paths.Select(Repository.PathOf)]);
        run.Run(Duration);
        Assert.Empty(run.Violations);
        return new ProgramCost(run.PeakHeap, run.HeapHolders, run.FirstPaint, run.TypicalFrame, run.WorstFrame);
    })).Value;
}
