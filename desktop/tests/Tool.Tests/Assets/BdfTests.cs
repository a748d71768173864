using System.Text;
using CsCheck;
using Library.Tests;

namespace Tool.Tests;

public sealed class BdfTests : IDisposable
{
    private static readonly string Small = File.ReadAllText(Workbench.Sample("small.bdf"));

    private readonly Workbench _bench = new();

    public void Dispose() => _bench.Dispose();

    [Fact]
    public void ConvertThenDrawEqualsTheSource()
    {
        Gen<Shape> shapes =
            from size in Gen.Select(Gen.Int[0, 19], Gen.Int[0, 9])
            from ink in Gen.Bool.Array[size.Item1 * size.Item2]
            from place in Gen.Select(Gen.Int[-4, 4], Gen.Int[-6, 6], Gen.Int[1, 20])
            select new Shape(size.Item1, size.Item2, place.Item1, place.Item2, place.Item3, ink);
        Gen<char> characters = Gen.OneOf(Gen.Char['!', '0'], Gen.Char['\u00A1', '\uD7FF'], Gen.Char['\uE000', '\uFFFF']);

        Gen.Dictionary(characters, shapes)[1, 12].Holds(
            glyphs =>
            {
                string body = string.Concat(glyphs.Select(glyph => glyph.Value.ToBdf(glyph.Key)));
                string bdf = $"STARTFONT 2.1\nFONTBOUNDINGBOX 8 6 0 -2\n{body}ENDFONT";
                Font font = Font.FromBytes(Convert(bdf, glyphs.Keys.Select(c => (int)c)));
                foreach ((char character, Shape shape) in glyphs)
                {
                    Assert.Equal(shape.Ink, Workbench.Ink(font, $"{character}").Keys);
                    Assert.Equal(shape.Advance, Workbench.Width(font, $"{character}"));
                }
            },
            count: 200);
    }

    [Fact]
    public void ADamagedFileIsRefusedOrGivesAFontThatTheLibraryOpens()
    {
        string[] words = Small.Replace("\n", " \n ").Split(' ');
        string[] odd =
            ["", "-1", "0", "255", "300", "-300", "1024", "2147483647", "-2147483648", "55296", "\"", "\0", "é", .. words];
        int[] outcomes = [0, 0];

        Gen.Select(Gen.Int[0, words.Length - 1], Gen.OneOfConst(odd)).Array[1, 3].Holds(
            edits =>
            {
                string[] damaged = [.. words];
                Array.ForEach(edits, edit => damaged[edit.Item1] = edit.Item2);
                try
                {
                    byte[] data = Convert(string.Join(' ', damaged), [0, '1', '4', 'j', 255, 300, '€']);
                    Workbench.Ink(Font.FromBytes(data), "14j€x");
                    outcomes[0]++;
                }
                catch (BadInputException refusal)
                {
                    Assert.StartsWith("test.bdf:", refusal.Message);
                    outcomes[1]++;
                }
            },
            count: 3000);

        Assert.All(outcomes, count => Assert.InRange(count, 100, 2900));
    }

    [Fact]
    public void EveryTruncationThatLosesAGlyphIsRefused() => Assert.All(
        Enumerable.Range(0, Small.LastIndexOf("ENDCHAR", StringComparison.Ordinal) + "ENDCHAR".Length),
        length => Assert.Throws<BadInputException>(() => Convert(Small[..length], ['1'])));

    [Fact]
    public void AFileGivesTheSameFontHoweverItWasSaved()
    {
        byte[][] files =
        [
            [.. Encoding.UTF8.Preamble, .. Encoding.UTF8.GetBytes(Small.Replace("\n", "\r\n"))],
            [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(Small)],
            Encoding.BigEndianUnicode.GetBytes(Small),
            Encoding.Latin1.GetBytes(Small.Replace("Public", "© Public")),
            Encoding.UTF8.GetBytes(Small.ToLowerInvariant().Replace(" ", " \t").Replace("\n", " \n\n  ")),
            Encoding.UTF8.GetBytes(Small.Replace("\nC0\n", "\nC0FF\n").Replace("\n60\n", "\n6\nCOMMENT odd\n")),
        ];
        byte[] plain = _bench.Convert("font", Workbench.Sample("small.bdf"), "--text", "14j€");

        Assert.All(
            files, file => Assert.Equal(plain, _bench.Convert("font", _bench.Folder.Write("a.bdf", file), "--text", "14j€")));
    }

