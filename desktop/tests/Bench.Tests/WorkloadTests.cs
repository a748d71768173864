namespace Bench.Tests;

/// <summary>The proof's counterpart: everything is run, on every chip, and the objects are counted.</summary>
public class WorkloadTests
{
    public static TheoryData<string> Chips =>
        [.. Target.OtherChips.Where(target => target.Depth == ColorDepth.Rgb565).Select(target => target.Preset),
            "st7789-135x240", "pt6891-95x28"];

    private static IEnumerable<Row> Workload =>
        Row.All.Where(row => row is { Preset: null, MayAllocate: false }).Append(new Row("the rest", TheRest));

    [Theory]
    [MemberData(nameof(Chips))]
    public void NoDrawingMakesAnObjectButScrollingAFourWireSsd1783(string preset)
    {
        Target[] targets = [new("ESP32", preset), new("STM32", preset, Platform.Stm32), new("9-bit", preset, ThreeWire: true)];
        Assert.All(targets, target =>
        {
            bool scrollsByBytes = preset.StartsWith("ssd1783", StringComparison.Ordinal) && !target.ThreeWire;
            Assert.Equal(scrollsByBytes ? ["console line, scrolled by the chip"] : [], Counted.Run(JobsThatAllocate, target));
        });
    }

    [Fact]
    public void OnThePortablePlatformEveryJobDoes() => Assert.Equal(
        Workload.Where(row => !row.IsUnseen).Select(row => row.Name).Order(StringComparer.Ordinal),
        Counted.Run(JobsThatAllocate, new Target("Portable", "st7789-135x240", Platform.Portable)).Order(StringComparer.Ordinal));

    private static string[] JobsThatAllocate(Target target)
    {
        Simulation simulation = target.PowerOn();
        using Display display = simulation.Open();
        SortedSet<string> names = [];
        foreach (Rotation rotation in new[] { Rotation.Degrees0, Rotation.Degrees270 })
        {
            foreach (Row row in Workload)
            {
                display.Rotation = rotation;
                if (Cost.Of(simulation, row.Prepare(display).Draw).Objects != 0)
                {
                    names.Add(row.Name);
                }
            }
        }

        return [.. names];
    }

    private static Work TheRest(Display display)
    {
        TextStyle style = new(Fonts.Fixed6x8()) { Alignment = TextAlignment.Center };
        TextField field = new(display, 0, 0, 30, style);
        Image image = Samples.RunsOfTwenty(20, 9);
        return new Work(() =>
        {
            display.DrawTestPicture();
            display.SetClip(1, 2, 25, 21);
            display.DrawRoundedRectangle(-3, 1, 20, 20, 5, Rgb565.Red);
            display.DrawEllipse(9, 9, 20, 7, Rgb565.Red);
            display.DrawTriangle(0, 0, 50, 9, 9, 50, Rgb565.Red);
            display.FillArc(9, 9, 12, 4, 10, 300, Rgb565.Red);
            display.FillVerticalGradient(0, 0, 9, 19, Rgb565.Red, Rgb565.Blue);
            display.DrawImage(-1, -1, image, 1, 1, 15, 7, Flip.Both, 3);
            display.ResetClip();
            display.DrawText(0, 0, 27, style.MeasureHeight("two lines"), "wrapped é€\U0001F600\r\nand broken", style);
            display.DrawNumber(9, 9, -2150, style, 2);
            field.Show(int.MinValue, 1, " V");
            field.Show("off");
        });
    }
}
