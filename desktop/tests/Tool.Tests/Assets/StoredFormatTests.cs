using System.Text.RegularExpressions;

namespace Tool.Tests;

/// <summary>Users keep converted files, so these samples must draw the same for ever. Never write them again.</summary>
public class StoredFormatTests
{
    [Fact]
    public void AFontOfVersion1StillDraws()
    {
        Font font = Font.FromBytes(File.ReadAllBytes(Workbench.Sample("font-1.bin")));

        Assert.Equal(4, font.Baseline);
        Assert.Equal(
            [
                "..........##...",
                "#.#.#....##.##.",
                "#.###..#.#...#.",
                "#...#..#..###..",
                ".......#.......",
                "......##.......",
            ],
            Workbench.Grid(font, "14j€x"));
    }

    [Fact]
    public void AFontOfVersion2StillDraws()
    {
        Font font = Font.FromBytes(File.ReadAllBytes(Workbench.Sample("font-2.bin")));

        Assert.Equal(11, font.Baseline);
        Assert.Equal([5, 15, 15, 15, 15, 15, 10], Workbench.Ink(font, "T").Values.Take(7));
        Assert.Equal(
            [
                "..........................",
                "..........................",
                "...............##.........",
                "#######.......##...#######",
                "...#...............#..#..#",
                "..##...###...###..###...##",
                "..##..##.##.#..##.##...##.",
                "..##.##..########.##...#..",
                "..##.##..####.....#...##..",
                "..#..##..#.##..#..#...#...",
                "..#...####..####.##...##..",
                "..........................",
                "..........................",
            ],
            Workbench.Grid(font, "Toe\u0301fx"));
    }

    [Theory]
    [InlineData("image-2-alpha.bin", "RRg..bBG")]
    [InlineData("image-2-icon.bin", "GGg..gGG")]
    public void AnImageOfVersion2StillDraws(string sample, string expected)
    {
        Image image = Image.FromBytes(File.ReadAllBytes(Workbench.Sample(sample)));

        // Small letters are half opaque.
        IEnumerable<char> letters = Workbench.DrawOver(image, Rgb565.Black).Select(color => color switch
        {
            Rgb565.Red => 'R',
            Rgb565.Green => 'G',
            Rgb565.Blue => 'B',
            0x03E0 or 0x0400 => 'g',
            0x000F or 0x0010 => 'b',
            Rgb565.Black => '.',
            _ => '?',
        });

        Assert.Equal((4, expected), (image.Width, string.Concat(letters)));
    }

    [Fact]
    public void GeneratedCodeThatHoldsWordsStillDraws() => Assert.Equal(
        [Rgb565.Red, Rgb565.Red, Rgb565.Green, null, null, Rgb565.Blue, Rgb565.Blue, Rgb565.Green],
        Workbench.Draw(StoredWords.Load()));

    [Fact]
    public void GeneratedCodeThatHoldsDigitTablesStillDrawsTheDigitsOfItsBitmaps()
    {
        string code = File.ReadAllText(Workbench.Sample("StoredDigits.cs"));
        byte[] data = [.. Regex.Matches(code, "0x(..),").Select(match => Convert.ToByte(match.Groups[1].Value, 16))];
        Font stored = StoredDigits.Load();
        static Canvas Draw(Font font)
        {
            Canvas canvas = new(200, font.LineHeight);
            canvas.DrawText(-3, 0, "0123456789?0", new TextStyle(font, Rgb565.Orange, Rgb565.Blue));
            return canvas;
        }

        Assert.Contains(Rgb565.Orange, Workbench.Pixels(Draw(stored)));
        Assert.Equal(Workbench.Pixels(Draw(Font.FromBytes(data))), Workbench.Pixels(Draw(stored)));
        Assert.InRange(stored.Data.Length, 1, data.Length / 2);
    }

    [Fact]
    public void GeneratedCodeThatHoldsOnlyTheTablesOfItsDigitsStillDraws() =>
        Assert.Equal(Workbench.Ink(StoredDigits.Load(), "-0123456789.?"), Workbench.Ink(StoredStrokes.Load(), "-0123456789.?"));

    [Fact]
    public void GeneratedCodeThatHoldsRunsStillDraws()
    {
        using Workbench bench = new();

        Assert.Equal(Workbench.Draw(bench.ToImage(Workbench.Sample("palette-alpha.png"))), Workbench.Draw(StoredRuns.Load()));
    }

    [Theory]
    [InlineData("image-1-packed-2.bin")]
    [InlineData("image-1-packed-16.bin")]
    [InlineData("image-1-run-length-2.bin")]
    [InlineData("image-1-run-length-16.bin")]
    public void AnImageOfVersion1StillDraws(string sample)
    {
        Image image = Image.FromBytes(File.ReadAllBytes(Workbench.Sample(sample)));

        IEnumerable<char> letters = Workbench.Draw(image)
            .Select(color => color switch { Rgb565.Red => 'R', Rgb565.Green => 'G', Rgb565.Blue => 'B', null => '.', _ => '?' });

        Assert.Equal(["RRRRRGB..", "GBGB.....", "..RRRRRRR"], letters.Chunk(image.Width).Select(row => new string(row)));
    }
}
