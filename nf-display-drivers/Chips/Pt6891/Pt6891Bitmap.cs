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

        private readonly DisplayBus _bus;
        private readonly ushort[] _words = new ushort[RowWords * Pt6891Spec.MonoRows];

        // Each pixel's bit in a word.
        private readonly ushort[] _masks = new ushort[16];

        // A row of pixels and one more while they are drawn, and then the words that are sent at once.
        private readonly ushort[] _buffer = new ushort[RowBits + 1];

        // What makes a word's low byte, which has the first eight pixels, go out first.
        private readonly int _order;

        // Bits are counted from the start of the RAM.
        private int _bit;
        private int _lineEnd;
        private int _columns;

        // The pixels of an area that has had none yet, and its first colour once it has.
        private int _unfilled;
        private int _paper;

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

        internal override void Begin(int count) => _unfilled = count;

        // Most pixels are like the first, the paper. So all are filled with that, and only those that differ are turned over.
        internal override void Write(ushort[] source, int offset, int count)
        {
            if (_unfilled != 0)
            {
                Fill(_paper = source[offset], _unfilled);
                _unfilled = 0;
            }

            ushort[] words = _words;
            ushort[] masks = _masks;
            ushort[] line = _buffer;

            // At 90 and 270 degrees a row of the picture is a single column here.
            int step = _columns == 1 ? RowBits : 1;

            // Such glass mostly shows two colours, so the last of each kind is remembered.
            int paper = _paper;
            bool isPaperLit = IsLit(paper);
            ushort opposite = isPaperLit ? Rgb565.Black : Rgb565.White;
            int ink = opposite;
            for (int length; count > 0; count -= length, offset += length)
            {
                int first = _bit;
                length = step == 1 && _lineEnd - first < count ? _lineEnd - first : count;
                _bit = first + length == _lineEnd && step == 1 ? (_lineEnd += RowBits) - _columns : first + (length * step);

                // A pixel of ink at the end of a copy stops the search, which then need not count.
                Array.Copy(source, offset, line, 0, length);
                line[length] = opposite;
                for (int i = -1, color, bit; ;)
                {
                    while (line[++i] == paper)
                    {
                    }

                    if (i == length)
                    {
                        break;
                    }

                    if ((color = line[i]) == ink || IsLit(color) != isPaperLit)
                    {
                        ink = color;
                        words[(bit = first + (i * step)) >> 4] ^= masks[bit & 15];
                    }
                    else
                    {
                        paper = color;
                    }
                }
            }
        }

        /// <summary>Sends a rectangle of whole words. It leaves the scratch buffer alone.</summary>
        internal void Send(int column, int row, int columns, int rows)
        {
            ushort[] gathered = _buffer;
            int length = columns >> 4;
            int count = 0;
            for (int at = (row * RowWords) + (column >> 4); rows > 0; at += RowWords)
            {
                Array.Copy(_words, at, gathered, count, length);
                count += length;
                if (--rows == 0 || count + length > gathered.Length)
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
