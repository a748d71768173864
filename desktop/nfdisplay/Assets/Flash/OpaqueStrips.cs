namespace NfDisplayDrivers.Tool;

/// <summary>Cuts the frames of an opaque image into strips, and those into pieces side by side.</summary>
/// <param name="width">Pixels across.</param>
/// <param name="height">Pixels down.</param>
/// <param name="lowByteFirst">Whether to store the pixels as an ESP32 sends them.</param>
internal sealed class OpaqueStrips(int width, int height, bool lowByteFirst)
{
    private const int MostWords = FlashImageWriter.MostBytesInPiece / 2;
    private const int UsualStripHeight = 16;
    private const int WidestPiece = 512;
    private const int ColumnStep = 16;

    /// <param name="frames">Each frame's RGB565 pixels, row by row.</param>
    public FlashImageWriter Cut(IReadOnlyList<ushort[]> frames)
    {
        bool isSmall = height <= FlashImageWriter.TallestStrip && width <= WidestPiece
            && frames.All(pixels => Encode(pixels, 0, 0, width, height).Length <= MostWords);
        int stripHeight = isSmall ? height : Math.Min(height, UsualStripHeight);
        return new(width, height, stripHeight, frames.Count, (frame, top) => Cut(frames[frame], top, stripHeight));
    }

    /// <summary>A strip's pieces, each as wide as its limit of words allows: so they are narrow where the detail is.</summary>
    private IEnumerable<(int Right, Array Piece)> Cut(ushort[] pixels, int top, int stripHeight)
    {
        for (int x = 0, columns; x < width; x += columns)
        {
            int room = Math.Min(width - x, WidestPiece);
            columns = stripHeight > UsualStripHeight ? room : Math.Min(room, ColumnStep);
            ushort[] piece = Encode(pixels, x, top, columns, stripHeight);

            // The stride doubles until it has gone too far, and is then halved.
            bool growing = true;
            for (int stride = 2 * ColumnStep; stride >= ColumnStep && columns < room; stride = growing ? 2 * stride : stride / 2)
            {
                int wider = Math.Min(room, columns + stride);
                if (Encode(pixels, x, top, wider, stripHeight) is { Length: <= MostWords } fitting)
                {
                    (piece, columns) = (fitting, wider);
                }
                else
                {
                    growing = false;
                }
            }

            yield return (x + columns, piece);
        }
    }

    private ushort[] Encode(ushort[] pixels, int x, int top, int columns, int stripHeight)
    {
        ushort[][] rows = [.. Enumerable.Range(top, Math.Min(stripHeight, height - top))
            .Select(y => pixels.AsSpan((y * width) + x, columns).ToArray())];
        return PatchWriter.Write(rows, x, stripHeight, lowByteFirst);
    }
}
