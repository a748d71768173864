namespace NfDisplayDrivers
{
    // All the data is checked at opening, so that drawing can trust it and never stops half way.
    public sealed partial class Font
    {
        // Checks each part, and notes what it finds out about the glyphs on the way.
        private void Survey()
        {
            if ((Bits != 1 && Bits != 2 && Bits != 4) || LineHeight == 0 || Baseline > LineHeight
                || _rangeCount == 0 || _fallback >= GlyphCount || GlyphCount > FirstMove)
            {
                throw Require.Corrupt("The font's header");
            }

            int end = Records + (GlyphCount * RecordLength);
            CheckLength(Data[3] == 1 ? end : end + 1);
            CheckRanges();
            SurveyGlyphs(end);
            if (Data[3] != 1 && Data[end] != 0)
            {
                CheckKerning(end);
                Kerning = end;
                _pitch = 0;
                Reach += WidestAdvance;
            }
        }

        private void CheckRanges()
        {
            for (int range = HeaderLength, previous = -1; range < Records; previous = WordAt(range + 2), range += RangeLength)
            {
                int first = WordAt(range);
                int last = WordAt(range + 2);
                bool inOrder = previous < first && first <= last && (last < FirstSurrogate || first > LastSurrogate);
                if (!inOrder || WordAt(range + 4) + last - first >= GlyphCount)
                {
                    throw Require.Corrupt("The font's list of characters");
                }
            }
        }

        private void SurveyGlyphs(int end)
        {
            byte[] data = Data;
            int lineHeight = LineHeight;
            int narrowest = byte.MaxValue;
            int widest = 1;
            int reach = Bias;
            int length = 0;
            bool hasMarks = false;
            for (int record = Records; record < end; record += RecordLength)
            {
                int advance = data[record + AdvanceField];
                int width = data[record + WidthField];
                int height = data[record + HeightField];
                int overhang = data[record + LeftField] - Bias + width - advance;
                int last = BitmapOf(record) + (((width * Bits) + 7) / 8 * height);
                hasMarks |= advance == 0;
                narrowest = advance != 0 && advance < narrowest ? advance : narrowest;

                if (widest < advance)
                {
                    widest = advance;
                }

                if (reach < overhang)
                {
                    reach = overhang;
                }

                if (length < last)
                {
                    length = last;
                }

                if (data[record + TopField] + height > lineHeight || (data[3] == 1 && (hasMarks || reach > 0)))
                {
                    throw Require.Corrupt("The font's list of glyphs");
                }
            }

            CheckLength(length);
            NarrowestAdvance = narrowest;
            WidestAdvance = widest;
            Reach = hasMarks ? reach + 1 : reach;
            _pitch = narrowest == widest && !hasMarks ? widest : 0;
        }

        private void CheckKerning(int start)
        {
            CheckLength(start + 2);
            int rows = Data[start];
            int columns = Data[start + 1];
            CheckLength(start + 2 + (2 * GlyphCount) + (rows * columns));
            for (int i = start + 2, end = i + GlyphCount; i < end; i++)
            {
                if (Data[i] >= rows || Data[i + GlyphCount] >= columns)
                {
                    throw Require.Corrupt("The font's kerning");
                }
            }
        }

        private void CheckLength(int needed)
        {
            if (Data.Length < needed)
            {
                throw Require.CutShort(needed);
            }
        }
    }
}
