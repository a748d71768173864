namespace NfDisplayDrivers
{
    /// <summary>
    /// A copy of the PT6891's RAM in 1-bit mode. The chip takes only whole bytes of eight pixels, the first in bit 0 (6.12),
    /// so pixels are drawn here, and then sent along with their neighbours. They are kept as words, ready for the wire.
    /// </summary>
    internal sealed class Pt6891Bitmap : PixelWriter
    {
        private const int RowBits = Pt6891Spec.Columns;
        private const int RowWords = RowBits / 16;
        private const int DimmestLitGray = 32;

        private readonly DisplayBus _bus;
        private readonly ushort[] _words = new ushort[RowWords * Pt6891Spec.MonoRows];

        // A word's first eight pixels are in the byte that goes out first: the low one, or else the high one.
        private readonly int _firstBit;

        // Bits are counted from the start of the RAM.
        private int _bit;
        private int _lineEnd;
        private int _columns;

        internal Pt6891Bitmap(DisplayBus bus)
        {
            _bus = bus;
            _firstBit = bus.CarriesPlainWords && bus.Sink.Order == ByteOrder.Swapped ? 0 : 8;
        }

        internal void MoveTo(int column, int row, int columns)
        {
            _bit = (row * RowBits) + column;
            _lineEnd = _bit + columns;
            _columns = columns;
        }

        internal override void Fill(int color, int count)
        {
            ushort[] words = _words;
            int height = count / _columns * RowWords;
            int lit = PixelEncoder.Gray(color) >= DimmestLitGray ? 0xFFFF : 0;
            if (_columns == RowBits)
            {
                Words.Fill(words, _bit >> 4, height, lit);
                return;
            }

            // A column of words at a time, because they share a mask.
            for (int bit = _bit; bit < _lineEnd; bit = (bit | 15) + 1)
            {
                int beyond = _lineEnd - (bit & ~15);
                int mask = (0xFFFF << (bit & 15)) & (beyond < 16 ? (1 << beyond) - 1 : 0xFFFF);
                mask = (mask * ByteOrder.Swapped) >> _firstBit;
                int kept = ~mask;
                int added = lit & mask;
                for (int at = bit >> 4, end = at + height; at < end; at += RowWords)
                {
                    words[at] = (ushort)((words[at] & kept) | added);
                }
            }
        }

        internal override void Write(ushort[] source, int offset, int count)
        {
            ushort[] words = _words;
            int firstBit = _firstBit;
            int bit = _bit;
            int color = Rgb565.Black;
            bool lit = false;
            for (int end = offset + count; offset < end; offset++)
            {
                if (source[offset] != color)
                {
                    color = source[offset];
                    lit = PixelEncoder.Gray(color) >= DimmestLitGray;
                }

                int mask = 1 << ((bit & 15) ^ firstBit);
                words[bit >> 4] = (ushort)(lit ? words[bit >> 4] | mask : words[bit >> 4] & ~mask);
                if (++bit == _lineEnd)
                {
                    _lineEnd += RowBits;
                    bit = _lineEnd - _columns;
                }
            }

            _bit = bit;
        }

        /// <summary>Sends a rectangle of whole words, a row at a time, which leaves the scratch buffer alone.</summary>
        internal void Send(int column, int row, int columns, int rows)
        {
            DisplayBus bus = _bus;
            int count = columns >> 4;
            bool direct = bus.CarriesPlainWords;
            for (int at = (row * RowWords) + (column >> 4); rows > 0; rows--, at += RowWords)
            {
                if (direct)
                {
                    bus.Sink.Write(_words, at, count);
                    continue;
                }

                for (int i = 0; i < count; i++)
                {
                    bus.Word(_words[at + i]);
                }
            }

            bus.Finish();
        }
    }
}
