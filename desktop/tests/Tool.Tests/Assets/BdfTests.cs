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
            from place in Gen.Select(Gen.Int[-4, 4], Gen.Int[-6, 6], Gen.Int[0, 20])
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
                    int shift = shape.Ink.Select(point => -point.X).Append(0).Max();
                    string[] grid = Workbench.Grid(font, $"{character}");
                    Assert.Equal(
                        shape.Ink.Select(point => (point.X + shift, point.Y + font.Baseline)),
                        grid.SelectMany((row, y) => row.Index().Where(cell => cell.Item == '#').Select(cell => (cell.Index, y))));
                    int right = shape.Ink.Select(point => point.X + 1).Append(shape.Advance).Max();
                    Assert.Equal(Math.Max(1, shift + right), grid[0].Length);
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
                    Workbench.Draw(Font.FromBytes(data), "14j€x");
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
    public void EveryTruncationIsRefused() => Assert.All(
        Enumerable.Range(0, Small.TrimEnd().Length),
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
    [InlineData("microsoft", "cp1252", 0x80)]
    public void ALegacyCharacterSetIsTurnedIntoUnicode(string registry, string encoding, int euro)
    {
        string legacy = Small.Replace("8364", $"{euro}")
            .Replace("ENDPROPERTIES", $"CHARSET_REGISTRY \"{registry}\"\nCHARSET_ENCODING \"{encoding}\"\nENDPROPERTIES");

        Assert.Equal(Convert(Small, ['€']), Convert(legacy, ['€']));
    }

    [Theory]
    [InlineData("\nE0\n", "\nEG\n", ":27: expected row 2 of 3")]
    [InlineData("\nE0\n", "\n", ":28: expected row 3 of 3")]
    [InlineData("\nE0\n", "\nE0\nE0\n", ":29: expected ENDCHAR")]
    [InlineData("DWIDTH 4 0\n", "", ":24: the glyph has no DWIDTH")]
    [InlineData("BBX 3 3", "BBX 3 99999", ":24: BBX needs integers")]
    [InlineData("DWIDTH 4", "DWIDTH 256", "256 pixels wide")]
    [InlineData("FONT_ASCENT 3", "FONT_ASCENT 254", "256 pixels high")]
    [InlineData("SIZE 4 72 72", "SIZE 4 72 72 2", "grey levels")]
    [InlineData("FONT_ASCENT 3", "CHARSET_REGISTRY \"JISX0208.1983\"", "JISX0208")]
    public void AFaultIsNamed(string before, string after, string message) =>
        _bench.Run("font", _bench.Folder.Write("a.bdf", Small.Replace(before, after))).AssertRefused("a.bdf", message);

    private static byte[] Convert(string bdf, IEnumerable<int> characters)
    {
        using BdfFont font = new(new TextFile("test.bdf", new MemoryStream(Encoding.UTF8.GetBytes(bdf))));
        return new FontConverter("test.bdf", font).Convert(characters, fallback: null, equalDigits: false).Data;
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
