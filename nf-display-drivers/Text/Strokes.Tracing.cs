using System;

namespace NfDisplayDrivers
{
    // Finds a digit's spans in its bitmap. The converter runs this too, so that a board need not.
    internal sealed partial class Strokes
    {
        private static void Trace(Font font, int record, PatternTable patterns, Array[] tables, int first)
        {
            int advance = font.Data[record];
            int width = font.Data[record + Font.WidthField];
            int height = font.Data[record + Font.HeightField];
            int rowLength = (width + 1) / 2;

            // After each row, a blank pixel ends the last span and a solid one ends the search.
            ushort[] shares = new ushort[width + 2];
            shares[width + 1] = Full;
            ushort[] firsts = new ushort[height + 1];
            ushort[] places = new ushort[(rowLength + 1) * height];
            byte[] lengths = new byte[places.Length];
            ushort[] pieces = new ushort[places.Length];
            int count = 0;
            for (int row = 0, bitmap = font.BitmapOf(record); row < height; bitmap += rowLength)
            {
                patterns.Expand(font.Data, bitmap, rowLength, 0, width, 1, shares, 0, 0);
                for (int x = 0; ; x += lengths[count++])
                {
                    while (shares[x] == 0)
                    {
                        x++;
                    }

                    if (x > width)
                    {
                        break;
                    }

                    int head = shares[x] >> 12;
                    int end = x + 1;
                    for (int most = x + (head == Solid ? LongestInk : ShortInk + 1); shares[end] == Full && end < most;)
                    {
                        end++;
                    }

                    int length = end - x;
                    int tail = shares[end] >> 12;
                    bool takesTail = tail != 0 && tail != Solid && (length == 1 || (head == Solid && length <= ShortInk));
                    pieces[count] = (ushort)(
                        length == 1 ? patterns.Starts[(head << 4) | tail]
                        : takesTail ? Pairs - 1 + (tail * (ShortInk + 1)) - length
                        : head == Solid ? LongInk
                        : Pairs - 1 + (head * (ShortInk + 1)));
                    places[count] = (ushort)((row * advance) + x);
                    lengths[count] = (byte)(takesTail ? length + 1 : length);
                }

                // A blank row gets a span of one blank pixel, so that drawing need not test for it.
                if (count == firsts[row])
                {
                    places[count] = (ushort)(row * advance);
                    lengths[count++] = 1;
                }

                firsts[++row] = (ushort)count;
            }

            tables[first] = firsts;
            Array.Copy(places, tables[first + 1] = new ushort[count], count);
            Array.Copy(lengths, tables[first + 2] = new byte[count], count);
            Array.Copy(pieces, tables[first + 3] = new ushort[count], count);
        }
    }
}
