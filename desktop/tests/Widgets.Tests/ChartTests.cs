namespace Widgets.Tests;

public class ChartTests
{
    private static readonly Gen<Layout> Layouts = Gen.Select(
        Gen.Int[-5, 9], Gen.Int[1, 60], Gen.Int[1, 50], Gen.Enum<ChartMotion>(), Gen.OneOf(Gen.Const(1), Gen.Int[1, 60]),
        (place, width, height, motion, spacing) => new Layout(place, width, height, motion, Math.Min(spacing, width)));

    [Fact]
    public void AfterAnyUpdatesItShowsWhatAFreshOneWithTheSameSamplesDoes() =>
        Gen.Select(Layouts, Gen.Select(Gen.OneOf(Gen.Int[0, 100], Pixels.AnyInt), Gen.Int[0, 3]).Array[0, 150]).Holds(
            each =>
            {
                (Layout layout, (int Value, int Wait)[] samples) = each;
                StrictSurface used = new(64, 56, order: ByteOrder.Plain);
                StrictSurface fresh = new(64, 56);
                Chart chart = layout.On(used);
                Chart freshChart = layout.On(fresh);
                foreach ((int value, int wait) in samples)
                {
                    freshChart.Add(value);
                    chart.Add(value);
                    if (wait > 0)
                    {
                        used.ForgetPaints();
                        chart.Show();
                        Assert.InRange(used.MostPaints, 0, 1);
                    }
                }

                chart.Show();
                freshChart.Show();
                Pixels.AssertSame(fresh.Colors, used.Colors, 64);
                Assert.Equal(Visible(layout.Width, 64) * Visible(layout.Height, 56), fresh.Paints);

                int Visible(int length, int most) => Math.Clamp(layout.Place + length, 0, most) - Math.Max(layout.Place, 0);
            },
            200);

    [Theory]
    [InlineData(ChartMotion.Scroll, 39)]
    [InlineData(ChartMotion.Sweep, 24)]
    public void TheNewestSampleIsAtItsHeightAndClearForgetsIt(ChartMotion motion, int column)
    {
        Canvas canvas = new(40, 22);
        Chart chart = new(canvas, 0, 0, 40, 22, -50, 50, motion, 4) { Color = Rgb565.White, FillColor = 0, GridColor = 0 };
        Array.ForEach([0, 0, 0, 0, 0, 25, 25], chart.Show);
        Assert.Equal([5, 6], LitRows(column));
        Assert.Equal([10, 11], LitRows(column - 15));

        chart.Clear();
        chart.Show();
        Assert.All(Pixels.Of(canvas), color => Assert.Equal(0, color));

        IEnumerable<int> LitRows(int x) => Enumerable.Range(0, 22).Where(y => canvas.GetPixel(x, y) != 0);
    }

    [Fact]
    public void ASweepingChartSendsTwoColumnsForASample()
    {
        StrictSurface surface = new(64, 56);
        Chart chart = new(surface, 0, 0, 64, 56);
        chart.Show(0);
        for (int i = 0; i < 150; i++)
        {
            surface.ForgetPaints();
            chart.Show(i * 37 % 100);
            Assert.Equal(2 * 56, surface.Paints);
        }
    }

    // The two are painted in different ways: in place band by band, and from ready columns.
    [Fact]
    public void WithABackgroundItLooksTheSameOnABackdropAsWithout() => Gen.Select(Layouts, Gen.Int).Holds(
        each =>
        {
            (Layout layout, int seed) = each;
            Random random = new(seed);
            Canvas[] canvases = [new(64, 56), new(64, 56)];
            Backdrop backdrop = new(canvases[1], 0, random.Next(1, 9));
            Chart[] charts = [layout.On(canvases[0]), layout.On(backdrop)];
            ChartSeries[] seconds = [.. charts.Select(chart => chart.AddSeries(Rgb565.Orange, 20, 70))];
            ushort fill = (ushort)(random.Next(2) * 0x1234);
            Array.ForEach(charts, chart => (chart.Background, chart.FillColor) = (0, fill));
            for (int round = 0, value = 50; round < 8; round++)
            {
                for (int more = random.Next(12); more > 0; more--)
                {
                    value = random.Next(9) == 0 ? random.Next(-10, 110) : value + random.Next(-2, 3);
                    Array.ForEach(charts, chart => chart.Add(value));
                    Array.ForEach(seconds, random.Next(9) == 0 ? series => series.AddGap() : series => series.Add(100 - value));
                }

                ushort color = random.Next(4) == 0 ? PartModel.AnyColor(random) : charts[0].Color;
                Array.ForEach(charts, chart => chart.Color = color);
                Array.ForEach(charts, chart => chart.Show());
                Pixels.AssertSame(Pixels.Of(canvases[0]), Pixels.Of(canvases[1]), 64);
            }
        },
        100);

