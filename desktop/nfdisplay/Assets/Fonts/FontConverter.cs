namespace NfDisplayDrivers.Tool;

/// <summary>Picks glyphs from a font and fits them to the format without losing ink.</summary>
/// <param name="path">The font's file, for messages.</param>
/// <param name="source">The font.</param>
internal sealed class FontConverter(string path, IFontSource source)
{
    private const string Remedy = "use fewer characters (--text), fewer --bits or a smaller --size";

    // DrawNumber's sign and point, and what a TextField shows for a number that does not fit.
    private const string NumberMarks = "-.#";

    // Over four times what a board can load even at one bit, so that a hopeless run ends early.
    private const int MostPixels = 32_000_000;
    private const int PreviewColumns = 32;
    private const int MostPreviewed = 1024;

    private readonly SortedDictionary<char, Glyph> _glyphs = [];
    private long _pixels;

    /// <param name="characters">The code points wanted.</param>
    /// <param name="fallback">What to draw for other characters; null for '?', or a box if the font has none.</param>
    /// <param name="equalDigits">Whether 0 to 9 get one advance.</param>
    public Asset Convert(IEnumerable<int> characters, char? fallback, bool equalDigits)
    {
        int[] wanted = [.. characters.Distinct().Order()];
        int[] beyond = [.. wanted.Where(code => code > char.MaxValue)];
        int[] lacking = [.. wanted.Except(beyond).Where(code => !TryAdd((char)code))];
        if (_glyphs.Count == 0)
        {
            throw new BadInputException(path, wanted is []
                ? "no characters were asked for"
                : $"none of these characters can be taken from the font: {CharacterSet.Describe(wanted)}");
        }

        foreach (char companion in _glyphs.Keys.Any(char.IsAsciiDigit) ? " " + NumberMarks : " ")
        {
            TryAdd(companion);
        }

        if (!TryAdd(fallback ?? '?') && fallback is { } absent)
        {
            throw new BadInputException(path, $"the font lacks the --fallback character {CharacterSet.Describe([absent])}");
        }

        if (equalDigits)
        {
            EqualizeDigits();
        }

        return Write(_glyphs.GetValueOrDefault(fallback ?? '?')) with
        {
            Notes = [.. Note("the font lacks", lacking), .. Note("a font holds nothing above U+FFFF, such as", beyond)],
        };
    }

    private static string[] Note(string reason, int[] codes) =>
        codes is [] ? [] : [$"{reason} {CharacterSet.Describe(codes)}; the fallback glyph is drawn instead"];

    private static Canvas Preview(byte[] data, IEnumerable<char> characters)
    {
        TextStyle style = new(Font.FromBytes(data));
        IEnumerable<char> shown = characters.Where(character => !char.IsControl(character)).Take(MostPreviewed);
        string[] lines = [.. shown.Chunk(PreviewColumns).Select(line => new string(line))];
        Canvas canvas = new(lines.Select(style.MeasureWidth).Append(1).Max(), Math.Max(1, lines.Length) * style.LineHeight);
        canvas.DrawText(0, 0, string.Join('\n', lines), style);
        return canvas;
    }

    private bool TryAdd(char character)
    {
        if (!_glyphs.ContainsKey(character) && source.Find(character)?.Crop().Enclose() is { } glyph)
        {
            CheckMeasure(glyph.Advance, $"{CharacterSet.Describe([character])} is", "wide");
            _glyphs[character] = (_pixels += glyph.Levels.Length) <= MostPixels
                ? glyph
                : throw new BadInputException(path, $"the result would be far too large for a board; {Remedy}");
        }

        return _glyphs.ContainsKey(character);
    }

    private void EqualizeDigits()
    {
        char[] digits = [.. _glyphs.Keys.Where(char.IsAsciiDigit)];
        int advance = digits.Select(digit => _glyphs[digit].Advance).DefaultIfEmpty().Max();
        foreach (char digit in digits)
        {
            _glyphs[digit] = _glyphs[digit].CenterIn(advance);
        }
    }

    private Asset Write(Glyph? fallback)
    {
        int ascent = _glyphs.Values.Select(glyph => -glyph.Top).Append(source.Ascent).Append(1).Max();
        int descent = _glyphs.Values.Select(glyph => glyph.Top + glyph.Height).Append(source.Descent).Append(0).Max();
        CheckMeasure(ascent + descent, "a line is", "high");
        byte[] data = FontWriter.Write(_glyphs, fallback ?? Box(ascent), source.Bits, ascent, descent);
        string summary = $"{_glyphs.Count:N0} characters, lines of {ascent + descent} pixels, {source.Bits}-bit";
        return new Asset(nameof(Font), data, Font.FromBytes, summary, Remedy, () => Preview(data, _glyphs.Keys))
        {
            Credit = source.Credit,
        };
    }

    /// <summary>A hollow box on the baseline, as wide as the widest glyph so that a fixed font stays fixed.</summary>
    private Glyph Box(int ascent)
    {
        int advance = _glyphs.Values.Max(glyph => glyph.Advance);
        (int width, int height) = (Math.Max(1, advance - 1), Math.Max(1, ascent * 3 / 4));
        ushort[] levels = [.. Enumerable.Range(0, width * height).Select(i => (ushort)(OnEdge(i) ? (1 << source.Bits) - 1 : 0))];
        return new Glyph(advance, 0, -height, width, height, levels);

        bool OnEdge(int i) => i < width || i >= width * (height - 1) || i % width == 0 || i % width == width - 1;
    }

    private void CheckMeasure(int pixels, string subject, string direction)
    {
        if (pixels > FontWriter.LargestMeasure)
        {
            throw new BadInputException(
                path,
                $"{subject} {pixels} pixels {direction} and the limit is {FontWriter.LargestMeasure}; "
                + "use a smaller size, and enlarge it with TextStyle.Scale");
        }
    }
}
