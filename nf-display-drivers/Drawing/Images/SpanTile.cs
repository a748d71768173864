using System;

namespace NfDisplayDrivers
{
    /// <summary>Draws a tile of an image with a colour key, from its <see cref="Spans"/>.</summary>
    internal static class SpanTile
    {
        internal static void Draw(Tile tile, Image image)
        {
            Spans spans = image.Spans!;
            bool asItIs = tile.Columns == image.Columns && tile.Across * tile.Down == 1 && !spans.ReadsRows;
            for (int row = tile.SourceY, end = row + tile.Rows, known; row < end; row = known)
            {
                known = spans.Find(tile.SourceX, tile.SourceX + tile.Columns, row, end);
                if (asItIs && tile.Surface.Ram != null && (tile.Flip & Flip.Horizontal) == 0)
                {
                    CopyToRam(tile, spans, spans.Firsts[row], spans.Firsts[known]);
                }
                else if (asItIs && tile.Flip == Flip.None)
                {
                    Send(tile, spans, spans.Firsts[row], spans.Firsts[known]);
                }
                else
                {
                    PutRows(tile, image, row, known);
                }
            }
        }

        private static void CopyToRam(Tile tile, Spans spans, int i, int end)
        {
            Surface surface = tile.Surface;
            ushort[] source = spans.Source;
            ushort[] ram = surface.Ram!;
            int[] starts = spans.Starts;
            ushort[] rows = spans.Rows;
            ushort[] lengths = spans.Lengths;
            int stride = surface.RamStride;
            int origin = surface.RamOrigin + tile.X + (tile.TopOf(0) * stride);
            for (int gap = (tile.Flip == Flip.None ? stride : -stride) - spans.Stride; i < end; i++)
            {
                Array.Copy(source, starts[i], ram, origin + starts[i] + (rows[i] * gap), lengths[i]);
            }
        }

        // Equal spans in neighbouring rows share a window, which is most of what a span costs on a display.
        private static void Send(Tile tile, Spans spans, int i, int end)
        {
            Surface surface = tile.Surface;
            ushort[] scratch = tile.Scratch;
            ushort[] source = spans.Source;
            int[] starts = spans.Starts;
            ushort[] rows = spans.Rows;
            ushort[] lengths = spans.Lengths;
            for (int stride = spans.Stride, y = tile.TopOf(0); i < end;)
            {
                int row = rows[i];
                int from = starts[i];
                int length = lengths[i];
                int left = tile.X + from - (row * stride);
                int height = 0;
                do
                {
                    Array.Copy(source, from, scratch, height++ * length, length);
                }
                while (++i < end && lengths[i] == length && starts[i] == (from += stride) && rows[i] == row + height
                    && (height + 1) * length <= scratch.Length);

                surface.OpenArea(left, y + row, length, height);
                surface.WritePixels(scratch, 0, length * height);
            }
        }

        private static void PutRows(Tile tile, Image image, int row, int endRow)
        {
            Spans spans = image.Spans!;
            int[] starts = spans.Starts;
            for (int i = spans.Firsts[row]; row < endRow; row++)
            {
                int rowStart = row * spans.Stride;
                int first = rowStart + tile.SourceX;
                int last = first + tile.Columns;
                if (spans.ReadsRows)
                {
                    image.Read(tile.SourceX, row, tile.Columns, 1, spans.Source, first, 0);
                }

                for (int end = spans.Firsts[row + 1]; i < end; i++)
                {
                    int from = starts[i] > first ? starts[i] : first;
                    int to = starts[i] + spans.Lengths[i];
                    if (from < to && from < last)
                    {
                        tile.Put(from - rowStart, row, spans.Source, from, (to < last ? to : last) - from);
                    }
                }
            }
        }
    }
}
