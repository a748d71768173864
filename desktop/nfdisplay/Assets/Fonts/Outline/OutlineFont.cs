namespace NfDisplayDrivers.Tool;

/// <summary>A TrueType or OpenType font at one size, depth and design.</summary>
internal sealed class OutlineFont : IFontSource
{
    private const int SmallestSize = 4;
    private const string Digits = "0123456789";

    // Every pair is measured, so the time grows with the square of this.
    private const int MostKerned = 1200;

    private readonly List<string> _notes;
    private readonly Rasterizer _rasterizer;
    private readonly Shaper _shaper;
    private readonly bool _hasOutlines;
    private readonly bool _hasKerning;
    private readonly bool _isMonospace;
    private readonly bool _placesMarks;
    private int _roomForMarks;

    public OutlineFont(string path, Sfnt font, FontOptions options, List<string> notes)
    {
        _notes = notes;
        _hasOutlines = font.Has("glyf") || font.Has("CFF ") || font.Has("CFF2");
        _placesMarks = font.Has("GPOS");
        _hasKerning = _placesMarks || font.Has("kern") || font.Has("kerx");
        (int Size, int Bits)[] strikes = _hasOutlines ? [] : ReadStrikes(font);
        int size = ChooseSize(path, options.Size, [.. strikes.Select(strike => strike.Size).Distinct().Order()]);
        Bits = options.Bits ?? (strikes.Contains((size, 1)) ? 1 : 4);
        Credit = NameTable.Credit(font);
        if (font.Has("COLR") || font.Has("CBDT") || font.Has("sbix") || font.Has("SVG "))
        {
            notes.Add("this is a colour font, and its colour is lost; to keep it, give a PNG or SVG to nfdisplay image");
        }

        (string, float)[] design = Variations.Choose(path, font, options, notes);
        byte[] file = font.ToFile();
        _rasterizer = new Rasterizer(path, file, size, Bits, design);
        _shaper = new Shaper(file, size, design);
        _isMonospace = HaveOneAdvance("iIW0. ");
    }

    public int Bits { get; }

    public int Ascent => Math.Max(_rasterizer.Ascent, _roomForMarks);

    public int Descent => _rasterizer.Descent;

    public IReadOnlyList<string> Credit { get; }

    public IReadOnlyList<string> Notes => _notes;

    public IEnumerable<int> Characters => CharacterSet.Unicode.Where(character => _shaper.GlyphOf(character) != 0);

    public Glyph? Find(int character)
    {
        if (Scripts.IsInvisible(character))
        {
            return Glyph.Blank;
        }

        ushort number = GlyphOf(character);
        return number == 0 ? null
            : Scripts.IsMark(character) ? FindMark(character)
            : Draw(number, Scripts.IsPrivate(character), isTabular: character is >= '0' and <= '9' && HaveOneAdvance(Digits));
    }

    public Glyph? Find(string name) => _shaper.GlyphNamed(name) is > 0 and var number ? Draw(number, isIcon: true) : null;

    public string? NameOf(int character) => _shaper.NameOf(GlyphOf(character));

    public IEnumerable<KerningPair> Kern(IEnumerable<char> characters)
    {
        char[] kerned = [.. characters.Where(character => _hasOutlines && Scripts.MayBeKerned(character)).Order()];
        char[] marks = [.. characters.Where(character => Scripts.IsMark(character) && !Scripts.IsInvisible(character))];
        bool hasPairs = _hasKerning && !_isMonospace;
        if (kerned.Length > MostKerned && (hasPairs || marks is not []))
        {
            kerned = kerned[..MostKerned];
            _notes.Add($"only the first {MostKerned:N0} characters are kerned, up to {CharacterSet.Describe([kerned[^1]])}");
        }

        IEnumerable<KerningPair> pairs =
            from first in hasPairs ? kerned : []
            from second in kerned
            select new KerningPair(first, second, Glyph.Round(_shaper.Kerning(first, second)));
        IEnumerable<KerningPair> centered = marks.SelectMany(mark => CenterMark(mark, kerned.Where(char.IsLetter)));
        return pairs.Concat(centered).Where(pair => pair.Pixels != 0);
    }

    public void Dispose()
    {
        _shaper.Dispose();
        _rasterizer.Dispose();
    }

