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

        // A pixel is lit if its grey has the top bit.
        private const int LitBit = 5;
        private const long Lit = (0x0101 * PixelGroup.Lanes) << LitBit;

        private const int WordsAtOnce = 64;

        private readonly DisplayBus _bus;
        private readonly ushort[] _words = new ushort[RowWords * Pt6891Spec.MonoRows];
        private readonly ushort[] _group = new ushort[PixelGroup.Size];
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

        internal override void Write(ushort[] source, int offset, int count)
        {
            if (_columns == 1)
            {
                WriteColumn(source, offset, offset + count);
            }
            else
            {
                WriteLines(source, offset, offset + count);
            }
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

        private static bool IsLit(int color) => (PixelGroup.Grays(0, color) & Lit) != 0;

        // A bit for each pixel, the first lowest.
        private static int BitsOf(ushort[] group)
        {
            // Moves bit 5 of every byte into the top byte.
            const long Gather = 0x0102_0408_1020_4080 >> LitBit;
            long even = group[0] | ((long)group[2] << 16) | ((long)group[4] << 32) | ((long)group[6] << 48);
            long odd = group[1] | ((long)group[3] << 16) | ((long)group[5] << 32) | ((long)group[7] << 48);
            return (byte)(((PixelGroup.Grays(odd, even) & Lit) * Gather) >> 56);
        }

        // Groups of pixels become bits as they are needed, the first lowest, and a word's worth is stored at a time.
        private void WriteLines(ushort[] source, int from, int end)
        {
            const int Size = PixelGroup.Size;
            const int Other = 0x100;
            ushort[] words = _words;
            ushort[] group = _group;
            int order = _order;
            int bit = _bit;
            int bits = 0;
            int bitCount = 0;

            // Such glass mostly shows two colours, of which one is lit. They are learnt from the groups that have others.
            int paper = Rgb565.Black;
            int ink = Rgb565.White;
            int paperBits = 0;
            int last = end - Size;
            for (int left = end - from; left > 0;)
            {
                int stop = bit + left < _lineEnd ? bit + left : _lineEnd;
                for (left -= stop - bit; bit < stop;)
                {
                    int taken = ((bit | 15) < stop ? (bit | 15) + 1 : stop) - bit;
                    for (; bitCount < taken; bitCount += Size, from += Size)
                    {
                        Array.Copy(source, from, group, 0, from <= last ? Size : end - from);
                        if (group[3] == paper && group[1] == paper && group[5] == paper && group[2] == paper
                            && group[4] == paper && group[6] == paper && group[0] == paper && group[7] == paper)
                        {
                            bits |= paperBits << bitCount;
                            continue;
                        }

                        int marks = group[3] != paper && group[3] != ink ? Other
                            : (group[0] == paper ? 0 : group[0] == ink ? 0x01 : Other)
                            | (group[1] == paper ? 0 : group[1] == ink ? 0x02 : Other)
                            | (group[2] == paper ? 0 : group[2] == ink ? 0x04 : Other)
                            | (group[3] == paper ? 0 : 0x08)
                            | (group[4] == paper ? 0 : group[4] == ink ? 0x10 : Other)
                            | (group[5] == paper ? 0 : group[5] == ink ? 0x20 : Other)
                            | (group[6] == paper ? 0 : group[6] == ink ? 0x40 : Other)
                            | (group[7] == paper ? 0 : group[7] == ink ? 0x80 : Other);
                        if (marks < Other)
                        {
                            bits |= (marks ^ paperBits) << bitCount;
                            continue;
                        }

                        int lit = BitsOf(group);
                        bits |= lit << bitCount;
                        if (((lit ^ paperBits) & 0x08) != 0)
                        {
                            ink = group[3];
                        }

                        if (group[0] == group[3] && (lit == 0 || lit == 0xFF))
                        {
                            ink = lit == paperBits ? ink : paper;
                            paper = group[0];
                            paperBits = lit;
                        }
                    }

                    if (taken == 16)
                    {
                        words[bit >> 4] = ByteOrder.Convert((ushort)bits, order);
                    }
                    else
                    {
                        int mask = ByteOrder.Convert(((1 << taken) - 1) << (bit & 15), order);
                        int value = ByteOrder.Convert((ushort)(bits << (bit & 15)), order);
                        words[bit >> 4] = (ushort)((words[bit >> 4] & ~mask) | (value & mask));
                    }

                    bits >>= taken;
                    bitCount -= taken;
                    bit += taken;
                }

                if (bit == _lineEnd)
                {
                    bit = (_lineEnd += RowBits) - _columns;
                }
            }

            _bit = bit;
        }

        // At 90 and 270 degrees each row of the picture is a column here.
        private void WriteColumn(ushort[] source, int from, int end)
        {
            ushort[] words = _words;
            int mask = ByteOrder.Convert(1 << (_bit & 15), _order);
            int kept = ~mask;
            int at = _bit >> 4;
            _bit += (end - from) * RowBits;

            // Text has two colours, so both are remembered.
            for (int dark = Rgb565.Black, lit = Rgb565.White; from < end; from++, at += RowWords)
            {
                int color = source[from];
                if (color != dark && (color == lit || IsLit(color)))
                {
                    lit = color;
                    words[at] = (ushort)(words[at] | mask);
                }
                else
                {
                    dark = color;
                    words[at] = (ushort)(words[at] & kept);
                }
            }
        }
    }
}