    [Theory]
    [InlineData(ChartMotion.Scroll)]
    [InlineData(ChartMotion.Sweep)]
    public void SamplesThatWaitOnABackdropComeWholeWithAnyRepaintAndOnlyOnce(ChartMotion motion)
    {
        StrictSurface used = new(40, 22), expected = new(40, 22);
        Backdrop backdrop = new(used, 0);
        Chart[] charts =
            [new(backdrop, 0, 0, 40, 22, motion: motion), new(expected, 0, 0, 40, 22, motion: motion) { FillColor = 0 }];
        Array.ForEach(charts, chart => chart.Show(10));
        Array.ForEach(charts, chart => chart.Add(80));
        backdrop.Draw(20, 0, 1, 1);
        charts[1].Show();
        Assert.Equal(expected.Colors, used.Colors);

        used.ForgetPaints();
        expected.ForgetPaints();
        Array.ForEach(charts, chart => chart.Show());
        Assert.Equal((0, 0), (used.Paints, expected.Paints));
    }

    [Theory]
    [InlineData(0, 4, 0)]
    [InlineData(0, 8, 0, 5)]
    [InlineData(-5, 15, -3, 12)]
    [InlineData(210, 250, 215, 241)]
    [InlineData(0, 400, 300, 7, 180)]
    [InlineData(int.MinValue, int.MaxValue, int.MinValue, int.MaxValue)]
    public void ARangeThatFollowsTheDataIsTheNarrowestOfRoundNumbers(int minimum, int maximum, params int[] samples)
    {
        Chart chart = new(new Canvas(40, 22), 0, 0, 40, 22, 1, 2);
        ChartSeries shared = chart.AddSeries(Rgb565.Red);
        ChartSeries apart = chart.AddSeries(Rgb565.Red, 5, 6);
        ChartSeries fixedRange = chart.AddSeries(Rgb565.Red, 7, 8);
        chart.Axis.FollowsData = apart.Axis.FollowsData = true;
        chart.Show();
        Assert.Equal((1, 2), (chart.Axis.Minimum, chart.Axis.Maximum));

        chart.AddGap();
        chart.Add(samples[0]);
        Array.ForEach(samples[1..], shared.Add);
        apart.Add(1001);
        fixedRange.Add(1001);
        chart.Show();
        Assert.Equal((minimum, maximum), (shared.Axis.Minimum, chart.Axis.Maximum));
        Assert.Equal((1001, 1005, 8), (apart.Axis.Minimum, apart.Axis.Maximum, fixedRange.Axis.Maximum));
    }

    [Fact]
    public void TheLeastNumberIsASampleAndNoGap()
    {
        Canvas canvas = new(4, 22);
        new Chart(canvas, 0, 0, 4, 22) { Color = Rgb565.Red }.Show(int.MinValue);
        Assert.Equal(Rgb565.Red, canvas.GetPixel(0, 21));
    }

    [Fact]
    public void TheFillIsDitheredSoThatFourPixelsAverageWhatItShouldBe()
    {
        Canvas canvas = new(20, 112);
        Chart chart = new(canvas, 0, 0, 20, 112, spacing: 10) { FillColor = 5, GridColor = 0 };
        Array.ForEach([100, 100], chart.Show);
        for (int y = 4; y < 112; y += 4)
        {
            int sum = Enumerable.Range(0, 4).Sum(i => canvas.GetPixel(4 + (i % 2), y + (i / 2)));
            Assert.Equal(4 * 5 * (28 - (y / 4)) / 32.0, sum, 0.51);
        }
    }

