using CsCheck;

namespace Library.Tests;

/// <summary>
/// A font with known pixels in three ranges, stored as docs/formats.md says by code that shares nothing with the converter.
/// </summary>
internal sealed record TestFont(int Bits, int LineHeight, int Widest, bool Fixed, int Seed)
{
    public static readonly Gen<TestFont> Any = Gen.Select(
        Gen.OneOfConst(1, 2, 4), Gen.Int[1, 14], Gen.Int[1, 19], Gen.Bool, Gen.Int[0, 999],
        (bits, height, widest, isFixed, seed) => new TestFont(bits, height, widest, isFixed, seed));

    public static readonly Gen<string> Line = Gen.OneOfConst("a", "b", "1", "8", " ", "°", "ж", "€", "😀").Array[0, 12]
        .Select(string.Concat);

    private static readonly (char First, char Last)[] Ranges = [(' ', '~'), ('°', '°'), ('Ѐ', 'ӿ')];
    private static readonly List<int> Characters =
        [.. Ranges.SelectMany(range => Enumerable.Range(range.First, range.Last - range.First + 1))];

    public Font Open() => Font.FromBytes(Bytes());

    public byte[] Bytes()
    {
        List<byte> file = [.. "NFF"u8, 1, (byte)Bits, (byte)LineHeight, (byte)LineHeight, 0];
        file.AddRange(new[] { Ranges.Length, Characters.Count, Characters.IndexOf('?') }.SelectMany(TestImage.Word));
        file.AddRange(Ranges.SelectMany(range => new[] { range.First, range.Last, Characters.IndexOf(range.First) })
            .SelectMany(TestImage.Word));
        int start = file.Count + (8 * Characters.Count);
        List<byte> bitmaps = [];
        foreach (int character in Characters)
        {
            (int advance, int left, int top, int width, int height) = Metrics(character);
            int offset = start + bitmaps.Count;
            file.AddRange([(byte)advance, (byte)left, (byte)top, (byte)width, (byte)height, (byte)(offset >> 16),
                .. TestImage.Word(offset)]);
            bitmaps.AddRange(Enumerable.Range(top, height)
                .SelectMany(y => TestImage.Pack(Enumerable.Range(left, width).Select(x => Level(character, x, y)), Bits)));
        }

        return [.. file, .. bitmaps];
    }

    /// <summary>One line of text as columns of levels.</summary>
    public List<int[]> Columns(string text) => [..
        from rune in text.EnumerateRunes()
        let character = Characters.Contains(rune.Value) ? rune.Value : '?'
        from x in Enumerable.Range(0, Metrics(character).Advance)
        select Enumerable.Range(0, LineHeight).Select(y => Level(character, x, y)).ToArray()];

    private (int Advance, int Left, int Top, int Width, int Height) Metrics(int character)
    {
        int advance = Fixed ? Widest : 1 + (Hash(character, 1) % Widest);
        int left = Hash(character, 2) % Math.Min(advance, 3);
        int top = Hash(character, 3) % Math.Min(LineHeight, 4);
        return (advance, left, top, character == ' ' ? 0 : advance - left - (Hash(character, 4) % 2),
            LineHeight - top - (Hash(character, 5) % 2));
    }

    private int Level(int character, int x, int y)
    {
        (_, int left, int top, int width, int height) = Metrics(character);
        return x >= left && x < left + width && y >= top && y < top + height ? Hash(character, (x * 31) + y + 9) % (1 << Bits)
            : 0;
    }

    private int Hash(int character, int salt) => (int)(((uint)((character * 977) + (salt * 7919) + Seed) * 2654435761) >> 13);
}
