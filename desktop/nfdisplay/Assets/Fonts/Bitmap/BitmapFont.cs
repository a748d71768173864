namespace NfDisplayDrivers.Tool;

/// <summary>A font that comes as pixels, which a reader fills in.</summary>
internal sealed class BitmapFont(string path) : IFontSource
{
    /// <summary>Far beyond what a font may hold, so that no sum of measures overflows and no bitmap is huge.</summary>
    public const int LargestMeasure = 1024;

    // Glyphs may share their bytes, so a small file can describe a great many pixels. Unifont has 15 million.
    private const long MostPixels = 128_000_000;

    private readonly Dictionary<int, (Glyph Glyph, string? Name)> _characters = [];
    private readonly Dictionary<string, Glyph> _named = [];
    private CodePage _codePage = CodePage.Unstated;
    private long _pixels;

    public string Name { get; set; } = Path.GetFileName(path);

    public int Bits { get; set; } = 1;

    public int Ascent { get; set; }

    public int Descent { get; set; }

    public List<string> Credit { get; } = [];

    public List<string> Notes { get; } = [];

    public IEnumerable<int> Characters => _characters.Keys.Order();

    IReadOnlyList<string> IFontSource.Credit => Credit;

    IReadOnlyList<string> IFontSource.Notes => Notes;

    /// <summary>Says how to read the numbers of the glyphs that follow, by the two X11 properties that name a set.</summary>
    public void UseCharacterSet(string registry, string encoding) => _codePage = CodePage.Find(registry, encoding, Notes);

    /// <param name="number">The glyph's number in the font's character set; negative if it has none.</param>
    /// <param name="name">Its name, if it has one.</param>
    /// <param name="glyph">The glyph.</param>
    public void Add(int number, string? name, Glyph glyph)
    {
        if ((_pixels += glyph.Levels.Length) > MostPixels)
        {
            throw new BadInputException(path, $"the font has more than the limit of {MostPixels:N0} pixels");
        }

        if (name is not null)
        {
            _named.TryAdd(name, glyph);
        }

        if (_codePage.ToUnicode(number) is { } character)
        {
            // A terminal's font has each mark in a cell of its own, for the terminal to draw over the letter's.
            bool isMark = _codePage.IsKnown && Scripts.IsMark(character) && glyph.Left >= 0;
            _characters.TryAdd(character, (isMark ? glyph with { Advance = 0, Left = glyph.Left - glyph.Advance } : glyph, name));
        }
    }

    public Glyph? Find(int character) => _characters.GetValueOrDefault(character).Glyph;

    public Glyph? Find(string name) => _named.GetValueOrDefault(name);

    public string? NameOf(int character) => _characters.GetValueOrDefault(character).Name;

    public IEnumerable<KerningPair> Kern(IEnumerable<char> characters) => [];

    public void Dispose()
    {
    }
}
