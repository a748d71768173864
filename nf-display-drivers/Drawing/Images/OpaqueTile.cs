using System;

namespace NfDisplayDrivers
{
    /// <summary>Draws a tile of an image without transparent pixels, flipped or enlarged.</summary>
    internal static class OpaqueTile
    {
        /// <summary>As <see cref="Image.DrawTile"/>.</summary>
        internal static void Draw(
            Surface surface, int x, int y, Image image, int sourceX, int sourceY, int columns, int rows, int across, int down,
            Flip flip)
        {
            if (surface.Ram != null)
            {
                int stride = surface.RamStride;
                Compose(image, sourceX, sourceY, columns, rows, across, down, flip, surface.Ram,
                    surface.RamOrigin + x + (y * stride), stride);
                return;
            }

            ushort[] scratch = surface.BorrowScratch();
            int width = columns * across;
            int most = scratch.Length / (width * down);
            bool upwards = (flip & Flip.Vertical) != 0;
            surface.OpenArea(x, y, width, rows * down);
            for (int done = 0, count; done < rows; done += count)
            {
                count = most == 0 ? 1 : most < rows - done ? most : rows - done;
                int firstRow = sourceY + (upwards ? rows - done - count : done);
                Compose(image, sourceX, firstRow, columns, count, across, most == 0 ? 1 : down, flip, scratch, 0, width);
                if (most == 0)
                {
                    Blitter.WriteRowRepeatedly(surface, scratch, width, down);
                }
                else
                {
                    surface.WritePixels(scratch, 0, count * down * width);
                }
            }
        }

        // Reads each row to its place, turns and stretches it there, and copies it to the rows below.
        private static void Compose(
            Image image, int sourceX, int sourceY, int columns, int rows, int across, int down, Flip flip, ushort[] target,
            int to, int stride)
        {
            int pitch = stride * down;
            int end = to + (rows * pitch);
            bool backwards = (flip & Flip.Horizontal) != 0;
            int first = (flip & Flip.Vertical) != 0 ? end - pitch : to;
            int step = first == to ? pitch : -pitch;
            if (backwards || across == 1 || !image.TryReadWide(sourceX, sourceY, columns, rows, target, first, step, across))
            {
                image.Read(sourceX, sourceY, columns, rows, target, first, step);
                for (int row = to; backwards && row < end; row += pitch)
                {
                    Words.Reverse(target, row, columns);
                }

                for (int row = to; across > 1 && row < end; row += pitch)
                {
                    Words.Stretch(target, row, columns, across);
                }
            }

            for (int below = stride, width = columns * across; below < pitch; below += stride)
            {
                for (int row = to; row < end; row += pitch)
                {
                    Array.Copy(target, row, target, row + below, width);
                }
            }
        }
    }
}
