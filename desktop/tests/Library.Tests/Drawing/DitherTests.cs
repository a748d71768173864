using CsCheck;

namespace Library.Tests;

public class DitherTests
{
    [Fact]
    public void EachPixelIsItsShareOfTheWayPlusItsThreshold() =>
        Gen.Select(DrawCall.AnyNumber.Array[4], Gen.UShort, Gen.UShort, Gen.Int[2, 60]).Holds(
            test =>
            {
                (int[] n, ushort from, ushort to, int scratchLength) = test;
                StrictSurface down = new(30, 21, scratchLength), across = new(21, 30, scratchLength, ByteOrder.Plain);
                Canvas canvas = new(30, 21);
                down.FillVerticalGradient(n[0], n[1], n[2], n[3], from, to, dithered: true);
                canvas.FillVerticalGradient(n[0], n[1], n[2], n[3], from, to, dithered: true);
                across.FillHorizontalGradient(n[1], n[0], n[3], n[2], from, to, dithered: true);
                foreach ((int x, int y) in PlainShapes.Box(0, 0, 30, 21))
                {
                    (long column, long row) = ((long)x - n[0], (long)y - n[1]);
                    bool inside = column >= 0 && column < n[2] && row >= 0 && row < n[3];
                    int expected = inside ? Plain(column, row, n[3], from, to) : StrictSurface.Untouched;
                    Assert.Equal((expected, expected, Math.Max(0, expected)), (down[x, y], across[y, x], canvas.GetPixel(x, y)));
                }
            },
            600);

    [Fact]
    public void ASlowGradientFollowsTheIdealOneWithinAnEighthOfAStep()
    {
        var canvas = new Canvas(2, 240);
        canvas.FillVerticalGradient(0, 0, 2, 240, 3, 7, dithered: true);

        Assert.All(Enumerable.Range(0, 237), top => Assert.Equal(
            3 + (4 * (top + 1.5) / 239), PlainShapes.Box(0, top, 2, 4).Average(p => canvas.GetPixel(p.X, p.Y)), 0.125));
        Assert.Equal([3, 3, 7, 7], [canvas.GetPixel(0, 0), canvas.GetPixel(1, 0), canvas.GetPixel(0, 239), (int)canvas.GetPixel(1, 239)]);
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