    [Theory]
    [InlineData("ISO8859", "15", 0xA4)]
    [InlineData("ISO-8859", "15", 0xA4)]
    [InlineData("ISO8859", "7", 0xA4)]
    [InlineData("ISO8859", "7", 0xA2, '’')]
    [InlineData("ISO8859", "8", 0xAF, '¯')]
    [InlineData("microsoft", "cp1252", 0x80)]
    [InlineData("ISO10646", "-1", 0x20AC)]
    [InlineData("KOI8", "R", 0xF1, 'Я')]
    [InlineData("RAWIN", "R", 0xDF, 'Я', "taken for Windows-1251")]
    [InlineData("tis620", "0", 0xA1, 'ก')]
    [InlineData("GB2312.1980", "0", 0x3021, '啊')]
    [InlineData("JISX0208.1983", "0", 0x2422, 'あ')]
    [InlineData("KSC5601.1987", "0", 0x3021, '가')]
    [InlineData("Big5", "0", 0xA440, '一')]
    [InlineData("SunOLglyph", "1", 0xE9, 'é', "'SunOLglyph-1' is unknown")]
    public void ALegacyCharacterSetIsTurnedIntoUnicode(
        string registry, string encoding, int number, char character = '€', string note = null)
    {
        string legacy = Small.Replace("8364", $"{number}")
            .Replace("ENDPROPERTIES", $"CHARSET_REGISTRY \"{registry}\"\nCHARSET_ENCODING \"{encoding}\"\nENDPROPERTIES");

        Font font = _bench.ToFont(_bench.Folder.Write("a.bdf", legacy), "--text", $"{character}");

        Assert.Equal(Workbench.Ink(Font.FromBytes(Convert(Small, ['€'])), "€"), Workbench.Ink(font, $"{character}"));
        _bench.AssertNote(note);
    }

    [Theory]
    [InlineData(2, "6C", 5, 10, 15)]
    [InlineData(4, "18F0", 1, 8, 15)]
    [InlineData(8, "1180FF", 1, 8, 15)]
    public void GrayLevelsAreKept(int bits, string row, params int[] levels)
    {
        string bdf = $"STARTFONT 2.3\nSIZE 4 72 72 {bits}\n"
            + $"STARTCHAR A\nENCODING 65\nDWIDTH 3 0\nBBX 3 1 0 0\nBITMAP\n{row}\nENDCHAR";

        Assert.Equal(levels, Workbench.Ink(Font.FromBytes(Convert(bdf, ['A'])), "A").Values);
    }

    [Theory]
    [InlineData("-a-b-c-d-e--4-40-75-75-c-40-iso10646-1", 4)]
    [InlineData("icons", 6)]
    public void ATerminalsMarkMovesOntoItsLetterAndAnIconOfTheSameNumberDoesNot(string name, int width)
    {
        string bdf = Small.Replace("FONT small", $"FONT {name}").Replace("8364", $"{0x301}");

        Assert.Equal(width, Workbench.Width(Font.FromBytes(Convert(bdf, ['4', 0x301])), "4\u0301"));
    }

    [Theory]
    [InlineData("\nE0\n", "\nEG\n", ":27: expected row 2 of 3")]
    [InlineData("\nE0\n", "\n", ":28: expected row 3 of 3")]
    [InlineData("\nE0\n", "\nE0\nE0\n", ":29: expected ENDCHAR")]
    [InlineData("DWIDTH 4 0\n", "", ":24: the glyph has no DWIDTH")]
    [InlineData("BBX 3 3", "BBX 3 99999", ":24: BBX needs integers")]
    [InlineData("DWIDTH 4", "DWIDTH 256", "256 pixels wide")]
    [InlineData("FONT_ASCENT 3", "FONT_ASCENT 254", "256 pixels high")]
    [InlineData("SIZE 4 72 72", "SIZE 4 72 72 3", "1, 2, 4 or 8 bits")]
    public void AFaultIsNamed(string before, string after, string message) =>
        _bench.Run("font", _bench.Folder.Write("a.bdf", Small.Replace(before, after))).AssertRefused("a.bdf", message);

    private static byte[] Convert(string bdf, IEnumerable<int> characters)
    {
        using IFontSource font = FontFile.Open("test.bdf", Encoding.UTF8.GetBytes(bdf), new FontOptions());
        return new FontConverter("test.bdf", font).Convert(characters).Data;
    }

    private sealed record Shape(int Width, int Height, int Left, int Bottom, int Advance, bool[] Bits)
    {
        /// <summary>From the pen, with Y downwards.</summary>
        public IEnumerable<(int X, int Y)> Ink =>
            Enumerable.Range(0, Bits.Length).Where(i => Bits[i]).Select(i => (Left + (i % Width), (i / Width) - Height - Bottom));

        public string ToBdf(char character) =>
            $"STARTCHAR c\nENCODING {(int)character}\nDWIDTH {Advance} 0\nBBX {Width} {Height} {Left} {Bottom}\nBITMAP\n"
            + string.Concat(Bits.Chunk(Math.Max(1, Width)).Select(row => string.Concat(row.Chunk(8).Select(Hex)) + "\n"))
            + "ENDCHAR\n";

        private static string Hex(bool[] bits) => $"{bits.Select((bit, i) => bit ? 0x80 >> i : 0).Sum():X2}";
    }
}
