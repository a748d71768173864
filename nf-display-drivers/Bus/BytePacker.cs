using System;

namespace NfDisplayDrivers
{
    /// <summary>
    /// Packs bytes, each with the D/C bit in front as a ninth, into 16-bit words for a sink. It sends only whole groups,
    /// the fewest bytes that end on a word boundary, because CS rises after every transfer.
    /// </summary>
    internal sealed class BytePacker
    {
        /// <summary>The words of a group.</summary>
        internal const int GroupWords = 9;

        internal const int GroupBytes = 16;

        /// <summary>Marks a byte as data.</summary>
        internal const int DataBit = 0x100;

        private const int GroupPixels = GroupBytes / 2;

        // Whole groups, and room for the longest repeating pattern, which is three.
        private const int StagingWords = 16 * GroupWords;

        // A word of data takes 18 bits, and a long has room for three. Adding a high byte to itself moves it up by one,
        // which makes room for the low byte's ninth bit.
        private const int DataBits = (DataBit << 9) | DataBit;
        private const long Two = 1 + (1L << 18);
        private const long Three = Two + (1L << 36);

        private readonly DisplayBus _bus;
        private readonly int _order;
        private readonly ushort[] _staging = new ushort[StagingWords + GroupWords];
        private readonly ushort[] _group = new ushort[GroupPixels];
        private readonly ushort[] _packed = new ushort[GroupWords];
        private readonly ushort[] _flatPacked = new ushort[GroupWords];
        private int _staged;
        private int _bits;
        private int _bitCount;

        internal BytePacker(DisplayBus bus)
        {
            _bus = bus;
            _order = bus.Sink.Order;
        }

        internal void Put(int value)
        {
            _bits = (_bits << 9) | value;
            if ((_bitCount += 9) >= 16)
            {
                _staging[_staged] = ByteOrder.Convert((ushort)(_bits >> (_bitCount -= 16)), _order);
                if (++_staged == StagingWords)
                {
                    Flush();
                }
            }
        }

        /// <summary>Puts two data bytes, the high one first.</summary>
        internal void PutWord(int word)
        {
            Put(DataBit | (word >> 8));
            Put(DataBit | (byte)word);
        }

        internal void PutWords(ushort[] words, int from, int count)
        {
            int end = from + count;
            for (from = PutGroups(words, from, end - GroupPixels); from < end; from++)
            {
                PutWord(words[from]);
            }
        }

        /// <summary>Fills up the last group with a command.</summary>
        internal void Pad(int command)
        {
            // The usual NOP is all zeros, and clearing words saves up to 600 instructions.
            if (command == 0 && _bitCount != 0)
            {
                int rest = GroupWords - 1 - (_staged % GroupWords);
                _staging[_staged] = ByteOrder.Convert((ushort)(_bits << (16 - _bitCount)), _order);
                Array.Clear(_staging, _staged + 1, rest);
                _staged += 1 + rest;
                _bitCount = 0;
            }

            while (_bitCount != 0)
            {
                Put(command);
            }
        }

        /// <summary>
        /// Puts <paramref name="count"/> data bytes, going round a pattern of up to three. Long runs are packed only once.
        /// </summary>
        internal void PutRepeated(byte[] pattern, int period, int count)
        {
            int cycle = period == 3 ? 3 * GroupBytes : GroupBytes;
            int done = 0;
            if (count >= 3 * cycle)
            {
                while (_bitCount != 0)
                {
                    Put(DataBit | pattern[done++ % period]);
                }

                Flush();
                for (int i = 0; i < cycle; i++)
                {
                    Put(DataBit | pattern[(done + i) % period]);
                }

                int cycles = (count - done) / cycle;
                int words = _staged;
                _staged = 0;
                _bus.Unsettled = true;
                _bus.Sink.Repeat(_staging, words, words * cycles);
                _bus.Unsettled = false;
                done += cycles * cycle;
            }

            while (done < count)
            {
                Put(DataBit | pattern[done++ % period]);
            }
        }

        /// <summary>Sends the whole words. There must be no loose bits.</summary>
        internal void Flush()
        {
            int words = _staged;
            _staged = 0;
            _bus.Unsettled = true;
            _bus.Sink.Write(_staging, 0, words);
            _bus.Unsettled = false;
        }

