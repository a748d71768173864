using NfDisplayDrivers.Widgets;

namespace NfDisplayDrivers.Tool;

/// <summary>Cuts the frames of an image into pieces, and writes their maps. See docs/formats.md.</summary>
/// <param name="width">Pixels across.</param>
/// <param name="height">Pixels down.</param>
internal sealed class FlashImageWriter(int width, int height)
{
    // A repaint unpacks each piece that it touches from its top, and the cache has to hold them. Smaller pieces would cost
    // more for a whole picture, and each takes some heap as soon as the program is loaded.
    private const int MostWordsInPiece = 896;
    private const int UsualStripHeight = 16;
    private const int TallestSinglePiece = 64;
    private const int WidestPiece = 512;
    private const int ColumnStep = 16;

    /// <summary>Encodes a block of one frame, as a piece of a strip that is <paramref name="stripHeight"/> rows high.</summary>
    public delegate ushort[] Encoder(int x, int y, int columns, int rows, int stripHeight);

    public int Kind { get; init; }

    public ushort Tint { get; init; }

    /// <summary>All the pieces, the maps first; or null if they are too many to number in a word.</summary>
    public ushort[][]? Write(IReadOnlyList<(Encoder Encode, int Delay)> frames)
    {
        bool isSmall = height <= TallestSinglePiece && width <= WidestPiece
            && frames.All(frame => frame.Encode(0, 0, width, height, height).Length <= MostWordsInPiece);
        int stripHeight = isSmall ? height : Math.Min(height, UsualStripHeight);
        int[] tops = [.. Enumerable.Range(0, height).Where(y => y % stripHeight == 0)];
        var cuts = frames.Select(frame => tops.Select(top => Cut(frame.Encode, top, stripHeight).ToList()).ToList()).ToList();

        // Frames share the pieces in which nothing moves.
        OrderedDictionary<ushort[], int> numbers = new(PieceComparer.Instance);
        foreach ((_, ushort[] piece) in cuts.SelectMany(strips => strips.SelectMany(strip => strip)))
        {
            numbers.TryAdd(piece, frames.Count + numbers.Count);
        }

        int count = frames.Count + numbers.Count;
        int mostInStrip = cuts.Max(strips => strips.Max(strip => strip.Count));
        int[][] maps = [.. cuts.Zip(frames, (strips, frame) => Map(strips, frame.Delay))];
        return Math.Max(count, maps.Max(map => map.Length)) > ushort.MaxValue
            ? null
            : [.. maps.Select(map => Array.ConvertAll(map, word => (ushort)word)), .. numbers.Keys];

        int[] Map(List<List<(int Right, ushort[] Piece)>> strips, int delay)
        {
            List<int> map = [PieceFile.Version, Kind, width, height, stripHeight, mostInStrip, count, frames.Count, delay, Tint];
            List<int> entries = [];
            foreach (var strip in strips)
            {
                map.Add(ImageMap.StripsField + strips.Count + entries.Count);
                entries.AddRange(strip.SelectMany(cut => (int[])[cut.Right, numbers[cut.Piece]]));
            }

            return [.. map, .. entries];
        }
    }

    /// <summary>A strip's pieces, each as wide as its limit of words allows: so they are narrow where the detail is.</summary>
    private IEnumerable<(int Right, ushort[] Piece)> Cut(Encoder encode, int top, int stripHeight)
    {
        for (int x = 0, columns; x < width; x += columns)
        {
            int room = Math.Min(width - x, WidestPiece);
            ushort[] piece = Encode(columns = Math.Min(room, ColumnStep));

            // The stride doubles until it has gone too far, and is then halved.
            bool growing = true;
            for (int stride = 2 * ColumnStep; stride >= ColumnStep && columns < room; stride = growing ? 2 * stride : stride / 2)
            {
                int wider = Math.Min(room, columns + stride);
                if (Encode(wider) is { Length: <= MostWordsInPiece } fitting)
                {
                    (piece, columns) = (fitting, wider);
                }
                else
                {
                    growing = false;
                }
            }

            yield return (x + columns, piece);

            ushort[] Encode(int across) => encode(x, top, across, Math.Min(stripHeight, height - top), stripHeight);
        }
    }

    private sealed class PieceComparer : IEqualityComparer<ushort[]>
    {
        public static readonly PieceComparer Instance = new();

        public bool Equals(ushort[]? x, ushort[]? y) => x.AsSpan().SequenceEqual(y);

        public int GetHashCode(ushort[] piece) => piece.Aggregate(0, HashCode.Combine);
    }
}
