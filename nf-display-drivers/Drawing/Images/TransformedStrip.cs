namespace NfDisplayDrivers
{
    /// <summary>
    /// Draws a strip of a flipped or enlarged image, no wider than the scratch buffer, one source row at a time.
    /// </summary>
    internal static class TransformedStrip
    {
        // Up to here, storing one by one takes fewer instructions than a call to fill.
        private const int ShortRun = 8;

        // skipX and skipY are the surface's pixels between the image's corner and the strip's.
        internal static void Draw(
            Surface surface, int x, int y, int columns, int rows, long skipX, long skipY,
            Image image, int sourceX, int sourceY, Flip flip, int scale, int key)
        {
            ushort[] scratch = surface.BorrowScratch();
            bool backwards = (flip & Flip.Horizontal) != 0;
            int stepY = (flip & Flip.Vertical) != 0 ? -1 : 1;
            int first = (int)(skipX / scale);
            int last = (int)((skipX + columns - 1) / scale);
            sourceX += backwards ? -last : first;
            sourceY += stepY * (int)(skipY / scale);
            if (key == Image.NoColorKey)
            {
                surface.OpenArea(x, y, columns, rows);
            }

            for (int repeats = scale - (int)(skipY % scale); rows > 0; repeats = scale, sourceY += stepY)
            {
                repeats = repeats < rows ? repeats : rows;
                image.Read(sourceX, sourceY, last - first + 1, 1, scratch);
                if (backwards)
                {
                    Reverse(scratch, last - first);
                }

                if (scale > 1)
                {
                    Stretch(scratch, last - first, columns, scale, (int)(skipX % scale));
                }

                if (key == Image.NoColorKey)
                {
                    Blitter.WriteRowRepeatedly(surface, scratch, columns, repeats);
                }
                else
                {
                    Blitter.DrawRuns(surface, x, y, scratch, 0, columns, repeats, key);
                }

                y += repeats;
                rows -= repeats;
            }
        }

        private static void Reverse(ushort[] row, int last)
        {
            for (int first = 0; first < last; first++, last--)
            {
                ushort pixel = row[first];
                row[first] = row[last];
                row[last] = pixel;
            }
        }

        // From the end, so that no pixel is overwritten before it is read. By runs, text at scale 3 takes a third less.
        private static void Stretch(ushort[] row, int last, int length, int scale, int cutFromFirst)
        {
            while (last >= 0)
            {
                ushort pixel = row[last];
                while (--last >= 0 && row[last] == pixel)
                {
                }

                int start = last < 0 ? 0 : ((last + 1) * scale) - cutFromFirst;
                if (length - start > ShortRun)
                {
                    Words.Fill(row, start, length - start, pixel);
                    length = start;
                }

                while (length > start)
                {
                    row[--length] = pixel;
                }
            }
        }
    }
}
