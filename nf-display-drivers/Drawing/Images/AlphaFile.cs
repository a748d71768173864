using System;

namespace NfDisplayDrivers
{
    /// <summary>Turns version 2 of the stored image format into an <see cref="AlphaImage"/>. Generated C# skips this.</summary>
    internal static class AlphaFile
    {
        internal const int Version = 2;
        internal const int HeaderLength = 14;

        // No run has this alpha, so it ends the search at the end of a row.
        private const int Stopper = 1;

        internal static AlphaImage Open(ImageBytes source, int width, int height, bool isIcon)
        {
            int tint = source.WordAt(10);

            // The last byte first, so that short data is refused before RAM is set aside for it.
            source.Check(HeaderLength + ((long)width * height * (isIcon ? 1 : 3)) - 1, 1);
            int[] rowStarts = new int[2 * (height + 1)];
            byte[] runs = FindRuns(source, width, height, rowStarts);
            var image = new AlphaImage(width, height, runs, isIcon ? null : new ushort[rowStarts[(2 * height) + 1]], rowStarts);
            if (isIcon)
            {
                image.Tint = (ushort)tint;
            }
            else
            {
                ReadColors(source, image);
            }

            return image;
        }

        private static byte[] FindRuns(ImageBytes source, int width, int height, int[] rowStarts)
        {
            int longestRow = 2 * width;
            byte[] row = new byte[width + 1];
            byte[] runs = new byte[longestRow];
            row[width] = Stopper;
            int count = 0;
            int seen = 0;
            for (int y = 0; y < height; rowStarts[2 * ++y] = count, rowStarts[(2 * y) + 1] = seen += width)
            {
                if (runs.Length - count < longestRow)
                {
                    // Room for the rest, if it is like the rows so far.
                    runs = Resized(runs, count, longestRow + (int)((long)count * height / y));
                }

                int offset = source.Check(HeaderLength + (y * width), width);
                Array.Copy(source.Buffer, offset, row, 0, width);
                for (int x = 0; x < width;)
                {
                    int alpha = runs[count++] = row[x];
                    if (alpha != AlphaImage.Clear && alpha != AlphaImage.Opaque)
                    {
                        x++;
                        continue;
                    }

                    int start = x;
                    while (row[++x] == alpha)
                    {
                    }

                    if (x - start > AlphaImage.LongestRun)
                    {
                        x = start + AlphaImage.LongestRun;
                    }

                    runs[count++] = (byte)(x - start);
                    if (alpha == AlphaImage.Clear)
                    {
                        seen -= x - start;
                    }
                }
            }

            // Trimming needs the RAM twice for a moment, which a little spare room is not worth.
            return runs.Length - count > count / 4 ? Resized(runs, count, count) : runs;
        }

        private static void ReadColors(ImageBytes source, AlphaImage image)
        {
            int width = image.Columns;
            byte[] runs = image.Runs;
            for (int y = 0, i = 0, to = 0; y < image.Rows; y++)
            {
                int offset = source.Check(HeaderLength + (width * (image.Rows + (2 * y))), 2 * width);
                for (int x = 0; x < width; x += x < width ? runs[(i += 2) - 1] : 0)
                {
                    int start = x;
                    while (x < width && runs[i] != AlphaImage.Clear)
                    {
                        x += runs[i++] == AlphaImage.Opaque ? runs[i++] : 1;
                    }

                    if (x > start)
                    {
                        Words.FromBytes(source.Buffer, offset + (2 * start), x - start, image.Rgb!, to, image.Order);
                        to += x - start;
                    }
                }
            }
        }

        private static byte[] Resized(byte[] bytes, int count, int length)
        {
            byte[] resized = new byte[length];
            Array.Copy(bytes, resized, count);
            return resized;
        }
    }
}
