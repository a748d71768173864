namespace NfDisplayDrivers
{
    /// <summary>
    /// The colours that a style's levels of ink become, one by one and as patterns. Each is worked out only when it is asked for
    /// in other colours than the last time. All colours here are in the byte order of the surface.
    /// </summary>
    internal sealed class Shades : PatternTable
    {
        /// <summary>From blank to full ink.</summary>
        internal readonly ushort[] Colors;

        // The arguments that the colours and the patterns were made from, packed; 0 before the first time.
        private long _mixed;
        private long _painted;

        internal Shades(Font font)
            : base(font.Bits, font.Strokes == null ? 0 : Strokes.SequenceLength - PairsLength) =>
            Colors = new ushort[1 << font.Bits];

        /// <param name="ink">The colour of full ink.</param>
        /// <param name="paper">The colour that edges blend towards.</param>
        /// <param name="order">Their <see cref="ByteOrder"/>.</param>
        /// <param name="marksBlank">Whether blank gets a colour that is none of the others, so that it can be left out.</param>
        internal void Mix(int ink, int paper, int order, bool marksBlank)
        {
            long key = (((((long)(marksBlank ? -order : order)) << 16) + ink) << 16) + paper;
            if (key == _mixed)
            {
                return;
            }

            _mixed = key;
            ushort[] colors = Colors;
            Blending.Ramp(colors, paper, ink, Blending.CopiesFor(order));
            for (int level = 1; marksBlank && level < colors.Length; level++)
            {
                if (colors[level] == colors[0])
                {
                    colors[0]++;
                    level = 0;
                }
            }
        }

        /// <summary>Brings the patterns up to date with the last <see cref="Mix"/>.</summary>
        internal void PaintPatterns()
        {
            if (_painted != _mixed)
            {
                _painted = _mixed;
                Paint(Colors);
                if (Sequence.Length == Strokes.SequenceLength)
                {
                    Strokes.PaintStretches(Colors, Sequence);
                }
            }
        }
    }
}
