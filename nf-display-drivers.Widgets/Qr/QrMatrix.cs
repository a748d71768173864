using System;

namespace NfDisplayDrivers.Widgets
{
    /// <summary>
    /// The modules of a QR code, one bit each. Words hold 60, so that a mask is the same in every word of a row.
    /// </summary>
    internal sealed class QrMatrix
    {
        internal const int WordBits = 60;

        // The divisors of the check bits of the two labels, and what keeps the format label from being all light.
        private const int FormatPolynomial = 0x537;
        private const int VersionPolynomial = 0x1F25;
        private const int FormatMask = 0x5412;

        /// <summary>Module (x, y) is bit x % 60 of word y + x / 60 × <see cref="Size"/>.</summary>
        internal readonly long[] Dark;
        internal int Size;

        private readonly long[] _fixed;
        private readonly QrMasks _masks = new();

        internal QrMatrix(int largestVersion)
        {
            int size = QrVersions.Modules(largestVersion);
            Dark = new long[size * ((size + WordBits - 1) / WordBits)];
            _fixed = new long[Dark.Length];
        }

        internal void Build(int version, QrCorrection correction, byte[] codewords)
        {
            Size = QrVersions.Modules(version);
            Array.Clear(Dark, 0, Dark.Length);
            Array.Clear(_fixed, 0, _fixed.Length);
            PutPatterns(version);
            PutFormat(0);
            PutData(codewords);

            // The standard numbers the levels 1, 0, 3, 2.
            int format = (((int)correction ^ 1) << 3) | _masks.ApplyBest(Dark, _fixed, Size);
            PutFormat(WithCheckBits(format, FormatPolynomial, 10) ^ FormatMask);
        }

        private static int WithCheckBits(int value, int polynomial, int bits)
        {
            int remainder = value;
            for (int i = 0; i < bits; i++)
            {
                remainder = (remainder << 1) ^ ((remainder >> (bits - 1)) * polynomial);
            }

            return (value << bits) | remainder;
        }

        private void PutPatterns(int version)
        {
            int size = Size;
            for (int i = 8; i < size - 8; i++)
            {
                Put(i, 6, ~i, 1);
                Put(6, i, ~i, 1);
            }

            // A finder with its light border, and an alignment pattern: a byte for each row from the edge to the middle.
            const long FinderRows = 0x5D_5D_41_7F;
            const long AlignmentRows = 0x15_11_1F;
            for (int row = 0; row < 8; row++)
            {
                int modules = row == 7 ? 0 : (int)(FinderRows >> (8 * (row < 4 ? row : 6 - row))) & 255;
                Put(0, row, modules, 8);
                Put(size - 8, row, modules << 1, 8);
                Put(0, size - 1 - row, modules, 8);
            }

            int last = QrVersions.AlignmentLines(version) - 1;
            for (int down = 0; down <= last; down++)
            {
                for (int across = down == 0 || down == last ? 1 : 0; across <= (down == 0 ? last - 1 : last); across++)
                {
                    int x = QrVersions.AlignmentLine(version, across) - 2;
                    int y = QrVersions.AlignmentLine(version, down) - 2;
                    for (int row = 0; row < 5; row++)
                    {
                        Put(x, y + row, (int)(AlignmentRows >> (8 * (row < 3 ? row : 4 - row))), 5);
                    }
                }
            }

            int label = WithCheckBits(version, VersionPolynomial, 12);
            for (int i = 0; i < 18 && version >= QrVersions.FirstLabelled; i++)
            {
                Put(size - 11 + (i % 3), i / 3, label >> i, 1);
                Put(i / 3, size - 11 + (i % 3), label >> i, 1);
            }
        }

        // Twice: around the top left finder, stepping over the timing lines, and shared between the other two.
        private void PutFormat(int label)
        {
            Put(8, Size - 8, 1, 1);
            for (int i = 0; i < 8; i++)
            {
                Put(8, i < 6 ? i : i + 1, label >> i, 1);
                Put(Size - 1 - i, 8, label >> i, 1);
            }

            for (int i = 0; i < 7; i++)
            {
                Put(i < 6 ? i : 7, 8, label >> (14 - i), 1);
                Put(8, Size - 1 - i, label >> (14 - i), 1);
            }
        }

        // Sets some modules of a row from the lowest bits of a number, and keeps the data away from them.
        private void Put(int x, int y, int modules, int count)
        {
            int shift = x % WordBits;
            if (shift + count > WordBits)
            {
                Put(x + WordBits - shift, y, modules >> (WordBits - shift), shift + count - WordBits);
                count = WordBits - shift;
            }

            int word = y + (x / WordBits * Size);
            long bits = ((1L << count) - 1) << shift;
            Dark[word] = (Dark[word] & ~bits) | (((long)modules << shift) & bits);
            _fixed[word] = _fixed[word] | bits;
        }

        // In strips of two columns from the right, alternately up and down. Column 6 is a timing line.
        private void PutData(byte[] codewords)
        {
            long[] dark = Dark;
            long[] taken = _fixed;
            int size = Size;
            int next = 0;
            for (int x = size - 1, way = -1; x > 0; x -= x == 8 ? 3 : 2, way = -way)
            {
                long right = 1L << (x % WordBits);
                long left = 1L << ((x - 1) % WordBits);
                int word = (x / WordBits * size) + (way < 0 ? size - 1 : 0);
                int toLeft = right == 1 ? -size : 0;
                for (int end = word + (size * way); word != end; word += way)
                {
                    if ((taken[word] & right) == 0 && ((codewords[next >> 3] << (next++ & 7)) & 128) != 0)
                    {
                        dark[word] = dark[word] | right;
                    }

                    if ((taken[word + toLeft] & left) == 0 && ((codewords[next >> 3] << (next++ & 7)) & 128) != 0)
                    {
                        dark[word + toLeft] = dark[word + toLeft] | left;
                    }
                }
            }
        }
    }
}
