using NfDisplayDrivers.Widgets;

namespace Tool.Tests;

public sealed class MergedFontTests : IDisposable
{
    private static readonly string Icons = Workbench.Sample("icons.ttf");
    private static readonly string Bars = Workbench.Sample("bars.ttf");
    private static readonly string Oblique = Workbench.Sample("oblique.ttf");
    private static readonly string Small = Workbench.Sample("small.bdf");
    private static readonly string Variable = Workbench.Sample("var.ttf");

    private readonly Workbench _bench = new();

    public void Dispose() => _bench.Dispose();

    [Fact]
    public void EachCharacterComesFromTheFirstFileThatHasItAndIsKernedWithinIt()
    {
        Font bars = _bench.ToFont(Bars, "--size", "16");
        Font letters = _bench.ToFont(Oblique, "--size", "16", "--range", "all");

        Font font = _bench.ToFont(Bars, Oblique, "--size", "16", "--range", "all");

        Assert.Equal(Workbench.Ink(bars, "ABC"), Workbench.Ink(font, "ABC"));
        Assert.Equal(Workbench.Ink(letters, "To"), Workbench.Ink(font, "To"));
        Assert.All([(letters, "AV"), (font, "To")], kerned => Assert.True(Workbench.Kerning(kerned.Item1, kerned.Item2) < 0));
        Assert.Equal(0, Workbench.Kerning(font, "AV"));
    }

    [Theory]
    [InlineData]
    [InlineData("--in-flash")]
    public void LettersAndIconsStandOnOneBaseline(params string[] form)
    {
        Font letters = _bench.ToFont(Workbench.DejaVu, "--size", "16");
        Font icons = _bench.ToFont(Icons, "--size", "16", "--icon", "U+F0001");

        byte[] file = _bench.Convert(
            "font", Workbench.DejaVu, [Icons, "--size", "16", "--range", "ascii", "--icon", "Block=gF0001", .. form]);

        Font font = form is [] ? Font.FromBytes(file) : FlashFont.FromReader(Stage.ReaderOf(file));
        Assert.Equal(Workbench.Ink(letters, "Type 1"), Workbench.Ink(font, "Type 1"));
        Assert.Equal(Workbench.Ink(icons, "\uE000"), Workbench.Ink(font, "\uE000"));
        Assert.Equal(letters.Baseline, font.Baseline);
    }

    [Theory]
    [InlineData]
    [InlineData("--in-flash")]
    [InlineData("--resource")]
    public void TheClassCreditsEveryFileAndNamesItsIcons(params string[] form)
    {
        string owned = _bench.Folder.Write(
            "a.bdf", File.ReadAllText(Small).Replace("ENDPROPERTIES", "COPYRIGHT \"The second font's notice\"\nENDPROPERTIES"));

        ToolRun.Of(["font", Workbench.DejaVu, owned, "--size", "9", "--text", "a", "--icon", "Euro", "-o", _bench.Folder["A.cs"],
            .. form]).AssertFine();

        string code = File.ReadAllText(_bench.Folder["A.cs"]);
        Assert.All(["Bitstream", "The second font's notice", "Euro = \"\\uE000\""], part => Assert.Contains(part, code));
    }

    [Fact]
    public void AnIconComesFromTheLastFileAndABitmapKeepsItsFullInk()
    {
        Font alone = _bench.ToFont(Small, "--icon", "four");

        Font font = _bench.ToFont(Workbench.DejaVu, Small, "--size", "16", "--text", "4", "--icon", "four");

        Assert.Equal(Workbench.Ink(alone, "\uE000"), Workbench.Ink(font, "\uE000"));
        Assert.NotEqual(Workbench.Ink(font, "4"), Workbench.Ink(font, "\uE000"));
    }

    [Fact]
    public void ABlankLetterGivesWayToOneWithInk()
    {
        string blank = _bench.Folder.Write(
            "a.bdf", "STARTFONT 2.1\nFONT_ASCENT 1\nSTARTCHAR a\nENCODING 97\nDWIDTH 9 0\nBBX 0 0 0 0\nBITMAP\nENDCHAR\nENDFONT");

        Assert.NotEmpty(Workbench.Ink(_bench.ToFont(blank, Workbench.DejaVu, "--size", "16"), "a"));
    }

    [Fact]
    public void AFlagIsForTheFilesThatItSuits()
    {
        Font bold = _bench.ToFont(Variable, "--size", "16", "--weight", "bold", "--text", "I");

        string collection = Workbench.Sample("two.ttc");
        Font font = _bench.ToFont(Variable, collection, Icons, "--size", "16", "--weight", "bold", "--face", "1");

        Assert.Equal(Workbench.Ink(bold, "I"), Workbench.Ink(font, "I"));
        Assert.Equal(8, Workbench.Width(font, "W"));
        _bench.AssertNote("icons.ttf: no glyph was taken");
    }

    [Theory]
    [InlineData("a choice of --weight", "--weight", "bold")]
    [InlineData("a choice of --axis FILL", "--axis", "FILL=1")]
    [InlineData("a choice of --face", "--face", "0")]
    [InlineData("has no option '--wieght'", "--wieght", "bold")]
    [InlineData("missing.ttf", "missing.ttf")]
    public void WhatSuitsNoFileIsRefused(string message, params string[] options) =>
        _bench.Run("font", Bars, [Icons, "--size", "16", .. options]).AssertRefused(message);

    [Fact]
    public void NoInputIsOverwritten()
    {
        string second = _bench.Folder.Write("out.bin", File.ReadAllBytes(Icons));

        _bench.Run("font", Bars, second, "--size", "16").AssertRefused("out.bin");
    }
}
