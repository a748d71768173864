using System.Numerics;
using CsCheck;
using static NfDisplayDrivers.Rgb565;

namespace Library.Tests;

/// <summary>Every shape against a plain per-pixel reference, on a screen small enough that most are clipped.</summary>
public class ShapeReferenceTests
{
    private const int Width = 41;
    private const int Height = 33;

    private static readonly Gen<int[]> Near = Gen.OneOf(Gen.Int[-30, 70], Gen.Int[0, 6]).Array[6];
    private static readonly Gen<int[]> Anywhere = DrawCall.AnyNumber.Array[6];

    [Fact]
    public void Lines() =>
        Near.Holds(n => Check(s => s.DrawLine(n[0], n[1], n[2], n[3], White), PlainShapes.Line(n[0], n[1], n[2], n[3])));

    [Fact]
    public void LinesFromAnywhere() => Gen.Select(Anywhere, Gen.Bool).Holds(test =>
    {
        // Half of them go through the screen, from one far end to the opposite one.
        (int[] n, bool through) = test;
        (int x1, int y1) = through ? (~n[0] + (n[0] > -99 ? 30 : 0), ~n[1] + (n[1] > -99 ? 30 : 0)) : (n[2], n[3]);
        Check(s => s.DrawLine(n[0], n[1], x1, y1, White), (x, y) => PlainShapes.IsOnLine(x, y, n[0], n[1], x1, y1));
    });

    [Fact]
    public void RadialLines() => Gen.Select(Near, Gen.Int.Where(angle => angle % 30 != 0 || angle % 90 == 0)).Holds(test =>
    {
        (int[] n, int angle) = test;
        (double sine, double cosine) = double.SinCosPi(angle % 360 / 180.0);
        int X(int radius) => n[0] + (int)Math.Round(radius * sine);
        int Y(int radius) => n[1] - (int)Math.Round(radius * cosine);
        Check(s => s.DrawRadialLine(n[0], n[1], n[2], n[3], angle, White), PlainShapes.Line(X(n[2]), Y(n[2]), X(n[3]), Y(n[3])));
    });

    [Fact]
    public void Rectangles() => Near.Holds(n =>
    {
        Check(s => s.DrawRectangle(n[0], n[1], n[2], n[3], White), PlainShapes.Frame(n[0], n[1], n[2], n[3]));
        Check(s => s.FillRectangle(n[0], n[1], n[2], n[3], White), PlainShapes.Box(n[0], n[1], n[2], n[3]));
    });

    [Fact]
    public void Circles() => Near.Holds(n =>
    {
        Check(s => s.DrawCircle(n[0], n[1], n[2], White), PlainShapes.Circle(n[0], n[1], n[2]));
        Check(s => s.FillCircle(n[0], n[1], n[2], White), PlainShapes.Disc(n[0], n[1], n[2]));
    });

    [Fact]
    public void RoundedRectangles() => Near.Holds(
        n =>
        {
            Check(s => s.DrawRoundedRectangle(n[0], n[1], n[2], n[3], n[4], White),
                PlainShapes.RoundedFrame(n[0], n[1], n[2], n[3], n[4]));
            Check(s => s.FillRoundedRectangle(n[0], n[1], n[2], n[3], n[4], White),
                PlainShapes.RoundedBox(n[0], n[1], n[2], n[3], n[4]));
        },
        4000);

    [Fact]
    public void CirclesFromAnywhere() => Gen.Select(Gen.Int[0, int.MaxValue - 50], Gen.Double[0, 7]).Holds(
        test =>
        {
            (int radius, double angle) = test;
            (int cx, int cy) = (20 + (int)(radius * Math.Cos(angle)), 16 + (int)(radius * Math.Sin(angle)));
            bool Inside(BigInteger a, BigInteger b) => (a * a) + (b * b) - BigInteger.Max(a, b) < (BigInteger)radius * radius;
            bool InsideAt(long x, long y) => Inside(Math.Abs(x - cx), Math.Abs(y - cy));
            Check(s => s.FillCircle(cx, cy, radius, White), (x, y) => InsideAt(x, y));
            Check(s => s.DrawCircle(cx, cy, radius, White), Outline(InsideAt));
        },
        100);

