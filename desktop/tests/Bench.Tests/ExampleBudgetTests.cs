using Clock;
using Settings;
using Thermostat;

namespace Bench.Tests;

/// <summary>What the benchmark's rows for the examples leave out.</summary>
public class ExampleBudgetTests
{
    public static TheoryData<string> Examples => ["thermostat", "clock", "settings"];

    // The second hand has most to cross where the other two meet, and where they stand opposite each other.
    [Fact]
    public void TheSecondHandKeepsItsBudgetWhereverTheOtherHandsAre()
    {
        int[] minutes = [.. Enumerable.Range(0, 22).Select(meeting => meeting * 720 / 22)];
        int budget = Row.Named("clock example: the second hand moves").Budget.Value;
        Assert.All(Counted.Run(DearestSeconds, minutes), instructions => Assert.InRange(instructions, 1, budget));
    }

    [Theory]
    [MemberData(nameof(Examples))]
    public void WithItsOwnBuffersAFirstPaintKeepsItsBudget(string example)
    {
        long budget = Row.Named($"{example} example: first paint").Budget.Value;
        Assert.InRange(Counted.Run(FirstPaint, example), 1, budget);
    }

    [Theory]
    [MemberData(nameof(Examples))]
    public void AScreenAndItsDisplayTakeSixtyFourKilobytesAtMost(string example) =>
        Assert.InRange(Footprint.Of(Open(example).Screen).HeapBytes, 32 * 1024, 64 * 1024);

    private static (Simulation Simulation, object Screen, Action Draw) Open(string example)
    {
        Wiring wiring = Simulation.DefaultWiring(Platform.Esp32, false);
        wiring.BufferBytes = example == "clock" ? wiring.BufferBytes : 2048;
        Simulation simulation = new(example == "settings" ? Panels.St7789_240x320() : Panels.St7789_240x240(), wiring);
        Display display = simulation.Open();
        return example switch
        {
            "thermostat" when new ThermostatScreen(display) is var screen => (simulation, screen, () => screen.Draw(288)),
            "clock" when new ClockScreen(display) is var screen => (simulation, screen, () => screen.Draw(0)),
            _ when new SettingsScreen(display) is var screen => (simulation, screen, screen.Draw),
            _ => throw new ArgumentOutOfRangeException(nameof(example)),
        };
    }

    private static long FirstPaint(string example)
    {
        (Simulation simulation, _, Action draw) = Open(example);
        return Cost.Of(simulation, draw).Instructions;
    }

    private static long[] DearestSeconds(int[] minutes)
    {
        (Simulation simulation, object screen, Action draw) = Open("clock");
        var clock = (ClockScreen)screen;
        draw();
        return [.. minutes.Select(minute =>
        {
            clock.Show(minute * 60);
            return Enumerable.Range((minute * 60) + 1, 59).Max(time => Cost.Of(simulation, () => clock.Show(time)).Instructions);
        })];
    }
}
