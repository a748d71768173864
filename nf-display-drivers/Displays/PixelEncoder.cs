using System;

namespace NfDisplayDrivers
{
    /// <summary>
    /// Turns RGB565 pixels into the words of another depth. It takes a group of eight at a time, which fills whole words at
    /// every depth. Four of them lie side by side in a <see cref="long"/>, each in a lane of 16 bits, so that one instruction
    /// works on all four. A group in one colour, as most of a text's are, is encoded once and then copied.
    /// </summary>
    internal sealed class PixelEncoder : PixelWriter
    {
        // A grey from 0 to 63, in 256ths, by the weights of ITU-R BT.601.
        internal const int RedWeight = 156;
        internal const int GreenWeight = 150;
        internal const int BlueWeight = 60;
        internal const int Rounding = 64;

        private const int Size = 8;
        private const int NoColor = -1;

        // A number times this is that number in every lane.
        private const long Lanes = 0x0001_0001_0001_0001;
        private const long FiveBits = 31 * Lanes;
        private const long SixBits = 63 * Lanes;

        // Whole groups at every depth. It is shorter than any scratch buffer, which has to survive.
        private const int WordsAtOnce = 144;

        private readonly DisplayBus _bus;
        private readonly ColorDepth _depth;
        private readonly int _groupWords;
        private readonly ushort[] _group = new ushort[Size];
        private readonly ushort[] _words;
        private readonly ushort[] _flatWords;
        private readonly ushort[] _staging = new ushort[WordsAtOnce];

        // What a code is multiplied by to become the first or the second byte of a word on the wire.
        private readonly long _asFirst;
        private readonly long _asSecond;

        // The colour that _flatWords stands for.
        private int _flatColor = NoColor;

        private int _remaining;
        private int _firstPixel;

        // Pixels that wait in _group for the rest of it, and words that wait in _staging.
        private int _held;
        private int _staged;

        /// <param name="bus">Where the words go.</param>
        /// <param name="depth">Any but <see cref="ColorDepth.Rgb565"/> and <see cref="ColorDepth.Monochrome"/>.</param>
        /// <param name="sixBitShift">How far up in its byte the chip wants a channel of RGB666: 2 or 0.</param>
        internal PixelEncoder(DisplayBus bus, ColorDepth depth, int sixBitShift)
        {
            _bus = bus;
            _depth = depth;
            _groupWords = depth == ColorDepth.Rgb666 ? 12 : depth == ColorDepth.Rgb444 ? 6 : 4;
            _words = new ushort[_groupWords];
            _flatWords = new ushort[_groupWords];
            int code = depth == ColorDepth.Rgb666 ? 1 << sixBitShift : 1;
            _asFirst = ByteOrder.Convert(code << 8, bus.DataOrder);
            _asSecond = ByteOrder.Convert(code, bus.DataOrder);
        }

        internal override void Fill(int color, int count)
        {
            if (color != _flatColor)
            {
                Words.Fill(_group, 0, Size, color);
                Encode(_group, _flatWords);
            }

            _bus.RepeatData(_flatWords, _depth <= ColorDepth.Rgb444 ? 3 : 1, BytesOf(count));
            _bus.Finish();
        }

        internal override void Begin(int count)
        {
            _remaining = count;
            _firstPixel = NoColor;
            _held = _staged = 0;
        }

        internal override void Write(ushort[] source, int offset, int count)
        {
            if (_firstPixel == NoColor)
            {
                _firstPixel = source[offset];
            }

            int end = offset + count;
            int held = _held;
            if (held != 0 && held + count >= Size)
            {
                Array.Copy(source, offset, _group, held, Size - held);
                offset += Size - held;
                held = 0;
                StageGroups(_group, 0, 0);
            }

            offset = StageGroups(source, offset, end - Size);
            Array.Copy(source, offset, _group, held, end - offset);
            _held = held + end - offset;
            if ((_remaining -= count) == 0)
            {
                SendRest();
            }
        }

        private int BytesOf(int pixels) => _depth == ColorDepth.Rgb444 ? 3 * ((pixels + 1) / 2) : pixels * _groupWords / 4;

        // Takes the groups that start at or before the last index, and returns the index after them.
        private int StageGroups(ushort[] source, int from, int last)
        {
            ushort[] group = _group;
            ushort[] words = _words;
            ushort[] flatWords = _flatWords;
            ushort[] staging = _staging;
            int length = _groupWords;
            int staged = _staged;
            for (int flat = _flatColor; from <= last; from += Size)
            {
                // In an array of its own a pixel takes three instructions to load, not five.
                Array.Copy(source, from, group, 0, Size);

                // The middle first, where a glyph has its ink.
                if (group[3] == flat && group[1] == flat && group[5] == flat && group[2] == flat
                    && group[4] == flat && group[6] == flat && group[0] == flat && group[7] == flat)
                {
                    Array.Copy(flatWords, 0, staging, staged, length);
                }
                else
                {
                    flat = Encode(group, words);
                    Array.Copy(words, 0, staging, staged, length);
                }

                if ((staged += length) == WordsAtOnce)
                {
                    _bus.Data(staging, 0, WordsAtOnce);
                    staged = 0;
                }
            }

            _staged = staged;
            return from;
        }

