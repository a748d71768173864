using System;

namespace NfDisplayDrivers.Widgets
{
    /// <summary>
    /// Opens fonts that stay in flash or in a file, as <c>nfdisplay font --in-flash</c> writes them. Only the glyphs that are
    /// drawn are fetched, through the <see cref="FlashCache"/>. Two threads must not use one such font at once.
    /// </summary>
    public static class FlashFont
    {
        /// <summary>For the C# that <c>nfdisplay</c> writes.</summary>
        /// <exception cref="ArgumentException">The pieces are of a newer format.</exception>
        public static Font FromPieces(PieceSource source) =>
            new FlashGlyphs(source ?? throw Require.Missing(nameof(source)), FlashCache.Shared).Font;

        /// <inheritdoc cref="FlashImage.FromReader"/>
        public static Font FromReader(ImageReader reader) => FromPieces(PieceFile.Open(reader, PieceFile.FontKind));
    }
}
