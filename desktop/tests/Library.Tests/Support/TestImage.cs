using CsCheck;

namespace Library.Tests;

/// <summary>An image with known pixels, stored as docs/formats.md says by code that shares nothing with the converter.</summary>
internal sealed record TestImage(int Width, int Height, int Bits, bool RunLength, bool Keyed, bool Streamed, int Seed)
{
    public static readonly Gen<TestImage> Any = Gen.Select(
        Gen.Int[1, 50], Gen.Int[1, 40], Gen.OneOfConst(1, 2, 4, 8, 16), Gen.Bool, Gen.Bool, Gen.Bool, Gen.Int[0, 999],
        (width, height, bits, runs, keyed, streamed, seed) => new TestImage(width, height, bits, runs, keyed, streamed, seed));

    /// <summary>The colour of a pixel; null where it is transparent or outside.</summary>
    public ushort? this[long x, long y] =>
        x < 0 || y < 0 || x >= Width || y >= Height || (Keyed && ValueAt((int)x, (int)y) == 1) ? null
            : ColorOf(ValueAt((int)x, (int)y));

    public Image Open() => Streamed ? Image.FromReader(ReaderOf(Bytes())) : Image.FromBytes(Bytes());

    public static ImageReader ReaderOf(byte[] file) => (position, buffer, count) =>
    {
        byte[] piece = [.. file.Skip(position).Take(count)];
        piece.CopyTo(buffer, 0);
        return piece.Length;
    };

    public byte[] Bytes()
    {
        byte flags = (byte)((RunLength ? 1 : 0) | (Keyed ? 2 : 0));
        List<byte> file = [.. "NFI"u8, 1, (byte)Bits, flags, .. Word(Width), .. Word(Height), .. Word(ColorOf(1))];
        file.AddRange(Enumerable.Range(0, Bits == 16 ? 0 : 1 << Bits).SelectMany(index => Word(ColorOf(index))));
        byte[][] rows = [.. Enumerable.Range(0, Height)
            .Select(y => Enumerable.Range(0, Width).Select(x => ValueAt(x, y)).ToArray())
            .Select(row => RunLength ? Packets(row) : Bits == 16 ? [.. row.SelectMany(Stored)] : Pack(row, Bits))];
        for (int y = 0, offset = file.Count + (4 * (Height + 1)); RunLength && y <= Height; y++)
        {
            file.AddRange([.. Word(offset >> 16), .. Word(offset)]);
            offset += y < Height ? rows[y].Length : 0;
        }

        return [.. file, .. rows.SelectMany(row => row)];
    }

    public static byte[] Word(int value) => [(byte)(value >> 8), (byte)value];

    public static byte[] Pack(IEnumerable<int> row, int bits) =>
        [.. row.Chunk(8 / bits).Select(chunk => (byte)chunk.Select((value, i) => value << (8 - (bits * (i + 1)))).Sum())];

    // Runs of a few pixels, a fair share of them the key.
    private int ValueAt(int x, int y)
    {
        uint hash = (uint)((x / (1 + (y % 7))) + (y * 61) + (Seed * 4099)) * 2654435761;
        return hash % 5 == 0 ? 1 : (int)(hash >> (32 - Math.Min(Bits, 12)));
    }

    private ushort ColorOf(int value) => (ushort)((value * 40503) + Seed);

    private byte[] Stored(int value) => Bits == 16 ? Word(ColorOf(value)) : [(byte)value];

    private byte[] Packets(int[] row) => [.. row.Chunk(3 + (Seed % 5)).SelectMany(chunk => chunk.Distinct().Count() == 1
        ? (byte[])[(byte)(0x80 + chunk.Length - 1), .. Stored(chunk[0])]
        : [(byte)(chunk.Length - 1), .. chunk.SelectMany(Stored)])];
}