    [Fact]
    public void ASlopeIsTwoPixelsWideWithSmoothEdges()
    {
        Canvas canvas = new(60, 62);
        Chart chart = new(canvas, 0, 0, 60, 62, 0, 60, spacing: 50) { Color = Rgb565.White, FillColor = 0, GridColor = 0 };
        foreach (int rise in new[] { 10, 25, 50 })
        {
            chart.Clear();
            Array.ForEach([5, 5 + rise], chart.Show);
            for (int x = 6; x < 45; x++)
            {
                double[] column = [.. Enumerable.Range(0, 62).Select(y => Pixels.Coverage(canvas.GetPixel(x, y)))];
                Assert.Equal(2 * double.Hypot(1, rise / 50.0), column.Sum(), 0.3);
                double middle = column.Select((share, y) => share * (y + 0.5)).Sum() / column.Sum();
                Assert.Equal(56 - ((x - 1.5) * rise / 50), middle, 0.1);
            }
        }
    }

    // Levels are whole sixteenths of a pixel here, so that no rounding tells the directions apart.
    [Fact]
    public void SamplesTurnedRoundOrUpsideDownGiveTheMirroredCurve() => Gen.Int[-3, 3].Select(step => step * step * step)
        .Array[20].Holds(
            steps =>
            {
                int value = 128;
                int[] samples = [.. steps.Select(step => value = Math.Clamp(value + (2 * step), 0, 256))];
                Canvas plain = Draw(samples);
                Canvas turned = Draw(Enumerable.Reverse(samples));
                Canvas upsideDown = Draw(samples.Select(sample => 256 - sample));
                for (int i = 0; i < 17 * 18; i++)
                {
                    (int x, int y) = (3 + (i % 17), i / 17);
                    Assert.Equal(plain.GetPixel(x, y), turned.GetPixel(22 - x, y));
                    Assert.Equal(Pixels.Coverage(plain.GetPixel(x, y)), Pixels.Coverage(upsideDown.GetPixel(x, 17 - y)), 0.04);
                }

                static Canvas Draw(IEnumerable<int> samples)
                {
                    Canvas canvas = new(20, 18);
                    Chart chart = new(canvas, 0, 0, 20, 18, 0, 256, ChartMotion.Scroll) { Color = Rgb565.White };
                    chart.Background = chart.FillColor = chart.GridColor = 0x4206;
                    samples.ToList().ForEach(chart.Add);
                    chart.Show();
                    return canvas;
                }
            },
            50);

    [Fact]
    public void BadRangesAndLabelsAreRefusedAndLeaveTheChartAsItWas()
    {
        Chart chart = new(new Canvas(40, 22), 0, 0, 40, 22);
        TextStyle style = new(Fonts.Fixed6x8());
        Assert.All<Action>(
            [
                () => chart.Axis.SetRange(5, 5), () => chart.AddSeries(0, 2, 1), () => chart.Axis.SetLabels(null, 10),
                () => chart.Axis.SetLabels(style, 0), () => chart.Axis.SetLabels(style, 10, 10),
                () => chart.SetTimeLabels(style, "a", null), () => chart.SetTimeLabels(null),
            ],
            call => Assert.ThrowsAny<ArgumentException>(call));
        Assert.Equal((0, 40, 22, 100), (chart.X, chart.Width, chart.Height, chart.Axis.Maximum));

        chart.Axis.SetLabels(style, 10);
        Assert.Throws<InvalidOperationException>(() => chart.Axis.SetLabels(style, 10));
        chart.SetTimeLabels(style, "a");
        chart.Axis.SetRange(7, 100);
        Assert.Equal((-13, 53, 33, 7), (chart.X, chart.Width, chart.Height, chart.Axis.Minimum));
    }

    private sealed record Layout(int Place, int Width, int Height, ChartMotion Motion, int Spacing)
    {
        public Chart On(Surface surface) => new(surface, Place, Place, Width, Height, 0, 100, Motion, Spacing);

        public Chart On(Backdrop backdrop) => new(backdrop, Place, Place, Width, Height, 0, 100, Motion, Spacing);
    }
}
