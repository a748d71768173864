using System.CommandLine;
using System.Globalization;

namespace NfDisplayDrivers.Tool;

internal sealed class ImageCommand : Command
{
    private const int MostPixels = 2048 * 2048;
    private const long MostFileBytes = 256 * InputFile.Megabyte;

    private readonly AssetOutput _output = new();
    private readonly Argument<string[]> _files = new("FILE")
    {
        Description = "A PNG, JPEG, BMP, GIF, WebP, ICO or SVG picture; or, with --draw, C# files.",
        Arity = ArgumentArity.OneOrMore,
    };

    private readonly Option<string> _draw = new("--draw")
    {
        Description = "Run this method of the C# files, which draws on a Surface of --width and --height, and convert that.",
        HelpName = "METHOD",
    };

    private readonly WholeNumber<int> _width = Side("--width");
    private readonly WholeNumber<int> _height = Side("--height");

    private readonly WholeNumber<int> _bits = new("--bits", 1, 2, 4, 8, 16)
    {
        Description = "Bits a pixel: 1 to 8 for a palette, 16 for RGB565. Default: a form that keeps every colour.",
    };

    private readonly Option<string> _encoding = new("--encoding")
    {
        Description = "How rows are stored. Default: whichever is smaller, but packed for a photograph in C#.",
        HelpName = "packed|run-length",
    };

    private readonly Option<bool> _dither = new("--dither") { Description = "Mix colours where one is missing, to hide bands." };

    private readonly Option<string> _background = new("--background")
    {
        Description = "Blend transparent pixels into this colour: \"#RRGGBB\", or RGB565 as in 0xF800.",
        HelpName = "COLOR",
    };

    private readonly Choice<bool?> _transparency = new(
        "--transparency",
        "alpha keeps smooth edges; key makes each pixel solid or clear. auto is alpha for a picture with smooth edges.",
        ("auto", null),
        ("alpha", true),
        ("key", false));

    private readonly Option<string> _tint = new("--tint")
    {
        Description = "Make an icon of one colour, which Image.Tint can change: the picture's shape, at first in this colour.",
        HelpName = "COLOR",
    };

    private readonly Choice<bool> _board = new(
        "--board",
        "The board whose byte order C# holds RGB565 pixels in. Either works on both.",
        ("esp32", true),
        ("stm32", false));

    public ImageCommand()
        : base("image", "Convert a picture for a board.")
    {
        Add(_files);
        Option[] options = [_draw, _width, _height, _bits, _encoding, _dither, _background, _transparency, _tint, _board];
        Array.ForEach(options, Add);
        _output.AddOptionsTo(this);
        SetAction(Run);
    }

    private static WholeNumber<int> Side(string name) => new(name)
    {
        Description = $"Resize to this {name[2..]}. Given alone, it keeps the shape.",
        HelpName = "PIXELS",
    };

    // #RRGGBB is cut to RGB565 first, so that even a dithered background equals the same colour in code.
    private static ushort? GetColor(ParseResult parsed, Option<string> option) => parsed.GetValue(option) switch
    {
        null => null,
        ['#', .. { Length: 6 } digits] when Hex(digits) is { } rgb =>
            Rgb565.FromRgb((byte)(rgb >> 16), (byte)(rgb >> 8), (byte)rgb),
        ['0', 'x' or 'X', .. { Length: 4 } digits] when Hex(digits) is { } color => (ushort)color,
        { Length: 4 } digits when Hex(digits) is { } color => (ushort)color,
        string text => throw new BadInputException(
            $"{option.Name} {BadInputException.Quote(text)} is not \"#RRGGBB\" or four hex digits of RGB565, such as 0xF800"),
    };

