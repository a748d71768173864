namespace Widgets.Tests;

public class TranslucencyTests
{
    private const int Width = 70;
    private const int Height = 12;

    // Runs of few colours, so that the same run comes again at other lengths, and a dithered stretch among them.
    [Fact]
    public void AFillMixesEveryPixelOfAPictureOfRuns() => Gen.Select(
        Gen.Select(Gen.Int[-9, Width].Array[2], Gen.Int[0, Height].Array[2], Gen.Int[0, 4]).Array[0, 25],
        Gen.OneOf(Gen.Const(0), Gen.Int[0, Width]), Gen.OneOf(Gen.Const(Width), Gen.Int[1, Width]), Gen.Int[0, 254],
        Gen.Bool).Holds(
        each =>
        {
            ((int[] X, int[] Y, int Color)[] boxes, int left, int width, int opacity, bool isSwapped) = each;
            ushort[] colors = [Rgb565.Orange, unchecked((ushort)~Rgb565.Orange), Rgb565.Black, Rgb565.White, 0x1234];
            Canvas canvas = new(Width, Height);
            new StrictSurface(1, 1, order: isSwapped ? ByteOrder.Swapped : ByteOrder.Plain).DrawCanvas(0, 0, canvas);
            canvas.FillVerticalGradient(20, 0, 41, Height, Rgb565.Blue, Rgb565.Orange, dithered: true);
            Array.ForEach(boxes, box => canvas.FillRectangle(box.X[0], box.Y[0], box.X[1], box.Y[1], colors[box.Color]));
            int[] expected = [.. Pixels.Of(canvas).Select((behind, i) =>
                i % Width >= left && i % Width < left + width ? Rgb565.Blend((ushort)behind, 0x3C9F, opacity) : behind)];

            new Translucency(opacity).Over(canvas).FillRectangle(left, 0, width, Height, 0x3C9F);

            Pixels.AssertSame(expected, Pixels.Of(canvas), Width);
        },
        400);

    [Fact]
    public void ATurnedSpriteIsMixedWithTheCanvasAndNotItsBackground()
    {
        Canvas arrow = new(9, 5);
        arrow.Clear(Rgb565.Orange);
        TurningSprite sprite = new(arrow.Image, 4, 2) { Background = Rgb565.Magenta };
        AssertMixesWhatItWouldPaint(surface => surface.DrawTurned(20, 6, sprite, 333));
    }

    private static void AssertMixesWhatItWouldPaint(Action<Surface> draw)
    {
        Canvas opaque = new(Width, Height), veiled = new(Width, Height);
        Pixels.Pattern(opaque);
        Pixels.Pattern(veiled);
        int[] behind = Pixels.Of(veiled);
        draw(opaque);
        draw(new Translucency(200).Over(veiled));
        Assert.NotEqual(behind, Pixels.Of(opaque));
        Pixels.AssertSame(
            [.. behind.Zip(Pixels.Of(opaque), (under, over) => Rgb565.Blend((ushort)under, (ushort)over, 200))],
            Pixels.Of(veiled), Width);
    }
}
