using CsCheck;

namespace Library.Tests;

/// <summary>
/// A font of version 2 with kerning, overhang and marks, and the plainest way to draw it: each pixel of each glyph, blended in
/// turn. It is stored as docs/formats.md says, by code that shares nothing with the converter.
/// </summary>
internal sealed record PlainFont(int Bits, int LineHeight, int Widest, bool Overhangs, bool Kerned, int Seed)
{
    public const char Accent = '\u0301';

    // Half of them are tall enough for their digits to be drawn by strokes.
    public static readonly Gen<PlainFont> Any = Gen.Select(
        Gen.OneOfConst(1, 2, 4, 4), Gen.OneOf(Gen.Int[4, 14], Gen.Int[24, 30]), Gen.OneOf(Gen.Int[3, 12], Gen.Int[3, 50]),
        Gen.Bool, Gen.Bool, Gen.Int[0, 999], (bits, height, widest, overhangs, kerned, seed) =>
            new PlainFont(bits, height, widest, overhangs, kerned, seed));

    public static readonly Gen<string> Line =
        Gen.OneOfConst("a", "b", "V", "0", "1", "8", " ", "\t", "€", "😀", "e\u0301", "E\u0301").Array[0, 12]
            .Select(string.Concat);

    private const int Bias = 2;
    private const int Classes = 3;

    private List<int> Characters => field ??= [.. Enumerable.Range(' ', 95), .. Overhangs ? [Accent] : Array.Empty<int>()];

    private int Baseline => LineHeight - 1;

    /// <summary>By its seed: as a .bin file, or as generated C# with strokes, and then with or without their bitmaps.</summary>
    public Font Open()
    {
        Font font = Font.FromBytes(Bytes());
        return Seed % 3 != 0 && NfDisplayDrivers.Tool.DigitTracer.Trace(font) is [_, ..] strokes
            ? Font.FromBytes(Seed % 3 == 1 ? font.Data : font.WithoutDigitBitmaps(), strokes)
            : font;
    }

    public byte[] Bytes()
    {
        int[] ranges = Overhangs ? [' ', '~', 0, Accent, Accent, 95] : [' ', '~', 0];
        List<byte> file = [.. "NFF"u8, 2, (byte)Bits, (byte)LineHeight, (byte)Baseline, (byte)(Overhangs ? Bias + Widest : 0)];
        file.AddRange(new[] { ranges.Length / 3, Characters.Count, '?' - ' ' }.Concat(ranges).SelectMany(TestImage.Word));
        byte[] kerning = !Kerned ? [0] :
        [
            Classes, Classes, .. Characters.Select(c => (byte)(c % Classes)), .. Characters.Select(c => (byte)(c / 2 % Classes)),
            .. Enumerable.Range(0, Classes * Classes).Select(cell => (byte)Move(cell)),
        ];
        int start = file.Count + (8 * Characters.Count) + kerning.Length;
        List<byte> bitmaps = [];
        foreach (int character in Characters)
        {
            Box box = BoxOf(character);
            int offset = start + bitmaps.Count;
            file.AddRange([(byte)box.Advance, (byte)(box.Left + file[7]), (byte)box.Top, (byte)box.Width, (byte)box.Height,
                (byte)(offset >> 16), .. TestImage.Word(offset)]);
            bitmaps.AddRange(Enumerable.Range(0, box.Height)
                .SelectMany(y => TestImage.Pack(Enumerable.Range(0, box.Width).Select(x => Level(character, x, y)), Bits)));
        }

        return [.. file, .. kerning, .. bitmaps];
    }

    /// <summary>Where each glyph's bitmap goes, and the width of the line.</summary>
    public (List<(int Character, Box Box)> Glyphs, int Width) Lay(string text)
    {
        List<(int Character, Box Box)> glyphs = [];
        int pen = 0;
        int letter = 0;
        foreach (int rune in text.EnumerateRunes().Select(rune => rune.Value))
        {
            do
            {
                int character = rune == '\t' ? ' ' : Characters.Contains(rune) ? rune : '?';
                Box box = BoxOf(character);
                int move = Kerned && letter != 0 ? Move((letter % Classes * Classes) + (character / 2 % Classes)) : 0;
                int above = glyphs is [.., (_, { Width: > 0 } last)] ? last.Top : LineHeight;
                bool lifted = box.Advance == 0 && 3 * (box.Top + box.Height) <= 2 * Baseline && box.Top + box.Height > above;
                int top = lifted ? Math.Clamp(above - box.Height - (Baseline / 16), 0, box.Top) : box.Top;
                glyphs.Add((character, box with { Left = pen + move + box.Left, Top = top }));
                (pen, letter) = box.Advance == 0 ? (pen, letter) : (pen + move + box.Advance, character);
            }
            while (rune == '\t' && glyphs.Count % 4 != 0);
        }

        return (glyphs, pen);
    }

    /// <summary>What a line makes of the colour behind one of its pixels; null where it has no ink.</summary>
    public ushort? Paint(List<(int Character, Box Box)> glyphs, int x, int y, ushort ink, ushort behind)
    {
        ushort? color = null;
        foreach ((int character, Box box) in glyphs)
        {
            bool inside = x >= box.Left && x < box.Left + box.Width && y >= box.Top && y < box.Top + box.Height;
            int level = inside ? Level(character, x - box.Left, y - box.Top) : 0;
            color = level == 0 ? color : Rgb565.Blend(color ?? behind, ink, level * 255 / ((1 << Bits) - 1));
        }

        return color;
    }

    private int Move(int cell) => (Hash(cell, 7) % 4) - 2;

    private Box BoxOf(int character)
    {
        if (character == Accent)
        {
            return new Box(0, -3, LineHeight / 4, 3, 1);
        }

        int advance = 3 + (Hash(character, 1) % (Widest - 2));
        int left = (Hash(character, 2) % 3) - (Overhangs ? Bias : 0);
        int top = character == 'e' ? LineHeight / 2 : Hash(character, 3) % 3;
        int width = character == ' ' ? 0 : advance - left + (Overhangs ? Hash(character, 4) % 3 : 0);
        return new Box(advance, character == ' ' ? 0 : left, top, width, LineHeight - top - (Hash(character, 5) % 2));
    }

    // Stretches of blank and of solid ink, of all lengths, with faint pixels between them.
    private int Level(int character, int x, int y)
    {
        int most = (1 << Bits) - 1;
        int kind = Hash(character, (x / (1 + (y * y % 41)) * 31) + (y * 1009)) % 4;
        return kind == 0 ? 0 : kind == 1 || Hash(character, x + (y * 57)) % 23 == 0 ? Hash(character, (x * 31) + y) % (most + 1)
            : most;
    }

    private int Hash(int character, int salt) => (int)(((uint)((character * 977) + (salt * 7919) + Seed) * 2654435761) >> 13);

    internal sealed record Box(int Advance, int Left, int Top, int Width, int Height);
}
