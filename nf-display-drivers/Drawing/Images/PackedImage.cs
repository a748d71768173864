namespace NfDisplayDrivers
{
    /// <summary>Rows of equal length: palette indexes, or RGB565 if there is no palette.</summary>
    internal sealed class PackedImage : Image
    {
        // RGB565 from a reader is sent as it is read, and each piece costs as much as 200 instructions.
        private const int LongestPiece = 4096;

        private readonly ImageBytes _source;
        private readonly int _start;
        private readonly int _bits;
        private readonly int _rowLength;
        private readonly int _rowsAtOnce;

        internal PackedImage(int width, int height, ImageBytes source, int start, Palette? palette)
            : base(width, height)
        {
            Palette = palette;
            _source = source;
            _start = start;
            _bits = palette == null ? 16 : palette.Bits;
            _rowLength = ((width * _bits) + 7) / 8;
            _rowsAtOnce = palette == null ? Numbers.Clamp(LongestPiece / _rowLength, 1, height) : 1;
            source.Check(start + ((long)_rowLength * (height - _rowsAtOnce)), _rowLength * _rowsAtOnce);
        }

        internal override void Read(int x, int y, int columns, int rows, ushort[] buffer, int to, int stride)
        {
            ImageBytes source = _source;
            Palette? palette = Palette;
            int position = _start + (y * _rowLength);
            if (palette != null && source.Reader == null)
            {
                palette.Expand(source.Buffer, position, _rowLength, x, columns, rows, buffer, to, stride);
                return;
            }

            int firstByte = x * _bits / 8;
            int length = ((((x + columns) * _bits) + 7) / 8) - firstByte;
            for (; rows > 0; rows--, to += stride, position += _rowLength)
            {
                int offset = source.Load(position + firstByte, length);
                if (palette == null)
                {
                    Words.FromBytes(source.Buffer, offset, columns, buffer, to, Order);
                }
                else
                {
                    palette.Expand(source.Buffer, offset, length, x % (8 / _bits), columns, 1, buffer, to, columns);
                }
            }
        }

        private protected override void Send(Tile tile)
        {
            if (Palette != null)
            {
                base.Send(tile);
                return;
            }

            int columns = tile.Columns;
            int rows = tile.Rows;
            int position = _start + (tile.SourceY * _rowLength) + (2 * tile.SourceX);
            for (int most = columns == Columns ? _rowsAtOnce : 1; rows > 0; rows -= most, position += most * _rowLength)
            {
                int count = columns * (rows < most ? rows : most);
                int offset = _source.Load(position, 2 * count);
                tile.Surface.WritePixelBytes(_source.Buffer, offset, count);
            }
        }
    }
}
