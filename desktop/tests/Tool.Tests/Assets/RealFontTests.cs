namespace Tool.Tests;

/// <summary>Debian's fonts, converted and then drawn by the library, against FreeType. .ci/run names their packages.</summary>
public sealed class RealFontTests : IDisposable
{
    private const string Letters = "AVTWHQRafgijmoprsty0148.,?&@%";

    private readonly Workbench _bench = new();

    public static TheoryData<string> Outlines =>
    [
        "truetype/dejavu/DejaVuSans.ttf",
        "truetype/dejavu/DejaVuSansMono.ttf",
        "truetype/dejavu/DejaVuSerif-Bold.ttf",
        "truetype/liberation2/LiberationSans-Regular.ttf",
        "truetype/liberation2/LiberationSerif-Italic.ttf",
        "truetype/liberation2/LiberationMono-Regular.ttf",
        "truetype/open-sans/OpenSans-Regular.ttf",
        "truetype/open-sans/OpenSans-LightItalic.ttf",
        "truetype/roboto/unhinted/RobotoTTF/Roboto-Regular.ttf",
        "truetype/inter-vf/Inter.var.ttf",
        "truetype/jetbrains-mono/JetBrainsMono-Regular.ttf",
        "opentype/cantarell/Cantarell-Regular.otf",
    ];

    public void Dispose() => _bench.Dispose();

    [Theory]
    [MemberData(nameof(Outlines))]
    public void WidthAndInkAgreeWithFreeTypeFrom10To24Pixels(string name)
    {
        using FreeType judge = new(Installed(name));
        for (int size = 10; size <= 24; size++)
        {
            judge.SetSize(size);
            Font font = Convert(name, new FontOptions(size), Letters);
            (double ours, double theirs, double difference) = (0, 0, 0);
            foreach (char letter in Letters)
            {
                (double advance, _, var expected) = judge.Draw(letter, FreeType.LightlyHinted);
                var drawn = Workbench.Ink(font, $"{letter}");
                Assert.Equal(advance, Workbench.Width(font, $"{letter}"), tolerance: 0.501);
                (ours, theirs) = (ours + (drawn.Values.Sum() / 15.0), theirs + expected.Values.Sum());
                difference += expected.Keys.Union(drawn.Keys)
                    .Sum(at => Math.Abs(expected.GetValueOrDefault(at) - (drawn.GetValueOrDefault(at) / 15.0)));
            }

            // Rounding to 16 levels accounts for most of the difference between single pixels.
            Assert.InRange(ours / theirs, 0.99, 1.01);
            Assert.InRange(difference / theirs, 0, 0.06);
        }
    }

    [Theory]
    [InlineData("truetype/dejavu/DejaVuSans.ttf")]
    [InlineData("truetype/liberation2/LiberationSerif-Italic.ttf")]
    public void KerningAgreesWithFreeType(string name)
    {
        using FreeType judge = new(Installed(name));
        judge.SetSize(40);
        Font font = Convert(name, new FontOptions(40), Letters);
        string[] pairs = [.. from a in Letters from b in Letters where !$"{a}{b}".All("0148.".Contains) select $"{a}{b}"];

        Assert.All(pairs, pair => Assert.Equal(judge.Kerning(pair[0], pair[1]), Workbench.Kerning(font, pair), tolerance: 0.52));
        Assert.InRange(pairs.Count(pair => Workbench.Kerning(font, pair) != 0), 30, 400);
    }

    [Theory]
    [InlineData("truetype/dejavu/DejaVuSansMono.ttf")]
    [InlineData("truetype/liberation2/LiberationMono-Regular.ttf")]
    [InlineData("truetype/jetbrains-mono/JetBrainsMono-Regular.ttf")]
    public void MonospaceHasOneAdvanceAtEverySizeAndDepth(string name) => Assert.All(
        from size in Enumerable.Range(10, 15)
        from bits in (int[])[1, 4]
        select Convert(name, new FontOptions(size, bits), Letters),
        font => Assert.Equal(Letters.Length * Workbench.Width(font, " "), Workbench.Width(font, Letters)));

