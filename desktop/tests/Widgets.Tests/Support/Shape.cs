namespace Widgets.Tests;

/// <summary>A drawing call, and plain geometry that says which points it covers.</summary>
internal sealed record Shape(string Name, Action<Surface, SmoothBrush> Draw, Func<double, double, bool> Covers)
{
    public const int Side = 48;

    private static readonly Gen<int> Place = Gen.Int[-6, Side + 6];
    private static readonly Gen<int> Middle = Gen.Int[14, Side - 14];
    private static readonly Gen<int> Thickness = Gen.OneOf(Gen.Int[1, 4], Gen.Int[1, 30]);
    private static readonly Gen<int> Radius = Gen.OneOf(Gen.Int[0, 5], Gen.Int[0, 28]);

    private static readonly Gen<int> Degrees = Gen.OneOf(
        Gen.Int[-400, 400], Gen.Select(Gen.Int[-8, 8], Gen.Int[-2, 2], (eighths, off) => (45 * eighths) + off));

    public static Dictionary<string, Gen<Shape>> Kinds { get; } = new()
    {
        ["line"] = Gen.Select(Place, Place, Place, Place, Thickness, Line),
        ["short line"] = Gen.Select(
            Middle, Middle, Gen.Int[-3, 3], Gen.Int[-3, 3], Thickness, (x, y, dx, dy, width) =>
                Line(x, y, x + dx, y + dy, width)),
        ["polyline"] = Gen.Select(
            Gen.Select(Gen.Int[-6, 8], Gen.Int[20, 28], Gen.Int[40, 54]), Gen.Int[16, 32].Array[3], Thickness, (x, y, width) =>
                Polyline([x.Item1, y[0], x.Item2, y[1], x.Item3, y[2]], width)),
        ["radial line"] =
            Gen.Select(Middle, Middle, Gen.Int[-20, 30], Gen.Int[-20, 30], Gen.Int[-4000, 4000], Thickness, RadialLine),
        ["circle"] = Gen.Select(Place, Place, Radius, Circle),
        ["ring"] = Gen.Select(Place, Place, Radius, Thickness, Ring),
        ["flat arc"] = Gen.Select(Middle, Middle, Radius, Thickness, Degrees, Degrees, Gen.Const(ArcEnds.Flat), Arc),
        ["round arc"] = Gen.Select(Middle, Middle, Radius, Thickness, Degrees, Degrees, Gen.Const(ArcEnds.Round), Arc),
        ["rounded rectangle"] = Gen.Select(Place, Place, Gen.Int[1, 50], Gen.Int[1, 50], Radius, Gen.Const(int.MaxValue), Box),
        ["rounded outline"] = Gen.Select(Place, Place, Gen.Int[1, 50], Gen.Int[1, 50], Radius, Thickness, Box),
    };

    public static Shape Line(int x0, int y0, int x1, int y1, int width) => new(
        $"line {x0} {y0} {x1} {y1} {width}",
        (surface, brush) => surface.DrawSmoothLine(x0, y0, x1, y1, width, brush),
        Capsule(x0, y0, x1, y1, width));

    public static Shape Polyline(int[] points, int width)
    {
        Func<double, double, bool>[] lines = [.. Enumerable.Range(0, (points.Length / 2) - 1)
            .Select(i => Capsule(points[2 * i], points[(2 * i) + 1], points[(2 * i) + 2], points[(2 * i) + 3], width))];
        return new(
            $"polyline {string.Join(' ', points)} of {width}",
            (surface, brush) => surface.DrawSmoothPolyline(points, width, brush),
            (x, y) => Array.Exists(lines, covers => covers(x, y)));
    }

    public static Shape RadialLine(int cx, int cy, int inner, int outer, int tenths, int width)
    {
        (double sin, double cos) = double.SinCosPi(tenths / 1800.0);
        return new(
            $"radial {cx} {cy} {inner} {outer} {tenths} {width}",
            (surface, brush) => surface.DrawSmoothRadialLine(cx, cy, inner, outer, tenths, width, brush),
            Capsule(cx + (sin * inner), cy - (cos * inner), cx + (sin * outer), cy - (cos * outer), width));
    }

