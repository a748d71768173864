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
    private bool _hasEqualDigits;

    public IReadOnlyList<IconRequest> Icons { get; init; } = [];

    /// <summary>What to draw for other characters; null for '?', or a box if the font has none.</summary>
    public char? Fallback { get; init; }

    /// <summary>Whether 0 to 9 get one advance; null to give them one in a font that is made for numbers.</summary>
    public bool? EqualDigits { get; init; }

    public bool Kerning { get; init; } = true;

    private SortedDictionary<char, Glyph> Glyphs => _taken.Glyphs;

    // A unit or two, as in "°C", make no words.
    private bool HasWords => _taken.Unmoved.Count(char.IsLetter) > 2;

    // In a centred field, a digit of another width moves all the others, and repainting those takes three times as long.
    private bool HasUnevenNumbers =>
        !HasWords && Digits.Length == 10 && Digits.DistinctBy(one => Glyphs[one].Advance).Count() > 1;

    private char[] Digits => [.. _taken.Unmoved.Where(char.IsAsciiDigit)];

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
        _hasEqualDigits = EqualDigits ?? HasUnevenNumbers;
        if (_hasEqualDigits)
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

    private static string Counted(int count, string noun) => $"{count:N0} {noun}{(count == 1 ? "" : "s")}";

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

        if (_hasEqualDigits && EqualDigits is null)
        {
            yield return "the digits were given one width, so that numbers keep still; --equal-digits false keeps theirs";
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
        string forWords = HasWords ? Ellipsis : "";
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
        int advance = Digits.Select(digit => Glyphs[digit].Advance).DefaultIfEmpty().Max();
        foreach (char digit in Digits)
        {
            Glyphs[digit] = Glyphs[digit].CenterIn(advance);
        }
    }

    // A number is drawn without kerning, so that it does not jitter, and the same digits in a string must match it.
    // With equal digits, not even a unit or a colon beside them may move.
    private bool IsKept(KerningPair pair) => !(IsInNumbers(pair.First) && IsInNumbers(pair.Second))
        && !(_hasEqualDigits && (char.IsAsciiDigit(pair.First) || char.IsAsciiDigit(pair.Second)));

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
        string summary = $"{Counted(Glyphs.Count, "character")}, lines of {ascent + descent} pixels, {source.Bits}-bit"
            + (kerning.Pairs > 0 ? $", {Counted(kerning.Pairs, "kerned pair")}" : "");
        return new Asset(nameof(Font), data, Font.FromBytes, summary, Remedy, () => Preview(data))
        {
            Prepared = FontStrokes.Of(Font.FromBytes(data)),
        };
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
