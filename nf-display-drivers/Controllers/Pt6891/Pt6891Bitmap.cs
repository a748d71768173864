namespace NfDisplayDrivers
{
    /// <summary>
    /// A copy of the PT6891's RAM in 1-bit mode. The chip takes only whole bytes of eight pixels, the first in bit 0 (6.12),
    /// so pixels are drawn here, and then sent along with their neighbours.
    /// </summary>
    internal sealed class Pt6891Bitmap : PixelWriter
    {
        private const int RowBits = Pt6891Spec.Columns;
        private const int RowBytes = RowBits / 8;
        private const int DimmestLitGray = 32;

        private readonly DisplayBus _bus;
        private readonly byte[] _bytes = new byte[RowBytes * Pt6891Spec.MonoRows];

        // Bits are counted from the start of the RAM.
        private int _bit;
        private int _lineEnd;
        private int _columns;

        internal Pt6891Bitmap(DisplayBus bus)
        {
            _bus = bus;
            bus.PrepareForData();
        }

        internal void MoveTo(int column, int row, int columns)
        {
            _bit = (row * RowBits) + column;
            _lineEnd = _bit + columns;
            _columns = columns;
        }

        // A column of bytes at a time, because they share a mask.
        internal override void Fill(int color, int count)
        {
            byte[] bytes = _bytes;
            int height = count / _columns * RowBytes;
            bool lit = PixelEncoder.Gray(color) >= DimmestLitGray;
            for (int bit = _bit; bit < _lineEnd; bit = (bit | 7) + 1)
            {
                int beyond = _lineEnd - (bit & ~7);
                int mask = (0xFF << (bit & 7)) & (beyond < 8 ? (1 << beyond) - 1 : 0xFF);
                int kept = ~mask;
                int added = lit ? mask : 0;
                for (int at = bit >> 3, end = at + height; at < end; at += RowBytes)
                {
                    bytes[at] = (byte)((bytes[at] & kept) | added);
                }
            }
        }

        internal override void Write(ushort[] source, int offset, int count)
        {
            byte[] bytes = _bytes;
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

                int mask = 1 << (bit & 7);
                bytes[bit >> 3] = (byte)(lit ? bytes[bit >> 3] | mask : bytes[bit >> 3] & ~mask);
                if (++bit == _lineEnd)
                {
                    _lineEnd += RowBits;
                    bit = _lineEnd - _columns;
                }
            }

            _bit = bit;
        }

        /// <summary>Sends a rectangle of whole bytes.</summary>
        internal void Send(int column, int row, int columns, int rows)
        {
            for (int at = (row * RowBytes) + (column >> 3); rows > 0; rows--, at += RowBytes)
            {
                _bus.Data(_bytes, at, columns >> 3);
            }

            _bus.Finish();
        }
    }
}
