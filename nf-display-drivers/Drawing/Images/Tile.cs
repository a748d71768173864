using System;

namespace NfDisplayDrivers
{
    /// <summary>
    /// A block of an image and its place on a surface, inside the clip rectangle. All of its pixels are enlarged alike, and on a
    /// display a row of it fits the scratch buffer, so the code that draws one has no edge cases. A surface has one, which it
    /// fills in again for each block.
    /// </summary>
    internal sealed class Tile
    {
        internal readonly Surface Surface;

        // The top left corner on the surface.
        internal int X;
        internal int Y;

        // The block in the image.
        internal int SourceX;
        internal int SourceY;
        internal int Columns;
        internal int Rows;

        // How wide and how tall each pixel becomes.
        internal int Across;
        internal int Down;

        internal Flip Flip;

        /// <summary>
        /// The buffer that the tiles were cut to fit; null on a surface with RAM. Borrowing again could give a shorter one,
        /// if this is a band that the program has let go.
        /// </summary>
        internal ushort[] Scratch = null!;

        internal Tile(Surface surface) => Surface = surface;

        /// <summary>Where the top left corner is in the surface's <see cref="Surface.Ram"/>.</summary>
        internal int Origin => Surface.RamOrigin + X + (Y * Surface.RamStride);

        /// <summary>The surface's column at which a stretch of the image's columns starts.</summary>
        internal int LeftOf(int column, int count) =>
            X + (((Flip & Flip.Horizontal) == 0 ? column - SourceX : SourceX + Columns - column - count) * Across);

        /// <summary>The surface's row at which a row of the image starts.</summary>
        internal int TopOf(int row) => Y + (((Flip & Flip.Vertical) == 0 ? row - SourceY : SourceY + Rows - 1 - row) * Down);

        /// <summary>Draws opaque pixels that stand for a stretch of one of the block's rows, flipped and enlarged.</summary>
        internal void Put(int column, int row, ushort[] source, int from, int count)
        {
            Surface surface = Surface;
            int x = LeftOf(column, count);
            int y = TopOf(row);
            bool inRam = surface.Ram != null;
            ushort[] target = surface.Ram ?? Scratch;
            int to = inRam ? surface.RamOrigin + x + (y * surface.RamStride) : 0;
            Array.Copy(source, from, target, to, count);
            if ((Flip & Flip.Horizontal) != 0)
            {
                Words.Reverse(target, to, count);
            }

            if (Across > 1)
            {
                Words.Stretch(target, to, count, Across);
                count *= Across;
            }

            if (!inRam)
            {
                Blitter.SendRow(surface, x, y, Down, target, 0, count);
                return;
            }

            for (int below = 1; below < Down; below++)
            {
                Array.Copy(target, to, target, to + (below * surface.RamStride), count);
            }
        }
    }
}