    [Fact]
    public void Ellipses() => Near.Where(n => n[2] != n[3] && n[2] >= 0 && n[3] >= 0).Holds(n =>
    {
        bool Inside(long x, long y) => Math.Pow((x - n[0]) / (n[2] + 0.5), 2) + Math.Pow((y - n[1]) / (n[3] + 0.5), 2) <= 1;
        Check(s => s.FillEllipse(n[0], n[1], n[2], n[3], White), (x, y) => Inside(x, y));
        Check(s => s.DrawEllipse(n[0], n[1], n[2], n[3], White), Outline(Inside));
    });

    [Fact]
    public void FilledTriangles() => Gen.OneOf(Near, Anywhere).Holds(n => Check(
        s => s.FillTriangle(n[0], n[1], n[2], n[3], n[4], n[5], White),
        (x, y) => PlainShapes.IsInTriangle(x, y, (n[0], n[1]), (n[2], n[3]), (n[4], n[5]))));

    [Fact]
    public void Arcs() => Gen.Select(Near, Gen.Int[-800, 800], Gen.Int[-5, 400]).Holds(test =>
    {
        (int[] n, int start, int sweep) = test;
        bool InSweep((int X, int Y) p)
        {
            double angle = p == (n[0], n[1]) ? 270 : Math.Round(double.RadiansToDegrees(Math.Atan2(p.X - n[0], n[1] - p.Y)), 6);
            return (angle - start + 1440) % 360 < sweep;
        }

        Check(
            s => s.FillArc(n[0], n[1], n[2], n[3], start, sweep, White),
            n[3] <= 0 ? [] : PlainShapes.Disc(n[0], n[1], n[2]).Except(PlainShapes.Disc(n[0], n[1], n[2] - n[3])).Where(InSweep));
    });

    [Fact]
    public void Gradients() => Gen.Select(Anywhere, Gen.UShort, Gen.UShort).Holds(
        test =>
        {
            (int[] n, ushort from, ushort to) = test;
            StrictSurface across = new(Width, Height), down = new(Height, Width);
            across.FillHorizontalGradient(n[0], n[1], n[2], n[3], from, to);
            down.FillVerticalGradient(n[1], n[0], n[3], n[2], from, to);
            foreach ((int x, int y) in PlainShapes.Box(0, 0, Width, Height))
            {
                bool inside = x >= n[0] && x < (long)n[0] + n[2] && y >= n[1] && y < (long)n[1] + n[3];
                double share = n[2] == 1 ? 0 : ((double)x - n[0]) / (n[2] - 1.0);
                double green = double.Lerp((from >> 5) & 63, (to >> 5) & 63, share);
                Assert.Equal(across[x, y], down[y, x]);
                Assert.True(
                    inside ? Math.Abs(((across[x, y] >> 5) & 63) - green) < 0.7 : across[x, y] == StrictSurface.Untouched);
            }
        },
        300);

    private static Func<int, int, bool> Outline(Func<long, long, bool> inside) =>
        (x, y) => inside(x, y) && !(inside(x - 1, y) && inside(x + 1, y) && inside(x, y - 1) && inside(x, y + 1));

    private static void Check(Action<Surface> draw, IEnumerable<(int X, int Y)> pixels)
    {
        HashSet<(int X, int Y)> set = [.. pixels];
        Check(draw, (x, y) => set.Contains((x, y)));
    }

    private static void Check(Action<Surface> draw, Func<int, int, bool> isSet)
    {
        var surface = new StrictSurface(Width, Height);
        draw(surface);
        surface.AssertGrid(string.Join('\n', PlainShapes.Box(0, 0, Width, Height)
            .Select(p => isSet(p.X, p.Y) ? '#' : '.').Chunk(Width).Select(row => new string(row))));
        Assert.InRange(surface.MostPaints, 0, 1);
    }
}
