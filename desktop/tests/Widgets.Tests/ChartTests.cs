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

    private sealed record Layout(int Place, int Width, int Height, ChartMotion Motion, int Spacing)
    {
        public Chart On(Surface surface) => new(surface, Place, Place, Width, Height, 0, 100, Motion, Spacing);
    }
}
