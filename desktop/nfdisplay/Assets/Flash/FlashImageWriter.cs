using System.Runtime.InteropServices;
using NfDisplayDrivers.Widgets;
using Strip = (int Right, System.Array Piece)[];

namespace NfDisplayDrivers.Tool;

/// <summary>Numbers the pieces of an image, and writes the map of each frame. See docs/formats.md.</summary>
/// <param name="width">Pixels across.</param>
/// <param name="height">Pixels down.</param>
/// <param name="stripHeight">The rows of a strip.</param>
/// <param name="frameCount">How many frames there are.</param>
/// <param name="cut">For a frame and a strip's top row: the pieces, each with the column that follows it.</param>
internal sealed class FlashImageWriter(
    int width, int height, int stripHeight, int frameCount, Func<int, int, IEnumerable<(int Right, Array Piece)>> cut)
{
    // A repaint unpacks each piece that it touches from its top, and the cache has to hold them. Smaller pieces would cost
    // more for a whole picture, and each takes some heap as soon as the program is loaded.
    public const int MostBytesInPiece = 2048;
    public const int TallestStrip = 64;

    public int Kind { get; init; } = ImageMap.Opaque;

    public ushort Tint { get; init; }

    /// <summary>All the pieces, the maps first; or null if they are too many to number in a word.</summary>
    /// <param name="delays">The milliseconds of each frame.</param>
    public Array[]? Write(IEnumerable<int> delays)
    {
        int[] tops = [.. Enumerable.Range(0, height).Where(y => y % stripHeight == 0)];
        Strip[][] frames =
            [.. Enumerable.Range(0, frameCount).Select(frame => Array.ConvertAll(tops, top => cut(frame, top).ToArray()))];

        // Frames share the pieces in which nothing moves.
        OrderedDictionary<Array, int> numbers = new(EqualityComparer<Array>.Create(AreSame, piece => piece.Length));
        foreach ((_, Array piece) in frames.SelectMany(strips => strips.SelectMany(strip => strip)))
        {
            numbers.TryAdd(piece, frameCount + numbers.Count);
        }

        int count = frameCount + numbers.Count;
        int mostInStrip = frames.Max(strips => strips.Max(strip => strip.Length));
        int[][] maps = [.. frames.Zip(delays, Map)];
        return Math.Max(count, maps.Max(map => map.Length)) > ushort.MaxValue
            ? null
            : [.. maps.Select(map => Array.ConvertAll(map, word => (ushort)word)), .. numbers.Keys];

        int[] Map(Strip[] strips, int delay)
        {
            List<int> map = [PieceFile.Version, Kind, width, height, stripHeight, mostInStrip, count, frameCount, delay, Tint];
            List<int> entries = [];
            foreach (Strip strip in strips)
            {
                map.Add(ImageMap.StripsField + strips.Length + entries.Count);
                entries.AddRange(strip.SelectMany(entry => (int[])[entry.Right, numbers[entry.Piece]]));
            }

            return [.. map, .. entries];
        }
    }

    private static bool AreSame(Array? one, Array? other) =>
        one!.GetType() == other!.GetType() && BytesOf(one).SequenceEqual(BytesOf(other));

    private static ReadOnlySpan<byte> BytesOf(Array piece) => piece as byte[] ?? MemoryMarshal.AsBytes<ushort>((ushort[])piece);
}
