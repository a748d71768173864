using System.Text;

namespace NfDisplayDrivers.Tool;

/// <summary>
/// Several font files as one, on the first one's baseline. A character comes from the first file that has it. An icon comes
/// from the last, since fonts of letters have glyphs named "star" and private codes too.
/// </summary>
internal sealed class MergedFont((string Path, IFontSource Font)[] files, int? bits) : IFontSource
{
    private readonly Dictionary<int, IFontSource> _owners = [];
    private readonly HashSet<IFontSource> _used = [];

    public int Bits { get; } = bits ?? files.Max(file => file.Font.Bits);

    // A font that gives marks asks for room above its capitals.
    public int Ascent => _owners.Where(owner => Scripts.IsMark(owner.Key)).Select(owner => owner.Value.Ascent)
        .Append(files[0].Font.Ascent).Max();

    public int Descent => files[0].Font.Descent;

    public IReadOnlyList<string> Credit => [.. Fonts.Where(_used.Contains).SelectMany(font => font.Credit).Distinct()];

    public IReadOnlyList<string> Notes =>
    [
        .. from file in files
           from note in _used.Contains(file.Font) ? file.Font.Notes : ["no glyph was taken from it"]
           select $"{Path.GetFileName(file.Path)}: {note}",
    ];

    public IEnumerable<int> Characters => Fonts.SelectMany(font => font.Characters).Distinct().Order();

    private IEnumerable<IFontSource> Fonts => files.Select(file => file.Font);

    public Glyph? Find(int character)
    {
        if (Choose(character) is not ({ } font, { } glyph))
        {
            return null;
        }

        _owners[character] = font;
        return Take(font, glyph);
    }

    public Glyph? Find(string name) => Fonts.Reverse()
        .Select(font => font.Find(name) is { } glyph ? Take(font, glyph) : null).FirstOrDefault(glyph => glyph is not null);

    public string? NameOf(int character) => (_owners.GetValueOrDefault(character) ?? Choose(character).Font)?.NameOf(character);

    public IEnumerable<KerningPair> Kern(IEnumerable<char> characters) =>
        characters.GroupBy(character => _owners[character]).SelectMany(own => own.Key.Kern(own));

    public void Dispose() => Array.ForEach(files, file => file.Font.Dispose());

    // An icon font that turns words into icons has blank letters, which are only a last resort.
    private (IFontSource? Font, Glyph? Glyph) Choose(int character)
    {
        (IFontSource?, Glyph?) blank = default;
        foreach (IFontSource font in Scripts.IsPrivate(character) ? Fonts.Reverse() : Fonts)
        {
            if (font.Find(character) is { } glyph)
            {
                if (!Rune.IsLetterOrDigit(new Rune(character)) || glyph.Levels.Any(level => level != 0))
                {
                    return (font, glyph);
                }

                blank = blank == default ? (font, glyph) : blank;
            }
        }

        return blank;
    }

    private Glyph Take(IFontSource font, Glyph glyph)
    {
        _used.Add(font);
        float scale = ((1 << Bits) - 1f) / ((1 << font.Bits) - 1);
        return glyph with { Levels = Array.ConvertAll(glyph.Levels, level => (ushort)Glyph.Round(level * scale)) };
    }
}
