using CsCheck;
using static Library.Tests.ShapeChecks;

namespace Library.Tests;

/// <summary>Every shape against a plain per-pixel reference, on a screen small enough that most are clipped.</summary>
public class ShapeReferenceTests
{
    // At the other multiples of 30 degrees, an end can lie halfway between two pixels.
    private static readonly Gen<int> WithoutTies = Gen.Int.Where(angle => angle % 30 != 0 || angle % 90 == 0);

    private static readonly Gen<int> AnyRadius = Gen.OneOf(Gen.Int[1, 2000], Gen.Int[1, int.MaxValue - 50]);

    [Fact]
    public void Lines() => Near.HoldsInAnyView((n, view) =>
        view.Paints(s => s.DrawLine(n[0], n[1], n[2], n[3], Ink), PlainShapes.Line(n[0], n[1], n[2], n[3])));

    [Fact]
    public void LinesFromAnywhere() => Gen.Select(Anywhere, Gen.Bool).HoldsInAnyView((test, view) =>
    {
        // Half of them go through the screen, from one far end to the opposite one.
        (int[] n, bool through) = test;
        (int x1, int y1) = through ? (~n[0] + (n[0] > -99 ? 30 : 0), ~n[1] + (n[1] > -99 ? 30 : 0)) : (n[2], n[3]);
        view.Paints(s => s.DrawLine(n[0], n[1], x1, y1, Ink), (x, y) => PlainShapes.IsOnLine(x, y, n[0], n[1], x1, y1));
    });

    [Fact]
    public void RadialLines() => Gen.Select(Near, WithoutTies).HoldsInAnyView((test, view) =>
    {
        (int[] n, int angle) = test;
        (double sine, double cosine) = double.SinCosPi(angle % 360 / 180.0);
        int X(int radius) => n[0] + (int)Math.Round(radius * sine);
        int Y(int radius) => n[1] - (int)Math.Round(radius * cosine);
        view.Paints(s => s.DrawRadialLine(n[0], n[1], n[2], n[3], angle, Ink),
            PlainShapes.Line(X(n[2]), Y(n[2]), X(n[3]), Y(n[3])));
    });

    [Fact]
    public void Rectangles() => Near.HoldsInAnyView((n, view) =>
    {
        view.Paints(s => s.DrawRectangle(n[0], n[1], n[2], n[3], Ink), PlainShapes.Frame(n[0], n[1], n[2], n[3]));
        view.Paints(s => s.FillRectangle(n[0], n[1], n[2], n[3], Ink), PlainShapes.Box(n[0], n[1], n[2], n[3]));
    });

    [Fact]
    public void Circles() => Near.HoldsInAnyView((n, view) =>
    {
        view.Paints(s => s.DrawCircle(n[0], n[1], n[2], Ink), PlainShapes.Circle(n[0], n[1], n[2]));
        view.Paints(s => s.FillCircle(n[0], n[1], n[2], Ink), PlainShapes.Disc(n[0], n[1], n[2]));
    });

    [Fact]
    public void RoundedRectangles() => Near.HoldsInAnyView(
        (n, view) =>
        {
            view.Paints(s => s.DrawRoundedRectangle(n[0], n[1], n[2], n[3], n[4], Ink),
                PlainShapes.RoundedFrame(n[0], n[1], n[2], n[3], n[4]));
            view.Paints(s => s.FillRoundedRectangle(n[0], n[1], n[2], n[3], n[4], Ink),
                PlainShapes.RoundedBox(n[0], n[1], n[2], n[3], n[4]));
        },
        2000);

    [Fact]
    public void CirclesFromAnywhere() => Gen.Select(AnyRadius, Gen.Double[0, 7]).HoldsInAnyView(
        (test, view) =>
        {
            (int radius, double angle) = test;
            (int cx, int cy) = (20 + (int)(radius * Math.Cos(angle)), 16 + (int)(radius * Math.Sin(angle)));
            bool InsideAt(long x, long y) => IsInDisc(Math.Abs(x - cx), Math.Abs(y - cy), radius);
            view.Paints(s => s.FillCircle(cx, cy, radius, Ink), (x, y) => InsideAt(x, y));
            view.Paints(s => s.DrawCircle(cx, cy, radius, Ink), Outline(InsideAt));
        },
        100);

