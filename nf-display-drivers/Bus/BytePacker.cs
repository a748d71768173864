using System;

namespace NfDisplayDrivers
{
    /// <summary>
    /// Packs bytes, of eight bits or with the D/C bit as a ninth, into 16-bit words for a sink. It sends only whole groups,
    /// the fewest bytes that end on a word boundary, because CS rises after every transfer.
    /// </summary>
    internal sealed class BytePacker
    {
        /// <summary>The words of a 9-bit group, which holds sixteen bytes.</summary>
        internal const int GroupWords = 9;

        // In the 9-bit form, the bit that marks a byte as data.
        private const int DataBit = 0x100;

        // Whole groups in both forms, and room for the longest repeating pattern: three 9-bit groups.
        private const int StagingWords = 144;

        private readonly DisplayBus _bus;
        private readonly ushort[] _staging = new ushort[StagingWords];
        private readonly int _width;
        private readonly int _dataBit;
        private int _staged;
        private int _bits;
        private int _bitCount;

        internal BytePacker(DisplayBus bus, int width)
        {
            _bus = bus;
            _width = width;
            _dataBit = width == 9 ? DataBit : 0;
        }

        /// <summary>In the 8-bit form, the byte that is waiting for the rest of its word; -1 if there is none.</summary>
        internal int LooseByte => _bitCount == 0 ? -1 : (byte)_bits;

        internal void Put(int value)
        {
            _bits = (_bits << _width) | value;
            _bitCount += _width;
            if (_bitCount >= 16)
            {
                _bitCount -= 16;
                _staging[_staged++] = (ushort)((((_bits >> _bitCount) & 0xFFFF) * _bus.Sink.Order) >> 8);
                if (_staged == StagingWords)
                {
                    Flush();
                }
            }
        }

        internal void PutData(byte[] bytes, int from, int count)
        {
            for (int end = from + count; from < end;)
            {
                if ((_dataBit | _bitCount) == 0 && from + 1 < end)
                {
                    from = PutPairs(bytes, from, end - 1);
                }
                else
                {
                    Put(_dataBit | bytes[from++]);
                }
            }
        }

        /// <summary>
        /// In the 9-bit form, puts words as two data bytes each: half the instructions of splitting them first.
        /// </summary>
        internal void PutWords(ushort[] words, int from, int count)
        {
            ushort[] staging = _staging;
            int order = _bus.Sink.Order;
            int bits = _bits;
            int bitCount = _bitCount;
            int staged = _staged;
            for (int end = from + count; from < end; from++)
            {
                // Adding the high byte to itself moves it up by one, which makes room for the low byte's ninth bit.
                int eighteen = words[from] + (words[from] & 0xFF00) + ((DataBit << 9) | DataBit);
                staging[staged] = (ushort)(((ushort)((bits << (16 - bitCount)) | (eighteen >> (bitCount += 2))) * order) >> 8);
                bits = eighteen;
                if (++staged == StagingWords)
                {
                    staged = FlushFull();
                }

                if (bitCount >= 16)
                {
                    staging[staged] = (ushort)(((ushort)(bits >> (bitCount -= 16)) * order) >> 8);
                    staged = staged + 1 == StagingWords ? FlushFull() : staged + 1;
                }
            }

            _bits = bits;
            _bitCount = bitCount;
            _staged = staged;
        }

        /// <summary>In the 9-bit form, fills up the last group with a command.</summary>
        internal void Pad(int command)
        {
            // The usual NOP is all zeros, and clearing words saves up to 600 instructions.
            if (command == 0 && _bitCount != 0)
            {
                int rest = GroupWords - 1 - (_staged % GroupWords);
                _staging[_staged] = (ushort)(((ushort)(_bits << (16 - _bitCount)) * _bus.Sink.Order) >> 8);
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
            int groupBytes = _width == 9 ? 16 : 2;
            int cycle = period == 3 ? 3 * groupBytes : groupBytes;
            int done = 0;
            if (count >= 3 * cycle)
            {
                while (_bitCount != 0)
                {
                    Put(_dataBit | pattern[done++ % period]);
                }

                Flush();
                for (int i = 0; i < cycle; i++)
                {
                    Put(_dataBit | pattern[(done + i) % period]);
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
                Put(_dataBit | pattern[done++ % period]);
            }
        }

        /// <summary>Sends the whole words. In the 9-bit form there must be no loose bits.</summary>
        internal void Flush()
        {
            int words = _staged;
            _staged = 0;
            _bus.Unsettled = true;
            _bus.Sink.Write(_staging, 0, words);
            _bus.Unsettled = false;
        }

        /// <summary>
        /// In the 9-bit form, sends everything with no padding but the under eight bits that complete a byte. The chip drops
        /// those when CS rises. The last group goes out as bytes, which allocates.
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
                bytes[i] = (byte)((_staging[_staged + (i / 2)] * bus.Sink.Order) >> (i % 2 == 0 ? 16 : 8));
            }

            Flush();
            bus.Unsettled = true;
            bus.Link.WriteBytes(bytes, 0, bytes.Length);
            bus.Unsettled = false;
        }

        /// <summary>Drops what has not been sent.</summary>
        internal void Discard() => _staged = _bitCount = 0;

        // In the 8-bit form, two bytes are a word as they stand: a third of the instructions of putting each.
        private int PutPairs(byte[] bytes, int from, int last)
        {
            ushort[] staging = _staging;
            int order = _bus.Sink.Order;
            int staged = _staged;
            for (; from < last; from += 2)
            {
                staging[staged] = (ushort)((((bytes[from] << 8) | bytes[from + 1]) * order) >> 8);
                if (++staged == StagingWords)
                {
                    staged = FlushFull();
                }
            }

            _staged = staged;
            return from;
        }

        // For loops that count in locals, and returns their new count. If the transfer throws, nothing is left over.
        private int FlushFull()
        {
            _staged = StagingWords;
            _bitCount = 0;
            Flush();
            return 0;
        }
    }
}
