namespace NfDisplayDrivers.Tool;

/// <summary>Writes the font format of docs/formats.md.</summary>
internal static class FontWriter
{
    /// <summary>An advance and a line's height are stored in a byte.</summary>
    public const int LargestMeasure = byte.MaxValue;

    private const byte Version = 1;
    private const int RecordLength = 8;

    /// <param name="glyphs">The characters, whose ink lies inside their advance and the line.</param>
    /// <param name="fallback">The glyph for all others: one of <paramref name="glyphs"/>, or an extra one.</param>
    /// <param name="bits">Bits a pixel.</param>
    /// <param name="ascent">The line's rows above the baseline.</param>
    /// <param name="descent">Its rows below.</param>
    public static byte[] Write(SortedDictionary<char, Glyph> glyphs, Glyph fallback, int bits, int ascent, int descent)
    {
        List<Glyph> all = [.. glyphs.Values];
        if (!all.Contains(fallback))
        {
            all.Add(fallback);
        }

        List<(int First, int Last)> ranges = CharacterSet.Runs(glyphs.Keys.Select(character => (int)character));
        List<byte> file = [.. "NFF"u8, Version, (byte)bits, (byte)(ascent + descent), (byte)ascent, 0];
        file.AddNumber(ranges.Count, 2);
        file.AddNumber(all.Count, 2);
        file.AddNumber(all.IndexOf(fallback), 2);
        int index = 0;
        foreach ((int first, int last) in ranges)
        {
            file.AddNumber(first, 2);
            file.AddNumber(last, 2);
            file.AddNumber(index, 2);
            index += last + 1 - first;
        }

        AddGlyphs(file, all, bits, ascent);
        return [.. file];
    }

    private static void AddGlyphs(List<byte> file, List<Glyph> glyphs, int bits, int ascent)
    {
        int start = file.Count + (glyphs.Count * RecordLength);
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

            int top = ascent + glyph.Top;
            file.AddRange((byte)glyph.Advance, (byte)glyph.Left, (byte)top, (byte)glyph.Width, (byte)glyph.Height);
            file.AddNumber(offsets[key], 3);
        }

        file.AddRange(bitmaps);
    }
}
