namespace Tool.Tests;

public class BuiltInFontTests
{
    [Theory]
    [InlineData("fixed-6x8.bdf", 6)]
    [InlineData("spleen-8x16.bdf", 8)]
    public void TheLibraryDrawsTheGlyphsOfItsSource(string source, int width)
    {
        using Workbench bench = new();
        string text = string.Concat(CharacterSet.FromRanges("latin1", all: []).Select(code => (char)code));

        Font converted = bench.ToFont(Repository.PathOf($"fonts/{source}"), "--range", "latin1");

        Assert.Equal(Workbench.Ink(converted, text), Workbench.Ink(width == 6 ? Fonts.Fixed6x8() : Fonts.Fixed8x16(), text));
    }

    [Theory]
    [InlineData(6, 8)]
    [InlineData(8, 16)]
    public void EveryCharacterHasTheSizeInTheName(int width, int height)
    {
        TextStyle style = new(width == 6 ? Fonts.Fixed6x8() : Fonts.Fixed8x16());

        Assert.Equal(height, style.LineHeight);
        Assert.All(
            CharacterSet.FromRanges("latin1,U+20AC", all: []), code => Assert.Equal(width, style.MeasureWidth($"{(char)code}")));
    }
}
