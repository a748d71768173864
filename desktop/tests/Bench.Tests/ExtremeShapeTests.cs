namespace Bench.Tests;

/// <summary>No argument makes a shape walk through what is out of view.</summary>
public class ExtremeShapeTests
{
    private const int Side = 32;
    private const ushort Ink = Rgb565.Orange;

    private static readonly Dictionary<string, Action<Surface, int[]>> Shapes = new()
    {
        ["line"] = (s, n) => s.DrawLine(n[0], n[1], n[2], n[3], Ink),
        ["radial line"] = (s, n) => s.DrawRadialLine(n[0], n[1], n[2], n[3], n[4], Ink),
        ["rounded rectangle"] = (s, n) => s.DrawRoundedRectangle(n[0], n[1], n[2], n[3], n[4], Ink),
        ["circle"] = (s, n) => s.FillCircle(n[0], n[1], n[2], Ink),
        ["ellipse"] = (s, n) => s.DrawEllipse(n[0], n[1], n[2], n[3], Ink),
        ["triangle"] = (s, n) => s.FillTriangle(n[0], n[1], n[2], n[3], n[4], n[5], Ink),
        ["arc"] = (s, n) => s.FillArc(n[0], n[1], n[2], n[3], n[4], n[5], Ink),
        ["gradient"] = (s, n) => s.FillVerticalGradient(n[0], n[1], n[2], n[3], 0, Ink, dithered: n[4] > 0),
        ["thick line"] = (s, n) => s.DrawThickLine(n[0], n[1], n[2], n[3], n[4], Ink),
        ["thick rectangle"] = (s, n) => s.DrawThickRectangle(n[0], n[1], n[2], n[3], n[4], Ink, n[5]),
        ["thick ellipse"] = (s, n) => s.DrawThickEllipse(n[0], n[1], n[2], n[3], n[4], Ink),
        ["polygon"] = (s, n) => s.FillPolygon(0, 0, new Polygon(n), Ink),
    };

    public static TheoryData<string> Names => [.. Shapes.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void AnyNumbersCostAThousandInstructionsARowAtMost(string shape) =>
        Assert.InRange(Counted.Run(Dearest, shape), 1, 1000 * Side);

    private static long Dearest(string shape)
    {
        Simulation simulation = Target.Main.PowerOn();
        var canvas = new Canvas(Side, Side);
        var random = new Random(1);
        int[] numbers = [int.MinValue, -int.MaxValue / 2, -1000, -3, 5, 20, 1000, int.MaxValue / 2, int.MaxValue - 9];
        return Enumerable.Range(0, 1000)
            .Select(_ => random.GetItems(numbers, 6))
            .Max(n => Cost.Of(simulation, () => Shapes[shape](canvas, n)).Instructions);
    }
}
