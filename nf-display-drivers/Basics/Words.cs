using System;

namespace NfDisplayDrivers
{
    /// <summary>
    /// Bulk work on arrays of pixels, left to <see cref="Array.Copy(Array, int, Array, int, int)"/> where it can be.
    /// </summary>
    internal static class Words
    {
        // Up to here, storing one by one takes fewer instructions than doubling.
        private const int ShortRun = 4;

        // The same for a stretched run, where filling takes a call.
        private const int ShortStretch = 8;

        internal static void Fill(ushort[] words, int offset, int count, int value)
        {
            if (count > ShortRun)
            {
                words[offset] = (ushort)value;
                Repeat(words, offset, 1, count);
                return;
            }

            for (int end = offset + count; offset < end; offset++)
            {
                words[offset] = (ushort)value;
            }
        }

        /// <summary>Fills a block whose rows are <paramref name="stride"/> apart.</summary>
        internal static void FillBlock(ushort[] words, int offset, int columns, int rows, int stride, int value)
        {
            words[offset] = (ushort)value;
            if (stride == columns)
            {
                Repeat(words, offset, 1, columns * rows);
                return;
            }

            Repeat(words, offset, 1, columns);
            for (int to = offset; --rows > 0;)
            {
                Array.Copy(words, offset, words, to += stride, columns);
            }
        }

        /// <summary>Repeats the first <paramref name="period"/> elements until there are <paramref name="count"/>.</summary>
        internal static void Repeat(Array items, int offset, int period, int count)
        {
            for (int half = count >> 1; period <= half; period += period)
            {
                Array.Copy(items, offset, items, offset + period, period);
            }

            if (period < count)
            {
                Array.Copy(items, offset, items, offset + period, count - period);
            }
        }

        internal static void Reverse(ushort[] words, int first, int count)
        {
            for (int last = first + count - 1; first < last; first++, last--)
            {
                ushort word = words[first];
                words[first] = words[last];
                words[last] = word;
            }
        }

        /// <summary>Makes each of <paramref name="count"/> words <paramref name="times"/> as wide, in place.</summary>
        internal static void Stretch(ushort[] words, int first, int count, int times)
        {
            // From the end, so that no word is overwritten before it is read, and by runs of equal words.
            for (int last = first + count - 1, end = first + (count * times); last >= first;)
            {
                ushort word = words[last];
                while (--last >= first && words[last] == word)
                {
                }

                int start = first + ((last + 1 - first) * times);
                if (end - start > ShortStretch)
                {
                    Fill(words, start, end - start, word);
                    end = start;
                }

                while (end > start)
                {
                    words[--end] = word;
                }
            }
        }

        /// <summary>Turns pairs of bytes, the high one first, into words of the given <see cref="ByteOrder"/>.</summary>
        internal static void FromBytes(byte[] bytes, int from, int count, ushort[] words, int to, int order)
        {
            int other = order == ByteOrder.Plain ? 1 : -1;
            from += order == ByteOrder.Plain ? 0 : 1;
            for (int end = to + count; to < end; from += 2)
            {
                words[to++] = (ushort)((bytes[from] << 8) | bytes[from + other]);
            }
        }

        /// <summary>Exchanges the bytes of the first words. In place, one index does: 17 instructions a word, not 22.</summary>
        internal static void Swap(ushort[] words, int count)
        {
            while (count != 0)
            {
                words[--count] = (ushort)((words[count] * ByteOrder.Swapped) >> 8);
            }
        }
    }
}
