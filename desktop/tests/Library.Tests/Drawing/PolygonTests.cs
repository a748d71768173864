using CsCheck;
using static Library.Tests.ShapeChecks;

namespace Library.Tests;

public class PolygonTests
{
    [Fact]
    public void AFillIsTheCentresThatAnOddNumberOfEdgesPass() =>
        Gen.Select(Gen.OneOf(Points(Gen.Int[-20, 60]), Points(DrawCall.AnyNumber)), DrawCall.AnyNumber.Array[2]).HoldsInAnyView(
            (test, view) =>
            {
                (int[] points, int[] at) = test;
                view.Paints(
                    s => s.FillPolygon(at[0], at[1], new Polygon(points), Ink),
                    (x, y) => IsInside((long)x - at[0], (long)y - at[1], points));
            },
            800);

    [Fact]
    public void AnOutlineIsTheLinesBetweenTheCorners() => Points(Gen.Int[-20, 60]).HoldsInAnyView(
        (p, view) => view.Paints(
            s => s.DrawPolygon(3, -2, new Polygon(p), Ink),
            Edges(p).SelectMany(edge => PlainShapes.Line(edge.X0 + 3, edge.Y0 - 2, edge.X1 + 3, edge.Y1 - 2)),
            p.Length / 2),
        300);

    [Fact]
    public void AMovedCornerCountsFromTheNextDrawing()
    {
        int[] points = [50, 50, 60, 50, 50, 60];
        var polygon = new Polygon(points);
        var surface = new StrictSurface(5, 4);
        points[0] = -99;
        surface.FillPolygon(0, 0, polygon, Rgb565.White);

        polygon.MoveCorner(0, 0, 0);
        polygon.MoveCorner(1, 4, 0);
        polygon.MoveCorner(2, 0, 4);
        surface.FillPolygon(0, 0, polygon, Rgb565.White);

        surface.AssertGrid("###..\n##...\n#....\n.....");
    }

    [Fact]
    public void BadCornersAreRefused()
    {
        Assert.Throws<ArgumentNullException>(() => new Polygon(null!));
        Assert.Throws<ArgumentException>(() => new Polygon(1, 2, 3, 4));
        Assert.Throws<ArgumentException>(() => new Polygon(1, 2, 3, 4, 5, 6, 7));
        Assert.Throws<ArgumentOutOfRangeException>(() => new Polygon(1, 2, 3, 4, 5, 6).MoveCorner(3, 0, 0));
        Assert.Throws<ArgumentOutOfRangeException>(() => new Polygon(1, 2, 3, 4, 5, 6).MoveCorner(-1, 0, 0));
        Assert.Throws<ArgumentNullException>(() => new Canvas(1, 1).FillPolygon(0, 0, null!, Ink));
    }

    private static Gen<int[]> Points(Gen<int> number) => Gen.Int[3, 8].SelectMany(corners => number.Array[2 * corners]);

    private static IEnumerable<(int X0, int Y0, int X1, int Y1)> Edges(int[] p) =>
        Enumerable.Range(0, p.Length / 2)
            .Select(i => (p[2 * i], p[(2 * i) + 1], p[((2 * i) + 2) % p.Length], p[((2 * i) + 3) % p.Length]));

    // Counts the edges that cross the pixel's row at its centre or to the left.
    private static bool IsInside(long x, long y, int[] points) => Edges(points)
        .Select(edge => edge.Y0 < edge.Y1 ? edge : (X0: edge.X1, Y0: edge.Y1, X1: edge.X0, Y1: edge.Y0))
        .Count(edge => y >= edge.Y0 && y < edge.Y1
            && ((Int128)edge.X1 - edge.X0) * ((2 * (y - edge.Y0)) + 1) <= ((Int128)edge.Y1 - edge.Y0) * ((2 * (x - edge.X0)) + 1))
        % 2 == 1;
}
