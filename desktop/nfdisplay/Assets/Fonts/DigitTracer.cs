using static NfDisplayDrivers.Strokes;

namespace NfDisplayDrivers.Tool;

/// <summary>Finds the <see cref="Strokes"/> of a font's large digits in their bitmaps, so that a board need not.</summary>
internal static class DigitTracer
{
    // Below this height, most of a digit's pixels are at an edge.
    private const int LowestDigit = 20;

    /// <summary>The tables of 0 to 9, or none for a font that would not gain by them.</summary>
    public static Array[] Trace(Font font)
    {
        int zero = font.NumberGlyphs[0];
        bool gains = font.Bits == 4 && font.NumberGlyphs[9] == zero + 9
            && font.Data[font.RecordOf(zero) + Font.HeightField] >= LowestDigit;
        return gains ? [.. Enumerable.Range(zero, 10).SelectMany(glyph => Trace(font, font.RecordOf(glyph)))] : [];
    }

    private static Array[] Trace(Font font, int record)
    {
        byte[] data = font.Data;
        int width = data[record + Font.WidthField];
        List<ushort> firsts = [0], places = [], pieces = [];
        List<byte> lengths = [];
        for (int y = 0; y < data[record + Font.HeightField]; y++)
        {
            int start = font.BitmapOf(record) + (y * ((width + 1) / 2));
            int[] row = [.. Enumerable.Range(0, width).Select(x => (data[start + (x / 2)] >> (x % 2 == 0 ? 4 : 0)) & Solid), 0];

            // A blank row gets a span of one blank pixel, so that drawing need not test for it.
            foreach ((int x, int length, int piece) in SpansOf(row).DefaultIfEmpty((0, 1, 0)))
            {
                places.Add((ushort)((y * data[record + Font.AdvanceField]) + x));
                lengths.Add((byte)length);
                pieces.Add((ushort)piece);
            }

            firsts.Add((ushort)places.Count);
        }

        return [firsts.ToArray(), places.ToArray(), lengths.ToArray(), pieces.ToArray()];
    }

    // The row ends in a blank pixel.
    private static IEnumerable<(int X, int Length, int Piece)> SpansOf(int[] row)
    {
        for (int x = 0, length; x < row.Length; x += length)
        {
            int head = row[x];
            length = 1;
            if (head == 0)
            {
                continue;
            }

            while (row[x + length] == Solid && length < (head == Solid ? LongestInk : ShortInk + 1))
            {
                length++;
            }

            int tail = row[x + length];
            bool takesTail = tail is not (0 or Solid) && (length == 1 || (head == Solid && length <= ShortInk));
            int piece = length == 1 ? PatternStarts.For(4)[(head << 4) | tail]
                : takesTail ? PlaceOf(tail) - length
                : head == Solid ? LongInk
                : PlaceOf(head);
            length += takesTail ? 1 : 0;
            yield return (x, length, piece);
        }
    }
}
