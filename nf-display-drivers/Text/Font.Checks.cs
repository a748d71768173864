namespace NfDisplayDrivers
{
    // All the data is checked at opening, so that drawing can trust it and never stops half way.
    public sealed partial class Font
    {
        // Checks each part, and notes what it finds out about the glyphs on the way.
        private void Survey(bool hasStrokes)
        {
            if ((Bits != 1 && Bits != 2 && Bits != 4) || LineHeight == 0 || Baseline > LineHeight
                || _rangeCount == 0 || _fallback >= GlyphCount || GlyphCount > FirstMove)
            {
                throw Require.Corrupt("The font's header");
            }

            int end = Records + (GlyphCount * RecordLength);
            CheckLength(Data[3] == 1 ? end : end + 1);
            CheckRanges();
            SurveyGlyphs(end, hasStrokes);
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

        private void SurveyGlyphs(int end, bool hasStrokes)
        {
            byte[] data = Data;
            int lineHeight = Height;
            int perByte = 8 / Bits;
            int narrowest = byte.MaxValue;
            int widest = 1;
            int rightmost = 0;
            int length = 0;
            bool hasMarks = false;
            for (int record = Records; record < end; record += RecordLength)
            {
                int advance = data[record + AdvanceField];
                int width = data[record + WidthField];
                int height = data[record + HeightField];
                int right = data[record + LeftField] + width - advance;
                int bitmap = (((data[record + BitmapField] << 8) + data[record + BitmapField + 1]) << 8)
                    + data[record + BitmapField + 2];
                int last = bitmap + ((width + perByte - 1) / perByte * height);
                if (advance < narrowest)
                {
                    if (advance == 0)
                    {
                        hasMarks = true;
                    }
                    else
                    {
                        narrowest = advance;
                    }
                }

                if (widest < advance)
                {
                    widest = advance;
                }

                if (rightmost < right)
                {
                    rightmost = right;
                }

                if (length < last && (bitmap != 0 || !hasStrokes))
                {
                    length = last;
                }

                if (data[record + TopField] + height > lineHeight)
                {
                    throw Require.Corrupt("The font's list of glyphs");
                }
            }

            Reach = (int)Numbers.Max(Bias, rightmost - Bias) + (hasMarks ? 1 : 0);
            if (data[3] == 1 && Reach > 0)
            {
                throw Require.Corrupt("The font's list of glyphs");
            }

            CheckLength(length);
            NarrowestAdvance = narrowest;
            WidestAdvance = widest;
            _pitch = narrowest == widest && !hasMarks ? widest : 0;
        }

        private void CheckKerning(int start)
        {
            CheckLength(start + 2);
            int rows = Data[start];
            int columns = Data[start + 1];
            CheckLength(KerningEnd(start));
            for (int i = start + 2, end = i + GlyphCount; i < end; i++)
            {
                if (Data[i] >= rows || Data[i + GlyphCount] >= columns)
                {
                    throw Require.Corrupt("The font's kerning");
                }
            }
        }

        internal int KerningEnd(int start) => start + 2 + (2 * GlyphCount) + (Data[start] * Data[start + 1]);

        private void CheckLength(int needed)
        {
            if (Data.Length < needed)
            {
                throw Require.CutShort(needed);
            }
        }
    }
}
