using NfDisplayDrivers.Widgets;

namespace NfDisplayDrivers.Tool;

/// <summary>Writes the file of pieces of docs/formats.md, which a board reads from a resource or a card.</summary>
internal static class PieceFileWriter
{
    /// <summary>Offsets have three bytes.</summary>
    public const int MostBytes = (1 << 24) - 1;

    public static byte[] Write(IReadOnlyList<Array> pieces, bool isImage)
    {
        byte[][] stored = [.. pieces.Select(piece => isImage ? WithSum(piece) : (byte[])piece)];
        List<byte> file = [.. "NFP"u8, PieceFile.Version, (byte)(isImage ? PieceFile.ImageKind : PieceFile.FontKind)];
        file.AddNumber(pieces.Count, PieceFile.NumberLength);
        file.AddNumber(stored.Max(piece => piece.Length), PieceFile.NumberLength);
        for (int i = 0, offset = file.Count + ((pieces.Count + 1) * PieceFile.EntryLength); i <= pieces.Count; i++)
        {
            file.Add(pieces.ElementAtOrDefault(i) is ushort[] ? (byte)1 : (byte)0);
            file.AddNumber(offset, PieceFile.NumberLength);
            offset += stored.ElementAtOrDefault(i)?.Length ?? 0;
        }

        Array.ForEach(stored, piece => file.AddRange(piece));
        return [.. file];
    }

    private static byte[] WithSum(Array piece)
    {
        ushort[] values = piece as ushort[] ?? Array.ConvertAll((byte[])piece, value => (ushort)value);
        List<byte> bytes = [];
        bytes.AddRow(values, piece is ushort[] ? 16 : 8);
        bytes.AddNumber((ushort)values.Sum(value => (long)value), 2);
        return [.. bytes];
    }
}