        private void SendRest()
        {
            int bytes = BytesOf(_held);
            if (bytes != 0)
            {
                // At 12 bits the area's first pixel completes an odd pair: right whether the chip wraps it round or drops it.
                _group[_held] = (ushort)_firstPixel;
                Encode(_group, _words);
                Array.Copy(_words, 0, _staging, _staged, _groupWords);
            }

            int words = _staged + (bytes / 2);
            _bus.Data(_staging, 0, words);
            if (bytes % 2 != 0)
            {
                _bus.HalfWord(_staging[words]);
            }

            _bus.Finish();
        }

        // Returns the flat colour, which a group in one colour becomes.
        private int Encode(ushort[] group, ushort[] words)
        {
            long even = group[0] | ((long)group[2] << 16) | ((long)group[4] << 32) | ((long)group[6] << 48);
            long odd = group[1] | ((long)group[3] << 16) | ((long)group[5] << 32) | ((long)group[7] << 48);
            if (_depth >= ColorDepth.Rgb332)
            {
                long pairs = _depth == ColorDepth.Gray64
                    ? (Grays(even) * _asFirst) | (Grays(odd) * _asSecond)
                    : (Codes332(even) * _asFirst) | (Codes332(odd) * _asSecond);
                words[0] = (ushort)pairs;
                words[1] = (ushort)(pairs >> 16);
                words[2] = (ushort)(pairs >> 32);
                words[3] = (ushort)(pairs >> 48);
            }
            else if (_depth == ColorDepth.Rgb666)
            {
                Pack666(even, odd, words);
            }
            else
            {
                Pack444(even, odd, words);
            }

            if (even == odd && even == group[0] * Lanes)
            {
                Array.Copy(words, 0, _flatWords, 0, _groupWords);
                _flatColor = group[0];
            }

            return _flatColor;
        }

        // Two pixels are three words. Red and blue repeat their top bit as the sixth, so that full stays full.
        private void Pack666(long even, long odd, ushort[] words)
        {
            long first = _asFirst;
            long second = _asSecond;
            long redGreen = (Widened(even >> 11) * first) | (((even >> 5) & SixBits) * second);
            long blueRed = (Widened(even) * first) | (Widened(odd >> 11) * second);
            long greenBlue = (((odd >> 5) & SixBits) * first) | (Widened(odd) * second);
            words[0] = (ushort)redGreen;
            words[1] = (ushort)blueRed;
            words[2] = (ushort)greenBlue;
            words[3] = (ushort)(redGreen >> 16);
            words[4] = (ushort)(blueRed >> 16);
            words[5] = (ushort)(greenBlue >> 16);
            words[6] = (ushort)(redGreen >> 32);
            words[7] = (ushort)(blueRed >> 32);
            words[8] = (ushort)(greenBlue >> 32);
            words[9] = (ushort)(redGreen >> 48);
            words[10] = (ushort)(blueRed >> 48);
            words[11] = (ushort)(greenBlue >> 48);
        }

        // Two pixels are three bytes, so it takes the bytes of two lanes to fill three words.
        private void Pack444(long even, long odd, ushort[] words)
        {
            long low = 0x0F * Lanes;
            long high = low << 4;
            long redGreen = ((even >> 8) & high) | ((even >> 7) & low);
            long blueRed = ((even << 3) & high) | ((odd >> 12) & low);
            long greenBlue = ((odd >> 3) & high) | ((odd >> 1) & low);
            long start = (redGreen * _asFirst) | (blueRed * _asSecond);
            long middle = (greenBlue * _asFirst) | ((redGreen >> 16) * _asSecond);
            long end = (blueRed * _asFirst) | (greenBlue * _asSecond);
            words[0] = (ushort)start;
            words[1] = (ushort)middle;
            words[2] = (ushort)(end >> 16);
            words[3] = (ushort)(start >> 32);
            words[4] = (ushort)(middle >> 32);
            words[5] = (ushort)(end >> 48);
        }

        private static long Widened(long channel) => (((channel & FiveBits) * 33) >> 4) & SixBits;

        private static long Grays(long colors) =>
            (((((colors >> 11) & FiveBits) * RedWeight) + (((colors >> 5) & SixBits) * GreenWeight)
                + ((colors & FiveBits) * BlueWeight) + (Rounding * Lanes)) >> 8) & SixBits;

        private static long Codes332(long colors) =>
            ((colors >> 8) & (0xE0 * Lanes)) | ((colors >> 6) & (0x1C * Lanes)) | ((colors >> 3) & (3 * Lanes));
    }
}
