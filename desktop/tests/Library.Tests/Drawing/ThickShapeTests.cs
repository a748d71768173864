using CsCheck;
using static Library.Tests.ShapeChecks;

namespace Library.Tests;

public class ThickShapeTests
{
    private static readonly Gen<int> Thickness =
        Gen.OneOf(Gen.Int[-1, 5], Gen.Int[2, 40], Gen.Const(int.MaxValue)).Where(thickness => thickness != 1);

    [Fact]
    public void ALineIsThePixelsWithinItsRectangle() => Gen.Select(Near, Thickness).HoldsInAnyView((test, view) =>
    {
        (int[] n, int thickness) = test;
        StrictSurface reversed = new(View.Width, View.Height);
        reversed.DrawThickLine(n[2], n[3], n[0], n[1], thickness, Ink);
        int[] colors = reversed.Colors;
        double length = double.Hypot(n[2] - n[0], n[3] - n[1]);
        (double cosine, double sine) = length == 0 ? (1, 0) : ((n[2] - n[0]) / length, (n[3] - n[1]) / length);
        view.Paints(s => s.DrawThickLine(n[0], n[1], n[2], n[3], thickness, Ink), (x, y) =>
        {
            // A centre right on an edge may fall either way, but the same way in both directions.
            double along = ((x - n[0]) * cosine) + ((y - n[1]) * sine), across = ((x - n[0]) * sine) - ((y - n[1]) * cosine);
            double depth = Math.Min(((length + 1) / 2) - Math.Abs(along - (length / 2)), (thickness / 2.0) - Math.Abs(across));
            return Math.Abs(depth) < 1e-4 ? colors[(y * View.Width) + x] == Ink : depth > 0;
        });
    });

    [Theory]
    [InlineData(2, 3, 8, 3, 2, 2, 7, 2)]
    [InlineData(3, 8, 3, 2, 2, 2, 2, 7)]
    public void AnEvenThicknessHasItsExtraLineAboveOrLeft(int x0, int y0, int x1, int y1, int x, int y, int width, int height) =>
        new View(0, 0, 9, 9, 3, ByteOrder.Plain).Paints(
            s => s.DrawThickLine(x0, y0, x1, y1, 2, Ink), PlainShapes.Box(x, y, width, height));

    [Fact]
    public void TheLongestDiagonalKeepsItsThickness() => new View(0, 0, 20, 20, 3, ByteOrder.Plain).Paints(
        s => s.DrawThickLine(int.MinValue, int.MinValue, int.MaxValue, int.MaxValue, 5, Ink), (x, y) => Math.Abs(x - y) <= 3);

    [Fact]
    public void AnOutlineIsItsShapeLessTheSmallerOne() => Gen.Select(Near, Thickness).HoldsInAnyView(
        (test, view) =>
        {
            (int[] n, int thickness) = test;
            int t = Math.Clamp(thickness, 0, 1000), radius = Math.Max(0, Math.Min(n[4], Math.Min(n[2], n[3]) / 2));
            view.Paints(
                s => s.DrawThickRectangle(n[0], n[1], n[2], n[3], thickness, Ink),
                Between((s, d) => s.FillRectangle(n[0] + d, n[1] + d, n[2] - (2 * d), n[3] - (2 * d), Ink), t));
            view.Paints(
                s => s.DrawThickRectangle(n[0], n[1], n[2], n[3], thickness, Ink, n[4]),
                Between(
                    (s, d) => s.FillRoundedRectangle(n[0] + d, n[1] + d, n[2] - (2 * d), n[3] - (2 * d), radius - d, Ink), t));
            view.Paints(
                s => s.DrawThickCircle(n[0], n[1], n[2], thickness, Ink),
                Between((s, d) => s.FillCircle(n[0], n[1], n[2] - d, Ink), t));
            view.Paints(
                s => s.DrawThickEllipse(n[0], n[1], n[2], n[3], thickness, Ink),
                Between((s, d) => s.FillEllipse(n[0], n[1], n[2] - d, n[3] - d, Ink), t));
        },
        500);

    [Fact]
    public void AThicknessOfOneIsThePlainCall() => Near.Holds(
        n =>
        {
            StrictSurface thin = new(View.Width, View.Height), thick = new(View.Width, View.Height);
            thin.DrawLine(n[0], n[1], n[2], n[3], 1);
            thin.DrawRectangle(n[0], n[1], n[2], n[3], 2);
            thin.DrawRoundedRectangle(n[1], n[0], n[2], n[3], n[4], 3);
            thin.DrawCircle(n[0], n[1], n[2], 4);
            thin.DrawEllipse(n[1], n[0], n[2], n[3], 5);
            thick.DrawThickLine(n[0], n[1], n[2], n[3], 1, 1);
            thick.DrawThickRectangle(n[0], n[1], n[2], n[3], 1, 2);
            thick.DrawThickRectangle(n[1], n[0], n[2], n[3], 1, 3, n[4]);
            thick.DrawThickCircle(n[0], n[1], n[2], 1, 4);
            thick.DrawThickEllipse(n[1], n[0], n[2], n[3], 1, 5);
            View.Same("thick", thin.Colors, thick.Colors);
        },
        300);

    private static Func<int, int, bool> Between(Action<Surface, int> fillInset, int thickness)
    {
        Canvas outer = new(View.Width, View.Height), inner = new(View.Width, View.Height);
        fillInset(outer, 0);
        fillInset(inner, thickness);
        return (x, y) => outer.GetPixel(x, y) != inner.GetPixel(x, y);
    }
}
