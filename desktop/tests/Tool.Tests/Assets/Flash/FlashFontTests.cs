using System.Text;
using CsCheck;
using Library.Tests;
using NfDisplayDrivers.Bench;
using NfDisplayDrivers.Widgets;

namespace Tool.Tests;

/// <summary>Text in a font from flash equals the same text from RAM.</summary>
public sealed class FlashFontTests : IDisposable
{
    private const int ChineseCharacters = 3500;

    private readonly Workbench _bench = new();

    public void Dispose() => _bench.Dispose();

    [Theory]
    [InlineData("DejaVu", "AVTo jy1.é°…中\n", "--size", "14", "--range", "latin1")]
    [InlineData("DejaVu", "AVTo jy1.é\n", "--size", "11", "--bits", "1")]
    [InlineData("DejaVu", "0123456789.-C", "--size", "34", "--text", "0123456789C")]
    [InlineData("oblique.ttf", "Toe\u0301f x", "--size", "17", "--bits", "2", "--range", "all")]
    [InlineData("Chinese", "A \u4E00\u4E01\u4E05\u4EFF\u6000\u6004\u9257\u9258\uFFFF", "--range", "all")]
    public void ItDrawsAsFromRam(string name, string characters, params string[] flags)
    {
        byte[] inRam = _bench.Convert("font", PathOf(name), flags);
        byte[] inFlash = _bench.Convert("font", PathOf(name), [.. flags, "--in-flash"]);

        Gen.Select(Stage.Any, Gen.String[Gen.Char[characters], 1, 14], Gen.Int[-25, 30], Gen.Int[1, 2], Gen.Bool).Holds(
            each =>
            {
                (Stage stage, string text, int x, int scale, bool isTransparent) = each;
                Assert.Equal(Show(Font.FromBytes(inRam)), Show(Open(Stage.ReaderOf(inFlash), stage.NewCache())));

                int[] Show(Font font)
                {
                    TextStyle first = new(font, 0xFD89, 0x0123) { Scale = scale, Transparent = isTransparent };
                    TextStyle second = new(font, 0x3EB1, 0x7944);
                    return [first.MeasureWidth(text), .. stage.Show(surface =>
                    {
                        surface.DrawText(x, 5, text, first);
                        surface.DrawText(3, 60, text, second);
                    })];
                }
            },
            count: 40);
    }

    [Fact]
    public void EveryOneOfThousandsOfCharactersIsFoundInLittleRam()
    {
        Font inRam = _bench.ToFont(PathOf("Chinese"), "--range", "all");
        byte[] file = _bench.Convert("font", PathOf("Chinese"), "--range", "all", "--in-flash");
        Font inFlash = Open(Stage.ReaderOf(file), new FlashCache { Size = 0 });
        string all = string.Concat(Enumerable.Range(0x4DF0, (5 * ChineseCharacters) + 100).Select(code => (char)code));

        Assert.All(all.Chunk(2000).Select(part => new string(part)), text =>
            Assert.Equal(Workbench.Grid(inRam, text), Workbench.Grid(inFlash, text)));
        Assert.InRange(Footprint.Of(inFlash).HeapBytes, 1, 2500);
    }

    [Fact]
    public void ALineOfCharactersThatLieFarApartStaysInTheDefaultCache()
    {
        ImageReader file = Stage.ReaderOf(_bench.Convert("font", PathOf("Chinese"), "--range", "all", "--in-flash"));
        string text = string.Concat(Enumerable.Range(0, 15).Select(i => (char)(0x4E00 + (1000 * i))));
        int reads = 0;
        Font font = Open(Read, new FlashCache());
        Workbench.Draw(font, text);
        reads = 0;

        Workbench.Draw(font, text);

        Assert.Equal(0, reads);

        int Read(int position, byte[] buffer, int count)
        {
            reads++;
            return file(position, buffer, count);
        }
    }

