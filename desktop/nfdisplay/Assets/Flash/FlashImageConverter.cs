using NfDisplayDrivers.Widgets;

namespace NfDisplayDrivers.Tool;

/// <summary>Turns a picture or an animation into an image that stays in flash.</summary>
/// <param name="path">The picture's file, for messages.</param>
/// <param name="plain">What reduces or dithers the colours, and knows the board's byte order.</param>
/// <param name="frames">The pictures.</param>
internal sealed class FlashImageConverter(string path, ImageConverter plain, IReadOnlyList<Frame> frames)
{
    private const string Remedy = "use a smaller --width, fewer --bits, or no --dither";

    private readonly int _width = frames[0].Raster.Width;
    private readonly int _height = frames[0].Raster.Height;

    /// <summary>Makes each pixel solid or clear. Flash has no colour keys, so a clear one gives the image alpha.</summary>
    public Asset ConvertPlain()
    {
        List<string> notes = [];
        ushort?[][] colors = [.. frames.Select(frame => plain.ReduceColors(frame.Raster, notes))];
        Asset asset = colors.Any(frame => frame.Contains(null))
            ? WithAlpha([.. colors.Select(frame => AlphaConverter.ToColors(ToRaster(frame), dither: false))])
            : Write(
                new OpaqueStrips(_width, _height, plain.LowByteFirst)
                    .Cut([.. colors.Select(frame => Array.ConvertAll(frame, color => color!.Value))]),
                "RGB565");
        return asset with { Notes = [.. notes.Take(1)] };

        Raster ToRaster(ushort?[] frame) =>
            new(_width, _height, Array.ConvertAll(frame, color => color is { } solid ? Rgba.FromRgb565(solid) : default));
    }

    /// <param name="converted">Each frame as an image with alpha for RAM: all icons, or none.</param>
    public Asset WithAlpha(IReadOnlyList<Asset> converted)
    {
        // A row's runs are found by offsets of 16 bits.
        const int widest = 16384;
        AlphaImage[] images = _width <= widest
            ? [.. converted.Select(asset => (AlphaImage)Image.FromBytes(asset.Data))]
            : throw new BadInputException(path, $"with transparency, an image in flash may be {widest:N0} pixels wide");
        string form = $"{(images[0].IsIcon ? "an icon of one colour" : "RGB565")} with alpha";
        return Write(AlphaStrips.Cut(images, plain.LowByteFirst), form) with { Notes = converted[0].Notes };
    }

    private static Image Open(PieceSource source) => new FlashAnimation(source, new()).Image;

    private Asset Write(FlashImageWriter writer, string form)
    {
        Array[] pieces = writer.Write(frames.Select(frame => frame.Delay))
            ?? throw new BadInputException(path, $"the result would have too many pieces; {Remedy}");
        string summary = $"{_width}x{_height}{(frames.Count > 1 ? $", {frames.Count:N0} frames" : "")}, {form}, in flash";
        return Asset.InFlash(pieces, Open, summary, Remedy, Preview) with { IsAnimation = frames.Count > 1 };

        // Drawing may change a piece's byte order.
        Canvas Preview() => ImageConverter.Preview(Open(number => (Array)pieces[number].Clone()));
    }
}
