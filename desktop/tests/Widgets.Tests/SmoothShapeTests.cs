namespace Widgets.Tests;

public class SmoothShapeTests
{
    private const int Side = Shape.Side;
    private const int Big = int.MaxValue;

    private readonly SmoothBrush _brush = new();

    public static TheoryData<string> Kinds => [.. Shape.Kinds.Keys];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void CoverageFollowsTheGeometry(string kind) =>
        Shape.Kinds[kind].Holds(shape => AssertCoverage(shape, Side, Side), 150);

    [Fact]
    public void ThinArcsWithRoundEndsKeepTheAverageHoweverShort() => Assert.All(
        from radius in new[] { 1, 2, 3, 7 }
        from start in new[] { 0, 20, 102, 115, 225 }
        from sweep in new[] { 2, 7, -17, 100, -300, 340 }
        select Shape.Arc(9, 9, radius, 1, start, sweep, ArcEnds.Round),
        shape => AssertCoverage(shape, 19, 19, shortestEdge: 1));

    [Fact]
    public void ShapesLargerThanTheBrushsTablesFollowTheGeometry() => Assert.All(
        [
            Shape.Circle(150, 100, 140), Shape.Ring(150, 20, 149, 3), Shape.Ring(150, 2000, 1990, 30),
            Shape.Arc(150, 150, 140, 20, -100, 215, ArcEnds.Round), Shape.Arc(150, 90, 145, 200, 80, -250, ArcEnds.Flat),
            Shape.Box(2, 2, 296, 200, 90, 5), Shape.Line(10, 60, 290, 40, 75), Shape.Line(0, 5, 299, 6, 1),
        ],
        shape => AssertCoverage(shape, 300, 100));

    [Fact]
    public void TheEdgesOfHugeShapesAreInTheRightPlace() => Assert.All(
        [
            Shape.Circle(20 - Big, 24, Big), Shape.Ring(24, Big, Big - 10, 7),
            Shape.Circle(-700_000_000, -700_000_000, 989_949_530),
            Shape.Line(-Big, -Big, Big, Big, 5), Shape.Line(-Big, 20, Big, 21, 4), Shape.Line(24, 24, Big, -Big, 9),
            Shape.Line(-1_000_000_000, 0, -1_000_000_000, 9, 2_000_000_041), Shape.Box(30 - Big, 10, Big, Big, 15, 3),
        ],
        shape => AssertCoverage(shape, Side, Side));

    [Theory]
    [MemberData(nameof(Kinds))]
    public void ADisplayGetsWhatACanvasOfItsBackgroundDoesAndEachPixelOnce(string kind) =>
        Gen.Select(Shape.Kinds[kind], Gen.UShort, Gen.UShort, Gen.OneOfConst(ByteOrder.Plain, ByteOrder.Swapped)).Holds(
            each =>
            {
                (Shape shape, _brush.Color, _brush.Background, int order) = each;
                StrictSurface display = new(Side, Side, order: order);
                Canvas canvas = new(Side, Side);
                canvas.Clear(_brush.Background);
                shape.Draw(display, _brush);
                shape.Draw(canvas, _brush);
                int[] shown = [.. display.Colors.Select(color => color == StrictSurface.Untouched ? _brush.Background : color)];
                Pixels.AssertSame(Pixels.Of(canvas), shown, Side);
                Assert.InRange(display.MostPaints, 0, 1);
            },
            300);

    [Theory]
    [MemberData(nameof(Kinds))]
    public void AClipOrABandChangesNoPixelInsideIt(string kind) =>
        Gen.Select(Shape.Kinds[kind], Gen.Int[0, Side].Array[4], Gen.Int[1, 9]).Holds(
            each =>
            {
                (Shape shape, int[] clip, int bandHeight) = each;
                _brush.Color = Rgb565.Orange;
                Canvas whole = new(Side, Side);
                Canvas expected = new(Side, Side);
                Canvas banded = new(Side, Side);
                Draw(whole);
                expected.SetClip(clip[0], clip[1], clip[2], clip[3]);
                expected.DrawCanvas(0, 0, whole);
                banded.SetClip(clip[0], clip[1], clip[2], clip[3]);
                new BandRenderer(banded, bandHeight).Draw(Draw);
                Pixels.AssertSame(Pixels.Of(expected), Pixels.Of(banded), Side);

                void Draw(Surface surface)
                {
                    Pixels.Pattern(surface);
                    shape.Draw(surface, _brush);
                }
            },
            300);

