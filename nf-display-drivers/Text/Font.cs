using System;

namespace NfDisplayDrivers
{
    /// <summary>A bitmap font, as <c>nfdisplay font</c> writes it. Its data is in RAM for as long as you keep it.</summary>
    public sealed class Font
    {
        // The format is in docs/formats.md. Inside the library, a glyph goes by its index.
        internal const int RecordLength = 8;
        internal const int AdvanceField = 0;
        internal const int LeftField = 1;
        internal const int TopField = 2;
        internal const int WidthField = 3;
        internal const int HeightField = 4;
        internal const int BitmapField = 5;

        private const int Version = 1;
        private const int HeaderLength = 14;
        private const int RangeLength = 6;
        private const char FirstSurrogate = '\uD800';
        private const char FirstLowSurrogate = '\uDC00';
        private const char LastSurrogate = '\uDFFF';

        internal readonly byte[] Data;
        internal readonly int Records;
        internal readonly int Bits;
        internal readonly int GlyphCount;
        internal readonly int NarrowestAdvance = byte.MaxValue;

        /// <summary>The glyphs of 0 to 9. Looking them up once saves 15 instructions a digit.</summary>
        internal readonly ushort[] Digits = new ushort[10];

        private readonly int _rangeCount;
        private readonly int _fallback;

        // The advance of every glyph, or 0 if they differ.
        private readonly int _pitch;

        // The first range, nearly always ASCII, is looked up without a search. Line breaks are kept out of it.
        private readonly int _quickFirst;
        private readonly int _quickLast;
        private readonly int _quickShift;

        private Font(byte[] data)
        {
            if (data.Length < HeaderLength || data[0] != 'N' || data[1] != 'F' || data[2] != 'F')
            {
                throw new ArgumentException("The data is not a font written by nfdisplay font.");
            }

            if (data[3] != Version)
            {
                throw new ArgumentException("The font is of format " + data[3] + "; this library reads format " + Version + ".");
            }

            Data = data;
            Bits = data[4];
            LineHeight = data[5];
            Baseline = data[6];
            _rangeCount = WordAt(8);
            GlyphCount = WordAt(10);
            _fallback = WordAt(12);
            Records = HeaderLength + (_rangeCount * RangeLength);
            Check(Bits is 1 or 2 or 4 && LineHeight > 0 && Baseline <= LineHeight && _rangeCount > 0 && _fallback < GlyphCount,
                "header");
            CheckLength(Records + (GlyphCount * RecordLength));
            CheckRanges();
            _pitch = data[Records + AdvanceField];
            for (int record = Records; record < Records + (GlyphCount * RecordLength); record += RecordLength)
            {
                CheckGlyph(record);
                NarrowestAdvance = (int)Numbers.Min(NarrowestAdvance, data[record + AdvanceField]);
                _pitch = data[record + AdvanceField] == _pitch ? _pitch : 0;
            }

            _quickFirst = (int)Numbers.Max(WordAt(HeaderLength), ' ');
            _quickLast = WordAt(HeaderLength + 2);
            _quickShift = WordAt(HeaderLength + 4) - WordAt(HeaderLength);
            for (int digit = 0; digit < Digits.Length; digit++)
            {
                Digits[digit] = (ushort)GlyphOf('0' + digit);
            }
        }

        /// <summary>The height of a line, in pixels. No glyph reaches outside it.</summary>
        public int LineHeight { get; }

        /// <summary>The pixels from the top of a line down to its baseline, for lining up different fonts.</summary>
        public int Baseline { get; }

        /// <summary>Opens a font that <c>nfdisplay font</c> wrote. The array is kept and must not change.</summary>
        /// <exception cref="ArgumentException">The data is short, corrupt or of a newer format.</exception>
        public static Font FromBytes(byte[] data) => new(data ?? throw Require.Missing(nameof(data)));

        /// <summary>How many <see cref="char"/>s the character that starts with this one takes.</summary>
        /// <remarks>nanoCLR gives a pair's first half twice, so only the first half can be relied on.</remarks>
        internal static int LengthOf(int first) => first >= FirstSurrogate && first < FirstLowSurrogate ? 2 : 1;

