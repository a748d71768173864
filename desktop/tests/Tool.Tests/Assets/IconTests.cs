namespace Tool.Tests;

public sealed class IconTests : IDisposable
{
    private static readonly string Icons = Workbench.Sample("icons.ttf");

    private readonly Workbench _bench = new();

    public void Dispose() => _bench.Dispose();

    [Theory]
    [InlineData('\uE000', "UF0001", "--range", "U+F0001")]
    [InlineData('\uE000', "UF0001", "--text", "\U000F0001")]
    [InlineData('\uE001', "UF0001", "--range", "U+F0000-F0002,U+E000")]
    [InlineData('\uE000', "Block", "--icon", "Block=U+F0001")]
    [InlineData('\uE000', "Block", "--icon", "Block=\U000F0001", "--range", "U+F0001")]
    [InlineData('\uE000', "GF0001", "--icon", "gF0001")]
    [InlineData('A', "UF0001", "--icon", "U+41=0xF0001")]
    [InlineData('\uE123', "Block", "--icon", "Block=U+E123=U+F0001")]
    public void AGlyphAboveTheBoardsRangeGetsACodeAndAName(char code, string name, params string[] options)
    {
        Font font = _bench.ToFont(Icons, ["--size", "16", .. options]);

        var block = from y in Enumerable.Range(-12, 12) from x in Enumerable.Range(2, 12) select ((x, y), 15);
        Assert.Equal(block.ToDictionary(), Workbench.Ink(font, $"{code}"));
        Assert.Contains($"Icon:  {name} = \"\\u{(int)code:X4}\"\n", _bench.Report);
        Assert.Contains(" 2 characters", _bench.Report);
    }

    [Fact]
    public void AnIconInTheBoardsRangeKeepsItsCodeAndTakesTheDesignersName()
    {
        _bench.Convert("font", Workbench.Sample("small.bdf"), "--icon", "€,four,U+E000=j");

        Assert.Contains("Icon:  J = \"\\uE000\"\nIcon:  Euro = \"\\u20AC\"\nIcon:  Four = \"\\uE001\"\n", _bench.Report);
    }

    [Fact]
    public void AFontWithNamesIsNotSaidToLackThem() =>
        _bench.Run("font", Workbench.Sample("small.bdf"), "--icon", "home").AssertRefused("no --icon 'home'; it has");

    [Fact]
    public void MoreIconsThanThereArePrivateCodesAreAllTaken()
    {
        const int count = 7447;
        string bdf = "STARTFONT 2.1\nFONT_ASCENT 1\n" + string.Concat(Enumerable.Range(0, count).Select(i =>
            $"STARTCHAR same\nENCODING {0xF0001 + i}\nDWIDTH {1 + (i % 200)} 0\nBBX 1 1 0 0\nBITMAP\n80\nENDCHAR\n")) + "ENDFONT";
        using IFontSource source = FontFile.Open(_bench.Folder.Write("many.bdf", bdf), new FontOptions());

        Asset asset = new FontConverter("many.bdf", source).Convert(source.Characters);

        Font font = Font.FromBytes(asset.Data);
        Assert.Equal(
            Enumerable.Range(0, count).Select(i => 1 + (i % 200)),
            asset.Constants.Values.Select(code => Workbench.Width(font, $"{code}")));
    }

    [Theory]
    [InlineData("home", "no --icon 'home'; its glyphs have no names, so give the code")]
    [InlineData("home", "as in Home=U+F0001; it has U+0020, U+F0001")]
    [InlineData("U+41", "no --icon 'U+41'; it has U+0020, U+F0001")]
    [InlineData("Block=", "is not GLYPH")]
    [InlineData("A=B=U+F0001", "is not GLYPH")]
    [InlineData("U+F0001=U+F0001", "from U+0020 to U+FFFF")]
    [InlineData("a b=U+F0001", "not a C# name")]
    [InlineData("Load=U+F0001", "try LoadIcon")]
    [InlineData("A=U+F0001,A=U+20", "have the name A")]
    [InlineData("U+41=U+F0001,U+41=U+20", "have the code U+0041")]
    public void ABadIconIsRefused(string list, string message) =>
        _bench.Run("font", Icons, "--size", "16", "--icon", list).AssertRefused(message);
}
