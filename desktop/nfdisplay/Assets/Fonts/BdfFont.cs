using System.Globalization;
using System.Text;

namespace NfDisplayDrivers.Tool;

/// <summary>Reads Adobe's Glyph Bitmap Distribution Format, versions 2.1 and 2.2.</summary>
internal sealed class BdfFont : IFontSource
{
    // Far beyond what a font may hold, so that no sum of measures overflows and no bitmap is huge.
    private const int LargestMeasure = 1024;

    private readonly TextFile _file;
    private readonly Dictionary<char, Glyph> _glyphs = [];
    private readonly List<string> _credit = [];
    private string _keyword = "";
    private string _rest = "";
    private bool _inHeader = true;
    private int? _fontAdvance;
    private Encoding? _codePage;

    public BdfFont(TextFile file)
    {
        _file = file;
        Next();
        ReadHeader();
        for (; _keyword != "ENDFONT"; Next())
        {
            ReadGlyph();
        }
    }

    public int Bits => 1;

    public int Ascent { get; private set; }

    public int Descent { get; private set; }

    public IReadOnlyList<string> Credit => _credit;

    public Glyph? Find(char character) => _glyphs.GetValueOrDefault(character);

    public void Dispose() => _file.Dispose();

    private static string Unquote(string value) => value is ['"', .. var text, '"'] ? text.Replace("\"\"", "\"") : value;

    private void ReadHeader()
    {
        if (_keyword != "STARTFONT")
        {
            throw _file.Error("this is not a TTF, OTF or BDF font: a BDF starts with STARTFONT");
        }

        int[]? box = null;
        (int? ascent, int? descent, string registry, string encoding) = (null, null, "", "");
        for (; _keyword is not ("STARTCHAR" or "ENDFONT"); Next())
        {
            switch (_keyword)
            {
                case "FONTBOUNDINGBOX": box = Measures(4); break;
                case "FONT_ASCENT": ascent = Measures(1)[0]; break;
                case "FONT_DESCENT": descent = Measures(1)[0]; break;
                case "DWIDTH": _fontAdvance = Measures(1)[0]; break;
                case "CHARSET_REGISTRY": registry = Unquote(_rest); break;
                case "CHARSET_ENCODING": encoding = Unquote(_rest); break;
                case "COPYRIGHT": _credit.Insert(0, Unquote(_rest)); break;
                case "NOTICE": _credit.Add(Unquote(_rest)); break;
                case "SIZE" when Words() is [_, _, _, not "1"]:
                    throw _file.Error("this BDF has grey levels; only 1 bit a pixel is read");
                case "BITMAP": throw Expected("STARTCHAR");
            }
        }

        _inHeader = false;
        Ascent = ascent ?? (box?[1] + box?[3]) ?? throw _file.Error("the header has no FONTBOUNDINGBOX");
        Descent = descent ?? -box?[3] ?? 0;
        _codePage = FindCodePage(registry.ToUpperInvariant(), encoding.ToUpperInvariant());
    }

    /// <summary>What turns the font's character numbers into Unicode, or null if they are Unicode.</summary>
    private Encoding? FindCodePage(string registry, string encoding)
    {
        if (registry is "" or "ISO10646" or "UNICODE" or "FONTSPECIFIC" or "ISO646.1991" or "ASCII"
            || encoding == "FONTSPECIFIC" || (registry, encoding) is ("ISO8859", "1" or ""))
        {
            return null;
        }

        EncodingProvider pages = CodePagesEncodingProvider.Instance;
        string number = encoding.Replace("CP", "");
        Encoding? page = registry == "ISO8859" ? pages.GetEncoding($"ISO-8859-{encoding}")
            : int.TryParse(number, out int id) && id is >= 437 and <= 1258 ? pages.GetEncoding(id)
            : pages.GetEncoding($"{registry}-{encoding}");
        return page is { IsSingleByte: true }
            ? page
            : throw new BadInputException(
                _file.Name, $"the character set {BadInputException.Quote($"{registry}-{encoding}")} is unknown; use ISO10646");
    }

