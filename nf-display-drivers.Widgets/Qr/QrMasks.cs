namespace NfDisplayDrivers.Widgets
{
    /// <summary>The eight patterns, one of which inverts a QR code's data so that it is easy to scan.</summary>
    /// <remarks>
    /// A reader takes any of them. Of the standard's four penalties, the choice weighs the two that a word of 60 modules can be
    /// tested for at once: blocks of one colour, and rows or columns that look like a finder.
    /// </remarks>
    internal sealed class QrMasks
    {
        private const int Count = 8;
        private const int BlockPenalty = 3;
        private const int FinderPenalty = 40;

        // Every mask repeats after 12 rows and after 6 columns.
        private const int Rows = 12;
        private const int Columns = 6;
        private const long WholeWord = (1L << QrMatrix.WordBits) - 1;
        private const long EverySixth = WholeWord / ((1 << Columns) - 1);

        private readonly byte[] _patterns = new byte[Count * Rows];

        internal QrMasks()
        {
            for (int i = 0; i < _patterns.Length; i++)
            {
                for (int x = 0; x < Columns; x++)
                {
                    _patterns[i] |= (byte)(Formula(i / Rows, x, i % Rows) == 0 ? 1 << x : 0);
                }
            }
        }

        /// <summary>Inverts the modules that are not fixed by the best mask, and returns its number.</summary>
        internal int ApplyBest(long[] dark, long[] taken, int size)
        {
            int best = 0;
            for (int mask = 0, least = int.MaxValue; mask < Count; mask++)
            {
                int penalty = 0;
                for (int x = 0, first = 0; x < size; x += QrMatrix.WordBits, first += size)
                {
                    penalty += Penalty(mask, dark, taken, first, size, ColumnsFrom(x, size));
                }

                best = penalty < least ? mask : best;
                least = penalty < least ? penalty : least;
            }

            for (int x = 0, word = 0; x < size; x += QrMatrix.WordBits)
            {
                long columns = ColumnsFrom(x, size);
                for (int y = 0; y < size; y++, word++)
                {
                    dark[word] = dark[word] ^ ((_patterns[(best * Rows) + (y % Rows)] * EverySixth) & ~taken[word] & columns);
                }
            }

            return best;
        }

        private static long ColumnsFrom(int x, int size) => size - x < QrMatrix.WordBits ? (1L << (size - x)) - 1 : WholeWord;

        private static int Formula(int mask, int x, int y) => mask switch
        {
            0 => (x + y) % 2,
            1 => y % 2,
            2 => x % 3,
            3 => (x + y) % 3,
            4 => ((x / 3) + (y / 2)) % 2,
            5 => (x * y % 2) + (x * y % 3),
            6 => ((x * y % 2) + (x * y % 3)) % 2,
            _ => (((x + y) % 2) + (x * y % 3)) % 2,
        };

        private int Penalty(int mask, long[] dark, long[] taken, int first, int size, long columns)
        {
            byte[] patterns = _patterns;
            int penalty = 0;

            // For each column: whether the rows so far end in the first 1, 2, ... 6 modules of a finder's 1011101.
            long one = 0, two = 0, three = 0, four = 0, five = 0, six = 0;
            for (int y = 0, pattern = mask * Rows; y < size; y++)
            {
                long row = dark[first + y] ^ ((patterns[pattern + (y % Rows)] * EverySixth) & ~taken[first + y] & columns);
                long light = ~row;
                long differs = (row ^ one) | (row ^ (row >> 1)) | ((row ^ one) >> 1);
                for (long blocks = ~differs & (columns >> 1); blocks != 0; blocks &= blocks - 1)
                {
                    penalty += BlockPenalty;
                }

                // Across, a look-alike needs light on both sides; down, it is counted without.
                long across = row & (light >> 1) & (row >> 2) & (row >> 3) & (row >> 4) & (light >> 5) & (row >> 6);
                for (long finders = (across & (light << 1) & (light >> 7)) | (six & row); finders != 0; finders &= finders - 1)
                {
                    penalty += FinderPenalty;
                }

                six = five & light;
                five = four & row;
                four = three & row;
                three = two & row;
                two = one & light;
                one = row;
            }

            return penalty;
        }
    }
}
