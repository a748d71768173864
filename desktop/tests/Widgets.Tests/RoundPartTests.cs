namespace Widgets.Tests;

/// <summary>A round part notices what covers it, and spares what is drawn in the rest of its box.</summary>
public class RoundPartTests
{
    private const int Side = 120;

    [Theory]
    [InlineData("ring", 42, 108, 36)]
    [InlineData("ring", 2, 2, 8)]
    [InlineData("needle", 42, 96, 36)]
    [InlineData("clock", 6, 6, 12)]
    public void ACaptionInTheGapOrInACornerStays(string kind, int x, int y, int width)
    {
        Canvas canvas = new(Side, Side);
        Backdrop backdrop = new(canvas, Rgb565.Black, 2);
        Action<int> show = kind switch
        {
            "ring" => new RingGauge(backdrop, 60, 60, 58, 6).Show,
            "needle" => Pointing(new Needle(backdrop, 60, 60, 55, 3, 12)),
            _ => Ticking(new ClockHands(backdrop, 60, 60, 55)),
        };
        for (int value = 0; value <= 100; value += 10)
        {
            show(value);
            Assert.Equal(value == 0 ? 0 : width * 8, Pixels.Of(canvas).Count(pixel => pixel == Rgb565.Yellow));
            canvas.FillRectangle(x, y, width, 8, Rgb565.Yellow);
        }

        static Action<int> Pointing(Needle needle) => value => needle.Show((value * 24) - 1200);

        static Action<int> Ticking(ClockHands hands) => value => hands.Show(1, 2, value / 4);
    }

    [Fact]
    public void WhatCoversAnyOfItsPixelsIsNoticed() => Gen.Int.Holds(
        seed =>
        {
            Random random = new(seed);
            Canvas canvas = new(48, 48);
            Backdrop backdrop = new(canvas, Rgb565.Black);
            int radius = random.Next(4, 23);
            RingGauge ring = new(
                backdrop, 24, 24, radius, random.Next(1, radius + 1), 0, 100, random.Next(-360, 361), random.Next(-360, 361));
            Needle needle = new(backdrop, 24, 24, radius, random.Next(1, 6), random.Next(9));
            ClockHands hands = new(backdrop, 24, 24, radius);
            Action<int> show = new Action<int>[] { ring.Show, needle.Show, value => hands.Show(0, 0, value) }[random.Next(3)];
            for (int round = 0; round < 4; round++)
            {
                int value = random.Next(-4000, 4000);
                show(value);
                backdrop.Draw();
                int[] right = Pixels.Of(canvas);
                for (int i = 0; i < right.Length; i++)
                {
                    if (right[i] != Rgb565.Black && random.Next(12) == 0)
                    {
                        canvas.FillRectangle(i % 48, i / 48, random.Next(1, 3), random.Next(1, 3), Rgb565.Yellow);
                        show(value);
                        Assert.Equal(right[i], canvas.GetPixel(i % 48, i / 48));
                    }
                }
            }
        },
        150);

    [Theory]
    [InlineData(1, 6)]
    [InlineData(6, 40)]
    [InlineData(40, 400)]
    [InlineData(400, 4096)]
    public void NoAreaThatItSurvivesHoldsAnyOfItsPixels(int leastRadius, int mostRadius)
    {
        const int View = 40;
        Random random = new(leastRadius);
        for (int round = 0; round < 300; round++)
        {
            // The canvas shows the centre, or one end of the sweep.
            int radius = random.Next(leastRadius, mostRadius + 1);
            int start = random.Next(-3600, 3600);
            int sweep = random.Next(2) == 0 ? random.Next(3601) : 1790 + random.Next(40);
            int end = start + (random.Next(2) * sweep);
            int away = random.Next(4) == 0 ? 0 : radius;
            (double across, double up) = double.SinCosPi(end / 1800.0);
            (int x, int y) = ((View / 2) - (int)(away * across), (View / 2) + (int)(away * up));
            Canvas canvas = new(View, View);
            Backdrop backdrop = new(canvas, Rgb565.Black);
            Part part;
            if (round % 2 == 0)
            {
                int thickness = random.Next(1, 1 + (random.Next(2) == 0 ? radius : Math.Min(radius, 12)));
                RingGauge ring = new(backdrop, x, y, radius, thickness, 0, 100, start / 10, sweep / 10)
                {
                    Color = Rgb565.White,
                    TrackColor = Rgb565.White,
                };
                ring.Show(random.Next(101));
                part = ring;
            }
            else
            {
                Needle needle = new(backdrop, x, y, radius, random.Next(1, 8), random.Next(12)) { Color = Rgb565.White };
                Array.ForEach([start, start + (sweep / 3), start + (2 * sweep / 3), start + sweep, end], needle.Show);
                part = needle;
            }

            int[] pixels = Pixels.Of(canvas);
            for (int i = 0; i < pixels.Length; i++)
            {
                if (pixels[i] != Rgb565.Black)
                {
                    (int column, int row) = (i % View, i / View);
                    Assert.False(part.Box.Survives(column, row, column + 1, row + 1), $"Round {round}, ({column}, {row}).");
                    Assert.False(part.Box.Survives(column - Reach(), row - Reach(), column + 1 + Reach(), row + 1 + Reach()));
                }
            }

            Assert.False(part.Box.Survives(int.MinValue, int.MinValue, int.MaxValue, int.MaxValue));

            int Reach() => random.Next(2) * random.Next(2 * radius);
        }
    }

    [Fact]
    public void WhereAClipRectangleKeptANeedleFromLeavingItGoesAtTheNextShow()
    {
        Canvas canvas = new(Side, Side);
        Needle needle = new(new Backdrop(canvas, Rgb565.Black, 1), 60, 60, 55);
        needle.Show(1800);
        canvas.SetClip(0, 0, Side, 90);
        needle.Show(0);
        canvas.ResetClip();

        needle.Show(0);

        Assert.Equal(Rgb565.Black, canvas.GetPixel(60, 105));
    }
}
