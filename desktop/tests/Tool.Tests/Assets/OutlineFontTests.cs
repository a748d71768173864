namespace Tool.Tests;

/// <summary>Text as its designer drew it. Samples/README.md describes the fonts.</summary>
public sealed class OutlineFontTests : IDisposable
{
    private readonly Workbench _bench = new();

    public void Dispose() => _bench.Dispose();

    [Theory]
    [InlineData("4", 4, 8, 11)]
    [InlineData("2", 5, 10, 10)]
    public void GrayLevelsEqualCoverage(string bits, params int[] levels)
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "Other systems' engines sample coverage more coarsely.");
        Font font = Convert("bars.ttf", "--bits", bits);

        Assert.Equal(levels, "ABC".Select(letter => Assert.Single(Workbench.Ink(font, $"{letter}").Values.Distinct())));
    }

    [Theory]
    [InlineData("1")]
    [InlineData("4")]
    public void MonospaceStaysMonospace(string bits)
    {
        Font font = Convert("mono.ttf", "--bits", bits);

        Assert.All(" IW", letter => Assert.Equal(8, Workbench.Width(font, $"{letter}")));
    }

    [Fact]
    public void ItalicsOverhang()
    {
        Font font = Convert("oblique.ttf", "--text", "fH");

        Assert.Equal(6, Workbench.Width(font, "f"));
        Assert.InRange(Workbench.Ink(font, "f").Keys.Max(at => at.X), 7, 8);
    }

    [Theory]
    [InlineData("GPOS")]
    [InlineData("kern")]
    public void PairsAreKernedByEitherTable(string dropped)
    {
        Sfnt source = Sfnt.ReadAll("oblique.ttf", File.ReadAllBytes(Workbench.Sample("oblique.ttf")))[0];
        source.Set(dropped, default);

        Font font = _bench.ToFont(_bench.Folder.Write("a.ttf", source.ToFile()), "--size", "32");

        Assert.Equal([-2, -4, 0, 0], ((string[])["AV", "To", "HH", "fi"]).Select(pair => Workbench.Kerning(font, pair)));
    }

    [Fact]
    public void KerningCanBeLeftOut() => Assert.Equal(0, Workbench.Kerning(Convert("oblique.ttf", "--no-kerning"), "To"));

    [Fact]
    public void NumbersAreNotKernedAndEqualDigitsAreKernedWithNothing()
    {
        using EveryPairKerned source = new(pair => -1);
        int[] Kerning(bool equalDigits)
        {
            byte[] data = new FontConverter("test", source) { EqualDigits = equalDigits }.Convert(CharacterSet.Default).Data;
            return [.. ((string[])["17", "1.", "-1", "1:", "a."]).Select(pair => Workbench.Kerning(Font.FromBytes(data), pair))];
        }

        Assert.Equal([0, 0, 0, -1, -1], Kerning(equalDigits: false));
        Assert.Equal([0, 0, 0, 0, -1], Kerning(equalDigits: true));
    }

    [Theory]
    [InlineData(1, -3)]
    [InlineData(4, -5)]
    public void KerningStopsAtTheAdvanceAndBeforeSharpLettersTouch(int bits, int kerning)
    {
        using EveryPairKerned source = new(pair => -100) { Bits = bits };

        Font font = Font.FromBytes(new FontConverter("test", source).Convert(['a']).Data);

        Assert.Equal(kerning, Workbench.Kerning(font, "aa"));
    }

    [Fact]
    public void AFullKerningTableKeepsTheLowestCharactersAndSaysSo()
    {
        using EveryPairKerned source = new(pair => pair.First == pair.Second ? -3 : 0);

        Asset asset = new FontConverter("test", source).Convert(Enumerable.Range(0x100, 300));

        Font font = Font.FromBytes(asset.Data);
        Assert.Equal(
            [-3, 0, 0], ((string[])["ĀĀ", "Āā", "ȫȫ"]).Select(pair => Workbench.Kerning(font, pair)));
        Assert.Contains(asset.Notes, note => note.Contains("kerning table is full"));
    }

    [Fact]
    public void AMarkSitsOnItsLetterAndAZeroWidthSpaceHasNone()
    {
        Font font = Convert("marks.ttf", "--text", "e\u0301\u200B\uFE0F");

        Assert.Equal(16, Workbench.Width(font, "e\u0301\u200B\uFE0Fe"));
        Assert.Equal(
            [(3, -11), (4, -11), (3, -10), (4, -10)], Workbench.Ink(font, "e\u0301").Keys.Except(Workbench.Ink(font, "e").Keys));
    }

    [Theory]
    [InlineData(2.0, "weight 400 (of 100 to 900)")]
    [InlineData(0.2, null, "--weight", "thin")]
    [InlineData(2.0, null, "--weight", "400")]
    [InlineData(4.4, null, "--weight", "Extra-Bold")]
    [InlineData(5.0, null, "--axis", "wght=900")]
    public void AVariableFontIsRegularUnlessAWeightIsGiven(double stem, string? note, params string[] options)
    {
        Font font = Convert("var.ttf", ["--text", "I", .. options]);

        Assert.Equal(stem, Workbench.Ink(font, "I").Where(pixel => pixel.Key.Y == -5).Sum(pixel => pixel.Value) / 15.0, 0.1);
        _bench.AssertNote(note);
    }

    [Theory]
    [InlineData("two.ttc", "1")]
    [InlineData("two.ttc", "mono regular")]
    [InlineData("two.woff2", "Mono")]
    public void AnyFontOfACollectionCanBeChosen(string collection, string face)
    {
        Assert.Equal(Bytes("mono.ttf"), Bytes(collection, "--face", face));
        Assert.Equal(Bytes("bars.ttf"), Bytes(collection));
        Assert.Contains("--face chooses from 0 'Bars', 1 'Mono'", _bench.Report);
    }

    [Theory]
    [InlineData("oblique.woff", "4")]
    [InlineData("oblique.woff2", "4")]
    [InlineData("oblique.woff2", "1")]
    public void AWebFontEqualsItsTtf(string sample, string bits) =>
        Assert.Equal(Bytes("oblique.ttf", "--range", "all", "--bits", bits), Bytes(sample, "--range", "all", "--bits", bits));

    [Fact]
    public void AColorGlyphKeepsItsFeaturesAndGetsANote()
    {
        var ink = Workbench.Ink(Convert("color.ttf"), "W");

        Assert.Contains("colour is lost", _bench.Report);
        Assert.Equal((14, 3), (ink[(1, -5)], ink[(3, -5)]));
    }

    [Theory]
    [InlineData("var.ttf", "outside the font's weight of 100 to 900", "--weight", "950")]
    [InlineData("var.ttf", "a number or thin,", "--weight", "fat")]
    [InlineData("var.ttf", "no axis 'wdth'; it has weight", "--axis", "wdth=75")]
    [InlineData("var.ttf", "a tag and a number", "--axis", "wght")]
    [InlineData("mono.ttf", "not a variable font", "--weight", "bold")]
    [InlineData("two.ttc", "no --face '2'; the file has 0 'Bars', 1 'Mono'", "--face", "2")]
    [InlineData("icons.ttf", "it has U+0020, U+F0001", "--text", "a")]
    public void WhatAFontDoesNotOfferIsRefusedWithWhatItDoes(string sample, string message, params string[] options) =>
        _bench.Run("font", Workbench.Sample(sample), ["--size", "16", .. options]).AssertRefused(message);

    private byte[] Bytes(string sample, params string[] options) =>
        _bench.Convert("font", Workbench.Sample(sample), ["--size", "16", .. options]);

    private Font Convert(string sample, params string[] options) => Font.FromBytes(Bytes(sample, options));

    /// <summary>A font of dots, with every character and the kerning that a test wants.</summary>
    private sealed class EveryPairKerned(Func<(char First, char Second), int> kerning) : IFontSource
    {
        public int Bits { get; init; } = 1;

        public int Ascent => 1;

        public int Descent => 0;

        public IReadOnlyList<string> Credit => [];

        public IReadOnlyList<string> Notes => [];

        public IEnumerable<int> Characters => CharacterSet.Unicode;

        public Glyph Find(int character) => new(5, 0, -1, 1, 1, [1]);

        public Glyph Find(string name) => null;

        public string NameOf(int character) => null;

        public IEnumerable<KerningPair> Kern(IEnumerable<char> characters) =>
            from first in characters
            from second in characters
            where kerning((first, second)) != 0
            select new KerningPair(first, second, kerning((first, second)));

        public void Dispose()
        {
        }
    }
}