        /// <summary>
        /// Sends everything with no padding but the under eight bits that complete a byte. The chip drops those when CS rises.
        /// The last group goes out as bytes, which allocates.
        /// </summary>
        internal void FlushExactly()
        {
            DisplayBus bus = _bus;
            if (_bitCount == 0)
            {
                Flush();
                return;
            }

            var bytes = new byte[(2 * (_staged % GroupWords)) + ((_bitCount + 7) / 8)];
            Pad(0);
            _staged -= GroupWords;
            for (int i = 0; i < bytes.Length; i++)
            {
                bytes[i] = (byte)(ByteOrder.Convert(_staging[_staged + (i / 2)], _order) >> (i % 2 == 0 ? 8 : 0));
            }

            Flush();
            bus.Unsettled = true;
            bus.Link.WriteBytes(bytes, 0, bytes.Length);
            bus.Unsettled = false;
        }

        // Eight words make nine, with as many loose bits after them as before. So those that repeat the word before them
        // always pack alike, and are packed once. Returns the index after the groups that start at or before the last one.
        private int PutGroups(ushort[] words, int from, int last)
        {
            const int NoWord = -1;
            long lowBytes = 0x00FF_00FF_00FF;
            ushort[] group = _group;
            ushort[] varied = _packed;
            ushort[] staging = _staging;
            int staged = _staged;
            int bitCount = _bitCount;
            long loose = _bits;
            bool swaps = _order == ByteOrder.Swapped;

            // As factors, because a shift by a variable takes twice the instructions.
            long down = 1L << bitCount;
            long up = (1L << 36) / down;
            for (int before = NoWord, flat = NoWord; from <= last; from += GroupPixels)
            {
                Array.Copy(words, from, group, 0, GroupPixels);
                ushort[] packed = group[3] == before && group[1] == before && group[5] == before && group[2] == before
                    && group[4] == before && group[6] == before && group[0] == before && group[7] == before
                    ? _flatPacked
                    : varied;
                if (packed == varied || before != flat)
                {
                    if (packed != varied)
                    {
                        flat = before;
                    }

                    before = group[7];
                    long first = ((long)group[0] << 36) | ((long)group[1] << 18) | group[2];
                    long second = ((long)group[3] << 36) | ((long)group[4] << 18) | group[5];
                    long third = ((long)group[6] << 18) | group[7];
                    first += (first & (0xFF00 * Three)) + (DataBits * Three);
                    second += (second & (0xFF00 * Three)) + (DataBits * Three);
                    third += (third & (0xFF00 * Two)) + (DataBits * Two);

                    // The loose bits and these 54, 54 and 36, cut into three times 48.
                    long start = ((loose * up) << 12) | ((first / down) >> 6);
                    long middle = ((first * up) << 6) | ((second / down) >> 12);
                    long end = (second * up) | (third / down);
                    loose = third;
                    if (swaps)
                    {
                        start = ((start & lowBytes) << 8) | ((start >> 8) & lowBytes);
                        middle = ((middle & lowBytes) << 8) | ((middle >> 8) & lowBytes);
                        end = ((end & lowBytes) << 8) | ((end >> 8) & lowBytes);
                    }

                    packed[0] = (ushort)(start >> 32);
                    packed[1] = (ushort)(start >> 16);
                    packed[2] = (ushort)start;
                    packed[3] = (ushort)(middle >> 32);
                    packed[4] = (ushort)(middle >> 16);
                    packed[5] = (ushort)middle;
                    packed[6] = (ushort)(end >> 32);
                    packed[7] = (ushort)(end >> 16);
                    packed[8] = (ushort)end;
                }

                Array.Copy(packed, 0, staging, staged, GroupWords);
                if ((staged += GroupWords) >= StagingWords)
                {
                    // If the transfer throws, nothing is left over.
                    _staged = StagingWords;
                    _bitCount = 0;
                    Flush();
                    _bitCount = bitCount;
                    Array.Copy(staging, StagingWords, staging, 0, staged -= StagingWords);
                }
            }

            _staged = staged;
            _bits = (ushort)loose;
            return from;
        }
    }
}