    // Drawn in white on black, a shape gives its covers, and a second colour over a pattern has to follow them.
    [Theory]
    [MemberData(nameof(Kinds))]
    public void EveryEdgeBlendsWithItsOwnPixelInEitherByteOrderAndThroughATranslucency(string kind) =>
        Gen.Select(Shape.Kinds[kind], Gen.UShort, Gen.OneOf(Gen.Const(255), Gen.Int[0, 254]), Gen.Bool).Holds(
            each =>
            {
                (Shape shape, ushort color, int opacity, bool isSwapped) = each;
                Canvas covers = new(Side, Side);
                shape.Draw(covers, new SmoothBrush());
                Canvas canvas = new(Side, Side);
                new StrictSurface(1, 1, order: isSwapped ? ByteOrder.Swapped : ByteOrder.Plain).DrawCanvas(0, 0, canvas);
                Pixels.Pattern(canvas);
                int[] behind = Pixels.Of(canvas);
                shape.Draw(new Translucency(opacity).Over(canvas), new SmoothBrush(color, Rgb565.Magenta));
                double[] shares = [.. Pixels.Of(covers).Select(it => Math.Round(Pixels.Coverage(it) * 32) / 32 * opacity / 255)];
                Pixels.AssertMixed(behind, color, shares, Pixels.Of(canvas));
            },
            100);

    [Fact]
    public void ThreadsWithBrushesOfTheirOwnDoNotDisturbEachOther()
    {
        Shape[] shapes =
        [
            Shape.Ring(24, 24, 20, 4), Shape.Arc(20, 20, 15, 6, 10, 200, ArcEnds.Round), Shape.Box(2, 2, 40, 30, 9, Big),
            Shape.Line(3, 40, 44, 9, 3), Shape.Polyline([2, 2, 40, 9, 8, 30, 44, 44], 2),
        ];
        int[][] alone = [.. shapes.Select(Picture)];
        Task[] threads = [.. shapes.Select((shape, i) => Task.Factory.StartNew(
            () => Assert.All(Enumerable.Range(0, 400), _ => Pixels.AssertSame(alone[i], Picture(shape), Side)),
            CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default))];
        Assert.All(threads, thread => thread.Wait(TestContext.Current.CancellationToken));

        static int[] Picture(Shape shape)
        {
            Canvas canvas = new(Side, Side);
            shape.Draw(canvas, new SmoothBrush((ushort)(Rgb565.Orange + shape.Name.Length)));
            return Pixels.Of(canvas);
        }
    }

    [Fact]
    public void TheBrushesKeepNoCanvasInTheHeap()
    {
        WeakReference pixels = DrawOnce();
        GC.Collect();
        Assert.False(pixels.IsAlive);

        WeakReference DrawOnce()
        {
            Canvas canvas = new(Side, Side);
            canvas.DrawSmoothLine(1, 1, 9, 9, 2, _brush);
            return new(canvas.Ram);
        }
    }

    [Fact]
    public void AnEdgeBlendsLinearlyWithThePixelBehindIt() => Gen.Select(Gen.UShort, Gen.UShort).Holds(colors =>
    {
        (_brush.Color, ushort behind) = colors;
        Canvas canvas = new(5, 9);
        canvas.Clear(behind);
        canvas.DrawSmoothLine(2, 0, 2, 8, 2, _brush);
        int expected = ((int[])[0xF800, 0x07E0, 0x001F]).Sum(
            mask => (((_brush.Color & mask) + (behind & mask) + (mask & -mask)) / 2) & mask);
        Assert.Equal([behind, expected, _brush.Color, expected, behind], Pixels.Of(canvas)[20..25]);
    });

