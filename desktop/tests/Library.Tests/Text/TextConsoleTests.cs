using CsCheck;

namespace Library.Tests;

public class TextConsoleTests
{
    private static readonly TestFont Narrow = new(1, 5, 4, true, 7);

    [Theory]
    [InlineData("a\nb", "a|b")]
    [InlineData("a\nb\nc\n", "a|b|c")]
    [InlineData("a long\r\nb\nc\nd", "b|c|d")]
    [InlineData("a\n\n\n\nb", "||b")]
    [InlineData("abcdef\ng", "abcdef|g")]
    [InlineData("0123456789abcdefghij", "6789ab|cdefgh|ij")]
    [InlineData("a\tb\n\tc", "a   b|    c")]
    [InlineData("ж😀\nӿ\nӿ\nx", "ӿ|ӿ|x")]
    public void ShowsTheLastLines(string written, string lines)
    {
        var style = new TextStyle(Narrow.Open(), Rgb565.White, Rgb565.Blue);
        StrictSurface surface = new(26, 20), expected = new(26, 20);
        using var console = new TextConsole(surface, style, 2, 16);

        console.Write(written);

        expected.FillRectangle(0, 2, 26, 16, Rgb565.Blue);
        expected.DrawText(0, 2, lines.Replace('|', '\n'), style);
        Assert.Equal(expected.Colors, surface.Colors);
    }

    [Theory]
    [InlineData(18, "a\tb", "a  |b")]
    [InlineData(6, "\ta", " |a")]
    [InlineData(36, "abcde\tf", "abcde |f")]
    public void ATabEndsWithItsLine(int width, string written, string lines)
    {
        TextStyle style = new(Fonts.Fixed6x8());
        StrictSurface surface = new(width, 24), expected = new(width, 24);
        using var console = new TextConsole(surface, style);

        console.Write(written);

        expected.Clear();
        expected.DrawText(0, 0, lines.Replace('|', '\n'), style);
        Assert.Equal(expected.Colors, surface.Colors);
    }

    [Theory]
    [InlineData(0, 0, 36, 24, "||new")]
    [InlineData(1, 0, 36, 24, "2|3|new")]
    [InlineData(0, 1, 36, 24, "2|3|new")]
    [InlineData(0, 0, 35, 24, "2|3|new")]
    [InlineData(0, 0, 36, 23, "2|3|new")]
    public void LinesAreForgottenOnceAllOfThemHaveBeenWiped(int x, int y, int width, int height, string lines)
    {
        TextStyle style = new(Fonts.Fixed6x8());
        StrictSurface surface = new(36, 24), expected = new(36, 24);
        using var console = new TextConsole(surface, style);
        console.WriteLine("1\n2\n3");

        surface.FillRectangle(x, y, width, height, Rgb565.Black);
        console.WriteLine("new");

        expected.Clear();
        expected.DrawText(0, 0, lines.Replace('|', '\n'), style);
        Assert.Equal(expected.Colors, surface.Colors);
    }

    [Fact]
    public void AConsoleOfOneLineErasesALineThatFilledIt()
    {
        TextStyle style = new(Fonts.Fixed6x8());
        StrictSurface surface = new(12, 8), expected = new(12, 8);
        using var console = new TextConsole(surface, style);

        console.WriteLine("ab");
        console.Write("c");

        expected.DrawText(0, 0, "c ", style);
        Assert.Equal(expected.Colors, surface.Colors);
    }

    [Fact]
    public void LinesKeepTheirColoursAsTheyScroll()
    {
        var style = new TextStyle(Narrow.Open());
        StrictSurface surface = new(26, 10), expected = new(26, 10);
        using var console = new TextConsole(surface, style);

        console.WriteLine("gone");
        console.Color = Rgb565.Red;
        console.Write(-15, 1);
        console.Color = Rgb565.Green;
        console.WriteLine('x');
        console.Write('A');
        console.WriteLine(7);

        expected.Clear();
        expected.DrawText(0, 0, "-1.5x", new TextStyle(style.Font, Rgb565.Red));
        expected.DrawText(0, 5, "A7", new TextStyle(style.Font, Rgb565.Green));
        Assert.Equal(expected.Colors, surface.Colors);
    }

    [Theory]
    [MemberData(nameof(PresetPictureTests.AllPresets), MemberType = typeof(PresetPictureTests))]
    public void EveryPanelShowsWhatACanvasDoesWhicheverWayItScrolls(string preset) => Gen.Select(
        Gen.Enum<Rotation>(), Gen.Int[0, 8], Gen.Int[0, 8], Gen.OneOfConst(8, 11), TestFont.Line.Array[1, 60]).Holds(
        test =>
        {
            (Rotation rotation, int above, int below, int lineHeight, string[] lines) = test;
            Panel panel = Presets.Find(preset);
            panel.Rotation = rotation;
            Simulation simulation = Glasses.Wire(panel);
            using Display display = simulation.Open();
            var style = new TextStyle(new TestFont(1, lineHeight, 9, false, 1).Open(), Rgb565.White, Rgb565.Blue);
            void Log(Surface surface)
            {
                surface.DrawTestPicture();
                var console = new TextConsole(surface, style, above, surface.Height - above - below);
                Array.ForEach(lines, console.WriteLine);
                if (lines.Length % 5 == 0)
                {
                    console.Clear();
                    console.Write("again");
                }
            }

            Log(display);
            simulation.AssertShows(Glasses.Drawn(display.Width, display.Height, Log), display.ColorDepth);
        },
        8);

    [Fact]
    public void RefusesWhatItCannotDo()
    {
        using Display display = Glasses.Wire(Panels.St7789_135x240()).Open();
        var style = new TextStyle(Narrow.Open());
        var console = new TextConsole(display, style);

        Refusals.Check<ArgumentOutOfRangeException>("height", () => _ = new TextConsole(display, style, 0, 4));
        Refusals.Check<ArgumentNullException>("text", () => console.Write(null));
        display.Rotation = Rotation.Degrees90;
        Refusals.Check<InvalidOperationException>("turned", () => console.Write("a"));
        console.Dispose();
        Refusals.Check<ObjectDisposedException>("disposed", console.WriteLine);
    }
}
