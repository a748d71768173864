using System.CommandLine;

namespace NfDisplayDrivers.Tool;

/// <summary>A flag that takes bytes in hex, such as "d0 d1" or "0xD0, 0xD1".</summary>
internal sealed class HexBytes : Option<string>
{
    public HexBytes(string name, string description)
        : base(name) => (HelpName, Description) = ("HEX", description);

    /// <summary>Null if the flag was not given.</summary>
    public byte[]? Read(ParseResult parsed) =>
        parsed.GetValue(this)?.Split([' ', ',', '\t', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries)
            .SelectMany(Parse).ToArray();

    private byte[] Parse(string word)
    {
        string digits = word.StartsWith("0x", StringComparison.OrdinalIgnoreCase) ? word[2..] : word;
        return digits != "" && digits.Length % 2 == 0 && digits.All(char.IsAsciiHexDigit)
            ? Convert.FromHexString(digits)
            : throw new BadInputException($"{Name} takes bytes of two hex digits, not {BadInputException.Quote(word)}");
    }
}
