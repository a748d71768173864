namespace Widgets.Tests;

public class TurningSpriteTests
{
    private const int Side = 32;

    private static Image Picture()
    {
        Canvas canvas = new(9, 6);
        Pixels.Pattern(canvas);
        canvas.FillRectangle(3, 2, 2, 2, Rgb565.Magenta);
        canvas.Image.ColorKey = Rgb565.Magenta;
        return canvas.Image;
    }

    [Theory]
    [InlineData(0, 1, 0)]
    [InlineData(900, 0, 1)]
    [InlineData(-1800, -1, 0)]
    [InlineData(2700 + 36000, 0, -1)]
    public void AQuarterTurnMovesEveryPixelExactly(int tenths, int cosine, int sine)
    {
        Canvas upright = new(Side, Side);
        Canvas turned = new(Side, Side);
        upright.Clear(Rgb565.Gray);
        turned.Clear(Rgb565.Gray);
        upright.DrawImage(16 - 2, 16 - 5, Picture());
        turned.DrawTurned(16, 16, new TurningSprite(Picture(), 2, 5), tenths);
        for (int y = -15; y <= 15; y++)
        {
            for (int x = -15; x <= 15; x++)
            {
                Assert.Equal(
                    upright.GetPixel(16 + x, 16 + y),
                    turned.GetPixel(16 + (x * cosine) - (y * sine), 16 + (x * sine) + (y * cosine)));
            }
        }
    }

    [Fact]
    public void AtAnyAngleItsEdgesFollowTheGeometry()
    {
        Canvas white = new(5, 13);
        white.Clear(Rgb565.White);
        TurningSprite sprite = new(white.Image, 2, 10);
        Gen.Int[-3600, 3600].Holds(
            tenths =>
            {
                (double sin, double cos) = double.SinCosPi(tenths / 1800.0);
                Shape bar = new("bar", null, (x, y) =>
                    Math.Abs(((x - 16) * cos) + ((y - 16) * sin)) <= 2.5
                        && Math.Abs(((y - 16) * cos) - ((x - 16) * sin) + 4) <= 6.5);
                Canvas canvas = new(Side, Side);
                canvas.DrawTurned(16, 16, sprite, tenths);
                Assert.All(
                    Pixels.Of(canvas).Select((color, i) => Pixels.Coverage(color) - bar.Coverage(i % Side, i / Side, 8)),
                    error => Assert.InRange(error, -0.2, 0.2));
            },
            40);
    }

    [Fact]
    public void ADisplayGetsWhatACanvasDoesWhereverItIsAndHoweverItIsClipped()
    {
        TurningSprite sprite = new(Picture(), -3, 4) { Background = 0x4A8C };
        Gen.Select(Pixels.AnyInt.Array[3], Gen.OneOfConst(ByteOrder.Plain, ByteOrder.Swapped)).Holds(
            each =>
            {
                (int[] n, int order) = each;
                StrictSurface display = new(Side, Side, 11, order);
                Canvas canvas = new(Side, Side);
                canvas.Clear(sprite.Background);
                canvas.DrawTurned(n[0], n[1], sprite, n[2]);
                display.DrawTurned(n[0], n[1], sprite, n[2]);
                Pixels.AssertSame(
                    Pixels.Of(canvas), [.. display.Colors.Select(color => color < 0 ? sprite.Background : color)], Side);
            },
            2000);
    }

    [Fact]
    public void ADisplaysPixelsShowThroughItsHoles()
    {
        StrictSurface display = new(9, 6);
        display.DrawTurned(0, 0, new TurningSprite(Picture(), 0, 0), 0);
        Assert.Equal(StrictSurface.Untouched, display[3, 2]);
        Assert.Equal((9 * 6) - 4, display.Paints);
    }

    [Fact]
    public void TheLargestSpriteTurnsAboutTheFarthestPivot()
    {
        Canvas white = new(1024, 2);
        white.Clear(Rgb565.White);
        TurningSprite sprite = new(white.Image, 2048, -1024);
        Gen.Select(Gen.Int[0, 3599], Gen.OneOfConst(0, 1023)).Holds(each =>
        {
            (double sin, double cos) = double.SinCosPi(each.Item1 / 1800.0);
            int along = each.Item2 - 2048;
            Canvas canvas = new(12, 12);
            canvas.DrawTurned(
                6 - (int)((along * cos) - (1024 * sin)), 6 - (int)((along * sin) + (1024 * cos)), sprite, each.Item1);
            Assert.Contains(Rgb565.White, Pixels.Of(canvas));
        });
        Assert.Throws<ArgumentOutOfRangeException>("pivotX", () => new TurningSprite(white.Image, 2049, 0));
    }
}
