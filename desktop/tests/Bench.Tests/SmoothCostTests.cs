using NfDisplayDrivers.Widgets;

namespace Bench.Tests;

/// <summary>A smooth shape's cost follows the length of its visible edge.</summary>
public class SmoothCostTests
{
    private const int Side = 500;

    private static readonly Dictionary<string, Action<Canvas, SmoothBrush, int>> Shapes = new()
    {
        ["disc"] = (canvas, brush, size) => canvas.FillSmoothCircle(250, 250, size, brush),
        ["pie"] = (canvas, brush, size) => canvas.FillSmoothArc(250, 250, size, size + 1, 20, 290, brush),
        ["round arc"] = (canvas, brush, size) =>
            canvas.FillSmoothArc(250, 250, size, size * 2 / 3, 20, 200, brush, ArcEnds.Round),
        ["slanting line"] = (canvas, brush, size) =>
            canvas.DrawSmoothLine(250 - (size / 2), 250, 250, 250 + (size / 3), size, brush),
        ["level line"] = (canvas, brush, size) =>
            canvas.DrawSmoothLine(250 - (size / 2), 250, 250 + (size / 2), 250, size, brush),
        ["box"] = (canvas, brush, size) => canvas.FillSmoothRoundedRectangle(9, 9, 2 * size, 2 * size, size / 2, brush),
    };

    public static TheoryData<string> Names => [.. Shapes.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void SixteenTimesTheAreaCostsFiveTimesAsMuchAtMost(string name)
    {
        long[] costs = Counted.Run(SmallAndLarge, name);
        Assert.InRange(costs[1], costs[0], 5 * costs[0]);
    }

    [Fact]
    public void NoNumbersCostMoreThanAHundredAndFiftyInstructionsAPixel() =>
        Assert.InRange(Counted.Run(DearestCall, 3000), 1, 150 * 24 * 24);

    [Fact]
    public void ABandPaysThirtyInstructionsAPointForAPolylineThatMissesIt() =>
        Assert.InRange(Counted.Run(PolylineOutOfView, 200), 200, 500 + (30 * 200));

    private static long PolylineOutOfView(int count)
    {
        (Canvas canvas, SmoothBrush brush) = (new(Side, Side), new());
        int[] points = [.. Enumerable.Range(0, count).SelectMany(i => new[] { 2 * i, 100 + (i * 7 % 40) })];
        canvas.SetClip(0, 16, Side, 16);
        return Tally.Of(() => canvas.DrawSmoothPolyline(points, 2, brush)).Instructions;
    }

    private static long[] SmallAndLarge(string name) => [.. new[] { 30, 120 }.Select(size =>
    {
        (Canvas canvas, SmoothBrush brush) = (new(Side, Side), new());
        return Tally.Of(() => Shapes[name](canvas, brush, size)).Instructions;
    })];

    private static long DearestCall(int count)
    {
        int[] numbers =
            [int.MinValue, int.MinValue + 9, -1_000_000, -1, 0, 1, 12, 23, 91, 1_000_000, int.MaxValue - 9, int.MaxValue];
        (Canvas canvas, SmoothBrush brush, Random random) = (new(24, 24), new(), new(1));
        return Enumerable.Range(0, count).Select(_ => random.GetItems(numbers, 6)).SelectMany(n => new Action[]
        {
            () => canvas.DrawSmoothLine(n[0], n[1], n[2], n[3], n[4], brush),
            () => canvas.DrawSmoothPolyline(n, 0, 2, n[4], brush),
            () => canvas.FillSmoothCircle(n[0], n[1], n[2], brush),
            () => canvas.DrawSmoothRadialLine(n[0], n[1], n[2], n[3], n[4], n[5], brush),
            () => canvas.FillSmoothArc(n[0], n[1], n[2], n[3], n[4], n[5], brush),
            () => canvas.FillSmoothArc(n[0], n[1], n[2], n[3], n[4], n[5], brush, ArcEnds.Round),
            () => canvas.DrawSmoothRoundedRectangle(n[0], n[1], n[2], n[3], n[4], n[5], brush),
        }).Max(call => Tally.Of(call).Instructions);
    }
}
