using System.Globalization;
using CsCheck;

namespace Library.Tests;

public class TextDrawingTests
{
    private const int Width = 70;
    private const int Height = 30;

    private static readonly TestFont Narrow = new(1, 5, 4, true, 7);

    [Fact]
    public void TextMatchesItsGlyphsAndItsMeasuredWidth() => Gen.Select(
        TestFont.Any, TestFont.Line, Gen.Int[-20, 60].Array[2], Gen.Int[1, 3], Gen.Bool, Gen.Enum<TextAlignment>(),
        Gen.OneOf(Gen.UShort, Gen.UShort[0, 20]).Array[2], Gen.OneOfConst(9, 256, 2048)).Holds(test =>
        {
            (TestFont font, string text, int[] at, int scale, bool transparent, TextAlignment alignment, ushort[] colors,
                int scratch) = test;
            var style = new TextStyle(
                font.Open(), colors[0], colors[1])
            { Scale = scale, Transparent = transparent, Alignment = alignment };
            var surface = new StrictSurface(Width, Height, scratch, scale == 2 ? ByteOrder.Plain : ByteOrder.Swapped);
            List<int[]> columns = font.Columns(text);
            int width = columns.Count * scale;
            int left = at[0] - (alignment == TextAlignment.Left ? 0 : alignment == TextAlignment.Center ? width / 2 : width);
            int Expected((int X, int Y) p)
            {
                (int x, int y) = (p.X - left, p.Y - at[1]);
                int level = x < 0 || y < 0 || x >= width || y >= style.LineHeight ? -1 : columns[x / scale][y / scale];
                return level < (transparent ? 1 : 0)
                    ? StrictSurface.Untouched
                    : Rgb565.Blend(colors[1], colors[0], level * 255 / ((1 << font.Bits) - 1));
            }

            surface.DrawText(at[0], at[1], text, style);

            Assert.Equal(PlainShapes.Box(0, 0, Width, Height).Select(Expected), surface.Colors);
            Assert.Equal(width, style.MeasureWidth(text));
        });

    [Fact]
    public void ALineLongerThanABatchIsDrawnWhole()
    {
        var style = new TextStyle(Narrow.Open());
        string text = string.Concat(Enumerable.Range(0, 60));

        AssertSame(s => s.DrawText(-380, 0, text, style), s => s.DrawText(0, 0, text[95..], style));
    }

    [Theory]
    [InlineData("one two three", 7, "one two|three")]
    [InlineData("one two three", 6, "one|two|three")]
    [InlineData("one   two", 4, "one|two")]
    [InlineData("abcdefgh ij", 3, "abc|def|gh|ij")]
    [InlineData("a\nb\r\n\r\nc\rd", 9, "a|b||c|d")]
    [InlineData("abc \nd", 3, "abc|d")]
    [InlineData("  indented line", 10, "  indented|line")]
    [InlineData("a😀😀b", 2, "a😀|😀b")]
    [InlineData("Indoor-outdoor", 12, "Indoor-|outdoor")]
    [InlineData("in a-b-cdef", 8, "in a-b-|cdef")]
    [InlineData("at -five 2-34", 6, "at|-five|2-34")]
    [InlineData("ab cd-ef", 5, "ab|cd-ef")]
    [InlineData("口口口口。口", 4, "口口口|口。口")]
    [InlineData("口口口，口口", 3, "口口|口，口|口")]
    [InlineData("口口「口」", 3, "口口|「口」")]
    [InlineData("A 口口口口", 4, "A 口口|口口")]
    [InlineData("口口AAAA", 4, "口口|AAAA")]
    [InlineData("AA口AAA", 4, "AA口|AAA")]
    public void ABoxWrapsBetweenWordsAndPaintsEachOfItsPixelsOnce(string text, int columns, string lines)
    {
        foreach (TextAlignment alignment in Enum.GetValues<TextAlignment>())
        {
            var style = new TextStyle(Narrow.Open(), Rgb565.White, Rgb565.Blue) { Alignment = alignment };
            int width = columns * 4;
            StrictSurface box = AssertSame(
                s => s.DrawText(2, 1, width, 28, text, style),
                s =>
                {
                    s.FillRectangle(2, 1, width, 28, Rgb565.Blue);
                    s.DrawText(2 + (width * (int)alignment / 2), 1, lines.Replace('|', '\n'), style);
                });
            Assert.Equal(width * 28, box.Paints);
            Assert.Equal(lines.Split('|').Length * 5, style.MeasureHeight(text, width));
        }
    }

