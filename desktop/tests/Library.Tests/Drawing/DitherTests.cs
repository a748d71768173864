using CsCheck;

namespace Library.Tests;

public class DitherTests
{
    [Fact]
    public void EachPixelIsItsShareOfTheWayPlusItsThreshold() =>
        Gen.Select(ShapeChecks.Anywhere, Gen.UShort, Gen.UShort).HoldsInAnyView(
            (test, view) =>
            {
                (int[] n, ushort from, ushort to) = test;
                int ColorAt(long along, int length, long across, int breadth) =>
                    along < 0 || along >= length || across < 0 || across >= breadth
                        ? StrictSurface.Untouched
                        : Plain(across, along, length, from, to);
                view.Check(
                    s => s.FillHorizontalGradient(n[0], n[1], n[2], n[3], from, to, dithered: true),
                    (x, y) => ColorAt((long)x - n[0], n[2], (long)y - n[1], n[3]));
                view.Check(
                    s => s.FillVerticalGradient(n[0], n[1], n[2], n[3], from, to, dithered: true),
                    (x, y) => ColorAt((long)y - n[1], n[3], (long)x - n[0], n[2]));
            },
            500);

    [Fact]
    public void ASlowGradientFollowsTheIdealOneWithinAnEighthOfAStep()
    {
        var canvas = new Canvas(2, 240);
        canvas.FillVerticalGradient(0, 0, 2, 240, 3, 7, dithered: true);

        Assert.All(Enumerable.Range(0, 237), top => Assert.Equal(
            3 + (4 * (top + 1.5) / 239), PlainShapes.Box(0, top, 2, 4).Average(p => canvas.GetPixel(p.X, p.Y)), 0.125));
        Assert.All([0, 1], x => Assert.Equal((3, 7), (canvas.GetPixel(x, 0), canvas.GetPixel(x, 239))));
    }

    private static int Plain(long across, long along, int length, int from, int to)
    {
        int[,] sixteenths = { { 1, 9 }, { 13, 5 }, { 3, 11 }, { 15, 7 } };
        double share = Math.Floor(along * 65536.0 / Math.Max(1, length - 1)) / 65536;
        int Channel(int shift, int mask) =>
            (int)(double.Lerp((from >> shift) & mask, (to >> shift) & mask, share) + (sixteenths[along % 4, across % 2] / 16.0))
            << shift;
        return Channel(11, 31) | Channel(5, 63) | Channel(0, 31);
    }
}
