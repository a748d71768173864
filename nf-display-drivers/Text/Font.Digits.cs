using System;

namespace NfDisplayDrivers
{
    // Digits that come as strokes need no bitmaps. The converter leaves them out, and gives those digits the offset 0.
    public sealed partial class Font
    {
        /// <summary>Null unless the glyphs of 0 to 9, which then follow one another, are drawn by strokes.</summary>
        internal readonly Strokes? Strokes;

        /// <summary>A copy of the data without the bitmaps of the digits.</summary>
        internal byte[] WithoutDigitBitmaps()
        {
            int zero = Records + (NumberGlyphs[0] * RecordLength);
            int afterNine = zero + (10 * RecordLength);
            int end = Records + (GlyphCount * RecordLength);
            int to = Kerning == 0 ? end + 1 : KerningEnd(Kerning);
            int length = to;
            for (int record = Records; record < end; record += RecordLength)
            {
                if (record < zero || record >= afterNine)
                {
                    length += BitmapLength(record);
                }
            }

            byte[] data = new byte[length];
            Array.Copy(Data, data, to);
            for (int record = Records; record < end; record += RecordLength)
            {
                int offset = 0;
                if (record < zero || record >= afterNine)
                {
                    Array.Copy(Data, BitmapOf(record), data, offset = to, BitmapLength(record));
                    to += BitmapLength(record);
                }

                data[record + BitmapField] = (byte)(offset >> 16);
                data[record + BitmapField + 1] = (byte)(offset >> 8);
                data[record + BitmapField + 2] = (byte)offset;
            }

            return data;
        }

        // Older generated C# has both. Dropping the bitmaps takes a second array for a moment, so it is done where they are
        // most of the font.
        private bool IsMostlyDigitBitmaps()
        {
            int zero = Records + (NumberGlyphs[0] * RecordLength);
            return Data[3] != 1 && BitmapOf(zero) != 0 && 10 * BitmapLength(zero) > Data.Length / 2;
        }

        private int BitmapLength(int record) => ((Data[record + WidthField] * Bits) + 7) / 8 * Data[record + HeightField];
    }
}
