using System.CommandLine;

namespace NfDisplayDrivers.Tool;

internal sealed class FontCommand : Command
{
    private const long MostTextBytes = 16 * InputFile.Megabyte;

    private readonly AssetOutput _output = new();
    private readonly Argument<string[]> _files = new("FILE")
    {
        Description = "A TTF, OTF, TTC, WOFF, WOFF2, BDF, PCF or Adafruit GFX font. Several are merged into one.",
        Arity = ArgumentArity.OneOrMore,
    };

    private readonly WholeNumber<int> _size = new("--size")
    {
        Description = "The size of an outline font: its em in pixels, as in CSS.",
        HelpName = "PIXELS",
    };

    private readonly WholeNumber<int> _bits = new("--bits", 1, 2, 4)
    {
        Description = "Bits a pixel of an outline font: 1 is sharp, 4 is smooth. Default: 4.",
    };

    private readonly Option<string> _weight = new("--weight")
    {
        Description = "The weight of a variable font, as in 300 or bold. Default: 400, regular.",
        HelpName = "WEIGHT",
    };

    private readonly Option<string[]> _axes = new("--axis")
    {
        Description = "Other settings of a variable font, as in wdth=75,FILL=1.",
        HelpName = "LIST",
    };

    private readonly Option<string> _face = new("--face")
    {
        Description = "Which font of a collection: its name, or its number from 0. Default: the first.",
        HelpName = "NAME",
    };

    private readonly Option<string[]> _icons = new("--icon")
    {
        Description = "Take glyphs by name or code and make C# constants for them, as in wifi,Hot=U+F0238,U+E000=home.",
        HelpName = "LIST",
    };

    private readonly Option<bool> _noKerning = new("--no-kerning")
    {
        Description = "Leave out kerning, which moves pairs such as AV closer together.",
    };

    private readonly Option<string[]> _ranges = new("--range")
    {
        Description = "Characters to take, as in latin1,U+400-45F,U+20AC, or all. Default: ascii and the degree sign.",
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
        Description = "Give 0 to 9 one width, so that numbers keep still. Default: only in a font without words.",
    };

    public FontCommand()
        : base("font", "Convert a font for a board.")
    {
        Add(_files);
        Option[] options =
            [_size, _bits, _weight, _axes, _face, _ranges, _texts, _textFiles, _icons, _fallback, _equalDigits, _noKerning];
        Array.ForEach(options, Add);
        _output.AddOptionsTo(this);
        SetAction(Run);
    }

    private void Run(ParseResult parsed)
    {
        string[] paths = parsed.GetRequiredValue(_files);
        string[] textFiles = parsed.GetValue(_textFiles) ?? [];
        IconRequest[] icons = [.. (parsed.GetValue(_icons) ?? []).SelectMany(IconRequest.FromList)];
        char? fallback = parsed.GetValue(_fallback) switch
        {
            null => null,
            [char one] when !char.IsSurrogate(one) => one,
            string other => throw new BadInputException(
                $"--fallback {BadInputException.Quote(other)} is not one character up to U+FFFF"),
        };

        FontOptions options = new(
            parsed.GetValue(_size), parsed.GetValue(_bits), parsed.GetValue(_face), parsed.GetValue(_weight))
        {
            Axes = parsed.GetValue(_axes) ?? [],
        };
        using IFontSource source = FontFile.Open(paths, options);
        IEnumerable<int>[] sets =
        [
            .. (parsed.GetValue(_ranges) ?? []).Select(list => CharacterSet.FromRanges(list, source.Characters)),
            .. (parsed.GetValue(_texts) ?? []).Select(CharacterSet.FromText),
            .. textFiles.Select(file => CharacterSet.FromText(TextFile.ReadAllText(file, MostTextBytes))),
        ];
        FontConverter converter = new(string.Join(" + ", paths), source)
        {
            Icons = icons,
            Fallback = fallback,
            EqualDigits = parsed.GetResult(_equalDigits) is { Implicit: false } ? parsed.GetValue(_equalDigits) : null,
            Kerning = !parsed.GetValue(_noKerning),
        };
        Asset asset = converter.Convert(sets is [] && icons is [] ? CharacterSet.Default : sets.SelectMany(set => set));
        string stem = $"{Compressed.StemOf(paths[0])} {options.Face} {options.Weight} {options.Size:0px}";
        AssetTarget target = _output.ChooseTarget(parsed, nameof(Font), stem);
        asset = _output.StaysInFlash(parsed) ? new FlashFontConverter(asset).Convert(isForFile: !target.HoldsArrays) : asset;
        _output.Write(parsed, asset, target, [.. paths, .. textFiles]);
    }
}