    [Theory]
    [InlineData("opentype/terminus/terminus-normal.otb", 14, 14)]
    [InlineData("X11/misc/ter-u32b_unicode.pcf.gz", 32, null)]
    public void ABitmapFontEqualsFreeTypes(string name, int height, int? size)
    {
        using FreeType judge = new(Installed(name));
        judge.SetSize(height);
        Font font = Convert(name, new FontOptions(size), Letters + "Жé");

        Assert.Equal(height, font.LineHeight);
        Assert.All(Letters + "Жé", letter =>
        {
            (_, int advance, var ink) = judge.Draw(letter, FreeType.Monochrome);
            Assert.Equal(advance, Workbench.Width(font, $"{letter}"));
            Assert.Equal(ink.Keys, Workbench.Ink(font, $"{letter}").Keys);
        });
    }

    [Fact]
    public void ARescaledBitmapFontNamesItsSizes()
    {
        _bench.Convert("font", Installed("opentype/terminus/terminus-normal.otb"), "--size", "13", "--text", "a");

        Assert.Contains("only bitmaps, of 12, 14, 16, 18, 20, 22, 24, 28, 32 pixels; they were rescaled to 13", _bench.Report);
    }

    [Theory]
    [InlineData("سلام", "letters of Arabic need joining", "Arabic runs right to left")]
    [InlineData("שלום", "Hebrew runs right to left")]
    [InlineData("Ωмega")]
    public void AScriptThatABoardCannotLayOutGetsANote(string text, params string[] notes)
    {
        _bench.Convert("font", Installed("truetype/dejavu/DejaVuSans.ttf"), "--size", "12", "--text", text);

        Assert.Equal(notes.Length, _bench.Report.Split("Note:").Length - 1);
        Assert.All(notes, note => Assert.Contains(note, _bench.Report));
    }

    [Theory]
    [InlineData("truetype/dejavu/DejaVuSans.ttf")]
    [InlineData("truetype/dejavu/DejaVuSansMono.ttf")]
    [InlineData("truetype/liberation2/LiberationSans-Regular.ttf")]
    [InlineData("truetype/liberation2/LiberationMono-Regular.ttf")]
    [InlineData("truetype/inter-vf/Inter.var.ttf")]
    public void AMarkStandsOverTheMiddleOfNarrowWideAndTallLetters(string name)
    {
        Font font = Convert(name, new FontOptions(24), "owmHO\u0302");

        Assert.All("owmHO", letter =>
        {
            var plain = Workbench.Ink(font, $"{letter}").Keys;
            (int X, int Y)[] mark = [.. Workbench.Ink(font, $"{letter}\u0302").Keys.Except(plain)];
            Assert.Equal(Workbench.Width(font, $"{letter}"), Workbench.Width(font, $"{letter}\u0302"));
            Assert.Equal(
                plain.Min(at => at.X) + plain.Max(at => at.X), mark.Min(at => at.X) + mark.Max(at => at.X), tolerance: 3.0);
            Assert.True(mark.Max(at => at.Y) < plain.Min(at => at.Y));
        });
    }

    [Fact]
    public void AnIconIsFoundByTheLigatureThatSpellsIt()
    {
        string path = Installed("woff/material-design-icons-iconfont/MaterialIcons-Regular.woff2");

        Font font = _bench.ToFont(path, "--size", "24", "--icon", "U+E000=battery-full,U+E1A4");

        Assert.NotEmpty(Workbench.Ink(font, "\uE000"));
        Assert.Equal(Workbench.Ink(font, "\uE1A4"), Workbench.Ink(font, "\uE000"));
    }

    /// <summary>The path of one of the system's fonts. Skips the test if it is absent.</summary>
    internal static string Installed(string name)
    {
        string path = $"/usr/share/fonts/{name}";
        Assert.SkipUnless(File.Exists(path), $"{path} is not installed.");
        return path;
    }

    private static Font Convert(string name, FontOptions options, string text)
    {
        using IFontSource source = FontFile.Open(Installed(name), options);
        return Font.FromBytes(new FontConverter(name, source).Convert(CharacterSet.FromText(text)).Data);
    }
}
