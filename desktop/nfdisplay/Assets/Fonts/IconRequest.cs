using System.Text;

namespace NfDisplayDrivers.Tool;

/// <summary>One item of --icon: a glyph, after any name or code that the user gives it.</summary>
/// <param name="Glyph">The glyph as it was typed: a code point, a character, or the font's name for it.</param>
/// <param name="Name">Its constant in C#.</param>
/// <param name="Code">The character that draws it.</param>
internal sealed record IconRequest(string Glyph, string? Name, char? Code)
{
    /// <summary>The glyph's character in the source, unless it was asked for by name.</summary>
    public int? Character => CharacterSet.ReadCode(Glyph)
        ?? (Glyph.EnumerateRunes().Where(rune => !Scripts.IsInvisible(rune.Value)).ToArray() is [Rune one] ? one.Value : null);

    /// <summary>Reads a list such as <c>wifi,Hot=U+F0238,U+E000=home</c>.</summary>
    public static IEnumerable<IconRequest> FromList(string list) => list.Split(',').Select(Parse);

    private static IconRequest Parse(string item)
    {
        string[] parts = item.Split('=', StringSplitOptions.TrimEntries);
        string[] names = [.. parts[..^1].Where(part => CharacterSet.ReadCode(part) is null)];
        int[] codes = [.. parts[..^1].Select(CharacterSet.ReadCode).OfType<int>()];
        string option = $"--icon {BadInputException.Quote(item)}";
        return parts[^1] == "" || names.Length > 1 || codes.Length > 1
                ? throw new BadInputException($"{option} is not GLYPH, NAME=GLYPH or CODE=GLYPH, as in Hot=U+F0238")
            : codes is [< ' ' or > char.MaxValue]
                ? throw new BadInputException($"{option}: the code before = is the one on the board, from U+0020 to U+FFFF")
            : new IconRequest(
                parts[^1],
                names is [var name] ? CSharpNames.CheckConstant(name) : null,
                codes is [var code] ? (char)code : null);
    }
}