    private void ReadGlyph()
    {
        if (_keyword != "STARTCHAR")
        {
            throw Expected("STARTCHAR or ENDFONT");
        }

        (int? code, int? advance, int[]? box) = (null, _fontAdvance, null);
        for (Next(); _keyword is not ("BITMAP" or "ENDCHAR"); Next())
        {
            switch (_keyword)
            {
                case "ENCODING": code = Numbers(1, int.MaxValue)[0]; break;
                case "DWIDTH": advance = Measures(1)[0]; break;
                case "BBX": box = Measures(4); break;
                case "STARTCHAR" or "ENDFONT": throw Expected("BITMAP");
            }
        }

        if (code is null || advance is null || box is not [>= 0 and int width, >= 0 and int height, int left, int bottom])
        {
            throw _file.Error($"the glyph has no {(code is null ? "ENCODING" : advance is null ? "DWIDTH" : "valid BBX")}");
        }

        Glyph glyph = new(advance.Value, left, -bottom - height, width, height, ReadBitmap(width, height));
        if (code is >= 0 and <= char.MaxValue && (_codePage is null || code <= byte.MaxValue))
        {
            _glyphs.TryAdd(_codePage?.GetChars([(byte)code])[0] ?? (char)code, glyph);
        }
    }

    private ushort[] ReadBitmap(int width, int height)
    {
        if (_keyword == "BITMAP")
        {
            Next();
        }

        List<ushort> levels = [];

        // The rows of a glyph with no width may be blank lines, which are never seen here.
        for (int y = 0; y < height && (width > 0 || _keyword != "ENDCHAR"); y++, Next())
        {
            if (_keyword.Length * 4 < width || _rest != "" || !_keyword.All(char.IsAsciiHexDigit))
            {
                throw Expected($"row {y + 1} of {height}, as {(width + 7) / 8 * 2} hex digits,");
            }

            byte[] row = Convert.FromHexString(_keyword.Length % 2 == 0 ? _keyword : _keyword + "0");
            levels.AddRange(Enumerable.Range(0, width).Select(x => (ushort)((row[x / 8] >> (7 - (x % 8))) & 1)));
        }

        return _keyword == "ENDCHAR" ? [.. levels] : throw Expected($"ENDCHAR after the {height} rows that BBX gives");
    }

    /// <summary>Moves to the next line that is not blank or a comment. The header's comments often hold the licence.</summary>
    private void Next()
    {
        for (ReadLine(); _keyword == "COMMENT"; ReadLine())
        {
            if (_inHeader)
            {
                _credit.Add(Unquote(_rest));
            }
        }
    }

    private void ReadLine()
    {
        ReadOnlySpan<char> line;
        do
        {
            line = _file.TryReadLine(out line) ? line.Trim() : throw _file.Error("the font is cut short: it ends before ENDFONT");
        }
        while (line.IsEmpty);

        int end = 0;
        while (end < line.Length && !char.IsWhiteSpace(line[end]))
        {
            end++;
        }

        _keyword = line[..end].ToString().ToUpperInvariant();
        _rest = line[end..].TrimStart().ToString();
    }

    private string[] Words() => Unquote(_rest).Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);

    private int[] Measures(int count) => Numbers(count, LargestMeasure);

    private int[] Numbers(int count, int largest)
    {
        string[] words = Words();
        return words.Length < count
            ? throw _file.Error($"{_keyword} needs {(count == 1 ? "a number" : $"{count} numbers")}")
            : [.. words[..count].Select(Parse)];

        int Parse(string word) =>
            int.TryParse(word, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out int value)
            && value >= -largest && value <= largest
                ? value
                : throw _file.Error($"{_keyword} needs integers up to {largest}, not {BadInputException.Quote(word)}");
    }

    private BadInputException Expected(string what) =>
        _file.Error($"expected {what} but found {BadInputException.Quote(_keyword)}");
}