        internal int AdvanceOf(int glyph) => Data[Records + (glyph * RecordLength)];

        internal int WidthOf(ushort[] glyphs, int first, int end)
        {
            if (_pitch != 0)
            {
                return (end - first) * _pitch;
            }

            byte[] data = Data;
            int records = Records;
            int width = 0;
            for (; first < end; first++)
            {
                width += data[records + (glyphs[first] * RecordLength)];
            }

            return width;
        }

        internal int GlyphOf(int character) =>
            character <= _quickLast && character >= _quickFirst ? character + _quickShift : Search(character);

        // This and Spell look characters up in line, which takes about half the instructions of calling for each.

        /// <summary>
        /// Measures text as far as a line break or the first character that passes a limit, and returns where that is.
        /// </summary>
        internal int Fit(string text, int start, int end, long limit, out long width)
        {
            byte[] data = Data;
            int first = _quickFirst;
            int last = _quickLast;
            int records = Records + (_quickShift * RecordLength);
            long room = limit;
            for (int secondHalf = -1; start < end; start++)
            {
                int character = text[start];
                if (character < first || character > last)
                {
                    if (character is '\n' or '\r')
                    {
                        break;
                    }

                    secondHalf = LengthOf(character) == 2 && start + 1 < end ? ++start : -1;
                    character = Search(character) - _quickShift;
                }

                if ((room -= data[records + (character * RecordLength)]) < 0)
                {
                    room += data[records + (character * RecordLength)];
                    start -= start == secondHalf ? 1 : 0;
                    break;
                }
            }

            width = limit - room;
            return start;
        }

        /// <summary>
        /// Adds text's glyphs to an array while there is room, moving <paramref name="start"/> on. Returns the new count.
        /// </summary>
        internal int Spell(string text, ref int start, int end, ushort[] glyphs, int count)
        {
            int first = _quickFirst;
            int last = _quickLast;
            int shift = _quickShift;
            int i = start;
            for (int room = glyphs.Length; i < end && count < room; i++, count++)
            {
                int character = text[i];
                if (character < first || character > last)
                {
                    i += LengthOf(character) - 1;
                    character = Search(character) - shift;
                }

                glyphs[count] = (ushort)(character + shift);
            }

            start = i;
            return count;
        }

        private static void Check(bool sound, string part)
        {
            if (!sound)
            {
                throw new ArgumentException("The font's " + part + " is corrupt.");
            }
        }

        private int Search(int character)
        {
            for (int low = 0, high = _rangeCount - 1; low <= high;)
            {
                int middle = (low + high) / 2;
                int range = HeaderLength + (middle * RangeLength);
                if (character < WordAt(range))
                {
                    high = middle - 1;
                }
                else if (character > WordAt(range + 2))
                {
                    low = middle + 1;
                }
                else
                {
                    return WordAt(range + 4) + character - WordAt(range);
                }
            }

            return _fallback;
        }

        private void CheckRanges()
        {
            for (int range = HeaderLength, previous = -1; range < Records; previous = WordAt(range + 2), range += RangeLength)
            {
                int first = WordAt(range);
                int last = WordAt(range + 2);
                bool inOrder = previous < first && first <= last && (last < FirstSurrogate || first > LastSurrogate);
                Check(inOrder && WordAt(range + 4) + last - first < GlyphCount, "list of characters");
            }
        }

        private void CheckGlyph(int record)
        {
            byte[] data = Data;
            int width = data[record + WidthField];
            int height = data[record + HeightField];
            int advance = data[record + AdvanceField];
            Check(advance > 0 && data[record + LeftField] + width <= advance && data[record + TopField] + height <= LineHeight,
                "list of glyphs");
            CheckLength(
                (data[record + BitmapField] << 16) + WordAt(record + BitmapField + 1) + (((width * Bits) + 7) / 8 * height));
        }

        private void CheckLength(int needed)
        {
            if (Data.Length < needed)
            {
                throw new ArgumentException("The font data is cut short: it ends before byte " + needed + ".");
            }
        }

        private int WordAt(int offset) => (Data[offset] << 8) | Data[offset + 1];
    }
}
