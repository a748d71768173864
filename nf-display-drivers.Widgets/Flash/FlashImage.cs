using System;

namespace NfDisplayDrivers.Widgets
{
    /// <summary>
    /// Opens images that stay in flash or in a file, as <c>nfdisplay image --in-flash</c> writes them. Only the pieces that are
    /// drawn are fetched, through the <see cref="FlashCache"/>.
    /// </summary>
    public static class FlashImage
    {
        /// <summary>For the C# that <c>nfdisplay</c> writes.</summary>
        /// <exception cref="ArgumentException">The pieces are of a newer format.</exception>
        public static Image FromPieces(PieceSource source) => FlashAnimation.FromPieces(source).Image;

        /// <summary>
        /// Opens a <c>.bin</c> file, which is then read as it is drawn. A draw that meets a damaged part throws an
        /// <see cref="System.IO.IOException"/>.
        /// </summary>
        /// <exception cref="ArgumentException">The data is short, of another kind or of a newer format.</exception>
        public static Image FromReader(ImageReader reader) => FlashAnimation.FromReader(reader).Image;
    }
}
