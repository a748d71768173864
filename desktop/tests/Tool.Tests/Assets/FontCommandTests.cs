using System.Text;

namespace Tool.Tests;

public sealed class FontCommandTests : IDisposable
{
    private static readonly string Small = Workbench.Sample("small.bdf");

    private readonly Workbench _bench = new();

    public void Dispose() => _bench.Dispose();

    [Theory]
    [InlineData("1", 2, 2)]
    [InlineData("2", 4, 4)]
    [InlineData("4", 12, 16)]
    public void AnOutlineFontHasTheShadesOfItsDepth(string bits, int fewest, int most)
    {
        Font font = _bench.ToFont(Workbench.DejaVu, "--size", "20", "--bits", bits);

        Assert.InRange(Workbench.Pixels(Workbench.Draw(font, "Quick & Sxy@")).Distinct().Count(), fewest, most);
    }

    [Fact]
    public void OneBitTextIsHintedAndStandsOnTheBaseline()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "Skia hints with FreeType only on Linux.");
        Font font = _bench.ToFont(Workbench.DejaVu, "--size", "12", "--bits", "1");

        string[] grid = Workbench.Grid(font, "H");

        string[] stems = [.. Enumerable.Repeat(".#.....#.", 4)];
        Assert.Equal([.. stems, ".#######.", .. stems], grid[(font.Baseline - 9)..font.Baseline]);
        Assert.Equal(9, grid.Count(row => row.Contains('#')));
    }

    [Fact]
    public void CharactersThatCannotBeHadAreNamedAndDrawnAsTheFallback()
    {
        Font font = _bench.ToFont(Workbench.DejaVu, "--size", "12", "--text", "a€😀", "--range", "U+400-40F", "--fallback", "#");

        Assert.Contains("lacks U+0400-040F, U+20AC (€), U+1F600 (😀);", _bench.Report);
        Assert.Equal(Workbench.Grid(font, "a ###"), Workbench.Grid(font, "a €😀b"));
        Assert.NotEqual(Workbench.Grid(font, "#"), Workbench.Grid(font, "a"));
    }

    [Theory]
    [InlineData("-.#", true, "--text", "7")]
    [InlineData("-.#", false, "--text", "a")]
    [InlineData("°", true)]
    [InlineData("°", false, "--range", "ascii")]
    public void DigitsBringTheirMarksAndTheDefaultHasDegrees(string marks, bool taken, params string[] options)
    {
        Font font = _bench.ToFont(Workbench.DejaVu, ["--size", "12", .. options]);

        string[] fallback = Workbench.Grid(font, "?");
        Assert.All(marks, mark => Assert.Equal(taken, !Workbench.Grid(font, $"{mark}").SequenceEqual(fallback)));
    }

    [Theory]
    [InlineData("Tome", true)]
    [InlineData("1 mA", false)]
    public void WordsBringTheEllipsis(string text, bool taken)
    {
        Font font = _bench.ToFont(Workbench.Sample("oblique.ttf"), "--size", "12", "--text", text);

        Assert.Equal(taken, Workbench.Width(font, "…") != Workbench.Width(font, "?"));
    }

    [Fact]
    public void AFontWithNoQuestionMarkFallsBackToABox()
    {
        string bdf = File.ReadAllText(Small).Replace("ENCODING 63", "ENCODING -1").Replace("FONT_ASCENT 3", "FONT_ASCENT 4");

        Font font = _bench.ToFont(_bench.Folder.Write("a.bdf", bdf), "--text", "4");

        Assert.Equal(["....", "###.", "#.#.", "###.", "...."], Workbench.Grid(font, "x"));
    }

    [Fact]
    public void RangesTextAndFilesAgree()
    {
        string file = _bench.Folder.Write("words.txt", [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes("4\t€\r\n1")]);
        byte[] expected = _bench.Convert("font", Small, "--text", "14€");

        Assert.Equal(expected, _bench.Convert("font", Small, "--text-file", file));
        Assert.DoesNotContain("Note", _bench.Report);
        Assert.Equal(expected, _bench.Convert("font", Small, "--range", "0x31-0x34, u+20ac"));
        Assert.Equal(expected, _bench.Convert("font", Small, "--range", "U+31", "--text", "4", "--text", "€"));
    }

    [Fact]
    public void EqualDigitsAreCenteredInTheWidest() => Assert.Equal(
        [".#..#.#.", ".#..###.", ".#....#.", "........"],
        Workbench.Grid(_bench.ToFont(Small, "--text", "14", "--equal-digits"), "14"));

    [Fact]
    public void GlyphsAreCroppedAndEqualBitmapsStoredOnce()
    {
        const int record = 8;
        const int range = 6;
        string spleen = Repository.PathOf("fonts/spleen-8x16.bdf");
        int Size(string text) => _bench.Convert("font", spleen, "--text", text).Length;

        Assert.Equal(range + record + 1, Size("A_") - Size("A"));
        Assert.Equal(range + record, Size("A.·") - Size("A."));
    }

    [Theory]
    [InlineData("needs a --size")]
    [InlineData("from 4 to 255", "--size", "0")]
    [InlineData("pixels high", "--size", "230", "--text", "l")]
    [InlineData("'3'", "--size", "9", "--bits", "3")]
    [InlineData("hexadecimal", "--size", "9", "--range", "32-126")]
    [InlineData("before it starts", "--size", "9", "--range", "U+7E-20")]
    [InlineData("beyond U+10FFFF", "--size", "9", "--range", "U+110000")]
    [InlineData("none of these", "--size", "9", "--text", "日本")]
    [InlineData("no characters", "--size", "9", "--text", "\n")]
    [InlineData("lacks the --fallback", "--size", "9", "--fallback", "€")]
    [InlineData("not one character", "--size", "9", "--fallback", "ab")]
    [InlineData("largest array", "--size", "180", "--range", "latin1")]
    public void BadOptionsAreRefused(string message, params string[] options)
    {
        _bench.Run("font", Workbench.DejaVu, options).AssertRefused(message);
        Assert.Empty(_bench.Folder.Names);
    }

    [Fact]
    public void BadFilesAreRefused()
    {
        string cut = _bench.Folder.Write("cut.ttf", File.ReadAllBytes(Workbench.DejaVu)[..^500]);
        string words = _bench.Folder.Write("words.txt", Encoding.Latin1.GetBytes("café"));

        _bench.Run("font", cut, "--size", "12").AssertRefused("cut.ttf", "cut short");
        _bench.Run("font", Workbench.Sample("gray.png")).AssertRefused("a picture (PNG), not a font");
        _bench.Run("font", Small, "--size", "12").AssertRefused("leave out --size");
        _bench.Run("font", Small, "--text-file", words).AssertRefused("words.txt:1", "UTF-8");
    }
}
