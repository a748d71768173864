using CsCheck;

namespace Library.Tests;

/// <summary>What only RAM can do: copying, scrolling, mixing, and telling a handler where it is.</summary>
public class CanvasTests
{
    private static readonly Gen<int[]> Distances = Gen.OneOf(Gen.Int[-3, 3], DrawCall.AnyNumber).Array[2];

    [Fact]
    public void ACopyReadsEveryPixelBeforeItIsOverwritten() => Gen.OneOf(
        Gen.Int[-8, 30].Array[6], DrawCall.AnyNumber.Array[6], Gen.Int[-9, 9].Select(y => new[] { 0, 0, 99, 99, 0, y }))
        .HoldsInAnyView((n, view) =>
        {
            Canvas canvas = view.NewCanvas();
            canvas.CopyArea(n[0], n[1], n[2], n[3], n[4], n[5]);
            AssertHolds(canvas, (x, y) =>
            {
                (long column, long row) = ((long)x - n[4], (long)y - n[5]);
                bool copied = view.Contains(x, y) && column >= 0 && column < n[2] && row >= 0 && row < n[3]
                    && IsOnCanvas(n[0] + column, n[1] + row);
                return copied ? View.Behind((int)(n[0] + column), (int)(n[1] + row)) : View.Behind(x, y);
            });
        });

    [Fact]
    public void ScrollingKeepsToTheClipRectangle() => Distances.HoldsInAnyView((by, view) =>
    {
        Canvas canvas = view.NewCanvas();
        canvas.Scroll(by[0], by[1], Rgb565.Orange);
        AssertHolds(canvas, (x, y) =>
            !view.Contains(x, y) ? View.Behind(x, y)
            : IsOnCanvas((long)x - by[0], (long)y - by[1]) && view.Contains(x - by[0], y - by[1])
                ? View.Behind(x - by[0], y - by[1])
                : Rgb565.Orange);
    });

    [Fact]
    public void ATranslucentCallBlendsWhatItWouldHavePainted() =>
        Gen.Select(DrawCall.Any(Gen.Int[-20, 60]), Gen.Int[-10, 254]).HoldsInAnyView((test, view) =>
        {
            (DrawCall call, int opacity) = test;
            StrictSurface opaque = new(View.Width, View.Height);
            call.Draw(opaque);
            if (opaque.MostPaints == 1)
            {
                Canvas covered = view.NewCanvas();
                call.Draw(covered);
                view.CheckInRam(
                    s => call.Draw(new Translucency(opacity).Over(s)),
                    (x, y) => Rgb565.Blend(View.Behind(x, y), covered.GetPixel(x, y), opacity));
            }
        });

    // White over white stays white, unless an edge is blended with the style's background.
    [Fact]
    public void TranslucentSmoothTextHasNoFringe() => Gen.Select(PlainFont.Any, PlainFont.Line, Gen.Int[1, 2]).Holds(
        test =>
        {
            (PlainFont font, string text, int scale) = test;
            TextStyle style = new(font.Open(), Rgb565.White, Rgb565.Blue) { Transparent = true, Scale = scale };
            Canvas veiled = new(150, 30), covered = new(150, 30);
            foreach (Canvas canvas in new[] { veiled, covered })
            {
                canvas.Clear(Rgb565.White);
                canvas.FillRectangle(0, 0, 150, 6, Rgb565.Orange);
                (canvas == veiled ? new Translucency(200).Over(canvas) : canvas).DrawText(1, 0, text, style);
            }

            Assert.Equal(
                Enumerable.Range(0, 150 * 30).Select(i =>
                    Rgb565.Blend(i < 150 * 6 ? Rgb565.Orange : Rgb565.White, covered.GetPixel(i % 150, i / 150), 200)),
                Enumerable.Range(0, 150 * 30).Select(i => veiled.GetPixel(i % 150, i / 150)));
        },
        60);

    [Fact]
    public void ATranslucentFillCoversAPlainBackgroundEvenly()
    {
        var canvas = new Canvas(View.Width, View.Height);
        canvas.Clear(Rgb565.Blue);
        var veil = new Translucency(100);
        veil.Over(canvas).FillRectangle(0, 0, 20, 99, Rgb565.Orange);
        veil.Opacity = 255;
        veil.Over(canvas).FillRectangle(20, 0, 99, 99, Rgb565.Orange);

        AssertHolds(canvas, (x, _) => x < 20 ? Rgb565.Blend(Rgb565.Blue, Rgb565.Orange, 100) : Rgb565.Orange);
    }

    [Fact]
    public void ADisplayRefusesTranslucency() => Assert.Contains(
        "BandRenderer", Assert.Throws<ArgumentException>(() => new Translucency(9).Over(new StrictSurface(9, 9))).Message);

    [Fact]
    public void AHandlerIsToldEachPartOnce() => DrawCall.AnyNumber.Array[4].HoldsInAnyView(
        (n, view) =>
        {
            StrictSurface target = new(View.Width, View.Height), told = new(View.Width, View.Height);
            target.SetClip(view.X, view.Y, view.Columns, view.Rows);
            new BandRenderer(target, view.BandHeight).Draw(band =>
            {
                told.FillRectangle(band.ClipX, band.ClipY, band.ClipWidth, band.ClipHeight, Rgb565.Black);
                StrictSurface probe = new(View.Width, View.Height);
                probe.SetClip(band.ClipX, band.ClipY, band.ClipWidth, band.ClipHeight);
                probe.FillRectangle(n[0], n[1], n[2], n[3], Rgb565.Black);
                Assert.Equal(probe.Areas == 1, band.IsVisible(n[0], n[1], n[2], n[3]));
            });

            View.Same("told", target.Colors, told.Colors);
            Assert.InRange(told.MostPaints, 0, 1);
        },
        300);

    [Fact]
    public void AFillAfterAChangeOfByteOrderHasItsColour()
    {
        var canvas = new Canvas(View.Width, View.Height);
        canvas.Clear(Rgb565.Orange);
        new StrictSurface(9, 9, order: ByteOrder.Plain).DrawCanvas(0, 0, canvas);
        canvas.Clear(Rgb565.Orange);

        AssertHolds(canvas, (_, _) => Rgb565.Orange);
    }

    private static bool IsOnCanvas(long x, long y) => x is >= 0 and < View.Width && y is >= 0 and < View.Height;

    private static void AssertHolds(Canvas canvas, Func<int, int, int> reference) =>
        View.Same("canvas", View.Pixels(reference), View.Pixels((x, y) => canvas.GetPixel(x, y)));
}
