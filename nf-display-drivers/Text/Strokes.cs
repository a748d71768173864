using System;

namespace NfDisplayDrivers
{
    /// <summary>
    /// A font's large smooth digits as spans, which the converter finds and generated C# holds. Digits are what changes on a
    /// screen, and a large one is mostly blank or solid: by its spans it takes a quarter of the instructions that a bitmap does.
    /// </summary>
    /// <remarks>
    /// A span is one or two pixels, or solid ink with one other pixel at one end. Every such span is a piece of one sequence,
    /// which a style keeps in its own colours, so on a plain background a span is one copy. Stored programs rely on the layout
    /// of the tables and of the sequence.
    /// </remarks>
    internal sealed class Strokes
    {
        // A digit has four tables: the index of each row's first span; and for each span its place, its length and its piece of
        // the sequence. Places count along rows as wide as the digit's advance.
        internal const int FirstsTable = 0;
        internal const int PlacesTable = 1;
        internal const int LengthsTable = 2;
        internal const int PiecesTable = 3;
        internal const int TablesADigit = 4;
        internal const int TableCount = 10 * TablesADigit;

        // The sequence is a pattern table's, which has every pair of levels, and then each level between two stretches of ink.
        internal const int Solid = 15;
        internal const int ShortInk = 12;
        internal const int LongestInk = 32;
        internal const int LongInk = PatternTable.PairsLength + ((Solid - 1) * (ShortInk + 1));
        internal const int SequenceLength = LongInk + LongestInk;

        internal readonly Array[] Tables;

        /// <summary>The sequence as levels of ink.</summary>
        internal readonly byte[] Levels = new byte[SequenceLength];

        internal Strokes(Array[] tables)
        {
            Tables = tables;
            byte[] levels = Levels;
            byte[] starts = PatternStarts.For(4);
            for (int pair = 0; pair < 256; pair++)
            {
                levels[starts[pair]] = (byte)(pair >> 4);
            }

            levels[PatternTable.PairsLength] = Solid;
            Words.Repeat(levels, PatternTable.PairsLength, 1, SequenceLength - PatternTable.PairsLength);
            for (int level = 1; level < Solid; level++)
            {
                levels[PlaceOf(level)] = (byte)level;
            }
        }

        /// <summary>Where a level of an edge lies between its two stretches of ink.</summary>
        internal static int PlaceOf(int level) => PatternTable.PairsLength - 1 + (level * (ShortInk + 1));

        /// <summary>Paints the part of the sequence that follows the pairs.</summary>
        internal static void PaintStretches(ushort[] shades, ushort[] sequence)
        {
            Words.Fill(sequence, PatternTable.PairsLength, SequenceLength - PatternTable.PairsLength, shades[Solid]);
            for (int level = 1; level < Solid; level++)
            {
                sequence[PlaceOf(level)] = shades[level];
            }
        }
    }
}
