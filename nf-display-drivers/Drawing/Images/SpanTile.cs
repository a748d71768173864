using System;

namespace NfDisplayDrivers
{
    /// <summary>Draws a tile of an image with a colour key or alpha, from its <see cref="Spans"/>.</summary>
    internal static class SpanTile
    {
        /// <summary>As <see cref="Image.DrawTile"/>.</summary>
        internal static void Draw(
            Surface surface, int x, int y, Image image, int sourceX, int sourceY, int columns, int rows, int across, int down,
            Flip flip)
        {
            Spans spans = image.Spans!;
            bool asItIs = columns == image.Columns && across * down == 1 && !spans.ReadsRows;

            // Row r of the image starts at the surface's row y + r * step.
            int step = (flip & Flip.Vertical) == 0 ? down : -down;
            y -= (step > 0 ? sourceY : sourceY + rows - 1) * step;
            for (int end = sourceY + rows, known; sourceY < end; sourceY = known)
            {
                known = spans.Find(sourceX, sourceX + columns, sourceY, end);
                if (asItIs && surface.Ram != null && (flip & Flip.Horizontal) == 0)
                {
                    CopyToRam(surface, x, y, step, image, spans.Firsts[sourceY], spans.Firsts[known]);
                }
                else if (asItIs && flip == Flip.None && image.Alpha == null)
                {
                    Send(surface, x, y, spans, spans.Firsts[sourceY], spans.Firsts[known]);
                }
                else
                {
                    Compose(surface, x, y, step, image, sourceX, columns, sourceY, known, across, (flip & Flip.Horizontal) != 0);
                }
            }
        }

        private static void CopyToRam(Surface surface, int x, int y, int step, Image image, int i, int end)
        {
            Spans spans = image.Spans!;
            ushort[] source = spans.Source;
            ushort[] ram = surface.Ram!;
            int[] starts = spans.Starts;
            ushort[] rows = spans.Rows;
            ushort[] lengths = spans.Lengths;
            int origin = surface.RamOrigin + x + (y * surface.RamStride);
            int gap = (step * surface.RamStride) - spans.Stride;
            byte[]? alpha = image.Alpha;
            if (alpha == null)
            {
                for (; i < end; i++)
                {
                    Array.Copy(source, starts[i], ram, origin + starts[i] + (rows[i] * gap), lengths[i]);
                }

                return;
            }

            long copies = Blending.CopiesFor(image.Order);
            long units = Channels.Units;
            for (int alphaGap = image.Columns - spans.Stride; i < end; i++)
            {
                int from = starts[i];
                int to = origin + from + (rows[i] * gap);
                int at = from + (rows[i] * alphaGap);
                if (alpha[at] == byte.MaxValue)
                {
                    Array.Copy(source, from, ram, to, lengths[i]);
                    continue;
                }

                for (int last = to + lengths[i]; to < last; to++)
                {
                    long behind = ((ram[to] * copies) >> 8) & units;
                    long change = ((((source[from++] * copies) >> 8) & units) - behind)
                        * (alpha[at++] * (int)Channels.PerAmount);
                    ram[to] = (ushort)((((behind + ((change + Blending.Half) >> 16)) & units) * copies) >> 40);
                }
            }
        }

