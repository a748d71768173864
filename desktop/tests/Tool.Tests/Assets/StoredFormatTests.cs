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
