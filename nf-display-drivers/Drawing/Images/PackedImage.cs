namespace NfDisplayDrivers
{
    /// <summary>Rows of equal length: palette indexes, or RGB565 if there is no palette.</summary>
    internal sealed class PackedImage : Image
    {
        private readonly ImageBytes _source;
        private readonly int _start;
        private readonly int _bits;
        private readonly int _rowLength;

        internal PackedImage(int width, int height, ImageBytes source, int start, Palette? palette)
            : base(width, height)
        {
            Palette = palette;
            _source = source;
            _start = start;
            _bits = palette == null ? 16 : palette.Bits;
            _rowLength = ((width * _bits) + 7) / 8;
            source.Check(start + ((long)_rowLength * (height - 1)), _rowLength);
        }

        internal override void Read(int x, int y, int columns, int rows, ushort[] buffer)
        {
            Palette? palette = Palette;
            int position = _start + (y * _rowLength);
            if (palette != null && _source.IsInMemory)
            {
                palette.Expand(_source.Buffer, position, _rowLength, x, columns, rows, buffer, 0, columns);
                return;
            }

            int firstByte = x * _bits / 8;
            int length = ((((x + columns) * _bits) + 7) / 8) - firstByte;
            for (int to = 0, end = columns * rows; to < end; to += columns, position += _rowLength)
            {
                int offset = _source.Load(position + firstByte, length);
                if (palette == null)
                {
                    _source.CopyPixels(offset, columns, buffer, to, Order);
                }
                else
                {
                    palette.Expand(_source.Buffer, offset, length, x % (8 / _bits), columns, 1, buffer, to, columns);
                }
            }
        }
    }
}
