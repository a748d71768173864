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
