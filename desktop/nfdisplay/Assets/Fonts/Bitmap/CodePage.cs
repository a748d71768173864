using System.Text;
using System.Text.RegularExpressions;

namespace NfDisplayDrivers.Tool;

/// <summary>Turns the character numbers of a BDF or PCF into Unicode.</summary>
/// <param name="Encoding">What decodes them, or null to keep them as they are.</param>
/// <param name="IsKnown">Whether the results are real characters, and not just the numbers of a font of symbols.</param>
/// <param name="HighBits">What a two-byte number lacks to be valid in the encoding.</param>
internal sealed partial record CodePage(Encoding? Encoding, bool IsKnown = true, int HighBits = 0)
{
    public static readonly CodePage Unstated = new(null, IsKnown: false);

    private static readonly CodePage Unicode = new(Encoding: null);
    private static readonly DecoderFallback Undefined = new DecoderReplacementFallback("\uFFFD");

    // .NET has the first editions of ISO 8859-7 and -8.
    private static readonly Dictionary<(int Page, int Number), char> Corrections = new()
    {
        [(28597, 0xA1)] = '‘',
        [(28597, 0xA2)] = '’',
        [(28597, 0xA4)] = '€',
        [(28597, 0xA5)] = '₯',
        [(28597, 0xAA)] = '\u037A',
        [(28598, 0xAF)] = '¯',
        [(28598, 0xFD)] = '\u200E',
        [(28598, 0xFE)] = '\u200F',
    };

    // X11 numbers the East Asian sets by row and cell from 21h. Their EUC encodings set the top bit of both.
    private const int Euc = 0x8080;

    public static CodePage Find(string registry, string encoding, List<string> notes)
    {
        // "ISO8859" and "1", "ISO-8859" and "1", and "iso8859-1" alone are all in use.
        string name = NotInAName().Replace($"{registry}-{encoding}", "").ToUpperInvariant();
        string quoted = BadInputException.Quote($"{registry}-{encoding}");
        if (registry == "" || name.Contains("FONTSPECIFIC"))
        {
            return Unstated;
        }

        if (name == "RAWINR")
        {
            notes.Add($"the character set {quoted} was taken for Windows-1251, Cyrillic");
            return Of(1251)!;
        }

        CodePage? page = FindStandard(name) ?? Of(CodePagesEncodingProvider.Instance.GetEncoding($"{registry}-{encoding}"));
        if (page is null)
        {
            notes.Add($"the character set {quoted} is unknown, so its numbers were taken for Unicode; check the --preview");
        }

        return page ?? Unstated;
    }

    public int? ToUnicode(int number)
    {
        if (Encoding is null || number < 0)
        {
            return Rune.IsValid(number) ? number : null;
        }

        if (Corrections.TryGetValue((Encoding.CodePage, number), out char corrected))
        {
            return corrected;
        }

        int code = number | HighBits;
        string text = number <= byte.MaxValue ? Encoding.GetString([(byte)number])
            : number <= ushort.MaxValue ? Encoding.GetString([(byte)(code >> 8), (byte)code])
            : "";
        return text is [not '\uFFFD' and char one] ? one : null;
    }

    private static CodePage? FindStandard(string name)
    {
        bool Is(string prefix) => name.StartsWith(prefix, StringComparison.Ordinal);

        return name is "ISO8859" or "ISO88591" || Is("ISO10646") || Is("UNICODE") || Is("ISO646") || Is("ASCII") ? Unicode
            : name == "ISO885911" || Is("TIS620") ? Of(874)
            : Is("ISO8859") ? Of(CodePagesEncodingProvider.Instance.GetEncoding($"ISO-8859-{name["ISO8859".Length..]}"))
            : Is("KOI8U") ? Of(21866)
            : Is("KOI8") ? Of(20866)
            : Is("GB2312") ? Of(936, Euc)
            : Is("GBK") ? Of(936)
            : Is("BIG5") ? Of(950)
            : Is("JISX0208") ? Of(51932, Euc)
            : Is("JISX0201") ? Of(932)
            : Is("KSC5601") || Is("KSX1001") ? Of(949, Euc)
            : Is("APPLEROMAN") ? Of(10000)
            : NumberedPage().Match(name) is { Success: true } page ? Of(int.Parse(page.Groups[1].ValueSpan, provider: null))
            : null;
    }

    private static CodePage? Of(int number, int highBits = 0) =>
        CodePagesEncodingProvider.Instance.GetEncoding(number, EncoderFallback.ExceptionFallback, Undefined)
            is { } encoding ? new(encoding, HighBits: highBits) : null;

    private static CodePage? Of(Encoding? encoding) => encoding is { IsSingleByte: true } ? Of(encoding.CodePage) : null;

    [GeneratedRegex("[^A-Za-z0-9]")]
    private static partial Regex NotInAName();

    [GeneratedRegex(@"(?<![0-9])(437|[78][0-9]{2}|125[0-8])\z")]
    private static partial Regex NumberedPage();
}