        // Equal spans in neighbouring rows share a window, which is most of what a span costs on a display.
        private static void Send(Surface surface, int x, int y, Spans spans, int i, int end)
        {
            ushort[] scratch = surface.BorrowScratch();
            ushort[] source = spans.Source;
            int[] starts = spans.Starts;
            ushort[] rows = spans.Rows;
            ushort[] lengths = spans.Lengths;
            for (int stride = spans.Stride; i < end;)
            {
                int row = rows[i];
                int from = starts[i];
                int length = lengths[i];
                int left = x + from - (row * stride);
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

        // The general case. A row is put together where it belongs in RAM, or else in the scratch buffer.
        private static void Compose(
            Surface surface, int x, int y, int step, Image image, int sourceX, int columns, int row, int endRow, int across,
            bool backwards)
        {
            Spans spans = image.Spans!;
            ushort[] source = spans.Source;
            int[] starts = spans.Starts;
            ushort[] lengths = spans.Lengths;
            byte[]? alpha = image.Alpha;
            bool inRam = surface.Ram != null;
            ushort[] target = surface.Ram ?? surface.BorrowScratch();
            int stride = surface.RamStride;
            int down = step < 0 ? -step : step;
            int below = inRam ? down * stride : 1;
            for (int i = spans.Firsts[row]; row < endRow; row++)
            {
                int top = y + (row * step);
                int origin = inRam ? surface.RamOrigin + x + (top * stride) : 0;
                int first = (row * spans.Stride) + sourceX;
                int last = first + columns;
                if (spans.ReadsRows)
                {
                    image.Read(sourceX, row, columns, 1, source, first, 0);
                }

                // On a display, spans that touch wait in the scratch buffer between these two places, to be sent together.
                int heldFrom = 0;
                int heldTo = 0;
                for (int end = spans.Firsts[row + 1]; i < end; i++)
                {
                    int from = starts[i] > first ? starts[i] : first;
                    int count = (starts[i] + lengths[i] < last ? starts[i] + lengths[i] : last) - from;
                    if (count <= 0)
                    {
                        continue;
                    }

                    int to = origin + ((backwards ? last - from - count : from - first) * across);
                    int width = count * across;
                    if (!inRam)
                    {
                        if (to != heldTo && to + width != heldFrom)
                        {
                            SendRow(surface, x, top, down, target, heldFrom, heldTo);
                            heldFrom = heldTo = to;
                        }

                        if (heldFrom > to)
                        {
                            heldFrom = to;
                        }

                        heldTo = to == heldTo ? to + width : heldTo;
                    }

                    int alphaShift = alpha == null ? 0 : row * (image.Columns - spans.Stride);
                    if (alpha != null && alpha[from + alphaShift] != byte.MaxValue)
                    {
                        if (!inRam)
                        {
                            Words.Fill(target, to, width, (image.Background * image.Order) >> 8);
                        }

                        for (int at = to; at < to + below; at += inRam ? stride : 1)
                        {
                            Blend(image, backwards ? from + count - 1 : from, backwards ? -across : across, alphaShift, target,
                                at, width);
                        }

                        continue;
                    }

                    Array.Copy(source, from, target, to, count);
                    if (backwards)
                    {
                        Words.Reverse(target, to, count);
                    }

                    if (across > 1)
                    {
                        Words.Stretch(target, to, count, across);
                    }

                    for (int offset = stride; inRam && offset < below; offset += stride)
                    {
                        Array.Copy(target, to, target, to + offset, width);
                    }
                }

                if (!inRam)
                {
                    SendRow(surface, x, top, down, target, heldFrom, heldTo);
                }
            }
        }

        /// <summary>Sends part of the scratch buffer, whose start is at column <paramref name="x"/>, to several rows.</summary>
        internal static void SendRow(Surface surface, int x, int y, int rows, ushort[] scratch, int from, int to)
        {
            if (from < to)
            {
                surface.OpenArea(x + from, y, to - from, rows);
                for (; rows > 0; rows--)
                {
                    surface.WritePixels(scratch, from, to - from);
                }
            }
        }

        // Each of the image's pixels covers as many of the target's as "across" says; below zero they are read backwards.
        private static void Blend(Image image, int from, int across, int alphaShift, ushort[] target, int to, int count)
        {
            ushort[] source = image.Rgb!;
            byte[] alpha = image.Alpha!;
            long copies = Blending.CopiesFor(image.Order);
            long units = Channels.Units;
            for (int i = 0; i < count; i++, to++)
            {
                int at = from + (i / across);
                long behind = ((target[to] * copies) >> 8) & units;
                long change = ((((source[at] * copies) >> 8) & units) - behind)
                    * (alpha[at + alphaShift] * (int)Channels.PerAmount);
                target[to] = (ushort)((((behind + ((change + Blending.Half) >> 16)) & units) * copies) >> 40);
            }
        }
    }
}
