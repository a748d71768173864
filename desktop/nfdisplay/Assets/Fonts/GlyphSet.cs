using System.Text.RegularExpressions;

namespace NfDisplayDrivers.Tool;

/// <summary>The glyphs that have been taken from a font, each under the character that will draw it on the board.</summary>
/// <param name="path">The font's file, for messages.</param>
/// <param name="source">The font.</param>
internal sealed partial class GlyphSet(string path, IFontSource source)
{
    // Over four times what a board can load even at one bit, so that a hopeless run ends early.
    private const int MostPixels = 32_000_000;

    private readonly Dictionary<string, char> _names = [];
    private readonly List<char> _unmoved = [];
    private long _pixels;

    public SortedDictionary<char, Glyph> Glyphs { get; } = [];

    /// <summary>The characters that draw what they draw in the source, and so keep its kerning.</summary>
    public IReadOnlyList<char> Unmoved => _unmoved;

    /// <summary>The constants for the generated class.</summary>
    public IReadOnlyDictionary<string, char> Names => _names;

    /// <summary>The characters above U+FFFF that were given another code without being asked for as icons.</summary>
    public List<int> Moved { get; } = [];

    public List<int> Lacking { get; } = [];

    public void Take(int[] characters, IReadOnlyList<IconRequest> icons)
    {
        // Codes that were asked for are handed out first, so that the free ones are known.
        foreach (IconRequest icon in icons.Where(icon => icon.Code is not null))
        {
            Place(icon, Glyphs.ContainsKey(icon.Code!.Value)
                ? throw new BadInputException($"two of --icon have the code U+{(int)icon.Code:X4}")
                : icon.Code.Value);
        }

        HashSet<int?> reserved = [.. characters, .. icons.Select(icon => icon.Character)];
        Queue<char> free = new(CharacterSet.Spare.Where(code => !reserved.Contains(code) && !Glyphs.ContainsKey(code)));
        foreach (IconRequest icon in icons.Where(icon => icon.Code is null))
        {
            bool keepsCode = icon.Character is >= ' ' and <= char.MaxValue && !Glyphs.ContainsKey((char)icon.Character);
            Place(icon, keepsCode ? (char)icon.Character! : Next(free));
        }

        IEnumerable<int> placed = icons.Select(icon => icon.Character).OfType<int>().Where(code => code > char.MaxValue);
        foreach (int character in characters.Except(placed))
        {
            if (!(character <= char.MaxValue ? TryAdd((char)character) : TryMove(character, free)))
            {
                Lacking.Add(character);
            }
        }
    }

    public bool TryAdd(char character)
    {
        if (!Glyphs.ContainsKey(character) && source.Find(character) is { } glyph)
        {
            Add(character, glyph);
            _unmoved.Add(character);
            if (Scripts.IsPrivate(character) && DesignersName(character) is { } name)
            {
                Christen(name, character);
            }
        }

        return Glyphs.ContainsKey(character);
    }

    private bool TryMove(int character, Queue<char> free)
    {
        if (source.Find(character) is not { } glyph)
        {
            return false;
        }

        char code = Next(free);
        Add(code, glyph);
        Christen(NameFor(character), code);
        Moved.Add(character);
        return true;
    }

    private char Next(Queue<char> free) =>
        free.TryDequeue(out char code) ? code : throw new BadInputException(path, "no code is left for another icon; take fewer");

    private void Place(IconRequest icon, char code)
    {
        Add(code, (icon.Character is { } character ? source.Find(character) : FindNamed(icon.Glyph))
            ?? throw new BadInputException(
                path, $"the font has no --icon {BadInputException.Quote(icon.Glyph)}; {HintAboutNames(icon)}{Contents()}"));
        if (icon.Name is null)
        {
            Christen(icon.Character is { } own ? NameFor(own) : icon.Glyph, code);
        }
        else if (!_names.TryAdd(icon.Name, code))
        {
            throw new BadInputException($"two of --icon have the name {icon.Name}");
        }
    }

    /// <summary>What the font has, for a message that says what it lacks.</summary>
    public string Contents() =>
        source.Characters.ToArray() is [_, ..] all ? $"it has {CharacterSet.Describe(all)}" : "it has no characters";

    // Where icons were merged with letters, the letters' names are of no help.
    private string HintAboutNames(IconRequest icon)
    {
        int[] all = icon.Character is null ? [.. source.Characters] : [];
        int[] icons = all.Any(Scripts.IsPrivate) ? [.. all.Where(Scripts.IsPrivate)] : all;
        return icons is [] || icons.Any(character => DesignersName(character) is not null)
            ? ""
            : "its glyphs have no names, so give the code from its web page or style sheet, "
                + $"as in {CSharpNames.ForConstant(icon.Glyph)}=U+{icons[^1]:X4}; ";
    }

    // A font's web page and its file often differ in the mark between words.
    private Glyph? FindNamed(string name) =>
        source.Find(name) ?? source.Find(name.Replace('-', '_')) ?? source.Find(name.Replace('_', '-'));

    private string NameFor(int character) => DesignersName(character) ?? $"U{character:X4}";

    private string? DesignersName(int character) =>
        source.NameOf(character) is { } name && !MereNumber().IsMatch(name) ? name : null;

    private void Christen(string words, char code)
    {
        string name = CSharpNames.ForConstant(words);
        while (!_names.TryAdd(name, code))
        {
            name += $"_{(int)code:X4}";
        }
    }

    private void Add(char code, Glyph glyph)
    {
        Glyphs[code] = glyph.Crop() with { Advance = Math.Max(0, glyph.Advance) };
        if ((_pixels += Glyphs[code].Levels.Length) > MostPixels)
        {
            throw new BadInputException(path, $"the result would be far too large for a board; {FontConverter.Remedy}");
        }
    }

    [GeneratedRegex(@"\A((uni|u|U\+|g|0x)[0-9A-Fa-f]{4,6}|(glyph|gid|cid|char)?[0-9]*)\z")]
    private static partial Regex MereNumber();
}
