using System.CommandLine;
using System.Globalization;

namespace NfDisplayDrivers.Tool;

internal sealed class ImageCommand : Command
{
    private const int MostPixels = 2048 * 2048;

    private readonly AssetOutput _output = new();
    private readonly Argument<string> _file = new("FILE") { Description = "A PNG, JPEG, BMP or GIF picture." };
    private readonly WholeNumber<int> _width = Side("--width");
    private readonly WholeNumber<int> _height = Side("--height");

    private readonly WholeNumber<int> _bits = new("--bits", 1, 2, 4, 8, 16)
    {
        Description = "Bits a pixel: 1 to 8 for a palette, 16 for RGB565. Default: the smallest form that keeps every colour.",
    };

    private readonly Option<string> _encoding = new("--encoding")
    {
        Description = "How rows are stored. Default: whichever is smaller.",
        HelpName = "packed|run-length",
    };

    private readonly Option<bool> _dither = new("--dither") { Description = "Mix colours where one is missing, to hide bands." };

    private readonly Option<string> _background = new("--background")
    {
        Description = "Blend transparent pixels into this colour: \"#RRGGBB\", or RGB565 as in 0xF800. Default: a colour key.",
        HelpName = "COLOR",
    };

    public ImageCommand()
        : base("image", "Convert a picture for a board.")
    {
        Add(_file);
        Add(_width);
        Add(_height);
        Add(_bits);
        Add(_encoding);
        Add(_dither);
        Add(_background);
        _output.AddOptionsTo(this);
        SetAction(Run);
    }

    private static WholeNumber<int> Side(string name) => new(name)
    {
        Description = $"Resize to this {name[2..]}. Given alone, it keeps the shape.",
        HelpName = "PIXELS",
    };

    // #RRGGBB is cut to RGB565 first, so that even a dithered background equals the same colour in code.
    private static Rgba ParseColor(string text) => Rgba.FromRgb565(text switch
    {
        ['#', .. { Length: 6 } digits] when Hex(digits) is { } rgb =>
            Rgb565.FromRgb((byte)(rgb >> 16), (byte)(rgb >> 8), (byte)rgb),
        ['0', 'x' or 'X', .. { Length: 4 } digits] when Hex(digits) is { } color => color,
        { Length: 4 } when Hex(text) is { } color => color,
        _ => throw new BadInputException(
            $"--background {BadInputException.Quote(text)} is not \"#RRGGBB\" or four hex digits of RGB565, such as 0xF800"),
    });

    private static int? Hex(string digits) =>
        int.TryParse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out int value) ? value : null;

    private static int? GetSide(ParseResult parsed, Option<int?> option) =>
        parsed.GetValue(option) is var side and not (< 1 or > ushort.MaxValue)
            ? side
            : throw new BadInputException($"{option.Name} must be from 1 to {ushort.MaxValue}");

    private static long Scale(long side, long? to, long from) =>
        to is null ? side : Math.Max(1, ((side * to.Value) + (from / 2)) / from);

    private void Run(ParseResult parsed)
    {
        string path = parsed.GetRequiredValue(_file);
        Rgba? background = parsed.GetValue(_background) is { } text ? ParseColor(text) : null;
        bool? runLength = parsed.GetValue(_encoding)?.ToLowerInvariant() switch
        {
            null => null,
            "packed" => false,
            "run-length" => true,
            string other => throw new BadInputException(
                $"--encoding takes {_encoding.HelpName}, not {BadInputException.Quote(other)}"),
        };
        using ImageDecoder decoder = new(path);
        (int width, int height) = ChooseSize(parsed, path, decoder);
        Raster raster = decoder.Decode().Resize(width, height);
        Asset asset = new ImageConverter(path, parsed.GetValue(_bits), runLength, parsed.GetValue(_dither))
            .Convert(background is null ? raster : raster.Over(background.Value));
        if (decoder.IsAnimated)
        {
            asset = asset with { Notes = ["only the first frame was converted", .. asset.Notes] };
        }

        _output.Write(parsed, asset, Path.GetFileNameWithoutExtension(path), path);
    }

    private (int Width, int Height) ChooseSize(ParseResult parsed, string path, ImageDecoder source)
    {
        (int? givenWidth, int? givenHeight) = (GetSide(parsed, _width), GetSide(parsed, _height));
        long width = givenWidth ?? Scale(source.Width, givenHeight, source.Height);
        long height = givenHeight ?? Scale(source.Height, givenWidth, source.Width);
        return Math.Max(width, height) <= ushort.MaxValue && width * height <= MostPixels
            ? ((int)width, (int)height)
            : throw new BadInputException(
                path,
                $"{width}x{height} is over the limit of {MostPixels:N0} pixels or 65,535 a side; give a smaller --width");
    }
}
