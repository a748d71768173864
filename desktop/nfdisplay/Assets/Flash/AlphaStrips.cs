using NfDisplayDrivers.Widgets;

namespace NfDisplayDrivers.Tool;

/// <summary>Cuts the frames of an image with alpha into strips, each a piece of runs and a piece of colours.</summary>
internal static class AlphaStrips
{
    public static FlashImageWriter Cut(IReadOnlyList<AlphaImage> frames, bool lowByteFirst)
    {
        AlphaImage first = frames[0];
        int stripHeight = Math.Min(first.Height, FlashImageWriter.TallestStrip);
        while (stripHeight > 1 && !frames.All(Fits))
        {
            stripHeight = (stripHeight + 1) / 2;
        }

        return new(first.Width, first.Height, stripHeight, frames.Count, (frame, top) =>
            Strip(frames[frame], top, stripHeight, lowByteFirst).Select(piece => (first.Width, piece)))
        {
            Kind = first.IsIcon ? ImageMap.Icon : ImageMap.WithAlpha,
            Tint = first.IsIcon ? first.Tint : default,
        };

        bool Fits(AlphaImage image) => Enumerable.Range(0, image.Height).Where(y => y % stripHeight == 0)
            .All(top => Strip(image, top, stripHeight, lowByteFirst).Sum(Buffer.ByteLength) <= FlashImageWriter.MostBytesInPiece);
    }

    private static IEnumerable<Array> Strip(AlphaImage image, int top, int stripHeight, bool lowByteFirst)
    {
        int rows = Math.Min(stripHeight, image.Height - top);
        int[] runStarts = [.. Enumerable.Range(top, rows + 1).Select(y => image.RowStarts[2 * y])];
        List<byte> runs = [];
        runs.AddNumbers([.. runStarts[..rows].Select(start => (2 * rows) + start - runStarts[0])]);
        runs.AddRange(image.Runs.AsSpan(runStarts[0]..runStarts[rows]));
        yield return runs.ToArray();
        if (!image.IsIcon)
        {
            int[] starts = [.. Enumerable.Range(top, rows + 1).Select(y => image.RowStarts[(2 * y) + 1])];
            int pixels = FlashAlphaImage.RowStartsField + rows;
            int[] head = [lowByteFirst ? 1 : 0, pixels, .. starts[..rows].Select(start => pixels + start - starts[0])];
            image.Prepare(lowByteFirst ? ByteOrder.Swapped : ByteOrder.Plain);
            yield return (ushort[])[.. head.Select(word => (ushort)word), .. image.Rgb![starts[0]..starts[rows]]];
        }
    }
}
