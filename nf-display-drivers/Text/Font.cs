using System;

namespace NfDisplayDrivers
{
    /// <summary>A bitmap font, as <c>nfdisplay font</c> writes it. Its data is in RAM for as long as you keep it.</summary>
    public sealed partial class Font
    {
        // The format is in docs/formats.md. Inside the library, a glyph goes by its index.
        internal const int RecordLength = 8;
        internal const int AdvanceField = 0;
        internal const int LeftField = 1;
        internal const int TopField = 2;
        internal const int WidthField = 3;
        internal const int HeightField = 4;
        internal const int BitmapField = 5;

        /// <summary>
        /// In a line of glyphs, an entry from here up is kerning: it moves the pen by its distance from <see cref="NoMove"/>.
        /// </summary>
        internal const int FirstMove = 0xFF00;
        internal const int NoMove = 0xFF80;

        private const int HeaderLength = 14;
        private const int RangeLength = 6;
        private const char FirstSurrogate = '\uD800';
        private const char FirstLowSurrogate = '\uDC00';
        private const char LastSurrogate = '\uDFFF';

        internal readonly byte[] Data;
        internal readonly int Records;
        internal readonly int Bits;
        internal readonly int Bias;
        internal readonly int GlyphCount;

        /// <summary>The glyphs of <see cref="Digits.Characters"/>. Looking them up once saves 15 instructions a digit.</summary>
        internal readonly ushort[] NumberGlyphs = Digits.Characters();

        // The first range, nearly always ASCII, is looked up without a search. Spaces and controls are kept out of it.
        internal readonly int QuickFirst;
        internal readonly int QuickLast;
        internal readonly int QuickShift;
        internal readonly int Space;

        /// <summary>For 0 to 9, whose glyphs follow one another; null unless they are large and smooth.</summary>
        internal readonly Strokes[]? DigitStrokes;

        /// <summary>Among the glyphs that have an advance.</summary>
        internal int NarrowestAdvance;
        internal int WidestAdvance;

        /// <summary>No ink lies further than this outside its glyph's advance. It is 0 if glyphs never overlap.</summary>
        internal int Reach;

        /// <summary>Where the kerning section starts, or 0 if there is no kerning.</summary>
        internal int Kerning;

        private readonly int _rangeCount;
        private readonly int _fallback;

        // The advance of every glyph, or 0 if they differ.
        private int _pitch;
        private readonly int _lineHeight;
        private readonly int _baseline;

        /// <param name="data">The font.</param>
        /// <param name="pitch">The advance of a built-in font, whose glyphs need no checking; otherwise 0.</param>
        /// <param name="digits">As for <see cref="Strokes.OfDigits"/>; null for a built-in font, whose digits are small.</param>
        internal Font(byte[] data, int pitch, Array[]? digits)
        {
            Require.Format(data, HeaderLength, 'F', "a font");
            Data = data;
            Bits = data[4];
            _lineHeight = data[5];
            _baseline = data[6];
            Bias = data[3] == 1 ? 0 : data[7];
            _rangeCount = WordAt(8);
            GlyphCount = WordAt(10);
            _fallback = WordAt(12);
            Records = HeaderLength + (_rangeCount * RangeLength);
            _pitch = NarrowestAdvance = WidestAdvance = pitch;
            if (pitch == 0)
            {
                Survey();
            }

            QuickFirst = (int)Numbers.Max(WordAt(HeaderLength), ' ' + 1);
            QuickLast = WordAt(HeaderLength + 2);
            QuickShift = WordAt(HeaderLength + 4) - WordAt(HeaderLength);
            Space = GlyphOf(' ');
            for (int i = 0; i < NumberGlyphs.Length; i++)
            {
                NumberGlyphs[i] = (ushort)GlyphOf(NumberGlyphs[i]);
            }

            DigitStrokes = Strokes.OfDigits(this, digits!);
        }

        /// <summary>The height of a line, in pixels. No glyph reaches above or below it.</summary>
        public int LineHeight => _lineHeight;

        /// <summary>The pixels from the top of a line down to its baseline, for lining up different fonts.</summary>
        public int Baseline => _baseline;

        /// <summary>Opens a font that <c>nfdisplay font</c> wrote. The array is kept and must not change.</summary>
        /// <exception cref="ArgumentException">The data is short, corrupt or of a newer format.</exception>
        public static Font FromBytes(byte[] data) => FromBytes(data, new Array[Strokes.TableCount]);

        /// <summary>
        /// For the C# that <c>nfdisplay font</c> writes: opens a font whose large digits the converter has already prepared.
        /// </summary>
        public static Font FromBytes(byte[] data, Array[] digits)
        {
            Require.InRange((digits ?? throw Require.Missing(nameof(digits))).Length, Strokes.TableCount, Strokes.TableCount,
                nameof(digits));
            return new(data ?? throw Require.Missing(nameof(data)), 0, digits);
        }

        /// <summary>How many <see cref="char"/>s the character that starts with this one takes.</summary>
        /// <remarks>nanoCLR gives a pair's first half twice, so only the first half can be relied on.</remarks>
        internal static int LengthOf(int first) => first >= FirstSurrogate && first < FirstLowSurrogate ? 2 : 1;

        /// <summary>How far an entry of a line moves the pen.</summary>
        internal int AdvanceOf(int entry) => entry < FirstMove ? Data[Records + (entry * RecordLength)] : entry - NoMove;

        internal int BitmapOf(int record) =>
            (Data[record + BitmapField] << 16) | (Data[record + BitmapField + 1] << 8) | Data[record + BitmapField + 2];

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
                int entry = glyphs[first];
                width += entry < FirstMove ? data[records + (entry * RecordLength)] : entry - NoMove;
            }

            return width;
        }

        internal int GlyphOf(int character) =>
            character <= QuickLast && character >= QuickFirst ? character + QuickShift : Search(character, _fallback);

        /// <summary>The glyph of a character, or <paramref name="missing"/> if the font has none.</summary>
        internal int Search(int character, int missing)
        {
            byte[] data = Data;
            for (int low = 0, high = _rangeCount - 1; low <= high;)
            {
                int middle = (low + high) / 2;
                int range = HeaderLength + (middle * RangeLength);
                int first = (data[range] << 8) | data[range + 1];
                if (character < first)
                {
                    high = middle - 1;
                }
                else if (character > ((data[range + 2] << 8) | data[range + 3]))
                {
                    low = middle + 1;
                }
                else
                {
                    return WordAt(range + 4) + character - first;
                }
            }

            return missing;
        }

        private int WordAt(int offset) => (Data[offset] << 8) | Data[offset + 1];
    }
}