    /// <summary>The sizes and depths of a font's stored bitmaps, from its "EBLC" table or one of the same layout.</summary>
    private static (int Size, int Bits)[] ReadStrikes(Sfnt font)
    {
        const int recordLength = 48;
        const int ppemY = 45;
        if (((string[])["EBLC", "CBLC", "bloc"]).FirstOrDefault(font.Has) is not { } tag)
        {
            return [];
        }

        ByteReader table = font.Read(tag).Skip(4);
        ReadOnlyMemory<byte> records = table.Bytes(table.U32() * recordLength);
        return [.. records.ToArray().Chunk(recordLength).Select(record => ((int)record[ppemY], (int)record[ppemY + 1]))];
    }

    private int ChooseSize(string path, int? given, int[] stored)
    {
        string sizes = $"{string.Join(", ", stored)} pixels";
        if ((given ?? (stored is [int only] ? only : 0)) is not (>= SmallestSize and <= FontWriter.LargestMeasure and int size))
        {
            throw new BadInputException(
                path,
                $"this font needs a --size from {SmallestSize} to {FontWriter.LargestMeasure} pixels"
                + (stored is [] ? "" : $"; it has bitmaps of {sizes}"));
        }

        if (stored is not [] && !stored.Contains(size))
        {
            _notes.Add($"the font has only bitmaps, of {sizes}; they were rescaled to {size}, which blurs them");
        }

        return size;
    }

    // HarfBuzz knows the tables of symbol fonts, and Skia those of old East Asian ones.
    private ushort GlyphOf(int character) =>
        _shaper.GlyphOf(character) is > 0 and var number ? number : _rasterizer.GlyphOf(character);

    private bool HaveOneAdvance(string characters) =>
        characters.Select(character => GlyphOf(character)).Where(number => number != 0).Select(_shaper.Advance).ToArray()
            is [float first, _, ..] advances && advances.All(advance => advance == first);

    // Sharp glyphs are fitted to the pixels, advance and all. Where the designer made advances equal, that could part them.
    private Glyph Draw(ushort number, bool isIcon, bool isTabular = false)
    {
        Glyph glyph = _rasterizer.Draw(number, isIcon);
        bool keepsFittedAdvance = !_hasOutlines || (Bits == 1 && !_isMonospace && !isTabular);
        return keepsFittedAdvance ? glyph : glyph with { Advance = Glyph.Round(_shaper.Advance(number)) };
    }

    /// <summary>The mark as it stands on a typical small letter. A board lifts it over a tall one, given room.</summary>
    private Glyph FindMark(int mark)
    {
        Glyph glyph = Draw(GlyphOf(mark), isIcon: false).Crop();
        (int x, int y) = PlaceMark(TypicalLetter(mark), mark, glyph);
        if (glyph.Top + y + glyph.Height < 0 && Find('H') is { } capital)
        {
            _roomForMarks = Math.Max(_roomForMarks, glyph.Height + 1 - capital.Crop().Top);
        }

        return glyph with { Advance = 0, Left = glyph.Left + x, Top = glyph.Top + y };
    }

    /// <summary>How far the mark must move on each letter, from its place on the typical one.</summary>
    private IEnumerable<KerningPair> CenterMark(char mark, IEnumerable<char> letters)
    {
        Glyph glyph = Draw(GlyphOf(mark), isIcon: false).Crop();
        int usual = PlaceMark(TypicalLetter(mark), mark, glyph).X;
        return letters.Select(letter => new KerningPair(letter, mark, PlaceMark(letter, mark, glyph).X - usual));
    }

    private int TypicalLetter(int mark) => Scripts.LettersFor(mark).FirstOrDefault(letter => GlyphOf(letter) != 0);

    private (int X, int Y) PlaceMark(int letter, int mark, Glyph glyph)
    {
        (float x, float y) = _hasOutlines && _shaper.PlaceMark(letter, mark) is { } place ? place : (0, 0);

        // Where the font says nothing of the pair, an accent is centred, and any other mark is at least kept off the next letter.
        if ((x, y) == (0, 0) && letter != 0 && Scripts.IsAccent(mark))
        {
            x = -glyph.Left - ((glyph.Width + _shaper.Advance(GlyphOf(letter))) / 2);
        }
        else if (x == 0 && glyph.Left + (glyph.Width / 2) > 0)
        {
            x = -glyph.Advance;
        }

        // Without GPOS, HarfBuzz only guesses at heights.
        return (Glyph.Round(x), _placesMarks ? Glyph.Round(y) : 0);
    }
}