    [Theory]
    [InlineData("one two", 7, 1, "one two")]
    [InlineData("one two three", 8, 1, "one t...")]
    [InlineData("one two three", 7, 1, "one...")]
    [InlineData("one two three four", 7, 2, "one two|thre...")]
    [InlineData("a\nb\nc", 7, 2, "a|b...")]
    [InlineData("a\nb\n", 7, 2, "a|b")]
    public void WhatDoesNotFitGivesWayToAnEllipsis(string text, int columns, int rows, string lines)
    {
        var style = new TextStyle(Narrow.Open()) { Ellipsis = true, Alignment = TextAlignment.Right };
        var plain = new TextStyle(style.Font) { Alignment = style.Alignment };
        int height = (rows * 5) + 4;

        AssertSame(
            s => s.DrawText(0, 0, columns * 4, height, text, style),
            s => s.DrawText(0, 0, columns * 4, height, lines.Replace('|', '\n'), plain));
    }

    [Fact]
    public void AFieldAndALineOfManyBatchesEndInAnEllipsisToo()
    {
        var style = new TextStyle(Narrow.Open()) { Ellipsis = true };
        string text = string.Concat(Enumerable.Range(10, 60));

        AssertSame(s => new TextField(s, 0, 0, 24, style).Show(text), s => s.DrawText(0, 0, "101...", style));
        AssertSame(s => s.DrawText(-340, 0, 400, 5, text, style), s => s.DrawText(0, 0, text[85..97] + "...", style));
    }

    [Theory]
    [InlineData(VerticalAlignment.Top, 0)]
    [InlineData(VerticalAlignment.Middle, 7)]
    [InlineData(VerticalAlignment.Bottom, 14)]
    public void LinesStandTogetherInTheirBoxOrAtTheirPoint(VerticalAlignment alignment, int top)
    {
        var plain = new TextStyle(Narrow.Open(), Rgb565.White, Rgb565.Blue);
        var style = new TextStyle(plain.Font, Rgb565.White, Rgb565.Blue) { VerticalAlignment = alignment };

        AssertSame(s => s.DrawText(0, 12 * (int)alignment, "one\ntwo", style), s => s.DrawText(0, top, "one\ntwo", plain));
        AssertSame(s => s.DrawText(0, 0, 20, 24, "one two", style), s =>
        {
            s.FillRectangle(0, 0, 20, 24, Rgb565.Blue);
            s.DrawText(0, top, "one\ntwo", plain);
        });
    }

    [Fact]
    public void ATabGoesToEveryFourthColumnAsOnAConsole()
    {
        var style = new TextStyle(Narrow.Open());

        AssertSame(s => s.DrawText(0, 0, "a\tb\t\tc\n\td", style), s => s.DrawText(0, 0, "a   b       c\n    d", style));
        AssertSame(s => s.DrawText(-12, 0, "\tb", style), s => s.DrawText(0, 0, " b", style));
    }

    [Fact]
    public void ABoxCutsWhatDoesNotFitAndLeavesTheClipRectangleAsItWas()
    {
        var surface = new StrictSurface(Width, Height);

        surface.DrawText(0, 0, 3, 7, "abc", new TextStyle(Narrow.Open()));
        Assert.Equal(3 * 7, surface.Paints);

        surface.Clear();
        Assert.DoesNotContain(StrictSurface.Untouched, surface.Colors);
    }

