namespace NfDisplayDrivers
{
    /// <summary>Gives the glyphs of a font that does not keep them all in RAM.</summary>
    internal abstract class GlyphSource
    {
        /// <summary>The glyph of a character, or <paramref name="missing"/> if the font has none.</summary>
        internal abstract int Find(int character, int missing);

        internal abstract int AdvanceOf(int glyph);

        /// <summary>
        /// Makes <see cref="Font.GlyphData"/> an array that holds a glyph's record and bitmap until the next fetch.
        /// </summary>
        /// <returns>Where the record starts.</returns>
        internal abstract int Fetch(int glyph);

        /// <summary>Puts a digit's tables in the font's <see cref="Strokes"/>, until the next such call.</summary>
        internal abstract void FetchStrokes(int digit);
    }
}
