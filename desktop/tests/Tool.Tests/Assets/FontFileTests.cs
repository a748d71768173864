using System.Buffers.Binary;
using System.Text;
using CsCheck;
using Library.Tests;

namespace Tool.Tests;

/// <summary>The containers that fonts come in, whole and damaged.</summary>
public sealed class FontFileTests : IDisposable
{
    private static readonly string Gfx = File.ReadAllText(Workbench.Sample("gfx.h"));

    private readonly Workbench _bench = new();

    public void Dispose() => _bench.Dispose();

    [Theory]
    [InlineData("icon.bdf", "no ENDFONT")]
    [InlineData("latin1.bdf", null)]
    [InlineData("gfx.h", null)]
    public void TheSameAComesFromEachFile(string sample, string? note)
    {
        Font font = _bench.ToFont(Workbench.Sample(sample), "--text", "A");

        Assert.Equal([".#..", "#.#.", "###.", "#.#."], Workbench.Grid(font, "A")[..font.Baseline]);
        _bench.AssertNote(note);
    }

    [Theory]
    [InlineData("small.pcf")]
    [InlineData("small-low-first.pcf")]
    [InlineData("small-mixed.pcf")]
    [InlineData("small.bdf")]
    public void APcfEqualsItsBdfAndEitherMayBeGzipped(string sample)
    {
        string[] options = ["--range", "all", "--icon", "four"];
        byte[] expected = _bench.Convert("font", Workbench.Sample("small.bdf"), options);
        byte[] gzipped = Workbench.Gzip(File.ReadAllBytes(Workbench.Sample(sample)));

        Assert.Equal(expected, _bench.Convert("font", Workbench.Sample(sample), options));
        Assert.Equal(expected, _bench.Convert("font", _bench.Folder.Write("a.gz", gzipped), options));
        _bench.Run("font", _bench.Folder.Write("a.gz", gzipped[..^9])).AssertRefused("cut short");
    }

    [Theory]
    [InlineData("0x57, 0xD0", "0b01010111, /* A, { */ B11010000, // it's 1;\n")]
    [InlineData("0x57, 0xD0", "87u,\n#if (EXTENDED)\n1, 2,\n#elif !defined(OTHER)\n0320\n#else\n3\n#endif\n")]
    [InlineData("0x41, 0x41, 5};", "'A',\r\n#define LAST (65)\r\nLAST, 5};")]
    [InlineData("const uint8_t TinyBitmaps[]", "#ifndef T\n#define T\n#include <a.h>\nstatic uint8_t PROGMEM TinyBitmaps[2]")]
    [InlineData("(GFXglyph *)TinyGlyphs", "const_cast<GFXglyph*>(TinyGlyphs)")]
    [InlineData("0x41, 0x41", "0x41, 0x42")]
    public void AGfxHeaderIsReadHoweverItIsWritten(string before, string after) => Assert.Equal(
        _bench.Convert("font", Workbench.Sample("gfx.h")),
        _bench.Convert("font", _bench.Folder.Write("a.h", Gfx.Replace(before, after))));

    [Fact]
    public void AGfxHeaderKeepsItsCreditAndMayHoldSeveralFonts()
    {
        string wide = Gfx.Replace("Tiny", "Wide").Replace("4, 4, 0", "4, 9, 0");
        string path = _bench.Folder.Write("a.h", $"/* Copyright = Someone */\n{Gfx}{wide}");

        Assert.Equal(9, Workbench.Width(_bench.ToFont(path, "--face", "wide"), "A"));
        ToolRun.Of("font", path, "-o", _bench.Folder["a.cs"]).AssertFine();
        Assert.Contains("// Copyright = Someone\n", File.ReadAllText(_bench.Folder["a.cs"]));
    }

    [Theory]
    [InlineData(", 0xD0", "", "41h does not lie within the bitmap")]
    [InlineData("0, -4", "0", "6 numbers for each glyph")]
    [InlineData("0x57", "INK", "expected a number but found 'INK'")]
    [InlineData("TinyBitmaps[]", "Other[]", "does not define the array")]
    [InlineData("0x57", "\0", "a zero byte")]
    [InlineData("5};", "", "defines no GFXfont")]
    public void AFaultInAGfxHeaderIsNamed(string before, string after, string message) =>
        _bench.Run("font", _bench.Folder.Write("a.h", Gfx.Replace(before, after))).AssertRefused("a.h", message);

    [Fact]
    public void TheSizeLimitHoldsForCompressedFonts()
    {
        const int firstTablesLength = 56;
        const int firstEntry = 48;
        byte[] woff = File.ReadAllBytes(Workbench.Sample("oblique.woff"));
        BinaryPrimitives.WriteInt32BigEndian(woff.AsSpan(firstTablesLength), 65 << 20);
        byte[] woff2 = [.. File.ReadAllBytes(Workbench.Sample("oblique.woff2"))[..firstEntry], 0, 0xC0, 0x80, 0x80, 0];
        woff2[13] = 1;

        Assert.All(
            [woff, woff2, Workbench.Gzip(new byte[65 << 20])],
            file => _bench.Run("font", _bench.Folder.Write("a", file), "--size", "9").AssertRefused("unpacked", "64 MB"));
    }

    [Theory]
    [InlineData("oblique.woff")]
    [InlineData("oblique.woff2")]
    [InlineData("two.ttc")]
    public void AFontThatIsCutShortIsRefused(string sample)
    {
        byte[] file = File.ReadAllBytes(Workbench.Sample(sample));

        Assert.All(
            Enumerable.Range(4, file.Length - 8).Where(length => length < 200 || length % 97 == 0),
            length => Assert.Contains(
                "cut short", Assert.Throws<BadInputException>(() => Sfnt.ReadAll("a", file[..length])).Message));
    }