    [Fact]
    public void AfterAFaultOfTheReaderTheNextDrawWorks()
    {
        const string Text = "Wavy 12";
        Font inRam = _bench.ToFont(Workbench.DejaVu, "--size", "14");
        byte[] file = _bench.Convert("font", Workbench.DejaVu, "--size", "14", "--in-flash");
        int length = file.Length;
        Stage stage = new(Platform.Esp32, 0, (0, 0, Stage.Width, Stage.Height), CacheSize: 0);
        int Read(int position, byte[] buffer, int count) => Stage.ReaderOf(file[..length])(position, buffer, count);
        TextStyle style = new(Open(Read, stage.NewCache()));

        int[] shown = stage.Show(display =>
        {
            length /= 2;
            Assert.Contains("cut short", Assert.Throws<IOException>(() => display.DrawText(0, 0, Text, style)).Message);
            length = file.Length;
            display.DrawText(0, 0, Text, style);
        });

        Assert.Equal(stage.Show(display => display.DrawText(0, 0, Text, new TextStyle(inRam))), shown);
        Assert.Throws<ArgumentException>(() => FlashImage.FromReader(Stage.ReaderOf(file)));
    }

    [Theory]
    [InlineData("Today: 21 °C, wind from the West", "--size", "16")]
    [InlineData("Today: 21 °C, wind from the West", "--size", "12", "--bits", "1")]
    [InlineData("21.5", "--size", "64", "--text", "0123456789")]
    public void ALineOfCachedGlyphsCostsAQuarterMoreAtMost(string text, params string[] flags)
    {
        byte[] file = _bench.Convert("font", Workbench.DejaVu, flags);
        ushort[][] strokes = [.. DigitTracer.Trace(Font.FromBytes(file))
            .Select(table => table.Cast<object>().Select(Convert.ToUInt16).ToArray())];
        long inRam = Counted.Run(CostOfLine, new Line(file, strokes, text));
        file = _bench.Convert("font", Workbench.DejaVu, [.. flags, "--in-flash"]);
        long inFlash = Counted.Run(CostOfLine, new Line(file, null, text));

        Assert.InRange((double)inFlash / inRam, 1, 1.25);
    }

    private static long CostOfLine(Line line)
    {
        Simulation simulation = Target.Main.PowerOn();
        using Display display = simulation.Open();
        display.Rotation = Rotation.Degrees90;
        FlashCache.Shared.Size = 20_000;
        Font font = line.Strokes is null ? FlashFont.FromReader(Stage.ReaderOf(line.File))
            : line.Strokes is [] ? Font.FromBytes(line.File)
            : Font.FromBytes(line.File, [.. line.Strokes.Select((table, i) =>
                i % Strokes.TablesADigit == Strokes.LengthsTable ? table.Select(Convert.ToByte).ToArray() : (Array)table)]);
        TextStyle style = new(font, Jobs.Ink, Jobs.Paper);
        display.DrawText(4, 0, line.Text, style);
        return Cost.Of(simulation, () => display.DrawText(4, 0, line.Text, style)).Instructions;
    }

    private static Font Open(ImageReader reader, FlashCache cache) =>
        new FlashGlyphs(PieceFile.Open(reader, PieceFile.FontKind), cache).Font;

    private string PathOf(string name) =>
        name == "DejaVu" ? Workbench.DejaVu : name == "Chinese" ? WriteChinese() : Workbench.Sample(name);

    // Every fifth character from U+4E00 on, each with a pattern of its own and one of three widths.
    private string WriteChinese()
    {
        int[] codes = ['A', .. Enumerable.Range(0, ChineseCharacters).Select(i => 0x4E00 + (5 * i))];
        StringBuilder bdf = new($"STARTFONT 2.1\nFONTBOUNDINGBOX 8 2 0 0\nCHARS {codes.Length}\n");
        foreach (int code in codes)
        {
            bdf.Append($"STARTCHAR c\nENCODING {code}\nDWIDTH {8 + (code % 3)} 0\nBBX 8 2 0 0\nBITMAP\n");
            bdf.Append($"{code >> 8:X2}\n{code & 255:X2}\nENDCHAR\n");
        }

        return _bench.Folder.Write("chinese.bdf", bdf + "ENDFONT\n");
    }

    /// <summary>It reaches the counted copy of the library as JSON, so all the tables have one type.</summary>
    private sealed record Line(byte[] File, ushort[][] Strokes, string Text);
}