    private static int? Hex(string digits) =>
        int.TryParse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out int value) ? value : null;

    private static int? GetSide(ParseResult parsed, Option<int?> option) =>
        parsed.GetValue(option) is var side and not (< 1 or > ushort.MaxValue)
            ? side
            : throw new BadInputException($"{option.Name} must be from 1 to {ushort.MaxValue}");

    private static double Scale(double side, int? to, double from) =>
        Math.Max(1, Math.Round(to is null ? side : side * to.Value / from, MidpointRounding.AwayFromZero));

    private static bool IsCode(string path) => path.EndsWith(".cs", StringComparison.OrdinalIgnoreCase);

    private static IPictureSource OpenFile(string[] paths)
    {
        if (paths is not [string path] || IsCode(path))
        {
            throw new BadInputException(paths[^1], "give one picture, or else C# files and the method to --draw");
        }

        byte[] file = Compressed.ReadAllBytes(path, MostFileBytes);
        return SvgSource.IsOne(file) ? new SvgPicture(path, file) : new ImageDecoder(path, file);
    }

    private void Run(ParseResult parsed)
    {
        string[] paths = parsed.GetRequiredValue(_files);
        string? method = parsed.GetValue(_draw);
        string stem = method is null ? Compressed.StemOf(paths[0]) : method + " picture";
        AssetTarget target = _output.ChooseTarget(parsed, nameof(Image), stem);

        // A pattern such as *.cs also matches what the last run wrote.
        paths = method is null || paths.All(target.Is) ? paths : [.. paths.Where(path => !target.Is(path))];
        (ushort? background, ushort? tint) = (GetColor(parsed, _background), GetColor(parsed, _tint));
        ImageConverter plain = new(paths[0], parsed.GetValue(_bits), ChooseEncoding(parsed), parsed.GetValue(_dither))
        {
            LowByteFirst = _board.Read(parsed),
            IsForCSharp = target.IsCSharp,
        };
        bool? alpha = ChooseAlpha(parsed);
        using IPictureSource source = method is null ? OpenFile(paths) : OpenCode(parsed, paths, method, target);
        (int width, int height) = ChooseSize(parsed, paths[0], source);
        Asset asset = _output.StaysInFlash(parsed) ? InFlash() : InRam();
        _output.Write(parsed, asset with { Origin = method, Notes = [.. source.Notes, .. asset.Notes] }, target, paths);

        bool HasAlpha(bool isSoft) => tint is not null || (alpha ?? isSoft);

        Raster Flatten(Raster raster) => background is null ? raster : raster.Over(Rgba.FromRgb565(background.Value));

        Asset WithAlpha(Raster raster, bool mayBeIcon) => tint is not null ? AlphaConverter.ToIcon(raster, tint.Value)
            : mayBeIcon ? AlphaConverter.Convert(raster, parsed.GetValue(_dither))
            : AlphaConverter.ToColors(raster, parsed.GetValue(_dither));

        Asset InFlash()
        {
            (IReadOnlyList<Frame> frames, bool isSoft) = source.DecodeFrames(width, height);
            frames = [.. frames.Select(frame => frame with { Raster = Flatten(frame.Raster) })];
            FlashImageConverter converter = new(paths[0], plain, frames);
            return HasAlpha(isSoft)
                ? converter.WithAlpha([.. frames.Select(frame => WithAlpha(frame.Raster, mayBeIcon: frames.Count == 1))])
                : converter.ConvertPlain();
        }

        Asset InRam()
        {
            (Raster raster, bool isSoft) = source.Decode(width, height);
            if (!HasAlpha(isSoft))
            {
                return plain.Convert(Flatten(raster));
            }

            Asset best = WithAlpha(raster, mayBeIcon: true);
            best = best with { Prepared = new ImageRuns((AlphaImage)Image.FromBytes(best.Data), plain.LowByteFirst) };
            if (alpha is not null || AssetOutput.Misfit(best, target) is null)
            {
                return best;
            }

            Asset keyed = plain.Convert(raster);
            return keyed with { Notes = ["with alpha it would be too large for its file, so it has none", .. keyed.Notes] };
        }
    }

    private DrawnPicture OpenCode(ParseResult parsed, string[] paths, string method, AssetTarget target)
    {
        if (paths.FirstOrDefault(path => !IsCode(path)) is { } other)
        {
            throw new BadInputException(other, "--draw takes .cs files");
        }

        if ((GetSide(parsed, _width), GetSide(parsed, _height)) is not (int width, int height))
        {
            throw new BadInputException("--draw needs the surface's size, as --width and --height");
        }

        bool keepsTransparency = _transparency.Read(parsed) is not null || parsed.GetValue(_tint) is not null;
        return new DrawnPicture(paths, method, target.IsCSharp ? CSharpFile.StandIn(target) : "")
        {
            Width = width,
            Height = height,
            Background = GetColor(parsed, _background) ?? (keepsTransparency ? null : Rgb565.Black),
        };
    }

    private bool? ChooseEncoding(ParseResult parsed) => parsed.GetValue(_encoding)?.ToLowerInvariant() switch
    {
        null => null,
        _ when _output.StaysInFlash(parsed) => throw new BadInputException("--in-flash has one form; leave out --encoding"),
        "packed" => false,
        "run-length" => true,
        string other => throw new BadInputException(
            $"--encoding takes {_encoding.HelpName}, not {BadInputException.Quote(other)}"),
    };

    /// <summary>Whether the options ask for alpha or rule it out; null if they leave it to the picture.</summary>
    private bool? ChooseAlpha(ParseResult parsed)
    {
        bool? chosen = _transparency.Read(parsed);
        string? wants = parsed.GetValue(_tint) is not null ? _tint.Name : chosen is true ? "--transparency alpha" : null;
        string? forbids = chosen is false
            ? "--transparency key"
            : ((Option[])[_background, _bits, _encoding]).FirstOrDefault(option => parsed.GetResult(option) is not null)?.Name;
        return wants is not null && forbids is not null
            ? throw new BadInputException($"{wants} makes an image with alpha and {forbids} one without; leave out one of them")
            : wants is null && forbids is null ? null : forbids is null;
    }

    private (int Width, int Height) ChooseSize(ParseResult parsed, string path, IPictureSource source)
    {
        (int? givenWidth, int? givenHeight) = (GetSide(parsed, _width), GetSide(parsed, _height));
        double width = givenWidth ?? Scale(source.Width, givenHeight, source.Height);
        double height = givenHeight ?? Scale(source.Height, givenWidth, source.Width);
        return Math.Max(width, height) <= ushort.MaxValue && width * height <= MostPixels
            ? ((int)width, (int)height)
            : throw new BadInputException(
                path,
                $"{width}x{height} is over the limit of {MostPixels:N0} pixels or 65,535 a side; give a smaller --width");
    }
}
