using System.Globalization;

namespace NfDisplayDrivers.Tool;

/// <summary>Reads Adobe's Glyph Bitmap Distribution Format, 2.1 and 2.2, and the grey levels of version 2.3.</summary>
internal sealed class BdfReader
{
    private const string EndOfFile = "";

    private readonly TextFile _file;
    private readonly BitmapFont _font;
    private string _keyword = "";
    private string _rest = "";
    private bool _inHeader = true;
    private bool _betweenGlyphs;
    private int _storedBits = 1;
    private int? _fontAdvance;
    private int? _promisedGlyphs;

    private BdfReader(TextFile file) => (_file, _font) = (file, new BitmapFont(file.Name));

    public static bool IsOne(byte[] file) =>
        TextFile.StartOf(file).Split('\n', '\r').Select(line => line.Trim().ToUpperInvariant())
            .FirstOrDefault(line => line != "" && !line.StartsWith("COMMENT", StringComparison.Ordinal))
            is { Length: >= 9 } first && first[..9] is "STARTFONT" or "STARTCHAR";

    public static BitmapFont Read(string path, byte[] file)
    {
        using TextFile text = new(path, new MemoryStream(file));
        return new BdfReader(text).Read();
    }

    private static string Unquote(string value) => value is ['"', .. var text, '"'] ? text.Replace("\"\"", "\"") : value;

    private BitmapFont Read()
    {
        Next();
        ReadHeader();
        int count = 0;
        for (; _keyword is not ("ENDFONT" or EndOfFile); count++)
        {
            ReadGlyph();
            _betweenGlyphs = true;
            Next();
            _betweenGlyphs = false;
        }

        // Icon fonts that a script has put together often lack both the count and the last line.
        if (_keyword == EndOfFile)
        {
            _font.Notes.Add(count < _promisedGlyphs
                ? throw CutShort()
                : $"the file has no ENDFONT, so it may be cut short; it holds {count:N0} glyph{(count == 1 ? "" : "s")}");
        }

        return _font;
    }

    private void ReadHeader()
    {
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
                case "CHARS": _promisedGlyphs = Numbers(1, int.MaxValue)[0]; break;
                case "CHARSET_REGISTRY": registry = Unquote(_rest); break;
                case "CHARSET_ENCODING": encoding = Unquote(_rest); break;
                case "COPYRIGHT": _font.Credit.Insert(0, Unquote(_rest)); break;
                case "NOTICE": _font.Credit.Add(Unquote(_rest)); break;
                case "SIZE" when Words() is [_, _, _, _]: SetDepth(Measures(4)[3]); break;
                case "BITS_PER_PIXEL": SetDepth(Measures(1)[0]); break;
                case "BITMAP": throw Expected("STARTCHAR");

                // A full X11 name ends with the character set. The properties, if there are any, come later and overrule it.
                case "FONT" when registry == "" && Unquote(_rest).Split('-') is { Length: 15 } name:
                    (registry, encoding) = (name[^2], name[^1]);
                    break;
            }
        }

        _inHeader = false;
        _font.Ascent = ascent ?? (box?[1] + box?[3]) ?? 0;
        _font.Descent = descent ?? -box?[3] ?? 0;
        _font.UseCharacterSet(registry, encoding);
        if (ascent is null && box is null)
        {
            _font.Notes.Add("the file gives no line height, so the line is as high as the glyphs");
        }
    }

    private void SetDepth(int bits)
    {
        _storedBits = bits is 1 or 2 or 4 or 8 ? bits : throw _file.Error($"a BDF has 1, 2, 4 or 8 bits a pixel, not {bits}");
        _font.Bits = Math.Min(bits, 4);
        if (bits > _font.Bits)
        {
            _font.Notes.Add("the font's 256 grey levels became 16");
        }
    }

    private void ReadGlyph()
    {
        string name = _keyword == "STARTCHAR" ? _rest : throw Expected("STARTCHAR or ENDFONT");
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

        _font.Add(code.Value, name, new Glyph(advance.Value, left, -bottom - height, width, height, ReadBitmap(width, height)));
    }

    private ushort[] ReadBitmap(int width, int height)
    {
        if (_keyword == "BITMAP")
        {
            Next();
        }

        List<ushort> levels = [];
        int rowBits = width * _storedBits;

        // The rows of a glyph with no width may be blank lines, which are never seen here.
        for (int y = 0; y < height && (width > 0 || _keyword != "ENDCHAR"); y++, Next())
        {
            if (_keyword.Length * 4 < rowBits || _rest != "" || !_keyword.All(char.IsAsciiHexDigit))
            {
                throw Expected($"row {y + 1} of {height}, as {(rowBits + 7) / 8 * 2} hex digits,");
            }

            byte[] row = Convert.FromHexString(_keyword.Length % 2 == 0 ? _keyword : _keyword + "0");
            levels.AddRange(Enumerable.Range(0, width).Select(x => Level(row, x * _storedBits)));
        }

        return _keyword == "ENDCHAR" ? [.. levels] : throw Expected($"ENDCHAR after the {height} rows that BBX gives");
    }

    private ushort Level(byte[] row, int bit)
    {
        int full = (1 << _storedBits) - 1;
        int stored = (row[bit / 8] >> (8 - _storedBits - (bit % 8))) & full;
        return (ushort)(((stored * ((1 << _font.Bits) - 1)) + (full / 2)) / full);
    }

    /// <summary>Moves to the next line that is not blank or a comment. The header's comments often hold the licence.</summary>
    private void Next()
    {
        for (ReadLine(); _keyword == "COMMENT"; ReadLine())
        {
            if (_inHeader)
            {
                _font.Credit.Add(Unquote(_rest));
            }
        }
    }

    private void ReadLine()
    {
        ReadOnlySpan<char> line;
        do
        {
            if (!_file.TryReadLine(out line))
            {
                (_keyword, _rest) = (_betweenGlyphs ? EndOfFile : throw CutShort(), "");
                return;
            }

            line = line.Trim();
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

    private int[] Measures(int count) => Numbers(count, BitmapFont.LargestMeasure);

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

    private BadInputException CutShort() => _file.Error("the font is cut short: it ends before ENDFONT");

    private BadInputException Expected(string what) =>
        _file.Error($"expected {what} but found {BadInputException.Quote(_keyword)}");
}
