using NfDisplayDrivers.Widgets;

namespace NfDisplayDrivers.Tool;

/// <summary>Writes the file of pieces of docs/formats.md, which a board reads from a resource or a card.</summary>
internal static class PieceFileWriter
{
    /// <summary>Offsets have three bytes.</summary>
    public const int MostBytes = (1 << 24) - 1;

    public static byte[] Write(IReadOnlyList<Array> pieces, bool isImage)
    {
        List<byte> file = [.. "NFP"u8, PieceFile.Version, (byte)(isImage ? PieceFile.ImageKind : PieceFile.FontKind)];
        file.AddNumber(pieces.Count, PieceFile.NumberLength);
        file.AddNumber(pieces.Max(Buffer.ByteLength), PieceFile.NumberLength);
        int start = file.Count + (pieces.Count * PieceFile.EntryLength) + PieceFile.NumberLength;
        List<byte> data = [];
        foreach (Array piece in pieces)
        {
            ushort[] values = piece as ushort[] ?? Array.ConvertAll((byte[])piece, value => (ushort)value);
            bool holdsWords = piece is ushort[];
            file.AddNumber(start + data.Count, PieceFile.NumberLength);
            file.Add(holdsWords ? (byte)1 : (byte)0);
            file.AddNumber((ushort)values.Sum(value => (long)value), PieceFile.SumLength);
            data.AddRow(values, holdsWords ? 16 : 8);
        }

        file.AddNumber(start + data.Count, PieceFile.NumberLength);
        return [.. file, .. data];
    }
}