    [Fact]
    public void AnyNumbersStayInsideTheClipAndPaintNoPixelTwice() => Pixels.AnyInt.Array[6].Holds(
        n => Assert.All(
            [
                Shape.Line(n[0], n[1], n[2], n[3], n[4]), Shape.RadialLine(n[0], n[1], n[2], n[3], n[4], n[5]),
                Shape.Circle(n[0], n[1], n[2]), Shape.Box(n[0], n[1], n[2], n[3], n[4], n[5]),
                Shape.Polyline([n[0], n[1], n[2], n[3], n[5], n[0]], n[4]),
                Shape.Arc(n[0], n[1], n[2], n[3], n[4], n[5], ArcEnds.Flat),
                Shape.Arc(n[0], n[1], n[2], n[3], n[4], n[5], ArcEnds.Round),
            ],
            shape =>
            {
                StrictSurface display = new(20, 16);
                display.SetClip(1, 2, 17, 13);
                shape.Draw(display, _brush);
                Assert.InRange(display.MostPaints, 0, 1);
            }),
        4000);

    [Fact]
    public void ALevelLineOnePixelWideIsCrispButForItsRoundEnds()
    {
        Canvas canvas = new(6, 3);
        canvas.DrawSmoothLine(1, 1, 4, 1, 1, _brush);
        double end = 0.5 + (Math.PI / 8);
        double[] expected = [.. new double[6], 0, end, 1, 1, end, 0, .. new double[6]];
        Assert.Equal(expected, Pixels.Of(canvas).Select(Pixels.Coverage), (one, other) => Math.Abs(one - other) < 0.03);
    }

    [Fact]
    public void AnEmptySizeDrawsNothing() => Assert.All(
        [
            Shape.Line(1, 1, 8, 8, 0), Shape.RadialLine(4, 4, 0, 3, 0, -1), Shape.Circle(4, 4, -1), Shape.Ring(4, 4, 3, 0),
            Shape.Arc(4, 4, 3, 2, 10, 0, ArcEnds.Round), Shape.Box(1, 1, 0, 5, 2, Big), Shape.Box(1, 1, 5, 5, 2, 0),
        ],
        shape =>
        {
            StrictSurface display = new(9, 9);
            shape.Draw(display, _brush);
            Assert.Equal(0, display.Areas);
        });

    [Fact]
    public void BadArgumentsAreNamed()
    {
        Canvas canvas = new(4, 4);
        Assert.Throws<ArgumentNullException>("brush", () => canvas.FillSmoothCircle(1, 1, 1, null));
        Assert.Throws<ArgumentNullException>("surface", () => SmoothDrawing.DrawSmoothLine(null, 0, 0, 1, 1, 1, _brush));
        Assert.Throws<ArgumentOutOfRangeException>("ends", () => canvas.FillSmoothArc(1, 1, 1, 1, 0, 9, _brush, (ArcEnds)2));
    }

    private void AssertCoverage(Shape shape, int width, int height, int shortestEdge = 9)
    {
        Canvas canvas = new(width, height);
        shape.Draw(canvas, _brush);
        List<double> errors = [];
        for (int y = 0; y < height; y++)
        {
            for (int x = 0; x < width; x++)
            {
                // A coarse grid is enough where it agrees that the pixel is empty or full.
                double drawn = Pixels.Coverage(canvas.GetPixel(x, y));
                if (drawn is not (0 or 1) || shape.Coverage(x, y, 2) != drawn)
                {
                    double expected = shape.Coverage(x, y, 16);
                    errors.Add(Math.Abs(drawn - expected));
                    Assert.True(errors[^1] <= 0.3, $"{shape}: ({x}, {y}) is covered {drawn:F2}, not {expected:F2}.");
                }
            }
        }

        // The rim of a shape of 3x3 is too short for an average.
        Assert.True(errors.Count < shortestEdge
            || errors.Average() <= 0.08, $"{shape}: the mean error is {errors.DefaultIfEmpty().Average():F3}.");
    }
}
