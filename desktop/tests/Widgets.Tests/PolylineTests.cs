namespace Widgets.Tests;

public class PolylineTests
{
    private const int Width = 300;
    private const int Height = 50;

    private static readonly Gen<int[]> Scribble = Gen.Select(Gen.Int[-20, Width + 20], Gen.Int[-20, Height + 20]).Array[2, 7]
        .Select(points => points.SelectMany(point => new[] { point.Item1, point.Item2 }).ToArray());

    private static readonly Gen<int[]> Noise = Gen.Select(Gen.Int[0, 3], Gen.Int[20, 32].Array[2, 60], (step, ys) =>
        ys.SelectMany((y, i) => new[] { 200 + (i * step), y }).ToArray());

    private readonly SmoothBrush _brush = new();

    [Fact]
    public void EachPixelIsCoveredByItsNearestLine() => Gen.Select(Gen.OneOf(Scribble, Noise), Gen.Int[1, 9]).Holds(
        each =>
        {
            (int[] points, int width) = each;
            Canvas canvas = new(Width, Height);
            canvas.DrawSmoothPolyline(points, width, _brush);
            int[] drawn = Pixels.Of(canvas);
            for (int i = 0; i < drawn.Length; i++)
            {
                // A round end covers up to a quarter less than a straight edge would, and least on the thinnest line.
                double expected = Math.Clamp(((width + 1) / 2.0) - Distance(points, i % Width, i / Width), 0, 1);
                double least = expected == 0 ? 0 : expected - 0.04 - (0.25 / width);
                Assert.InRange(Pixels.Coverage(drawn[i]), least, expected == 0 ? 0 : expected + 0.03);
            }
        },
        60);

    [Fact]
    public void ADisplayInBandsOrNotGetsWhatACanvasDoesAndEachPixelOnce() =>
        Gen.Select(Gen.OneOf(Scribble, Noise), Gen.Int[1, 9], Gen.Int[1, 20], Gen.OneOfConst(ByteOrder.Plain, ByteOrder.Swapped))
            .Holds(
                each =>
                {
                    (int[] points, int width, int bandHeight, int order) = each;
                    SmoothBrush brush = new(Rgb565.Orange, Rgb565.Blue);
                    Canvas canvas = new(Width, Height);
                    StrictSurface direct = new(Width, Height, order: order), banded = new(Width, Height, order: order);
                    canvas.Clear(Rgb565.Blue);
                    Draw(canvas);
                    Draw(direct);
                    new BandRenderer(banded, bandHeight).Draw(Draw, Rgb565.Blue);
                    int[] shown = [.. direct.Colors.Select(color => color == StrictSurface.Untouched ? Rgb565.Blue : color)];
                    Pixels.AssertSame(Pixels.Of(canvas), shown, Width);
                    Pixels.AssertSame(Pixels.Of(canvas), banded.Colors, Width);
                    Assert.InRange(direct.MostPaints, 0, 1);

                    void Draw(Surface surface) => surface.DrawSmoothPolyline(points, width, brush);
                },
                60);

    [Fact]
    public void JointsAlongAStraightLineCannotBeSeen() => Gen.Select(Gen.Int[1, 12], Gen.Int[-4, 4], Gen.Int[1, 6]).Holds(
        each =>
        {
            (int across, int down, int width) = each;
            int[] points = [.. Enumerable.Range(-40, 400).SelectMany(i => new[] { i * across, 25 + (i * down) })];
            Canvas joined = new(Width, Height), single = new(Width, Height);
            joined.DrawSmoothPolyline(points, width, _brush);
            single.DrawSmoothLine(points[0], points[1], points[^2], points[^1], width, _brush);
            Pixels.AssertSame(Pixels.Of(single), Pixels.Of(joined), Width);
        },
        60);

    [Theory]
    [InlineData(1, 0, new int[0])]
    [InlineData(4, -1, new int[0])]
    [InlineData(3, 1, new[] { 30, 8, 30, 8 })]
    [InlineData(1, 2, new[] { 10, 9, 20, 2 })]
    public void OnlyTheChosenPointsAreUsed(int first, int count, int[] line)
    {
        Canvas actual = new(40, 12), expected = new(40, 12);
        actual.DrawSmoothPolyline([0, 0, 10, 9, 20, 2, 30, 8], first, count, 2, _brush);
        if (line is [int x0, int y0, int x1, int y1])
        {
            expected.DrawSmoothLine(x0, y0, x1, y1, 2, _brush);
        }

        Pixels.AssertSame(Pixels.Of(expected), Pixels.Of(actual), 40);
    }

    [Fact]
    public void BadArgumentsAreNamed()
    {
        Canvas canvas = new(4, 4);
        Assert.Throws<ArgumentNullException>("points", () => canvas.DrawSmoothPolyline(null, 1, _brush));
        Assert.Throws<ArgumentNullException>("brush", () => canvas.DrawSmoothPolyline([], 1, null));
        Assert.Contains("x and a y", Assert.Throws<ArgumentException>(() => canvas.DrawSmoothPolyline([1], 1, _brush)).Message);
        Assert.Throws<ArgumentOutOfRangeException>("first", () => canvas.DrawSmoothPolyline([1, 1], -1, 1, 1, _brush));
        Assert.Throws<ArgumentOutOfRangeException>("count", () => canvas.DrawSmoothPolyline([1, 1, 2, 2], 1, 2, 1, _brush));
    }

    private static double Distance(int[] points, int x, int y)
    {
        double least = double.MaxValue;
        for (int i = 0; i + 2 < points.Length; i += 2)
        {
            (double px, double py) = (x - points[i], y - points[i + 1]);
            (double dx, double dy) = (points[i + 2] - points[i], points[i + 3] - points[i + 1]);
            double along = dx == 0 && dy == 0 ? 0 : Math.Clamp(((px * dx) + (py * dy)) / ((dx * dx) + (dy * dy)), 0, 1);
            least = Math.Min(least, double.Hypot(px - (along * dx), py - (along * dy)));
        }

        return least;
    }
}
