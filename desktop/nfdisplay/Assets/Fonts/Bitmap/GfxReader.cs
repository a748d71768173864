namespace NfDisplayDrivers.Tool;

/// <summary>Reads the C headers in which Adafruit GFX, TFT_eSPI and LovyanGFX keep a GFXfont.</summary>
internal static class GfxReader
{
    private const string FontType = "GFXfont";
    private const int GlyphFields = 6;

    // Fonts may share their arrays, so each one more could cost the whole file's worth of work again.
    private const int MostFonts = 64;

    public static bool IsOne(byte[] file) => TextFile.TextOf(file, file.Length) is var text
        && !text.Contains('\0') && (text.Contains(FontType) || text.Contains("GFXglyph"));

    public static BitmapFont[] ReadAll(string path, byte[] file)
    {
        CHeader header = new(path, TextFile.TextOf(file, file.Length));
        CHeader.Variable[] fonts =
            [.. header.Variables.Where(variable => variable.Words.Contains(FontType) && variable.Values.Length >= 5)];
        return fonts.Length is >= 1 and <= MostFonts
            ? Array.ConvertAll(fonts, font => Read(path, header, font))
            : throw new BadInputException(path, fonts is []
                ? $"the header defines no {FontType}: it is cut short, or the font is in a file that it includes"
                : $"the header has more than {MostFonts} fonts; split it");
    }

    private static BitmapFont Read(string path, CHeader header, CHeader.Variable variable)
    {
        int[] bitmap = Numbers(variable.Values[0]);
        int[][] records = [.. Numbers(variable.Values[1]).Chunk(GlyphFields)];
        int[] fields = Array.ConvertAll(variable.Values[2..5], header.Number);
        (int first, int last, int lineHeight) = (fields[0], fields[1], fields[2]);
        BitmapFont font = new(path) { Name = variable.Words.Last(word => word != "PROGMEM") };
        font.Credit.AddRange(header.Comments);
        if (first < 0 || last < first || records is [] or [.., { Length: < GlyphFields }])
        {
            throw new BadInputException(
                path, $"{font.Name} needs a first and a last character, and {GlyphFields} numbers for each glyph");
        }

        // Some converters in wide use state one character more than they write.
        if (records.Length <= last - first)
        {
            font.Notes.Add($"the header promises {last + 1 - first:N0} glyphs and holds {records.Length:N0}");
        }

        foreach ((int index, int[] record) in records.Take(last + 1 - first).Index())
        {
            Glyph glyph = ReadGlyph(record, bitmap)
                ?? throw new BadInputException(path, $"the glyph for {first + index:X2}h does not lie within the bitmap");
            font.Add(first + index, name: null, glyph);
            font.Ascent = Math.Max(font.Ascent, -glyph.Crop().Top);
        }

        font.Descent = Math.Clamp(lineHeight, 0, BitmapFont.LargestMeasure) - font.Ascent;
        if (font.Characters.Any(character => character is > 0x7F and <= 0xFF))
        {
            font.Notes.Add("a GFX font names no character set, so characters 80h to FFh were taken for Latin-1");
        }

        return font;

        // The array's name comes last, after any cast.
        int[] Numbers(string pointer) =>
            CHeader.Words(pointer) is [.., string name]
            && header.Variables.FirstOrDefault(array => array.Words.Contains(name)) is { } found
                ? Array.ConvertAll(found.Values, header.Number)
                : throw new BadInputException(path, $"the header does not define the array {BadInputException.Quote(pointer)}");
    }

    /// <summary>A glyph's bits run on from row to row, with no padding.</summary>
    private static Glyph? ReadGlyph(int[] record, int[] bitmap)
    {
        (int start, int width, int height) = (record[0], record[1], record[2]);
        if (start < 0 || width < 0 || height < 0 || record[1..].Any(measure => Math.Abs(measure) > BitmapFont.LargestMeasure)
            || (width * height > 0 && start + (((width * height) + 7) / 8) > bitmap.Length))
        {
            return null;
        }

        ushort[] levels =
            [.. Enumerable.Range(0, width * height).Select(i => (ushort)((bitmap[start + (i / 8)] >> (7 - (i % 8))) & 1))];
        return new Glyph(Advance: record[3], Left: record[4], Top: record[5], width, height, levels);
    }
}
