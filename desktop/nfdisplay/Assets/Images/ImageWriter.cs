namespace NfDisplayDrivers.Tool;

/// <summary>Writes the image format of docs/formats.md.</summary>
/// <param name="width">Pixels across.</param>
/// <param name="pixels">RGB565, row by row, with <paramref name="key"/> for a transparent pixel.</param>
/// <param name="key">The colour key, if any pixel is transparent.</param>
internal sealed class ImageWriter(int width, ushort[] pixels, ushort? key)
{
    public const int Rgb565Bits = 16;

    private const byte Version = 1;
    private const int RunLengthFlag = 1;
    private const int ColorKeyFlag = 2;
    private const int RunFlag = 0x80;
    private const int LongestPacket = 128;
    private const int OffsetLength = 4;

    /// <summary>The colours in use, in the palette's order: the key, then the others by rising value.</summary>
    public ushort[] Colors { get; } = [.. pixels.Distinct().OrderBy(color => color == key ? -1 : color)];

    private int Height => pixels.Length / width;

    public byte[] Write(int bits, bool runLength)
    {
        int flags = (runLength ? RunLengthFlag : 0) | (key is null ? 0 : ColorKeyFlag);
        List<byte> file = [.. "NFI"u8, Version, (byte)bits, (byte)flags];
        file.AddNumber(width, 2);
        file.AddNumber(Height, 2);
        file.AddNumber(key ?? 0, 2);
        IEnumerable<ushort[]> rows = (bits == Rgb565Bits ? pixels : AddPalette(file, bits)).Chunk(width);
        if (runLength)
        {
            AddRunLengthRows(file, rows, bits == Rgb565Bits ? 2 : 1);
        }
        else
        {
            foreach (ushort[] row in rows)
            {
                file.AddRow(row, bits);
            }
        }

        return [.. file];
    }

    private static void AddPackets(List<byte> packets, ReadOnlySpan<ushort> row, int valueLength)
    {
        // A shorter run would cost more than it saves by breaking a list in two.
        int shortestRun = valueLength == 1 ? 3 : 2;
        while (!row.IsEmpty)
        {
            ReadOnlySpan<ushort> next = row[..Math.Min(row.Length, LongestPacket)];
            int count = RunLength(next);
            bool isRun = count >= shortestRun || count == row.Length;
            while (!isRun && count < next.Length && RunLength(next[count..]) < shortestRun)
            {
                count++;
            }

            packets.Add((byte)((isRun ? RunFlag : 0) | (count - 1)));
            packets.AddRow(row[..(isRun ? 1 : count)], 8 * valueLength);
            row = row[count..];
        }
    }

    private static int RunLength(ReadOnlySpan<ushort> values) =>
        values.IndexOfAnyExcept(values[0]) is >= 0 and int end ? end : values.Length;

    /// <summary>Adds the palette, and returns each pixel's index in it.</summary>
    private ushort[] AddPalette(List<byte> file, int bits)
    {
        file.AddRow([.. Colors, .. new ushort[(1 << bits) - Colors.Length]], Rgb565Bits);
        return Array.ConvertAll(pixels, color => (ushort)Array.IndexOf(Colors, color));
    }

    private void AddRunLengthRows(List<byte> file, IEnumerable<ushort[]> rows, int valueLength)
    {
        int start = file.Count + ((Height + 1) * OffsetLength);
        List<byte> packets = [];
        file.AddNumber(start, OffsetLength);
        foreach (ushort[] row in rows)
        {
            AddPackets(packets, row, valueLength);
            file.AddNumber(start + packets.Count, OffsetLength);
        }

        file.AddRange(packets);
    }
}
