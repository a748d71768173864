namespace NfDisplayDrivers
{
    /// <summary>Turns RGB565 pixels into the bytes of another depth, or of the same one for a 3-wire bus.</summary>
    internal sealed class PixelEncoder : PixelWriter
    {
        private const int PixelsAtOnce = 32;
        private const int NoPixel = -1;

        private readonly DisplayBus _bus;
        private readonly ColorDepth _depth;
        private readonly int _sixBitShift;
        private readonly byte[] _bytes = new byte[3 * PixelsAtOnce];
        private readonly ushort[] _pair = new ushort[2];

        private int _remaining;

        // At 12 bits two pixels share three bytes, so one may have to wait for its partner.
        private int _first;
        private int _waiting;

        /// <param name="bus">Where the bytes go.</param>
        /// <param name="depth">Any but <see cref="ColorDepth.Monochrome"/>.</param>
        /// <param name="sixBitShift">How far up in its byte the chip wants a 6-bit channel: 2 or 0.</param>
        internal PixelEncoder(DisplayBus bus, ColorDepth depth, int sixBitShift)
        {
            _bus = bus;
            _depth = depth;
            _sixBitShift = sixBitShift;
            bus.PrepareForData();
        }

        /// <summary>A colour's brightness from 0 to 63, by the weights of ITU-R BT.601.</summary>
        internal static int Gray(int color) =>
            (((color >> 11) * 156) + (((color >> 5) & 63) * 150) + ((color & 31) * 60) + 64) >> 8;

        internal override void Fill(int color, int count)
        {
            _pair[0] = _pair[1] = (ushort)color;
            _waiting = NoPixel;
            bool inPairs = _depth == ColorDepth.Rgb444;
            _bytes[0] = (byte)(color >> 8);
            _bytes[1] = (byte)color;
            int period = _depth == ColorDepth.Rgb565 ? 2 : Encode(_pair, 0, inPairs ? 2 : 1);
            _bus.RepeatData(_bytes, period, period * (inPairs ? (count + 1) / 2 : count));
            _bus.Finish();
        }

        internal override void Begin(int count)
        {
            _remaining = count;
            _first = _waiting = NoPixel;
        }

        internal override void Write(ushort[] source, int offset, int count)
        {
            DisplayBus bus = _bus;
            if (_first == NoPixel)
            {
                _first = source[offset];
            }

            _remaining -= count;
            if (_depth == ColorDepth.Rgb565 && bus is ThreeWireBus threeWire)
            {
                threeWire.Packer.PutWords(source, offset, count);
            }
            else
            {
                for (; count > 0; count -= PixelsAtOnce, offset += PixelsAtOnce)
                {
                    bus.Data(_bytes, 0, Encode(source, offset, count < PixelsAtOnce ? count : PixelsAtOnce));
                }
            }

            if (_remaining > 0)
            {
                return;
            }

            // The area's first pixel completes an odd pair: right whether the chip wraps the surplus round or drops it.
            if (_waiting != NoPixel)
            {
                _pair[0] = (ushort)_first;
                bus.Data(_bytes, 0, Encode(_pair, 0, 1));
            }

            bus.Finish();
        }

        // Returns the number of bytes. RGB565 needs no encoding, and does not come here.
        private int Encode(ushort[] source, int from, int count) =>
            _depth == ColorDepth.Rgb666 ? Encode666(source, from, from + count)
            : _depth == ColorDepth.Rgb444 ? Encode444(source, from, from + count)
            : EncodeBytes(source, from, from + count);

        // Red and blue repeat their top bit as the sixth, so that full stays full.
        private int Encode666(ushort[] source, int from, int end)
        {
            byte[] bytes = _bytes;
            int scale = 1 << _sixBitShift;
            int to = 0;
            for (; from < end; from++, to += 3)
            {
                int color = source[from];
                bytes[to] = (byte)((((color >> 11) * 33) >> 4) * scale);
                bytes[to + 1] = (byte)(((color >> 5) & 63) * scale);
                bytes[to + 2] = (byte)((((color & 31) * 33) >> 4) * scale);
            }

            return to;
        }

        private int Encode444(ushort[] source, int from, int end)
        {
            byte[] bytes = _bytes;
            int waiting = _waiting;
            int to = 0;
            for (; from < end; from++)
            {
                int color = source[from];
                color = ((color >> 4) & 0xF00) | ((color >> 3) & 0xF0) | ((color >> 1) & 0xF);
                if (waiting == NoPixel)
                {
                    waiting = color;
                    continue;
                }

                bytes[to] = (byte)(waiting >> 4);
                bytes[to + 1] = (byte)((waiting << 4) | (color >> 8));
                bytes[to + 2] = (byte)color;
                to += 3;
                waiting = NoPixel;
            }

            _waiting = waiting;
            return to;
        }

        private int EncodeBytes(ushort[] source, int from, int end)
        {
            byte[] bytes = _bytes;
            bool gray = _depth == ColorDepth.Gray64;
            int to = 0;
            for (int color = Rgb565.Black, code = 0; from < end; from++)
            {
                // Converting only where the colour changes takes a quarter off a glyph in greys.
                if (source[from] != color)
                {
                    color = source[from];
                    code = gray ? Gray(color) : ((color >> 8) & 0xE0) | ((color >> 6) & 0x1C) | ((color >> 3) & 3);
                }

                bytes[to++] = (byte)code;
            }

            return to;
        }
    }
}
