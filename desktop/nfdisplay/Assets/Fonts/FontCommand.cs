using System.CommandLine;

namespace NfDisplayDrivers.Tool;

internal sealed class FontCommand : Command
{
    private const long MostFontBytes = 64 * InputFile.Megabyte;
    private const long MostTextBytes = 16 * InputFile.Megabyte;
    private const int SmallestSize = 4;

    private readonly AssetOutput _output = new();
    private readonly Argument<string> _file = new("FILE") { Description = "A TTF, OTF or BDF font." };

    private readonly WholeNumber<int> _size = new("--size")
    {
        Description = "The size of a TTF or OTF: its em in pixels, as in CSS.",
        HelpName = "PIXELS",
    };

    private readonly WholeNumber<int> _bits = new("--bits", 1, 2, 4)
    {
        Description = "Bits a pixel of a TTF or OTF: 1 is sharp, 4 is smooth. Default: 4.",
    };

    private readonly Option<string[]> _ranges = new("--range")
    {
        Description = "Characters to take, as in latin1,U+400-45F,U+20AC. Default, with no text: ascii and the degree sign.",
        HelpName = "LIST",
    };

    private readonly Option<string[]> _texts = new("--text")
    {
        Description = "Take the characters in this text.",
        HelpName = "TEXT",
    };

    private readonly Option<string[]> _textFiles = new("--text-file")
    {
        Description = "Take the characters in this file.",
        HelpName = "FILE",
    };

    private readonly Option<string> _fallback = new("--fallback")
    {
        Description = "The character drawn for those not in the font. Default: ?",
        HelpName = "CHARACTER",
    };

    private readonly Option<bool> _equalDigits = new("--equal-digits")
    {
        Description = "Give 0 to 9 one width, so that numbers keep still.",
    };

    public FontCommand()
        : base("font", "Convert a font for a board.")
    {
        Add(_file);
        Add(_size);
        Add(_bits);
        Add(_ranges);
        Add(_texts);
        Add(_textFiles);
        Add(_fallback);
        Add(_equalDigits);
        _output.AddOptionsTo(this);
        SetAction(Run);
    }

    private static IFontSource Open(string path, int? size, int? bits)
    {
        byte[] file = InputFile.ReadAllBytes(path, MostFontBytes);
        if (OutlineFont.IsOne(file))
        {
            return size is >= SmallestSize and <= FontWriter.LargestMeasure
                ? new OutlineFont(path, file, size.Value, bits ?? 4)
                : throw new BadInputException(
                    path, $"a TTF or OTF needs a --size from {SmallestSize} to {FontWriter.LargestMeasure} pixels");
        }

        // No text file, even in UTF-16, has four zeros in a row; WOFF, PCF and zip files do. 1F 8B starts a gzip file.
        if (file is [] or [0x1F, 0x8B, ..] || file.AsSpan().IndexOf("\0\0\0\0"u8) >= 0)
        {
            throw new BadInputException(path, "this is not a TTF, OTF or BDF font; unpack or convert it first");
        }

        BdfFont font = new(new TextFile(path, new MemoryStream(file)));
        return size is null && bits is null or 1
            ? font
            : throw new BadInputException(path, "a BDF has one size and 1 bit a pixel; leave out --size and --bits");
    }

    private void Run(ParseResult parsed)
    {
        string path = parsed.GetRequiredValue(_file);
        string[] textFiles = parsed.GetValue(_textFiles) ?? [];
        IEnumerable<int>[] sets =
        [
            .. (parsed.GetValue(_ranges) ?? []).Select(CharacterSet.FromRanges),
            .. (parsed.GetValue(_texts) ?? []).Select(CharacterSet.FromText),
            .. textFiles.Select(file => CharacterSet.FromText(TextFile.ReadAllText(file, MostTextBytes))),
        ];
        char? fallback = parsed.GetValue(_fallback) switch
        {
            null => null,
            [char one] when !char.IsSurrogate(one) => one,
            string other => throw new BadInputException(
                $"--fallback {BadInputException.Quote(other)} is not one character up to U+FFFF"),
        };

        int? size = parsed.GetValue(_size);
        using IFontSource source = Open(path, size, parsed.GetValue(_bits));
        IEnumerable<int> characters = sets is [] ? CharacterSet.Default : sets.SelectMany(set => set);
        Asset asset = new FontConverter(path, source).Convert(characters, fallback, parsed.GetValue(_equalDigits));
        string stem = Path.GetFileNameWithoutExtension(path) + (size is null ? "" : $" {size}px");
        _output.Write(parsed, asset, stem, [path, .. textFiles]);
    }
}
