using NfDisplayDrivers.Widgets;

namespace NfDisplayDrivers.Tool;

/// <summary>Cuts a converted font into the pieces of one that stays in flash. See docs/formats.md.</summary>
/// <param name="whole">The font as it would be in RAM.</param>
internal sealed class FlashFontConverter(Asset whole)
{
    // In C#, each piece takes some heap as soon as the program is loaded. In a file it takes none, and a text in Chinese
    // seldom needs a glyph's neighbours.
    private const int BytesInPiece = 384;
    private const int BytesInPieceOfLargeFile = 96;

    // These tables stay in RAM, at one and two bytes a glyph.
    private const int MostAdvances = 512;
    private const int MostKernedGlyphs = 1300;

    private readonly Font _font = Font.FromBytes(whole.Data);

    /// <param name="isForFile">Whether the pieces will come through a reader.</param>
    public Asset Convert(bool isForFile)
    {
        Array[] strokes = DigitTracer.Trace(_font);
        byte[][] bitmaps = [.. Enumerable.Range(0, _font.GlyphCount).Select(glyph =>
            strokes is not [] && glyph - _font.NumberGlyphs[0] is >= 0 and < 10 ? [] : BitmapOf(glyph))];
        int size = isForFile && bitmaps.Length > MostAdvances ? BytesInPieceOfLargeFile : BytesInPiece;
        int glyphsInPiece = Math.Max(1, (int)(size / (Font.RecordLength + bitmaps.Average(bitmap => bitmap.Length))));
        byte[][] glyphs = [.. bitmaps.Index().Chunk(glyphsInPiece).Select(GlyphPiece)];
        IGrouping<int, int>[] pages = [.. Enumerable.Range(0, char.MaxValue + 1)
            .Where(character => _font.Search(character, -1) >= 0).GroupBy(character => character >> 8)];
        byte[] head = Head(glyphsInPiece, glyphs.Length, [.. pages.Select(page => page.Key)], strokes.Length);
        Array[] pieces = [head, .. glyphs, .. pages.Select(Page), .. strokes];
        return Asset.InFlash(pieces, Open, whole.Summary + ", in flash", whole.Remedy, whole.Preview) with
        {
            Credit = whole.Credit,
            Constants = whole.Constants,
            Notes = _font.Kerning == 0 || KeepsKerning
                ? whole.Notes
                : [.. whole.Notes, $"over {MostKernedGlyphs:N0} characters, kerning takes too much RAM, so there is none"],
        };
    }

    private bool KeepsKerning => _font.Kerning != 0 && _font.GlyphCount <= MostKernedGlyphs;

    private static Font Open(PieceSource source) => new FlashGlyphs(source, new FlashCache { Size = 0 }).Font;

    private byte[] BitmapOf(int glyph)
    {
        int record = _font.RecordOf(glyph);
        int rowLength = ((_font.Data[record + Font.WidthField] * _font.Bits) + 7) / 8;
        return _font.Data.AsSpan(_font.BitmapOf(record), rowLength * _font.Data[record + Font.HeightField]).ToArray();
    }

    private byte[] GlyphPiece((int Glyph, byte[] Bitmap)[] glyphs)
    {
        List<byte> piece = [];
        int offset = glyphs.Length * Font.RecordLength;
        foreach ((int glyph, byte[] bitmap) in glyphs)
        {
            piece.AddRange(_font.Data.AsSpan(_font.RecordOf(glyph), Font.BitmapField));
            piece.AddNumber(offset, Font.RecordLength - Font.BitmapField);
            offset += bitmap.Length;
        }

        return [.. piece, .. glyphs.SelectMany(glyph => glyph.Bitmap)];
    }

    private byte[] Page(IEnumerable<int> characters)
    {
        List<byte> page = [];
        page.AddNumbers(_font.GlyphOf(characters.First()));
        return [.. page, .. characters.Select(character => (byte)character)];
    }

    private byte[] Head(int glyphsInPiece, int glyphPieces, int[] pages, int strokeTables)
    {
        const int rangeCountField = 8;
        byte[] data = _font.Data;
        List<byte> head = [.. data[..rangeCountField], 0, 1, .. data[(rangeCountField + 2)..FlashGlyphs.VersionField]];
        int afterPages = 1 + glyphPieces + pages.Length;
        int advances = Math.Min(_font.GlyphCount, MostAdvances);
        head.AddNumbers(
            PieceFile.Version, afterPages + strokeTables, glyphsInPiece, 1 + glyphPieces, strokeTables == 0 ? 0 : afterPages,
            _font.NarrowestAdvance, _font.WidestAdvance, _font.Reach, advances, pages[^1] + 1);
        head.AddRange(Enumerable.Range(0, advances).Select(glyph => (byte)_font.AdvanceOf(glyph)));
        head.AddRange(Enumerable.Range(0, pages[^1] + 1).Select(high => (byte)(Array.IndexOf(pages, high) + 1)));
        return [.. head, .. KeepsKerning ? data[_font.Kerning.._font.KerningEnd(_font.Kerning)] : [0]];
    }
}