    [Fact]
    public void Ellipses() => Near.Where(n => n[2] != n[3] && n[2] >= 0 && n[3] >= 0).HoldsInAnyView((n, view) =>
    {
        bool Inside(long x, long y) => Math.Pow((x - n[0]) / (n[2] + 0.5), 2) + Math.Pow((y - n[1]) / (n[3] + 0.5), 2) <= 1;
        view.Paints(s => s.FillEllipse(n[0], n[1], n[2], n[3], Ink), (x, y) => Inside(x, y));
        view.Paints(s => s.DrawEllipse(n[0], n[1], n[2], n[3], Ink), Outline(Inside));
    });

    [Fact]
    public void FilledTriangles() => Gen.OneOf(Near, Anywhere).HoldsInAnyView((n, view) => view.Paints(
        s => s.FillTriangle(n[0], n[1], n[2], n[3], n[4], n[5], Ink),
        (x, y) => PlainShapes.IsInTriangle(x, y, (n[0], n[1]), (n[2], n[3]), (n[4], n[5]))));

    [Fact]
    public void Arcs() => Gen.Select(Near, Gen.Int[-800, 800], Gen.Int[-5, 400]).HoldsInAnyView((test, view) =>
    {
        (int[] n, int start, int sweep) = test;
        bool InSweep((int X, int Y) p)
        {
            double angle = p == (n[0], n[1]) ? 270 : Math.Round(double.RadiansToDegrees(Math.Atan2(p.X - n[0], n[1] - p.Y)), 6);
            return (angle - start + 1440) % 360 < sweep;
        }

        view.Paints(
            s => s.FillArc(n[0], n[1], n[2], n[3], start, sweep, Ink),
            n[3] <= 0 ? [] : PlainShapes.Disc(n[0], n[1], n[2]).Except(PlainShapes.Disc(n[0], n[1], n[2] - n[3])).Where(InSweep));
    });

    [Fact]
    public void ArcsFromAnywhere() => Gen.Select(Gen.Int[1, 27], Gen.Int[1, 30], Gen.Int[0, 359], Gen.Int[1, 359]).HoldsInAnyView(
        (test, view) =>
        {
            // The view lies on the ring, and on the ray where the arc starts.
            (int bits, int thickness, int start, int sweep) = test;
            int radius = (1 << bits) + 40;
            (double sine, double cosine) = double.SinCosPi(start / 180.0);
            (int cx, int cy) = (20 - (int)(radius * sine), 16 + (int)(radius * cosine));
            StrictSurface part = new(View.Width, View.Height);
            part.FillArc(cx, cy, radius, thickness, start, sweep, Ink);
            int[] inPart = part.Colors;
            bool Inside(long x, long y, long r) => IsInDisc(Math.Abs(x - cx), Math.Abs(y - cy), r);
            view.Paints(
                s =>
                {
                    s.FillArc(cx, cy, radius, thickness, start, sweep, Ink);
                    s.FillArc(cx, cy, radius, thickness, start + sweep, 360 - sweep, Ink);
                },
                (x, y) => Inside(x, y, radius) && !Inside(x, y, radius - thickness));
            Assert.All(
                PlainShapes.Box(0, 0, View.Width, View.Height).Where(p => bits > 11 && inPart[(p.Y * View.Width) + p.X] == Ink),
                p => Assert.True((((double)p.X - cx) * cosine) + (((double)p.Y - cy) * sine) > -0.5));
        },
        300);

    [Fact]
    public void Gradients() => Gen.Select(Anywhere, Gen.UShort, Gen.UShort).HoldsInAnyView(
        (test, view) =>
        {
            (int[] n, ushort from, ushort to) = test;
            int ColorAt(long along, long length, long across, long breadth) =>
                along < 0 || along >= length || across < 0 || across >= breadth ? StrictSurface.Untouched
                : Rgb565.Blend(from, to, length == 1 ? 0 : (int)Math.Floor((along * 255m / (length - 1)) + 0.5m));
            view.Check(
                s => s.FillHorizontalGradient(n[0], n[1], n[2], n[3], from, to),
                (x, y) => ColorAt((long)x - n[0], n[2], (long)y - n[1], n[3]));
            view.Check(
                s => s.FillVerticalGradient(n[0], n[1], n[2], n[3], from, to),
                (x, y) => ColorAt((long)y - n[1], n[3], (long)x - n[0], n[2]));
        },
        500);

    private static bool IsInDisc(long a, long b, long radius) => (Int128)(a * a) + (b * b) - Math.Max(a, b) < radius * radius;

    private static Func<int, int, bool> Outline(Func<long, long, bool> inside) =>
        (x, y) => inside(x, y) && !(inside(x - 1, y) && inside(x + 1, y) && inside(x, y - 1) && inside(x, y + 1));
}