    public static Shape Circle(int cx, int cy, int radius) => new(
        $"circle {cx} {cy} {radius}",
        (surface, brush) => surface.FillSmoothCircle(cx, cy, radius, brush),
        (x, y) => Distance(x - cx, y - cy) <= radius + 0.5);

    public static Shape Ring(int cx, int cy, int radius, int thickness) =>
        Arc(cx, cy, radius, thickness, 0, 360, ArcEnds.Flat) with
        {
            Draw = (surface, brush) => surface.DrawSmoothCircle(cx, cy, radius, thickness, brush),
        };

    public static Shape Arc(int cx, int cy, int radius, int thickness, int start, int sweep, ArcEnds ends)
    {
        double outer = radius + 0.5;
        bool isRound = ends == ArcEnds.Round && radius > 0 && sweep is > -360 and < 360 and not 0;
        double inner = Math.Max(isRound ? 0.5 : 0, outer - thickness);
        double first = Math.Min(start, (double)start + sweep);
        (double X, double Y)[] dots = isRound ? [Dot(start), Dot((double)start + sweep)] : [];
        return new(
            $"arc {cx} {cy} {radius} {thickness} {start} {sweep} {ends}",
            (surface, brush) => surface.FillSmoothArc(cx, cy, radius, thickness, start, sweep, brush, ends),
            (x, y) => InBody(x - cx, y - cy)
                || Array.Exists(dots, dot => Distance(x - dot.X, y - dot.Y) <= (outer - inner) / 2));

        bool InBody(double x, double y) => Distance(x, y) is var distance && distance >= inner && distance <= outer
            && ((((double.Atan2Pi(x, -y) * 180) - first) % 360) + 360) % 360 < Math.Abs((double)sweep);

        (double, double) Dot(double degrees) => (
            cx + (double.SinPi(degrees / 180) * (outer + inner) / 2), cy - (double.CosPi(degrees / 180) * (outer + inner) / 2));
    }

    public static Shape Box(int left, int top, int width, int height, int radius, int thickness)
    {
        double corner = Math.Clamp(radius, 0, Math.Max(0, Math.Min(width, height) / 2.0));
        return new(
            $"box {left} {top} {width} {height} {radius} {thickness}",
            (surface, brush) =>
            {
                if (thickness == int.MaxValue)
                {
                    surface.FillSmoothRoundedRectangle(left, top, width, height, radius, brush);
                }
                else
                {
                    surface.DrawSmoothRoundedRectangle(left, top, width, height, radius, thickness, brush);
                }
            },
            (x, y) => Depth(x, y) is var depth && depth >= 0 && depth <= thickness);

        double Depth(double x, double y)
        {
            double across = Math.Abs(x - (left - 0.5 + (width / 2.0))) - ((width / 2.0) - corner);
            double down = Math.Abs(y - (top - 0.5 + (height / 2.0))) - ((height / 2.0) - corner);
            return corner - (across > 0 && down > 0 ? Distance(across, down) : Math.Max(across, down));
        }
    }

    /// <summary>The share of a pixel that the shape covers, from a grid of points.</summary>
    public double Coverage(int x, int y, int grid) => Enumerable.Range(0, grid * grid)
        .Count(i =>
            Covers(x - 0.5 + (((i % grid) + 0.499) / grid), y - 0.5 + (((i / grid) + 0.501) / grid))) / (double)(grid * grid);

    public override string ToString() => Name;

    private static double Distance(double x, double y) => Math.Sqrt((x * x) + (y * y));

    private static Func<double, double, bool> Capsule(double x0, double y0, double x1, double y1, int width) => (x, y) =>
    {
        (double dx, double dy) = (x1 - x0, y1 - y0);
        double along = dx == 0 && dy == 0 ? 0 : Math.Clamp((((x - x0) * dx) + ((y - y0) * dy)) / ((dx * dx) + (dy * dy)), 0, 1);
        return Distance(x - x0 - (along * dx), y - y0 - (along * dy)) <= width / 2.0;
    };
}
