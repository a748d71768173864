namespace NfDisplayDrivers
{
    /// <summary>Rows of packets, each a run of one value or a list of values, found through a table of row ends.</summary>
    internal sealed class RunLengthImage : Image
    {
        private const int RunFlag = 0x80;
        private const int OffsetLength = 4;

        private readonly ImageBytes _source;
        private readonly int _table;
        private readonly int _valueLength;

        internal RunLengthImage(int width, int height, ImageBytes source, int table, Palette? palette)
            : base(width, height)
        {
            Palette = palette;
            _source = source;
            _table = table;
            _valueLength = palette == null ? 2 : 1;
            for (int y = 0; y < height; y++)
            {
                CheckRow(y);
            }
        }

        internal override void Read(int x, int y, int columns, int rows, ushort[] buffer, int to, int stride)
        {
            for (int row = 0; row < rows; row++, to += stride)
            {
                int entry = _source.Load(_table + ((y + row) * OffsetLength), 2 * OffsetLength);
                int start = (int)OffsetAt(entry);
                int offset = _source.Load(start, (int)OffsetAt(entry + OffsetLength) - start);
                ReadRow(offset, x, buffer, to, to + columns);
            }
        }

        private void ReadRow(int offset, int skip, ushort[] buffer, int to, int end)
        {
            byte[] bytes = _source.Buffer;
            ushort[]? colors = Palette?.Prepared;
            int valueLength = _valueLength;
            int order = Order;

            // A loop of their own passes the packets to the left of the block in two thirds of the instructions.
            for (int control; ((control = bytes[offset]) & ~RunFlag) < skip; skip -= (control & ~RunFlag) + 1)
            {
                offset += 1 + (control >= RunFlag ? valueLength : (control + 1) * valueLength);
            }

            for (; to < end; skip = 0)
            {
                int control = bytes[offset++];
                int length = (control & ~RunFlag) + 1;
                int count = length - skip < end - to ? length - skip : end - to;
                if (control >= RunFlag)
                {
                    int color = colors == null ? ByteOrder.Convert(_source.WordAt(offset), order) : colors[bytes[offset]];
                    Words.Fill(buffer, to, count, color);
                }
                else if (colors == null)
                {
                    Words.FromBytes(bytes, offset + (2 * skip), count, buffer, to, order);
                }
                else
                {
                    Palette.LookUp(bytes, offset + skip, colors, buffer, to, count);
                }

                to += count;
                offset += control >= RunFlag ? valueLength : length * valueLength;
            }
        }

        // Done once, at opening, so that drawing can trust the data and never stops half way.
        private void CheckRow(int y)
        {
            int entry = _source.Check(_table + (y * OffsetLength), 2 * OffsetLength);
            long start = OffsetAt(entry);
            long length = OffsetAt(entry + OffsetLength) - start;
            bool sound = length > 0 && length <= Width * (_valueLength + 1);
            int offset = sound ? _source.Check(start, (int)length) : 0;
            long end = offset + length;
            byte[] bytes = _source.Buffer;
            int colors = Palette == null ? 256 : Palette.Count;
            int pixels = 0;
            while (sound && offset < end)
            {
                int control = bytes[offset++];
                int count = (control & ~RunFlag) + 1;
                int next = offset + (control >= RunFlag ? _valueLength : count * _valueLength);
                sound = next <= end;
                for (; sound && colors < 256 && offset < next; offset++)
                {
                    sound = bytes[offset] < colors;
                }

                offset = next;
                pixels += count;
            }

            if (!sound || pixels != Width)
            {
                throw Require.Corrupt("The image's row " + y);
            }
        }

        private long OffsetAt(int offset) => ((long)_source.WordAt(offset) << 16) + _source.WordAt(offset + 2);
    }
}
