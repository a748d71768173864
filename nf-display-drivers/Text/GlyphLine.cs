using System;

namespace NfDisplayDrivers
{
    /// <summary>
    /// One line of text as glyphs, with kerning and tabs worked in. Reading a character measures it too, so most text is read
    /// only once: each index into a string makes nanoCLR scan all of it. Widths are in the font's pixels.
    /// </summary>
    internal sealed class GlyphLine
    {
        internal const int Unlimited = 1 << 30;
        internal const int TabStop = 4;

        /// <summary>Entries left free: for a mark with a move on either side, and for three dots.</summary>
        internal const int Spare = 6;

        // In a line that is longer than the array, this many entries stay for their overhang when the rest are dropped.
        private const int Kept = 16;

        internal Font Font = null!;

        /// <summary>Room for the longest line that a field reserved. A line fills only its <see cref="Capacity"/>.</summary>
        internal ushort[] Glyphs;
        internal int Capacity;
        internal int First;
        internal int End;

        /// <summary>The pen's place after the last glyph.</summary>
        internal int Width;

        /// <summary>The pen's place at <see cref="First"/>: more than 0 once glyphs have been dropped.</summary>
        internal int Dropped;

        /// <summary>The text: a string, or else a buffer's characters.</summary>
        internal string? Text;
        internal ushort[]? Characters;
        internal int Length;

        /// <summary>The next character to read.</summary>
        internal int Position;

        /// <summary>In a field, a line break is a character like any other.</summary>
        internal bool IgnoresBreaks;

        // The last place where the line could be wrapped: the first space after a word.
        internal int GapPosition;
        internal int GapEnd;
        internal int GapWidth;

        private int _afterSpace;

        // What to add to a position to get its column.
        private int _columnShift;

        // Where the last letter's row of the kerning table starts; 0 before the first.
        private int _kerningRow;

        internal GlyphLine(int capacity) => Glyphs = new ushort[capacity];

        internal int this[int position] => Text != null ? Text[position] : Characters![position];

        internal void Reserve(int capacity) => Glyphs = Glyphs.Length < capacity ? new ushort[capacity] : Glyphs;

        /// <summary>Empties the line, to read from a place in the text.</summary>
        internal void Start(int position)
        {
            First = End = Width = Dropped = _kerningRow = 0;
            Position = GapPosition = _afterSpace = position;
            _columnShift = -position;
        }

        /// <summary>Makes the line a number. It is not kerned, so that its digits keep their places.</summary>
        internal void SetNumber(int value, int decimals)
        {
            First = Digits.Spell(value, decimals, Font.NumberGlyphs, Glyphs);
            Width = Font.WidthOf(Glyphs, First, End = Digits.Longest);
        }

        /// <summary>Makes the line one character, so many times.</summary>
        internal void SetRepeated(int character, int count)
        {
            Words.Fill(Glyphs, 0, count, Font.GlyphOf(character));
            Width = Font.WidthOf(Glyphs, First = 0, End = count);
        }

        /// <summary>Readies <see cref="Read"/> to add a text after a number.</summary>
        internal void Continue()
        {
            Position = _kerningRow = 0;
            _columnShift = End - First;
        }

