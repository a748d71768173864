namespace Bench.Tests;

public class BudgetTests
{
    public static TheoryData<string> Rows => [.. Row.All.Select(row => row.Name)];

    public static TheoryData<string> Scenes => [.. ReferenceScene.All.Select(scene => scene.Name)];

    [Theory]
    [MemberData(nameof(Rows))]
    public void ARowMakesNoObjectAndKeepsItsBudgetIfItHasOne(string name)
    {
        var row = Row.Named(name);
        Outcome outcome = row.Measure(Target.Main);
        Assert.Equal(row.IsUnseen, outcome.ChangedPixels == 0);
        Assert.Equal(row.MayAllocate, outcome.Cost.Objects != 0);
        if (row.Ceiling is int ceiling)
        {
            Assert.True(outcome.InstructionsPerUnit <= ceiling, $"{outcome.InstructionsPerUnit} IL:\n{outcome.Cost.Profile}");
            Assert.Equal(row.Reached is not null, outcome.InstructionsPerUnit > row.Budget);
        }
    }

    [Fact]
    public void AFieldKeepsItsBudgetWhicheverDigitChanges()
    {
        long dearest = Counted.Run(DearestChangeOfOneDigit, 55555);
        Assert.InRange(dearest, 1, Row.Named("five-digit field, one digit changed").Ceiling.Value);
    }

    [Theory]
    [MemberData(nameof(Scenes))]
    public void ASceneSendsNoMoreCommandsThanLovyanGfxAndHardlyAPixelTwice(string name)
    {
        var scene = ReferenceScene.Named(name);
        Cost cost = scene.Ours.Cost;
        Assert.Equal(0, cost.Objects);
        Assert.InRange(cost.Commands, 1, scene.LovyanCommands + 2);
        Assert.InRange(2 * cost.Pixels, 0.95 * scene.FloorBytes, 1.05 * scene.FloorBytes);
    }

    [Fact]
    public void ADisplaysBuffersTakeFourAndAQuarterKilobytesAtMost() => Assert.All(
        Target.Ways.Concat(Target.OtherChips),
        target => Assert.InRange(Footprint.OfDisplay(target).BufferBytes, 1024, 4.25 * 1024));

    [Fact]
    public void TextTakesTwoKilobytesOfBuffersAtMost() =>
        Assert.All(Footprint.OfText(), text => Assert.InRange(text.Footprint.BufferBytes, 512, 2048));

    private static long DearestChangeOfOneDigit(int shown)
    {
        Simulation simulation = Target.Main.PowerOn();
        using Display display = simulation.Open();
        TextField field = new(display, 0, 0, 80, new TextStyle(Fonts.Fixed8x16()) { Alignment = TextAlignment.Right });
        return new[] { 1, 10, 100, 1000, 10000 }
            .SelectMany(place => Enumerable.Range(-5, 10).Select(step => step * place))
            .Where(change => shown + change >= 10000)
            .Max(change =>
            {
                field.Show(shown);
                display.DrawPixel(100, 100, Rgb565.Red);
                return Cost.Of(simulation, () => field.Show(shown + change)).Instructions;
            });
    }
}
