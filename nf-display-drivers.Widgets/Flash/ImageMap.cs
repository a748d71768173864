using System;

namespace NfDisplayDrivers.Widgets
{
    /// <summary>
    /// Tells which pieces make up each strip of rows of an image in flash. Piece n is the map of frame n; see docs/formats.md.
    /// </summary>
    internal sealed class ImageMap
    {
        internal const int VersionField = 0;
        internal const int KindField = 1;
        internal const int WidthField = 2;
        internal const int HeightField = 3;
        internal const int StripHeightField = 4;
        internal const int MostInStripField = 5;
        internal const int PieceCountField = 6;
        internal const int FrameCountField = 7;
        internal const int DelayField = 8;
        internal const int TintField = 9;

        /// <summary>From here on, a word for each strip tells where its entries start.</summary>
        internal const int StripsField = 10;
        internal const int EntryLength = 2;

        internal const int Opaque = 0;
        internal const int WithAlpha = 1;
        internal const int Icon = 2;

        // A piece of pixels starts with their byte order, and with where in it they start.
        private const int LowByteFirstField = 0;
        private const int PixelsField = 1;

        private const int MostAtHand = 8;

        internal readonly Pieces Pieces;
        internal ushort[] Words;
        internal int Frame;

        internal ImageMap(PieceSource source, FlashCache cache)
        {
            Words = source(0) as ushort[] ?? throw PieceFile.Damaged(0);
            PieceFile.CheckVersion(Words[VersionField]);
            Pieces = new Pieces(source, Numbers.Clamp(Words[PieceCountField], 1, MostAtHand), cache);
        }

        /// <summary>Puts a piece's pixels in a <see cref="ByteOrder"/>, if they were stored in the other.</summary>
        internal static ushort[] InOrder(Array pixels, int order)
        {
            ushort[] piece = (ushort[])pixels;
            if (piece[LowByteFirstField] != (order == ByteOrder.Swapped ? 1 : 0))
            {
                piece[LowByteFirstField] ^= 1;
                for (int i = piece.Length, first = piece[PixelsField]; i != first;)
                {
                    piece[--i] = (ushort)((piece[i] * ByteOrder.Swapped) >> 8);
                }
            }

            return piece;
        }
    }
}
