using System.Text;
using System.Text.RegularExpressions;

namespace NfDisplayDrivers.Tool;

/// <summary>Names a file that a converter does not take, and says what to do with it.</summary>
internal static class OtherFormats
{
    private const int SniffedBytes = 65536;
    private const string Unpack = "unpack it, and convert the file inside";
    private const string SaveAsPng = "save it as a PNG, with GIMP or ImageMagick for example";
    private const string SaveAsSvg = "export it as an SVG or a PNG, with Inkscape for example";
    private const string SaveAsTtf = "save it as a TTF or OTF, with FontForge for example";
    private const string SaveAsBdf = "save it as a BDF, with FontForge or Bits'N'Picas for example";
    private const string UseSibling = "use the TTF or WOFF that comes with it";
    private const string UseSource = "convert the file that it was made from";

    // A mark is a pattern for the file's start, read as Latin-1. An extension serves where a format has no mark.
    private static readonly (string Name, string Advice, string? Mark, string? Extension)[] Formats =
    [
        ("a font that is converted already", "open it with Font.FromBytes", @"\ANFF[\x01-\x09]", null),
        ("an image that is converted already", "open it with Image.FromBytes", @"\A(NFI[\x01-\x09]|FN[\x01-\x09]I)", null),
        ("a zip archive", Unpack, @"\APK\x03\x04", null),
        ("a 7-Zip archive", Unpack, @"\A7z\xBC\xAF", null),
        ("a RAR archive", Unpack, @"\ARar!", null),
        ("a tar archive", Unpack, @"\A.{257}ustar", null),
        ("compressed with xz", Unpack, @"\A\xFD7zXZ", null),
        ("compressed with bzip2", Unpack, @"\ABZh[1-9]", null),
        ("compressed with Zstandard", Unpack, @"\A\x28\xB5\x2F\xFD", null),
        ("compressed with Unix compress", Unpack, @"\A\x1F\x9D", null),
        ("gzipped twice", Unpack, @"\A\x1F\x8B", null),
        ("a web page", "download the raw file that the page shows", @"(?i)\A.{0,200}<(!doctype html|html)", null),
        ("a Git LFS pointer", "fetch the real file with git lfs pull", @"\Aversion \S+git-lfs", null),
        ("a style sheet", "convert the font file that it names", null, ".css"),
        ("a PostScript Type 1 font", SaveAsTtf, @"\A(\x80\x01.{4})?%!(PS-AdobeFont|FontType1)", null),
        ("an Embedded OpenType (EOT) font", UseSibling, @"\A.{8}[\x00-\x02]\x00[\x01\x02]\x00.{22}LP", null),
        ("an SVG font", UseSibling, @"<svg.*<font[\s>].*<glyph", null),
        ("a FontForge source", SaveAsTtf, @"\ASplineFontDB", null),
        ("a Macintosh resource font", SaveAsTtf, null, ".dfont"),
        ("a PSF console font", "save it as a BDF, with Bits'N'Picas for example", @"\A(\x36\x04|\x72\xB5\x4A\x86)", null),
        ("a Windows FON font", SaveAsBdf, null, ".fon"),
        ("a Windows or BMFont FNT font", UseSource, null, ".fnt"),
        ("a Unifont HEX font", "use Unifont's BDF, PCF or OTF", @"\A[0-9A-F]{4,6}:[0-9A-F]{32}", null),
        ("a VLW font of Processing or TFT_eSPI", UseSource, null, ".vlw"),
        ("a GFX header with a zero byte in its text", "remove that byte", @"\x00.*GFXfont|GFXfont.*\x00", null),
        ("a u8g2 font", "convert its BDF, from u8g2's tools/font/bdf", @"U8(G2|X8|G)_FONT_SECTION", null),
        ("an LVGL font or image", UseSource, @"lv_font_t|lv_font_fmt_txt|lv_im(g|age)_dsc_t|lvgl\.h", null),
        ("a TIFF picture or a camera's raw file", SaveAsPng, @"\A(II\*\x00|MM\x00\*)", null),
        ("an AVIF picture", SaveAsPng, @"\A.{4}ftypavi[fs]", null),
        ("a HEIC picture", SaveAsPng, @"\A.{4}ftyp(hei[cxms]|hev[cx]|m[is]f1)", null),
        ("a video", "save one frame as a PNG", @"\A(.{4}ftyp|\x1A\x45\xDF\xA3)", null),
        ("a JPEG XL picture", SaveAsPng, @"\A(\xFF\x0A|.{4}JXL )", null),
        ("a JPEG 2000 picture", SaveAsPng, @"\A(.{4}jP  |\xFF\x4F\xFF\x51)", null),
        ("a Photoshop file", SaveAsPng, @"\A8BPS", null),
        ("a GIMP file", SaveAsPng, @"\Agimp xcf", null),
        ("a QOI picture", SaveAsPng, @"\Aqoif", null),
        ("a Netpbm picture", SaveAsPng, @"\AP[1-7]\s", null),
        ("an XPM picture", SaveAsPng, @"\A/\* XPM", null),
        ("an XBM picture", SaveAsPng, @"#define \w+_width\s.*_bits\s*\[", null),
        ("a TGA picture", SaveAsPng, null, ".tga"),
        ("a PDF or Illustrator file", SaveAsSvg, @"\A%PDF", null),
        ("a PostScript file", SaveAsSvg, @"\A(%!PS|\xC5\xD0\xD3\xC6)", null),
        ("a Windows metafile", SaveAsSvg, @"\A(\xD7\xCD\xC6\x9A|.{40} EMF)", null),
        ("an Android vector drawable", "convert the SVG that it was made from", @"<vector\s[^>]*android", null),
    ];