        /// <summary>Adds characters up to <paramref name="end"/>, a line break, or one that would pass a width.</summary>
        /// <returns>True if it stopped only because the array is full.</returns>
        internal bool Read(int end, int limit)
        {
            int i = Position;
            int count = End;
            int room = limit - Width;
            Font font = Font;
            byte[] data = font.Data;
            ushort[] glyphs = Glyphs;
            string? text = Text;
            GlyphSource? source = font.Source;
            int quickFirst = font.QuickFirst;
            int quickLast = font.QuickLast;
            int shift = font.QuickShift;
            int records = font.Records;

            // The kerning section has the number of columns, each glyph's row, each glyph's column, and the table.
            int kerning = font.Kerning;
            int columns = kerning + 2 + font.GlyphCount;
            int table = columns + font.GlyphCount;
            int rowLength = data[kerning + 1];
            int full = Capacity - Spare;
            for (; i < end && count < full; i++)
            {
                int at = i;
                int glyph = text != null ? text[i] : Characters![i];
                if (glyph >= quickFirst && glyph <= quickLast)
                {
                    glyph += shift;
                }
                else if (glyph == ' ')
                {
                    if (i != _afterSpace)
                    {
                        GapPosition = i;
                        GapEnd = count;
                        GapWidth = limit - room;
                    }

                    _afterSpace = i + 1;
                    glyph = font.Space;
                }
                else if (glyph == '\t')
                {
                    // The tab is read again and again, as a space, until it reaches a stop.
                    i -= (i + _columnShift + 1) % TabStop == 0 ? 0 : 1;
                    _columnShift += at - i;
                    glyph = font.Space;
                }
                else if ((glyph == '\n' || glyph == '\r') && !IgnoresBreaks)
                {
                    break;
                }
                else
                {
                    i += Font.LengthOf(glyph) == 2 && i + 1 < end ? 1 : 0;
                    _columnShift += at - i;
                    glyph = font.GlyphOf(glyph);
                }

                int advance = source == null ? data[records + (glyph * Font.RecordLength)] : source.AdvanceOf(glyph);
                if (kerning != 0)
                {
                    int move = _kerningRow == 0 ? 0 : (sbyte)data[_kerningRow + data[columns + glyph]];
                    if (advance != 0)
                    {
                        _kerningRow = table + (data[kerning + 2 + glyph] * rowLength);
                    }

                    if (move != 0)
                    {
                        if (advance == 0)
                        {
                            // A mark moves alone, so the pen goes back after it.
                            glyphs[count++] = (ushort)(Font.NoMove + move);
                            glyphs[count++] = (ushort)glyph;
                            glyph = Font.NoMove - (move == sbyte.MinValue ? -sbyte.MaxValue : move);
                        }
                        else if ((advance += move) <= room)
                        {
                            glyphs[count++] = (ushort)(Font.NoMove + move);
                        }
                    }
                }

                if ((room -= advance) < 0)
                {
                    room += advance;
                    i = at;
                    break;
                }

                glyphs[count++] = (ushort)glyph;
            }

            End = count;
            Width = limit - room;
            Position = i;
            return count >= full && i < end;
        }

        /// <summary>How far a full line can be painted before the glyphs that are still to come could reach into it.</summary>
        internal int SettledWidth() => Font.Reach == 0 ? Width : Width - Font.WidthOf(Glyphs, End - (Kept / 2), End);

        /// <summary>Makes room in a full line by dropping its first glyphs.</summary>
        internal void Slide()
        {
            int kept = Font.Reach == 0 ? 0 : Kept;
            Array.Copy(Glyphs, End - kept, Glyphs, 0, kept);
            End = kept;
            Dropped = Width - Font.WidthOf(Glyphs, 0, kept);
        }

        /// <summary>The width that <see cref="AddEllipsis"/> adds at most.</summary>
        internal int EllipsisWidth()
        {
            Font font = Font;
            int glyph = font.Search('…', -1);
            return glyph < 0 ? 3 * font.AdvanceOf(font.GlyphOf('.')) : font.AdvanceOf(glyph);
        }

        /// <summary>Ends the line with the font's ellipsis, or with three dots, in place of any last spaces.</summary>
        internal void AddEllipsis()
        {
            Font font = Font;
            for (; End > First && (Glyphs[End - 1] == font.Space || Glyphs[End - 1] >= Font.FirstMove); End--)
            {
                Width -= font.AdvanceOf(Glyphs[End - 1]);
            }

            int glyph = font.Search('…', -1);
            int count = glyph < 0 ? 3 : 1;
            Words.Fill(Glyphs, End, count, glyph < 0 ? font.GlyphOf('.') : glyph);
            End += count;
            Width += EllipsisWidth();
        }

        /// <summary>How far ink reaches before the pen's first place. Glyphs must not have been dropped.</summary>
        internal int Lead()
        {
            if (Font.Bias == 0 || End == First || Glyphs[First] >= Font.FirstMove)
            {
                return 0;
            }

            int record = Font.RecordOf(Glyphs[First]);
            int left = Font.GlyphData[record + Font.LeftField] - Font.Bias;
            return left < 0 ? -left : 0;
        }

        /// <summary>How far ink reaches past the pen's last place.</summary>
        internal int Trail()
        {
            Font font = Font;
            int trail = 0;
            for (int i = End - 1, back = 0; i >= First && back < font.Reach; i--)
            {
                if (Glyphs[i] >= Font.FirstMove)
                {
                    back += Glyphs[i] - Font.NoMove;
                    continue;
                }

                int record = font.RecordOf(Glyphs[i]);
                byte[] data = font.GlyphData;
                int right = data[record + Font.LeftField] + data[record + Font.WidthField] - font.Bias - (back += data[record]);
                if (trail < right)
                {
                    trail = right;
                }
            }

            return trail;
        }
    }
}
