namespace NfDisplayDrivers.Tool;

/// <summary>Picks glyphs from a font and fits them to the format without losing ink.</summary>
/// <param name="path">The font's file, for messages.</param>
/// <param name="source">The font.</param>
internal sealed class FontConverter(string path, IFontSource source)
{
    public const string Remedy = "use fewer characters (--text), fewer --bits or a smaller --size";

    // DrawNumber's sign and point, and what a TextField shows for a number that does not fit.
    private const string NumberMarks = "-.#";
    private const string Ellipsis = "…";
    private const int PreviewColumns = 32;
    private const int MostPreviewed = 1024;

    private readonly GlyphSet _taken = new(path, source);

    public IReadOnlyList<IconRequest> Icons { get; init; } = [];

    /// <summary>What to draw for other characters; null for '?', or a box if the font has none.</summary>
    public char? Fallback { get; init; }

    /// <summary>Whether 0 to 9 get one advance.</summary>
    public bool EqualDigits { get; init; }

    public bool Kerning { get; init; } = true;

    private SortedDictionary<char, Glyph> Glyphs => _taken.Glyphs;

    public Asset Convert(IEnumerable<int> characters)
    {
        int[] wanted = [.. characters.Distinct().Order()];
        _taken.Take(wanted, Icons);
        if (Glyphs.Count == 0)
        {
            throw new BadInputException(path, wanted is []
                ? "no characters were asked for"
                : $"none of these characters can be taken from the font: {CharacterSet.Describe(wanted)}; {_taken.Contents()}");
        }

        AddCompanions();
        if (EqualDigits)
        {
            EqualizeDigits();
        }

        KerningTable kerning = new(Kerning ? source.Kern(_taken.Unmoved).Where(IsKept).Select(Limit) : []);
        return Write(kerning) with
        {
            Credit = source.Credit,
            Constants = _taken.Names,
            Notes = [.. source.Notes, .. Notes(kerning), .. Scripts.Notes([.. _taken.Unmoved.Select(code => (int)code)])],
        };
    }

    private static bool IsInNumbers(char character) => character is (>= '0' and <= '9') or '.' or '-';

    private IEnumerable<string> Notes(KerningTable kerning)
    {
        if (_taken.Lacking is not [])
        {
            yield return $"the font lacks {CharacterSet.Describe(_taken.Lacking)}; the fallback glyph is drawn instead";
        }

        if (_taken.Moved is not [])
        {
            yield return "a board draws nothing above U+FFFF, so use the new names or codes of "
                + CharacterSet.Describe(_taken.Moved);
        }

        if (kerning.LostPairs > 0)
        {
            yield return $"the kerning table is full, so {kerning.LostPairs:N0} pairs of the highest characters are not kerned";
        }

        if (Icons is [] && Glyphs.Values.All(glyph => glyph.Width == 0))
        {
            yield return "none of the glyphs has any ink";
        }
    }

    private void AddCompanions()
    {
        string forDigits = _taken.Unmoved.Any(char.IsAsciiDigit) ? NumberMarks : "";

        // A unit or two, as in "°C", make no text that would need shortening.
        string forWords = _taken.Unmoved.Count(char.IsLetter) > 2 ? Ellipsis : "";
        foreach (char companion in " " + forDigits + forWords)
        {
            _taken.TryAdd(companion);
        }

        if (!_taken.TryAdd(Fallback ?? '?') && Fallback is { } absent)
        {
            throw new BadInputException(path, $"the font lacks the --fallback character {CharacterSet.Describe([absent])}");
        }
    }

    private void EqualizeDigits()
    {
        char[] digits = [.. Glyphs.Keys.Where(char.IsAsciiDigit)];
        int advance = digits.Select(digit => Glyphs[digit].Advance).DefaultIfEmpty().Max();
        foreach (char digit in digits)
        {
            Glyphs[digit] = Glyphs[digit].CenterIn(advance);
        }
    }

    // A number is drawn without kerning, so that it does not jitter, and the same digits in a string must match it.
    // With equal digits, not even a unit or a colon beside them may move.
    private bool IsKept(KerningPair pair) => !(IsInNumbers(pair.First) && IsInNumbers(pair.Second))
        && !(EqualDigits && (char.IsAsciiDigit(pair.First) || char.IsAsciiDigit(pair.Second)));

