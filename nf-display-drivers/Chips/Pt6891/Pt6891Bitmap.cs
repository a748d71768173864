using System;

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
        private const int WordsAtOnce = 64;

        private readonly DisplayBus _bus;
        private readonly ushort[] _words = new ushort[RowWords * Pt6891Spec.MonoRows];

        // Each pixel's bit in a word.
        private readonly ushort[] _masks = new ushort[16];
        private readonly ushort[] _gathered = new ushort[WordsAtOnce];

        // What makes a word's low byte, which has the first eight pixels, go out first.
        private readonly int _order;

        // Bits are counted from the start of the RAM.
        private int _bit;
        private int _lineEnd;
        private int _columns;

        internal Pt6891Bitmap(DisplayBus bus)
        {
            _bus = bus;
            _order = bus.DataOrder == ByteOrder.Swapped ? ByteOrder.Plain : ByteOrder.Swapped;
            for (int bit = 0; bit < 16; bit++)
            {
                _masks[bit] = ByteOrder.Convert(1 << bit, _order);
            }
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
            int lit = IsLit(color) ? 0xFFFF : 0;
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
                mask = ByteOrder.Convert(mask, _order);
                int kept = ~mask;
                int added = lit & mask;
                for (int at = bit >> 4, end = at + height; at < end; at += RowWords)
                {
                    words[at] = (ushort)((words[at] & kept) | added);
                }
            }
        }

        // Most pixels are dark, and after this they need only be passed over.
        internal override void Begin(int count) => Fill(Rgb565.Black, count);

        internal override void Write(ushort[] source, int offset, int count)
        {
            ushort[] words = _words;
            ushort[] masks = _masks;

            // Such glass mostly shows two colours, so the last dark and the last lit one are remembered.
            int dark = Rgb565.Black;
            int lit = Rgb565.White;
            int bit = _bit;
            for (int end = offset + count; offset < end;)
            {
                int origin = bit - offset;
                for (int stop = _lineEnd - origin < end ? _lineEnd - origin : end; offset < stop; offset++)
                {
                    if (source[offset] == dark)
                    {
                        continue;
                    }

                    if (source[offset] != lit && !IsLit(source[offset]))
                    {
                        dark = source[offset];
                        continue;
                    }

                    lit = source[offset];
                    words[(bit = origin + offset) >> 4] |= masks[bit & 15];
                }

                bit = origin + offset == _lineEnd ? (_lineEnd += RowBits) - _columns : origin + offset;
            }

            _bit = bit;
        }

        /// <summary>Sends a rectangle of whole words. It leaves the scratch buffer alone.</summary>
        internal void Send(int column, int row, int columns, int rows)
        {
            ushort[] gathered = _gathered;
            int length = columns >> 4;
            int count = 0;
            for (int at = (row * RowWords) + (column >> 4); rows > 0; at += RowWords)
            {
                Array.Copy(_words, at, gathered, count, length);
                count += length;
                if (--rows == 0 || count + length > WordsAtOnce)
                {
                    _bus.Data(gathered, 0, count);
                    count = 0;
                }
            }

            _bus.Finish();
        }

        // Half of the brightest grey or more.
        private static bool IsLit(int color) =>
            ((color >> 11) * PixelEncoder.RedWeight) + (((color >> 5) & 63) * PixelEncoder.GreenWeight)
            + ((color & 31) * PixelEncoder.BlueWeight) >= (32 << 8) - PixelEncoder.Rounding;
    }
}
