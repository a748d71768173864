using System;

namespace NfDisplayDrivers
{
    /// <summary>Draws a tile of an image without transparent pixels, flipped or enlarged.</summary>
    internal static class OpaqueTile
    {
        internal static void Draw(Tile tile, Image image)
        {
            Surface surface = tile.Surface;
            int rows = tile.Rows;
            int down = tile.Down;
            if (surface.Ram != null)
            {
                Compose(tile, image, tile.SourceY, rows, down, surface.Ram, tile.Origin, surface.RamStride);
                return;
            }

            ushort[] scratch = tile.Scratch;
            int width = tile.Columns * tile.Across;
            int most = scratch.Length / (width * down);
            bool upwards = (tile.Flip & Flip.Vertical) != 0;
            surface.OpenArea(tile.X, tile.Y, width, rows * down);
            for (int done = 0, count; done < rows; done += count)
            {
                count = most == 0 ? 1 : most < rows - done ? most : rows - done;
                int firstRow = tile.SourceY + (upwards ? rows - done - count : done);
                Compose(tile, image, firstRow, count, most == 0 ? 1 : down, scratch, 0, width);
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
        private static void Compose(Tile tile, Image image, int firstRow, int rows, int down, ushort[] target, int to, int stride)
        {
            int columns = tile.Columns;
            int across = tile.Across;
            int pitch = stride * down;
            int end = to + (rows * pitch);
            bool backwards = (tile.Flip & Flip.Horizontal) != 0;
            int first = (tile.Flip & Flip.Vertical) != 0 ? end - pitch : to;
            int step = first == to ? pitch : -pitch;
            if (!image.TryReadWide(tile, firstRow, rows, target, first, step))
            {
                image.Read(tile.SourceX, firstRow, columns, rows, target, first, step);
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
