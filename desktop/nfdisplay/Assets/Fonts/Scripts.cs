using System.Globalization;
using HarfBuzzSharp;

namespace NfDisplayDrivers.Tool;

/// <summary>What Unicode says of a character, as far as it matters to a board that draws one glyph after another.</summary>
internal static class Scripts
{
    private const int SoftHyphen = 0xAD;

    // ISO 15924 tags, and the names under which people know them.
    private static readonly Dictionary<string, string> Joined = new()
    {
        ["Arab"] = "Arabic",
        ["Syrc"] = "Syriac",
        ["Nkoo"] = "N'Ko",
        ["Mong"] = "Mongolian",
        ["Deva"] = "Devanagari",
        ["Beng"] = "Bengali",
        ["Guru"] = "Gurmukhi",
        ["Gujr"] = "Gujarati",
        ["Orya"] = "Odia",
        ["Taml"] = "Tamil",
        ["Telu"] = "Telugu",
        ["Knda"] = "Kannada",
        ["Mlym"] = "Malayalam",
        ["Sinh"] = "Sinhala",
        ["Tibt"] = "Tibetan",
        ["Mymr"] = "Myanmar",
        ["Khmr"] = "Khmer",
    };

    /// <summary>An accent or the like, which stands on the letter before it.</summary>
    public static bool IsMark(int character) =>
        Category(character) is UnicodeCategory.NonSpacingMark or UnicodeCategory.EnclosingMark;

    /// <summary>Common marks that are centred on a letter: the grave to the caron, and the dot below to the cedilla.</summary>
    public static bool IsAccent(int character) => character is (>= 0x300 and <= 0x30C) or (>= 0x323 and <= 0x327);

    public static bool IsPrivate(int character) => Category(character) is UnicodeCategory.PrivateUse;

    /// <summary>Zero-width spaces and joiners, marks of direction, and variation selectors.</summary>
    public static bool IsInvisible(int character) =>
        character is (>= 0x200B and <= 0x200F) or (>= 0x202A and <= 0x202E) or (>= 0x2060 and <= 0x2069)
        or (>= 0xFE00 and <= 0xFE0F) or 0xFEFF;

    public static bool MayBeKerned(int character) =>
        character != SoftHyphen && !IsMark(character) && !IsPrivate(character) && !IsInvisible(character)
        && Category(character) != UnicodeCategory.Control && TagOf(character) is not ("Hani" or "Hang")
        && !RunsRightToLeft(character);

    /// <summary>Letters of middling width on which a mark may stand, the best first.</summary>
    public static IEnumerable<int> LettersFor(int mark) => TagOf(mark) == "Zinh"
        ? "oeaоο".Select(letter => (int)letter)
        : Enumerable.Range(mark & ~0x7F, 0x80).Where(letter =>
            Category(letter) is UnicodeCategory.OtherLetter or UnicodeCategory.LowercaseLetter && TagOf(letter) == TagOf(mark));

    /// <summary>What a board will not do for text of these characters.</summary>
    public static IEnumerable<string> Notes(IReadOnlyCollection<int> characters)
    {
        int[] letters = [.. characters.Where(character => Category(character) <= UnicodeCategory.OtherLetter).DistinctBy(TagOf)];
        if (Names(letters.Where(letter => Joined.ContainsKey(TagOf(letter)))) is { Length: > 0 } joined)
        {
            yield return $"the letters of {joined} need joining or shaping, and a board draws each alone; "
                + "make fixed words into images";
        }

        if (Names(letters.Where(RunsRightToLeft)) is { Length: > 0 } reversed)
        {
            yield return $"text in {reversed} runs right to left, and a board draws left to right; reverse the text first";
        }
    }

    private static string Names(IEnumerable<int> letters) => string.Join(" and ", letters.Select(TagOf)
        .Select(tag => Joined.GetValueOrDefault(tag, tag == "Hebr" ? "Hebrew" : $"the script {tag}")));

    private static UnicodeCategory Category(int character) => CharUnicodeInfo.GetUnicodeCategory(character);

    private static string TagOf(int character) => UnicodeFunctions.Default.GetScript(character).ToString();

    private static bool RunsRightToLeft(int character) =>
        UnicodeFunctions.Default.GetScript(character).HorizontalDirection == Direction.RightToLeft;
}