    private static readonly (string Name, string Mark)[] Pictures =
    [
        ("PNG", @"\A\x89PNG"), ("JPEG", @"\A\xFF\xD8\xFF"), ("GIF", @"\AGIF8"), ("BMP", @"\ABM.{4}\x00{4}"),
        ("WebP", @"\ARIFF.{4}WEBP"), ("SVG", @"<svg[\s>]"),
    ];

    public static BadInputException NotAFont(string path, byte[] file) => new(
        path,
        Describe(path, file)
            ?? (PictureKind(file) is { } kind ? $"this is a picture ({kind}), not a font; use nfdisplay image" : null)
            ?? "this is not a TTF, OTF, WOFF, WOFF2, BDF, PCF or Adafruit GFX font; save it as one of them");

    public static BadInputException NotAPicture(string path, byte[] file) => new(
        path,
        Describe(path, file)
            ?? (FontFile.IsOne(file) ? "this is a font, not a picture; use nfdisplay font" : null)
            ?? (PictureKind(file) is { } kind ? $"the {kind} is cut short or damaged" : null)
            ?? "this is not a PNG, JPEG, BMP, GIF, WebP, ICO or SVG, or it is cut short or damaged");

    private static string? Describe(string path, byte[] file) => file is []
        ? "the file is empty or cut short"
        : Formats.Where(format => format.Mark is null ? HasExtension(path, format.Extension!) : HasMark(file, format.Mark))
            .Select(format => $"this is {format.Name}; {format.Advice}").FirstOrDefault();

    private static string? PictureKind(byte[] file) => Pictures.FirstOrDefault(kind => HasMark(file, kind.Mark)).Name;

    private static bool HasExtension(string path, string extension) =>
        path.EndsWith(extension, StringComparison.OrdinalIgnoreCase);

    private static bool HasMark(byte[] file, string mark) => Regex.IsMatch(
        Encoding.Latin1.GetString(file, 0, Math.Min(file.Length, SniffedBytes)),
        mark,
        mark.Contains(".*") ? RegexOptions.Singleline | RegexOptions.NonBacktracking : RegexOptions.Singleline);
}
