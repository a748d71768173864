namespace Tool.Tests;

public class BuiltInFontTests
{
    [Theory]
    [InlineData("fixed-6x8.bdf", "Fixed6x8Data.cs")]
    [InlineData("spleen-8x16.bdf", "Fixed8x16Data.cs")]
    public void TheConverterReproducesTheLibrarysFile(string source, string generated)
    {
        using TempFolder folder = new();
        string bdf = Repository.PathOf($"fonts/{source}");

        ToolRun.Of("font", bdf, "--range", "latin1", "--namespace", "NfDisplayDrivers", "-o", folder[generated]).AssertFine();

        Assert.Equal(
            File.ReadAllText(Repository.PathOf($"nf-display-drivers/Text/{generated}")), File.ReadAllText(folder[generated]));
    }

    [Theory]
    [InlineData(6, 8)]
    [InlineData(8, 16)]
    public void EveryCharacterHasTheSizeInTheName(int width, int height)
    {
        TextStyle style = new(width == 6 ? Fonts.Fixed6x8() : Fonts.Fixed8x16());

        Assert.Equal(height, style.LineHeight);
        Assert.All(CharacterSet.FromRanges("latin1,U+20AC"), code => Assert.Equal(width, style.MeasureWidth($"{(char)code}")));
    }
}
