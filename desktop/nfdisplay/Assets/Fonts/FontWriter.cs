namespace NfDisplayDrivers.Tool;

/// <summary>Writes the font format of docs/formats.md.</summary>
internal static class FontWriter
{
    /// <summary>An advance and a line's height are stored in a byte.</summary>
    public const int LargestMeasure = byte.MaxValue;

    private const byte Version = 2;
    private const int RecordLength = 8;

    /// <summary>The most columns by which any of the glyphs starts before its pen.</summary>
    public static int Bias(IEnumerable<Glyph> glyphs) => glyphs.Select(glyph => -glyph.Left).Append(0).Max();

    /// <param name="glyphs">The characters, whose ink lies inside the line's rows.</param>
    /// <param name="fallback">The glyph for all others: one of <paramref name="glyphs"/>, or an extra one.</param>
    /// <param name="kerning">The pairs.</param>
    /// <param name="bits">Bits a pixel.</param>
    /// <param name="ascent">The line's rows above the baseline.</param>
    /// <param name="descent">Its rows below.</param>
    public static byte[] Write(
        SortedDictionary<char, Glyph> glyphs, Glyph fallback, KerningTable kerning, int bits, int ascent, int descent)
    {
        List<Glyph> all = [.. glyphs.Values];
        List<char?> characters = [.. glyphs.Keys];
        if (!all.Contains(fallback))
        {
            all.Add(fallback);
            characters.Add(null);
        }

        List<(int First, int Last)> ranges = CharacterSet.Runs(glyphs.Keys.Select(character => (int)character));
        List<byte> file = [.. "NFF"u8, Version, (byte)bits, (byte)(ascent + descent), (byte)ascent, (byte)Bias(all)];
        file.AddNumbers(ranges.Count, all.Count, all.IndexOf(fallback));
        int index = 0;
        foreach ((int first, int last) in ranges)
        {
            file.AddNumbers(first, last, index);
            index += last + 1 - first;
        }

        List<byte> pairs = [];
        kerning.Write(pairs, characters);
        AddGlyphs(file, all, pairs, bits, ascent);
        return [.. file];
    }

    private static void AddGlyphs(List<byte> file, List<Glyph> glyphs, List<byte> kerning, int bits, int ascent)
    {
        int start = file.Count + (glyphs.Count * RecordLength) + kerning.Count;
        int bias = Bias(glyphs);
        List<byte> bitmaps = [];
        Dictionary<string, int> offsets = [];
        foreach (Glyph glyph in glyphs)
        {
            List<byte> bitmap = [];
            for (int y = 0; y < glyph.Height; y++)
            {
                bitmap.AddRow(glyph.Levels.AsSpan(y * glyph.Width, glyph.Width), bits);
            }

            string key = Convert.ToBase64String([.. bitmap]);
            if (offsets.TryAdd(key, start + bitmaps.Count))
            {
                bitmaps.AddRange(bitmap);
            }

            (int left, int top) = (bias + glyph.Left, ascent + glyph.Top);
            file.AddRange((byte)glyph.Advance, (byte)left, (byte)top, (byte)glyph.Width, (byte)glyph.Height);
            file.AddNumber(offsets[key], 3);
        }

        file.AddRange(kerning);
        file.AddRange(bitmaps);
    }
}
