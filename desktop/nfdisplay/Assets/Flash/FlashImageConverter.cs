using NfDisplayDrivers.Widgets;

namespace NfDisplayDrivers.Tool;

/// <summary>Turns a picture or an animation into an image that stays in flash.</summary>
/// <param name="path">The picture's file, for messages.</param>
/// <param name="colors">What reduces or dithers the colours, and knows the board's byte order.</param>
internal sealed class FlashImageConverter(string path, ImageConverter colors)
{
    private const string Remedy = "use a smaller --width, fewer --bits, or no --dither";

    public Asset Convert(IReadOnlyList<Frame> frames)
    {
        (int width, int height, _) = frames[0].Raster;
        List<string> notes = [];
        FlashImageWriter writer = new(width, height);
        ushort[][] pieces = writer.Write([.. frames.Select(frame => (Opaque(frame.Raster, notes), frame.Delay))])
            ?? throw new BadInputException(path, $"the result would have over {ushort.MaxValue:N0} pieces; {Remedy}");
        string summary = $"{width}x{height}{(frames.Count > 1 ? $", {frames.Count:N0} frames" : "")}, RGB565, in flash";
        return Asset.InFlash(pieces, Open, summary, Remedy, () => ImageConverter.Preview(Open(number => pieces[number]))) with
        {
            IsAnimation = frames.Count > 1,
            Notes = [.. notes.Take(1)],
        };
    }

    private static Image Open(PieceSource source) => new FlashAnimation(number => (Array)source(number).Clone(), new()).Image;

    private static T[][] Block<T>(T[] pixels, int width, int x, int y, int columns, int rows) =>
        [.. Enumerable.Range(y, rows).Select(row => pixels.AsSpan((row * width) + x, columns).ToArray())];

    private FlashImageWriter.Encoder Opaque(Raster raster, List<string> notes)
    {
        ushort[] pixels = Array.ConvertAll(colors.ReduceColors(raster, notes), color => color ?? 0);
        return (x, y, columns, rows, stripHeight) =>
            PatchWriter.Write(Block(pixels, raster.Width, x, y, columns, rows), x, stripHeight, colors.LowByteFirst);
    }
}
