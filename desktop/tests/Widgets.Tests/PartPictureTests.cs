namespace Widgets.Tests;

/// <summary>That each part puts its value where it belongs.</summary>
public class PartPictureTests
{
    private readonly Canvas _canvas = new(101, 101);
    private readonly Backdrop _backdrop;
    private readonly SmoothBrush _brush = new();

    public PartPictureTests() => _backdrop = new Backdrop(_canvas, Rgb565.Black);

    [Theory]
    [InlineData(-135, 270, 50, 135)]
    [InlineData(90, -180, 75, -135)]
    [InlineData(0, 360, 1000, 360)]
    public void AGaugeIsAnArcWithRoundEnds(int start, int sweep, int value, int filled)
    {
        new RingGauge(_backdrop, 50, 50, 45, 9, 0, 100, start, sweep) { Color = Rgb565.White, TrackColor = 0 }.Show(value);
        AssertShows(expected => expected.FillSmoothArc(50, 50, 45, 9, start, filled, _brush, ArcEnds.Round));
    }

    [Fact]
    public void AnEmptyGaugeIsADotOnItsTrack()
    {
        new RingGauge(_backdrop, 50, 50, 45, 9, startAngle: -90) { Color = Rgb565.Red, TrackColor = Rgb565.White }.Show(-1);
        Assert.Equal([Rgb565.Red, Rgb565.Red, Rgb565.White], [At(6, 50), At(9, 47), At(10, 43)]);
        _canvas.FillRectangle(0, 44, 20, 20, Rgb565.Black);
        AssertShows(expected =>
        {
            expected.FillSmoothArc(50, 50, 45, 9, -90, 270, _brush, ArcEnds.Round);
            expected.FillRectangle(0, 44, 20, 20, Rgb565.Black);
        });
    }

    [Fact]
    public void ANeedlePointsAtItsValueOnTheDial()
    {
        Dial dial = new(50, 50, 48, 10, 5, -120, 240);
        new Needle(_backdrop, 50, 50, 40, 3, 8) { Color = Rgb565.White }.Show(dial.AngleOf(75, 0, 100));
        AssertShows(expected =>
        {
            expected.DrawSmoothRadialLine(50, 50, -8, 40, 600, 3, _brush);
            expected.DrawSmoothLine(50, 50, 50, 50, 9, _brush);
        });
    }

    [Theory]
    [InlineData(15, 0, 30, 0)]
    [InlineData(0, -540, 0, 30_000)]
    public void AtThreeOClockAndThirtySecondsTheHandsPointRightUpAndDown(int hours, int minutes, int seconds, int milliseconds)
    {
        new ClockHands(_backdrop, 50, 50, 48) { SecondColor = Rgb565.Red }.Show(hours, minutes, seconds, milliseconds);
        Assert.Equal(
            [Rgb565.White, Rgb565.Black, Rgb565.White, Rgb565.Red, Rgb565.Black],
            [At(75, 50), At(88, 50), At(50, 10), At(50, 96), At(30, 50)]);
    }

    [Fact]
    public void ADialHasItsMarksAndNumbersHoweverItsStyleIsAlignedAndItIsClipped()
    {
        Dial dial = new(50, 50, 48, 60, 5) { Color = Rgb565.Red, MinorColor = Rgb565.Blue };
        dial.SetNumbers(new TextStyle(Fonts.Fixed6x8(), Rgb565.Green));
        dial.Draw(_canvas);
        Assert.Equal([Rgb565.Red, Rgb565.Red, Rgb565.Black], [At(50, 3), At(97, 50), At(50, 50)]);
        Assert.NotEqual(0, At(55, 3) & Rgb565.Blue);
        Canvas twelve = new(12, 8);
        twelve.DrawNumber(0, 0, 12, new TextStyle(Fonts.Fixed6x8(), Rgb565.Green));
        Assert.Equal(Pixels.Of(twelve), Enumerable.Range(0, 12 * 8).Select(i => (int)At(44 + (i % 12), 8 + (i / 12))));

        dial.SetNumbers(new TextStyle(Fonts.Fixed6x8(), Rgb565.Green)
        {
            Alignment = TextAlignment.Right,
            VerticalAlignment = VerticalAlignment.Bottom,
        });
        AssertShows(tiled =>
        {
            for (int i = 0; i < 26 * 26; i++)
            {
                tiled.SetClip(i % 26 * 4, i / 26 * 4, 4, 4);
                dial.Draw(tiled);
            }
        });
    }

