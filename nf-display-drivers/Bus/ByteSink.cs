namespace NfDisplayDrivers
{
    /// <summary>The portable platform's sink: words go out as bytes, high byte first, which every firmware sends alike.</summary>
    internal sealed class ByteSink : WordSink
    {
        private readonly Link _link;
        private readonly byte[] _bytes;

        // How many of the bytes hold Color.
        private int _filled;

        internal ByteSink(Link link, int unit)
        {
            _link = link;
            _bytes = new byte[link.ByteBufferLength - (link.ByteBufferLength % (2 * unit))];
            Scratch = new ushort[link.BufferBytes / 4];
        }

        internal override void Fill(int color, int count)
        {
            if (color != Color)
            {
                Color = color;
                _filled = 2;
                _bytes[0] = (byte)(color >> 8);
                _bytes[1] = (byte)color;
            }

            SendRepeated(2, 2 * count);
        }

        internal override void Write(ushort[] source, int offset, int count)
        {
            for (int most = _bytes.Length / 2; count > 0; count -= most, offset += most)
            {
                _link.WriteBytes(_bytes, 0, Unpack(source, offset, count < most ? count : most));
            }
        }

        internal override void Repeat(ushort[] pattern, int period, int count)
        {
            _filled = Unpack(pattern, 0, period);
            SendRepeated(_filled, 2 * count);
        }

        private int Unpack(ushort[] source, int offset, int count)
        {
            Color = NoColor;
            byte[] bytes = _bytes;
            int length = 2 * count;
            for (int to = 0; to < length; to += 2)
            {
                int word = source[offset++];
                bytes[to] = (byte)(word >> 8);
                bytes[to + 1] = (byte)word;
            }

            return length;
        }

        private void SendRepeated(int period, int length)
        {
            byte[] bytes = _bytes;
            int piece = bytes.Length - (bytes.Length % period);

            if (piece > length)
            {
                piece = length;
            }

            if (_filled < piece)
            {
                Words.Repeat(bytes, 0, _filled, piece);
                _filled = piece;
            }

            for (; length > 0; length -= piece)
            {
                _link.WriteBytes(bytes, 0, length < piece ? length : piece);
            }
        }
    }
}