    [Theory]
    [InlineData("small.pcf", null)]
    [InlineData("small-mixed.pcf", null)]
    [InlineData("gfx.h", null)]
    [InlineData("oblique.woff", 12)]
    [InlineData("oblique.woff2", 12)]
    [InlineData("two.woff2", 12)]
    [InlineData("two.ttc", 12)]
    [InlineData("var.ttf", 12)]
    [InlineData("marks.ttf", 12)]
    public void ADamagedFileIsRefusedOrGivesAFontThatTheLibraryOpens(string sample, int? size) =>
        Fuzz(File.ReadAllBytes(Workbench.Sample(sample)), file =>
        {
            using IFontSource source = FontFile.Open("a", file, new FontOptions(size));
            Font font = Font.FromBytes(new FontConverter("a", source).Convert(CharacterSet.FromText("1jAVIe€\u0301")).Data);
            Workbench.Ink(font, "1jAVIe\u0301€");
        });

    // Brotli refuses nearly all damage itself, so what lies behind it is damaged after unpacking.
    [Fact]
    public void DamagedWoff2OutlinesAreRefusedOrRebuilt()
    {
        // A triangle and a composite: contours, points, flags, steps, components, boxes and instructions.
        byte[][] streams =
        [
            [0, 1, 0xFF, 0xFF], [3], [1, 30, 125], [5, 6, 0, 7, 0, 8, 1, 0], [1, 8, 0, 0, 1, 2, 0, 9],
            [0x40, 0, 0, 0, .. new byte[8]], [0xB0],
        ];
        IEnumerable<byte> lengths = streams.SelectMany(stream => (byte[])[0, 0, 0, (byte)stream.Length]);
        byte[] table = [0, 0, 0, 1, 0, 2, 0, 0, .. lengths, .. streams.SelectMany(stream => stream), 0x80];

        Assert.Equal(2, new Woff2Glyphs("a", table).LeftEdges.Length);
        Fuzz(table, damaged => Assert.NotEmpty(new Woff2Glyphs("a", damaged).Offsets));
    }

    [Theory]
    [InlineData("font", "a.bin", "PK\u0003\u0004", "a zip archive; unpack it")]
    [InlineData("font", "a.ttf", "\n<!DOCTYPE html><html><svg >", "a web page; download")]
    [InlineData("font", "a.pfa", "%!PS-AdobeFont-1.0", "Type 1 font; save it as a TTF")]
    [InlineData("font", "a.psf", "\u0036\u0004\u0002\u0010", "PSF console font")]
    [InlineData("font", "a.VLW", "\0\0\0\u005F", "VLW font")]
    [InlineData("font", "a.c", "const uint8_t f[9] U8G2_FONT_SECTION(\"f\") = ", "u8g2 font; convert its BDF")]
    [InlineData("font", "a.c", "#include \"lvgl.h\"", "LVGL")]
    [InlineData("font", "a.svg", "<svg ><defs><font id='a'><glyph/>", "an SVG font")]
    [InlineData("font", "a.bin", "NFF\u0001", "converted already")]
    [InlineData("font", "a.txt", "hello", "not a TTF, OTF, WOFF, WOFF2, BDF, PCF or Adafruit GFX font")]
    [InlineData("image", "a.png", "<html><body><svg ></svg>", "a web page")]
    [InlineData("image", "a.png", "version https://git-lfs.github.com/spec/v1", "Git LFS pointer")]
    [InlineData("image", "a.jpg", "\0\0\0\u0018ftypheic", "HEIC picture; save it as a PNG")]
    [InlineData("image", "a.tif", "II*\0\u0008\0\0\0", "TIFF")]
    [InlineData("image", "a.ai", "%PDF-1.5", "export it as an SVG")]
    [InlineData("image", "a.xbm", "#define a_width 8\nstatic char a_bits[] = {", "XBM")]
    [InlineData("image", "a.bdf", "STARTFONT 2.1", "use nfdisplay font")]
    [InlineData("image", "a.png", "", "empty")]
    public void AnotherFormatIsNamedWithWhatToDo(string command, string name, string start, string message) =>
        _bench.Run(command, _bench.Folder.Write(name, Encoding.Latin1.GetBytes(start))).AssertRefused(name, message);

    /// <summary>Changes a few bytes at a time. Some results must be read, and all the others refused.</summary>
    private static void Fuzz(byte[] whole, Action<byte[]> read)
    {
        int[] places = [.. Enumerable.Range(0, whole.Length).Where(i => i < 400 || whole[i] != 0xFF)];
        Gen<int> place = Gen.OneOf(Gen.OneOfConst(places), Gen.Int[0, Math.Min(whole.Length, 160) - 1]);
        Gen<byte> value = Gen.OneOf(Gen.Byte, Gen.OneOfConst<byte>(0, 1, 0x7F, 0x80, 0xFF), Gen.OneOfConst(whole));
        int[] outcomes = [0, 0];
        Gen.Select(place, value).Array[1, 3].Holds(
            edits =>
            {
                byte[] damaged = [.. whole];
                Array.ForEach(edits, edit => damaged[edit.Item1] = edit.Item2);
                Exception error = Record.Exception(() => read(damaged));
                Assert.True(error is null or BadInputException, $"{error}");
                outcomes[error is null ? 0 : 1]++;
            },
            count: 400);

        Assert.DoesNotContain(0, outcomes);
    }
}
