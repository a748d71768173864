using System;

namespace NfDisplayDrivers
{
    /// <summary>
    /// One large smooth digit as spans. Digits are what changes on a screen, and a large one is mostly blank or solid: by its
    /// spans it takes a quarter of the instructions that its bitmap does.
    /// </summary>
    /// <remarks>
    /// A span is one or two pixels, or solid ink with one other pixel at either end. Every such span is a piece of one sequence,
    /// which a style keeps in its own colours, so on a plain background a span is one copy.
    /// </remarks>
    internal sealed partial class Strokes
    {
        /// <summary>Generated C# holds these tables, so their layout and that of the sequence must stay as they are.</summary>
        internal const int TableCount = 4 * 10;

        // The sequence is a pattern table's, which has every pair of levels, and then each level between two stretches of ink.
        internal const int SequenceLength = LongInk + LongestInk;

        private const int Solid = 15;
        private const int Pairs = 257;
        private const int ShortInk = 12;
        private const int LongInk = Pairs + ((Solid - 1) * (ShortInk + 1));
        private const int LongestInk = 32;
        private const int Full = ushort.MaxValue;

        // Below this height, most of a digit's pixels are at an edge.
        private const int LowestDigit = 20;

        // The sequence as shares of ink, from 0 to Full. A font's digits share it.
        private readonly ushort[] _shares;

        // The index of each row's first span; and for each span its place, its length and its piece of the sequence.
        // Places count along rows as wide as the digit's advance, so a block of that width needs no step between rows.
        private readonly ushort[] _firsts;
        private readonly ushort[] _places;
        private readonly byte[] _lengths;
        private readonly ushort[] _pieces;
        private readonly int _advance;

        private Strokes(Array[] tables, int first, int advance, ushort[] shares)
        {
            _firsts = (ushort[])tables[first];
            _places = (ushort[])tables[first + 1];
            _lengths = (byte[])tables[first + 2];
            _pieces = (ushort[])tables[first + 3];
            _advance = advance;
            _shares = shares;
        }

        /// <summary>The strokes of 0 to 9, or null for a font that would not gain by them.</summary>
        /// <param name="font">The font.</param>
        /// <param name="tables">Four for each digit. Those that are null are traced now.</param>
        internal static Strokes[]? OfDigits(Font font, Array[] tables)
        {
            int zero = font.NumberGlyphs[0];
            int record = font.Records + (zero * Font.RecordLength);
            if (font.Bits != 4 || font.Data[record + Font.HeightField] < LowestDigit || font.NumberGlyphs[9] != zero + 9)
            {
                return null;
            }

            var levels = new Palette(4, Palette.PixelsWorthPatterns);
            for (int level = 0; level <= Solid; level++)
            {
                levels.Prepared[level] = (ushort)(level * (Full / Solid));
            }

            levels.Patterns!.Paint(levels.Prepared);
            ushort[] shares = new ushort[SequenceLength];
            PaintSequence(levels, shares);
            var digits = new Strokes[10];
            for (int digit = 0; digit < 10; digit++, record += Font.RecordLength)
            {
                if (tables[4 * digit] == null)
                {
                    Trace(font, record, levels.Patterns, tables, 4 * digit);
                }

                digits[digit] = new Strokes(tables, 4 * digit, font.Data[record], shares);
            }

            return digits;
        }

        internal static void PaintSequence(Palette shades, ushort[] sequence)
        {
            Array.Copy(shades.Patterns!.Sequence, 0, sequence, 0, Pairs);
            Words.Fill(sequence, Pairs, SequenceLength - Pairs, shades.Prepared[Solid]);
            for (int level = 1; level < Solid; level++)
            {
                sequence[Pairs - 1 + (level * (ShortInk + 1))] = shades.Prepared[level];
            }
        }

        /// <summary>Draws some rows on a plain background. The first row's left edge is at <paramref name="to"/>.</summary>
        internal void Stamp(int row, int rows, ushort[] sequence, ushort[] target, int to, int stride)
        {
            ushort[] firsts = _firsts;
            ushort[] places = _places;
            byte[] lengths = _lengths;
            ushort[] pieces = _pieces;
            to -= row * _advance;
            for (int i = firsts[row], last = firsts[row + rows], gap = stride - _advance; i < last; to += gap)
            {
                int end = gap == 0 ? last : firsts[++row];
                do
                {
                    Array.Copy(sequence, pieces[i], target, to + places[i], lengths[i]);
                }
                while (++i < end);
            }
        }

        /// <summary>As <see cref="Stamp"/>, with the edges blended over what is there. See <see cref="Blending"/>.</summary>
        internal void Blend(int row, int rows, ushort[] sequence, ushort[] target, int to, int stride, long copies)
        {
            ushort[] firsts = _firsts;
            ushort[] places = _places;
            byte[] lengths = _lengths;
            ushort[] pieces = _pieces;
            ushort[] shares = _shares;
            long units = Channels.Units;
            long ink = ((sequence[LongInk] * copies) >> 8) & units;
            to -= row * _advance;
            for (int i = firsts[row], last = firsts[row + rows], gap = stride - _advance; i < last; to += gap)
            {
                int end = gap == 0 ? last : firsts[++row];
                do
                {
                    int at = to + places[i];
                    int piece = pieces[i];
                    long behind;
                    if (lengths[i] > 2)
                    {
                        int solid = lengths[i] - 1;
                        bool endsInEdge = shares[piece] == Full;
                        Array.Copy(sequence, LongInk, target, endsInEdge ? at : at + 1, solid);
                        if (endsInEdge)
                        {
                            at += solid;
                            piece += solid;
                        }
                    }
                    else if (lengths[i] == 2)
                    {
                        behind = ((target[at] * copies) >> 8) & units;
                        target[at++] = (ushort)(
                            (((behind + ((((ink - behind) * shares[piece++]) + Blending.Half) >> 16)) & units) * copies) >> 40);
                    }

                    behind = ((target[at] * copies) >> 8) & units;
                    target[at] = (ushort)(
                        (((behind + ((((ink - behind) * shares[piece]) + Blending.Half) >> 16)) & units) * copies) >> 40);
                }
                while (++i < end);
            }
        }
    }
}