    [Fact]
    public void ANumberLooksLikeItsString() =>
        Gen.Select(DrawCall.AnyNumber, Gen.Int[0, 9], Gen.Enum<TextAlignment>()).Holds(test =>
    {
        (int value, int decimals, TextAlignment alignment) = test;
        var style = new TextStyle(Narrow.Open()) { Alignment = alignment };
        string text = (value / (decimal)Math.Pow(10, decimals)).ToString("F" + decimals, CultureInfo.InvariantCulture);
        int x = Width * (int)alignment / 2;
        AssertSame(s => s.DrawNumber(x, 0, value, style, decimals), s => s.DrawText(x, 0, text, style));
    });

    [Fact]
    public void AStyleFollowsItsChanges()
    {
        var style = new TextStyle(Narrow.Open()) { Transparent = true };
        new Canvas(9, 9).DrawText(0, 0, "a", style);

        (style.Color, style.Background, style.Transparent) = (Rgb565.Red, Rgb565.Green, false);

        AssertSame(s => s.DrawText(0, 0, "abc", style), s =>
            s.DrawText(0, 0, "abc", new TextStyle(style.Font, Rgb565.Red, Rgb565.Green)));
    }

    [Fact]
    public void ADamagedFontIsRefusedOnOpeningOrDrawsWithinItsMeasure() =>
        Gen.Select(TestFont.Any, Gen.OneOf(Gen.Int[0, 31], Gen.Int[32, 800]), Gen.Byte, Gen.Bool).Holds(test =>
        {
            (TestFont source, int place, byte value, bool cut) = test;
            byte[] file = source.Bytes();
            file[place] = value;
            Font font = null;
            Exception refusal = Record.Exception(() => font = Font.FromBytes(cut ? file[..place] : file));
            if (cut || refusal != null)
            {
                Assert.Matches("not a font|format|corrupt|cut short", Assert.IsType<ArgumentException>(refusal).Message);
                return;
            }

            string text = string.Concat(Enumerable.Range(' ', 95).Select(c => (char)c)) + "°ж€";
            var style = new TextStyle(font);
            var surface = new StrictSurface(style.MeasureWidth(text) + 1, style.LineHeight + 1, 2048);
            surface.DrawText(0, 0, text, style);
            Assert.Equal(style.MeasureWidth(text) * style.LineHeight, surface.Paints);
        });

    [Fact]
    public void BadArgumentsAreNamedBeforeAnythingIsDrawn()
    {
        var surface = new StrictSurface(4, 4);
        var style = new TextStyle(Narrow.Open());

        Refusals.Check<ArgumentNullException>("text", () => surface.DrawText(0, 0, null, style));
        Refusals.Check<ArgumentNullException>("text", () => surface.DrawText(0, 0, 4, 4, null, style));
        Refusals.Check<ArgumentNullException>("style", () => surface.DrawText(0, 0, "a", null));
        Refusals.Check<ArgumentOutOfRangeException>("decimals", () => surface.DrawNumber(0, 0, 1, style, 10));
        Refusals.Check<ArgumentOutOfRangeException>("Scale", () => style.Scale = 0);
        Refusals.Check<ArgumentOutOfRangeException>("Alignment", () => style.Alignment = (TextAlignment)3);
        Refusals.Check<ArgumentNullException>("font", () => _ = new TextStyle(null));
        Refusals.Check<ArgumentNullException>("data", () => Font.FromBytes(null));
        Assert.Equal(0, surface.Areas);
    }

    private static StrictSurface AssertSame(Action<Surface> actual, Action<Surface> expected)
    {
        StrictSurface drawn = new(Width, Height), wanted = new(Width, Height);
        actual(drawn);
        expected(wanted);
        Assert.NotEqual(0, wanted.Paints);
        Assert.Equal(wanted.Colors, drawn.Colors);
        return drawn;
    }
}