    /// <summary>Keeps a pair within the format. Sharp letters that touch read as one, so kerning does not join those.</summary>
    private KerningPair Limit(KerningPair pair)
    {
        (Glyph first, Glyph second) = (Glyphs[pair.First], Glyphs[pair.Second]);
        int room = source.Bits == 1 && second.Advance > 0
            ? Math.Clamp(first.GapTo(second) - 1, 0, first.Advance)
            : first.Advance;
        return pair with { Pixels = Math.Clamp(pair.Pixels, Math.Max(sbyte.MinValue, -room), sbyte.MaxValue) };
    }

    private Asset Write(KerningTable kerning)
    {
        int ascent = Glyphs.Values.Select(glyph => -glyph.Top).Append(source.Ascent).Append(1).Max();
        int descent = Glyphs.Values.Select(glyph => glyph.Top + glyph.Height).Append(source.Descent).Append(0).Max();
        int bias = FontWriter.Bias(Glyphs.Values);
        foreach ((char character, Glyph glyph) in Glyphs)
        {
            int span = Math.Max(Math.Max(glyph.Advance, glyph.Width), Math.Max(-glyph.Left, glyph.Left + bias));
            CheckMeasure(span, () => $"{CharacterSet.Describe([character])} is {span} pixels wide");
        }

        CheckMeasure(ascent + descent, () => $"a line is {ascent + descent} pixels high");
        Glyph fallback = Glyphs.GetValueOrDefault(Fallback ?? '?') ?? Box(ascent);
        byte[] data = FontWriter.Write(Glyphs, fallback, kerning, source.Bits, ascent, descent);
        string summary = $"{Glyphs.Count:N0} characters, lines of {ascent + descent} pixels, {source.Bits}-bit"
            + (kerning.Pairs > 0 ? $", {kerning.Pairs:N0} kerned pairs" : "");
        return new Asset(nameof(Font), data, Font.FromBytes, summary, Remedy, () => Preview(data))
        {
            DigitTables = TraceDigits(data),
        };
    }

    // Without the tables a board traces the digits itself, so they are left out where they would not fit.
    private static Array[] TraceDigits(byte[] data)
    {
        var tables = new Array[Strokes.TableCount];
        bool isLarge = Font.FromBytes(data, tables).DigitStrokes is not null;
        return isLarge && data.Length + tables.Sum(Buffer.ByteLength) <= AssetOutput.MostBytesInCSharp ? tables : [];
    }

    private Canvas Preview(byte[] data)
    {
        TextStyle style = new(Font.FromBytes(data));
        string[] lines = [.. Glyphs.Where(entry => !char.IsControl(entry.Key)).Take(MostPreviewed)
            .Select(entry => entry.Value is { Advance: 0, Width: > 0 } ? $"  {entry.Key}" : $"{entry.Key}")
            .Chunk(PreviewColumns).Select(line => string.Concat(line))];
        int left = FontWriter.Bias(Glyphs.Values);
        int right = Glyphs.Values.Select(glyph => glyph.Left + glyph.Width - glyph.Advance).Append(0).Max();
        int width = lines.Select(line => style.MeasureWidth(line)).Append(1).Max();
        Canvas canvas = new(left + width + right, Math.Max(1, lines.Length) * style.LineHeight);
        canvas.DrawText(left, 0, string.Join('\n', lines), style);
        return canvas;
    }

    /// <summary>A hollow box on the baseline, as wide as the widest glyph so that a fixed font stays fixed.</summary>
    private Glyph Box(int ascent)
    {
        int advance = Math.Max(1, Glyphs.Values.Max(glyph => glyph.Advance));
        (int width, int height) = (Math.Max(1, advance - 1), Math.Max(1, ascent * 3 / 4));
        ushort[] levels = [.. Enumerable.Range(0, width * height).Select(i => (ushort)(OnEdge(i) ? (1 << source.Bits) - 1 : 0))];
        return new Glyph(advance, 0, -height, width, height, levels);

        bool OnEdge(int i) => i < width || i >= width * (height - 1) || i % width == 0 || i % width == width - 1;
    }

    private void CheckMeasure(int pixels, Func<string> fault)
    {
        if (pixels > FontWriter.LargestMeasure)
        {
            throw new BadInputException(
                path,
                $"{fault()} and the limit is {FontWriter.LargestMeasure}; "
                + "use a smaller size, and enlarge it with TextStyle.Scale");
        }
    }
}
