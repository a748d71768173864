namespace Library.Tests;

public class TextBufferTests
{
    [Theory]
    [InlineData(5, 0, 2, '0', "05")]
    [InlineData(-5, 0, 4, '0', "-005")]
    [InlineData(-5, 1, 6, ' ', "  -0.5")]
    [InlineData(2150, 2, 3, '0', "21.50")]
    [InlineData(-7, 0, -1, '0', "-7")]
    [InlineData(int.MinValue, 9, 0, ' ', "-2.147483648")]
    public void ANumberIsPaddedToItsWidth(int value, int decimals, int width, char padding, string expected) =>
        Assert.Equal(expected, new TextBuffer(12).Append(value, decimals, width, padding).ToString());

    [Fact]
    public void PiecesAreJoinedUntilItIsCleared()
    {
        TextBuffer buffer = new TextBuffer(9).Append("old").Clear().Append("T").PadTo(3, '.').PadTo(1).Append(12).Append('%');

        Assert.Equal(("T..12%", 6), (buffer.ToString(), buffer.Length));
    }

    [Fact]
    public void WhatDoesNotFitIsRefusedWhole()
    {
        TextBuffer buffer = new TextBuffer(4).Append("abc");

        Refusals.Check<InvalidOperationException>("capacity is 4", () => buffer.Append("de"));
        Refusals.Check<InvalidOperationException>("capacity is 4", () => buffer.Append(10));
        Refusals.Check<InvalidOperationException>("capacity is 4", () => buffer.Append(1, width: int.MaxValue));
        Refusals.Check<InvalidOperationException>("capacity is 4", () => buffer.PadTo(5));
        Refusals.Check<ArgumentOutOfRangeException>("capacity", () => _ = new TextBuffer(0));
        Assert.Equal("abc", buffer.ToString());
    }

    [Fact]
    public void ABufferIsTakenWhereverAStringIs()
    {
        const string Text = "one\ttwo 😀\nthree four five";
        TextBuffer buffer = new TextBuffer(30).Append(Text);
        var style = new TextStyle(Fonts.Fixed6x8());
        (Action<Surface> FromString, Action<Surface> FromBuffer)[] pairs =
        [
            (s => s.DrawText(0, -8, Text, style), s => s.DrawText(0, -8, buffer, style)),
            (s => s.DrawText(0, 0, 60, 40, Text, style), s => s.DrawText(0, 0, 60, 40, buffer, style)),
            (s => new TextField(s, 0, 0, 90, style).Show(Text), s => new TextField(s, 0, 0, 90, style).Show(buffer)),
            (s => new TextConsole(s, style).WriteLine(Text), s => new TextConsole(s, style).WriteLine(buffer)),
        ];

        Assert.All(pairs, pair =>
        {
            StrictSurface expected = new(90, 40), actual = new(90, 40);
            pair.FromString(expected);
            pair.FromBuffer(actual);
            Assert.Contains(Rgb565.White, expected.Colors);
            Assert.Equal(expected.Colors, actual.Colors);
        });
        Assert.Equal(style.MeasureHeight(Text, 60), style.MeasureHeight(buffer, 60));
    }
}