    [Theory]
    [InlineData(80, 10, 10, 10, 20, 10)]
    [InlineData(10, 80, 10, 70, 10, 20)]
    public void ABarFillsFromTheLeftOrTheBottom(int width, int height, int x, int y, int filledWidth, int filledHeight)
    {
        new ProgressBar(_backdrop, 10, 10, width, height, 100, 200) { Color = Rgb565.Red, TrackColor = Rgb565.White }.Show(125);
        AssertShows(expected =>
        {
            expected.FillSmoothRoundedRectangle(10, 10, width, height, 5, _brush);
            expected.SetClip(x, y, filledWidth, filledHeight);
            expected.Clear();
            expected.FillSmoothRoundedRectangle(10, 10, width, height, 5, new SmoothBrush(Rgb565.Red));
        });
    }

    [Theory]
    [InlineData(-7, 0, 0)]
    [InlineData(4, 3, 1)]
    [InlineData(99, 6, 2)]
    public void AListKeepsItsHighlightInTheMiddleUntilAnEnd(int selected, int first, int highlightedRow)
    {
        string[] items = [.. Enumerable.Range(0, 9).Select(i => $"Item {i}")];
        new ScrollingList(_canvas, 0, 0, 86, 45, items, Fonts.Fixed6x8(), 14) { HighlightColor = Rgb565.Red }.Show(selected);
        _canvas.FillRectangle(80, 0, 6, 45, Rgb565.Black);
        AssertShows(expected =>
        {
            expected.FillSmoothRoundedRectangle(0, 14 * highlightedRow, 80, 14, 4, new SmoothBrush(Rgb565.Red));
            TextStyle style = new(Fonts.Fixed6x8()) { Transparent = true };
            for (int row = 0; row < 3; row++)
            {
                expected.DrawText(5, 3 + (14 * row), items[first + row], style);
            }
        });
    }

    [Fact]
    public void AListRefusesAMissingItemBeforeItDraws()
    {
        string[] items = ["a", "b"];
        ScrollingList list = new(_canvas, 0, 0, 80, 40, items, Fonts.Fixed6x8());
        items[1] = null;
        Assert.Contains("items[1]", Assert.Throws<ArgumentException>(() => list.Show(0)).Message);
        AssertShows(_ => { });
    }

    [Fact]
    public void AListTellsWhichLineIsAtAPoint()
    {
        ScrollingList list = new(_backdrop, 10, 20, 60, 45, ["0", "1", "2", "3", "4", "5"], Fonts.Fixed6x8(), 14);
        list.Show(0, 2);
        (int X, int Y)[] points = [(10, 20), (69, 33), (40, 34), (40, 61), (40, 62), (9, 30), (70, 30), (40, 19)];
        Assert.Equal([2, 2, 3, 4, -1, -1, -1, -1], points.Select(point => list.ItemAt(point.X, point.Y)));

        list.Show(5);
        list.SetItems(["a", "b", null], 2);
        Assert.Equal((2, 1, 0), (list.Count, list.Selected, list.FirstInView));
        Assert.Throws<ArgumentOutOfRangeException>(() => list.SetItems(["a"], 2));
        Assert.Contains("items[0]", Assert.Throws<ArgumentException>(() => list.SetItems([null])).Message);
    }

    [Fact]
    public void AListWithACacheShowsALineThatHasBeenChanged()
    {
        string[] items = ["a", "b"];
        ScrollingList list = new(_canvas, 0, 0, 80, 40, items, Fonts.Fixed6x8(), cacheBytes: 2000);
        list.Show(0);
        items[1] = "changed";
        list.Invalidate();
        list.Show(0);
        AssertShows(expected => new ScrollingList(expected, 0, 0, 80, 40, items, Fonts.Fixed6x8()).Show(0));
    }

    private ushort At(int x, int y) => _canvas.GetPixel(x, y);

    private void AssertShows(Action<Canvas> draw)
    {
        Canvas expected = new(101, 101);
        draw(expected);
        Pixels.AssertSame(Pixels.Of(expected), Pixels.Of(_canvas), 101);
    }
}
