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

        /// <summary>The header, the ranges and the kerning.</summary>
        internal readonly byte[] Data;

        /// <summary>The records and the bitmaps: the same array, unless there is a <see cref="Source"/>.</summary>
        internal byte[] GlyphData;
        internal readonly GlyphSource? Source;

        /// <summary>The <see cref="LineHeight"/>, as a field.</summary>
        internal readonly int Height;

        internal readonly int Records;
        internal readonly int Bits;
        internal readonly int Bias;
        internal readonly int GlyphCount;

        /// <summary>The glyphs of <see cref="Digits.Characters"/>. Looking them up once saves 15 instructions a digit.</summary>
        internal readonly ushort[] NumberGlyphs = Digits.Characters();

        // The range of the digits, most often ASCII, is looked up without a search. Spaces and controls are kept out of it.
        internal readonly int QuickFirst;
        internal readonly int QuickLast;
        internal readonly int QuickShift;
        internal readonly int Space;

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

        /// <param name="data">The font.</param>
        /// <param name="pitch">The advance of a built-in font, whose glyphs need no checking; otherwise 0.</param>
        /// <param name="digits">The tables of its <see cref="NfDisplayDrivers.Strokes"/>, if it has any.</param>
        /// <param name="source">
        /// If there is one, the data needs only the header and the first range, and the caller fills in the advances,
        /// <see cref="Reach"/> and <see cref="Kerning"/>.
        /// </param>
        internal Font(byte[] data, int pitch, Array[]? digits = null, GlyphSource? source = null)
        {
            Require.Format(data, HeaderLength, 'F', "a font");
            GlyphData = Data = data;
            Source = source;
            Bits = data[4];
            Height = data[5];
            Bias = data[3] == 1 ? 0 : data[7];
            _rangeCount = WordAt(8);
            GlyphCount = WordAt(10);
            _fallback = WordAt(12);
            Records = HeaderLength + (_rangeCount * RangeLength);
            _pitch = NarrowestAdvance = WidestAdvance = pitch;
            if (pitch == 0 && source == null)
            {
                Survey(digits != null);
            }

            int quick = HeaderLength;
            while (source == null && quick + RangeLength < Records && WordAt(quick + RangeLength) <= '0')
            {
                quick += RangeLength;
            }

            QuickFirst = (int)Numbers.Max(WordAt(quick), ' ' + 1);
            QuickLast = WordAt(quick + 2);
            QuickShift = WordAt(quick + 4) - WordAt(quick);
            Space = GlyphOf(' ');
            for (int i = 0; i < NumberGlyphs.Length; i++)
            {
                NumberGlyphs[i] = (ushort)GlyphOf(NumberGlyphs[i]);
            }

            if (digits != null && Bits == 4 && NumberGlyphs[9] == NumberGlyphs[0] + 9)
            {
                Strokes = new Strokes(digits);
                GlyphData = Data = source == null && IsMostlyDigitBitmaps() ? WithoutDigitBitmaps() : data;
            }
        }

        /// <summary>The height of a line, in pixels. No glyph reaches above or below it.</summary>
        public int LineHeight => Height;

        /// <summary>The pixels from the top of a line down to its baseline, for lining up different fonts.</summary>
        public int Baseline => Data[6];

        /// <summary>Opens a font that <c>nfdisplay font</c> wrote. The array is kept and must not change.</summary>
        /// <exception cref="ArgumentException">The data is short, corrupt or of a newer format.</exception>
        public static Font FromBytes(byte[] data)
        {
            Require.NotNull(data, nameof(data));
            return new(data, 0);
        }

        /// <summary>
        /// For the C# that <c>nfdisplay font</c> writes: opens a font whose large digits the converter has already prepared.
        /// </summary>
        public static Font FromBytes(byte[] data, Array[] digits)
        {
            Require.NotNull(digits, nameof(digits));
            Require.InRange(digits.Length, Strokes.TableCount, Strokes.TableCount, nameof(digits));
            Require.NotNull(data, nameof(data));
            return new(data, 0, digits[0] == null ? null : digits);
        }

        /// <summary>How many <see cref="char"/>s the character that starts with this one takes.</summary>
        /// <remarks>nanoCLR gives a pair's first half twice, so only the first half can be relied on.</remarks>
        internal static int LengthOf(int first) => first >= FirstSurrogate && first < FirstLowSurrogate ? 2 : 1;

        /// <summary>How far an entry of a line moves the pen.</summary>
        internal int AdvanceOf(int entry) =>
            entry >= FirstMove ? entry - NoMove
            : Source == null ? Data[Records + (entry * RecordLength)]
            : Source.AdvanceOf(entry);

        /// <summary>Where a glyph's record is in <see cref="GlyphData"/>, which has to be read after this call.</summary>
        internal int RecordOf(int glyph) => Source == null ? Records + (glyph * RecordLength) : Source.Fetch(glyph);

        internal int BitmapOf(int record) =>
            (Data[record + BitmapField] << 16) | (Data[record + BitmapField + 1] << 8) | Data[record + BitmapField + 2];

        internal int WidthOf(ushort[] glyphs, int first, int end)
        {
            if (_pitch != 0)
            {
                return (end - first) * _pitch;
            }

            byte[] data = Data;
            int width = 0;
            for (; first < end; first++)
            {
                int entry = glyphs[first];
                width += entry < FirstMove && Source == null ? data[Records + (entry * RecordLength)] : AdvanceOf(entry);
            }

            return width;
        }

        internal int GlyphOf(int character) =>
            character <= QuickLast && character >= QuickFirst ? character + QuickShift : Search(character, _fallback);

        /// <summary>The glyph of a character, or <paramref name="missing"/> if the font has none.</summary>
        internal int Search(int character, int missing)
        {
            if (Source != null)
            {
                return Source.Find(character, missing);
            }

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
