using Clock;

namespace Bench.Tests;

/// <summary>What the benchmark's rows for the examples leave out.</summary>
public class ExampleBudgetTests
{
    // The second hand has most to cross where the other two meet, and where they stand opposite each other.
    [Fact]
    public void TheSecondHandKeepsItsBudgetWhereverTheOtherHandsAre()
    {
        int[] minutes = [.. Enumerable.Range(0, 22).Select(meeting => meeting * 720 / 22)];
        int budget = Row.Named("clock example: the second hand moves").Ceiling.Value;
        Assert.All(Counted.Run(DearestSeconds, minutes), instructions => Assert.InRange(instructions, 1, budget));
    }

    private static long[] DearestSeconds(int[] minutes)
    {
        Simulation simulation = new(Panels.St7789_240x240(), Platform.Esp32);
        ClockScreen clock = new(simulation.Open());
        clock.Draw(0);
        return [.. minutes.Select(minute =>
        {
            clock.Show(minute * 60);
            return Enumerable.Range((minute * 60) + 1, 59).Max(time => Cost.Of(simulation, () => clock.Show(time)).Instructions);
        })];
    }
}
