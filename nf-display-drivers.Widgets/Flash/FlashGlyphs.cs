using System;

namespace NfDisplayDrivers.Widgets
{
    /// <summary>
    /// The glyphs of a font in flash. Its pieces are the head, which stays in RAM, then the glyphs, then the pages that list its
    /// characters, and last the strokes of any large digits. The format is in docs/formats.md.
    /// </summary>
    internal sealed class FlashGlyphs : GlyphSource
    {
        // The head starts as any font does, with its header and its first range. These fields follow, of two bytes each.
        internal const int VersionField = 20;
        internal const int PieceCountField = 22;
        internal const int GlyphsInPieceField = 24;
        internal const int FirstPageField = 26;
        internal const int FirstStrokesField = 28;
        internal const int NarrowestField = 30;
        internal const int WidestField = 32;
        internal const int ReachField = 34;
        internal const int AdvanceCountField = 36;
        internal const int PageTableLengthField = 38;
        internal const int AdvancesField = 40;

        /// <summary>A page starts with the glyph of its first character. The low bytes of its characters follow.</summary>
        internal const int PageHeaderLength = 2;

        private const int GlyphCountField = 10;
        private const int MostAtHand = 32;

        internal readonly Font Font;

        private readonly Pieces _pieces;
        private readonly byte[] _head;
        private readonly int _glyphsInPiece;
        private readonly int _advanceCount;

        internal FlashGlyphs(PieceSource source, FlashCache cache)
        {
            _head = source(0) as byte[] ?? throw PieceFile.Damaged(0);
            PieceFile.CheckVersion(Field(VersionField));
            _pieces = new Pieces(source, Numbers.Clamp(Field(PieceCountField), 1, MostAtHand), cache);
            _glyphsInPiece = Field(GlyphsInPieceField);
            _advanceCount = Field(AdvanceCountField);
            if (Field(GlyphCountField) > _advanceCount)
            {
                cache.ExpectSmallPieces();
            }

            int kerning = AdvancesField + _advanceCount + Field(PageTableLengthField);
            Font = new Font(_head, 0, Field(FirstStrokesField) == 0 ? null : new Array[Strokes.TableCount], this)
            {
                NarrowestAdvance = Field(NarrowestField),
                WidestAdvance = Field(WidestField),
                Reach = Field(ReachField),
                Kerning = _head[kerning] == 0 ? 0 : kerning,
            };
        }

        internal override int Find(int character, int missing)
        {
            int high = character >> 8;
            int number = high < Field(PageTableLengthField) ? _head[AdvancesField + _advanceCount + high] : 0;
            byte[]? page = number == 0 ? null : (byte[])_pieces.Get(Field(FirstPageField) + number - 1);
            character = (byte)character;
            for (int first = PageHeaderLength, end = page == null ? 0 : page.Length; first < end;)
            {
                int middle = (first + end) / 2;
                if (page![middle] < character)
                {
                    first = middle + 1;
                }
                else if (page[end = middle] == character)
                {
                    return (page[0] << 8) + page[1] + middle - PageHeaderLength;
                }
            }

            return missing;
        }

        internal override int AdvanceOf(int glyph)
        {
            if (glyph < _advanceCount)
            {
                return _head[AdvancesField + glyph];
            }

            // Not by Fetch, which would take away the glyph that is being drawn.
            return ((byte[])_pieces.Get(1 + (glyph / _glyphsInPiece)))[glyph % _glyphsInPiece * Font.RecordLength];
        }

        internal override int Fetch(int glyph)
        {
            Font.GlyphData = (byte[])_pieces.Get(1 + (glyph / _glyphsInPiece));
            return glyph % _glyphsInPiece * Font.RecordLength;
        }

        // Only one digit's tables are kept from the cache at a time. The first comes last, as the sign that all are there.
        internal override void FetchStrokes(int digit)
        {
            Array[] tables = Font.Strokes!.Tables;
            int first = digit * Strokes.TablesADigit;
            if (tables[first] != null)
            {
                return;
            }

            Array.Clear(tables, 0, tables.Length);
            for (int pieces = Field(FirstStrokesField), i = first + Strokes.TablesADigit - 1; i >= first; i--)
            {
                tables[i] = _pieces.Get(pieces + i);
            }
        }

        private int Field(int offset) => (_head[offset] << 8) | _head[offset + 1];
    }
}
