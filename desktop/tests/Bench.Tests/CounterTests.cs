namespace Bench.Tests;

public class CounterTests
{
    // The baseline does not change with the library, so these stay what the real interpreter counted.
    [Theory]
    [InlineData("clear, new colour", 27_855, 984)]
    [InlineData("one pixel, new row and column", 596, 27)]
    [InlineData("line (0,0)-(239,59)", 149_567, 6_480)]
    public void AgreesWithTheRealInterpreter(string row, long instructions, long objects)
    {
        Cost cost = Row.Named(row).Measure(Target.Main, usually: true).Cost;
        Assert.Equal((instructions, objects), (cost.Instructions, cost.Objects));
    }

    [Fact]
    public void SeesTheFrameworkBehindADelegate() => Assert.Contains(
        "36 SpiDevice.Write(UInt16[])",
        Row.Named("one pixel, new row and column").Measure(Target.Main).Cost.Profile);

    [Fact]
    public void RefusesToCountWhatItHasNoPriceFor() => Assert.Contains(
        "is not known",
        Assert.Throws<InvalidOperationException>(() => Counted.Run(CountOpening, Target.Main)).Message);

    [Fact]
    public void RefusesToCountThePlainLibrary() =>
        Assert.Contains("not instrumented", Assert.Throws<InvalidOperationException>(() => CountOpening(Target.Main)).Message);

    private static Cost CountOpening(Target target)
    {
        Simulation simulation = target.PowerOn();
        return Cost.Of(simulation, () => simulation.Open());
    }
}
