using System;

namespace NfDisplayDrivers.Widgets
{
    /// <summary>
    /// An opaque image in flash. Its strips are cut into pieces side by side, and in a piece each row is the row above with a
    /// few runs patched. The format is in docs/formats.md.
    /// </summary>
    internal sealed class PatchedImage : Image
    {
        /// <summary>For each row, where its patches end. Then for each, the first patch that still shows in it.</summary>
        internal const int RowEndsField = 2;
        internal const int PatchLength = 3;

        /// <summary>A patch whose source is above this repeats pixels of the row. The difference is how many.</summary>
        internal const int LastSource = 0x7FFF;

        private readonly ImageMap _map;
        private readonly int _stripHeight;

        // One row of the image, which the pieces of a strip share, each in its own columns. For each of them, _reached tells
        // how far its patches have been applied there. So a band goes on where the band above it stopped.
        private readonly ushort[] _row;
        private readonly ushort[] _reached;

        // What _row holds a part of: the first entry of the strip, with the frame above it, and the byte order.
        private int _strip;
        private int _rowOrder;

        internal PatchedImage(ImageMap map)
            : base(map.Words[ImageMap.WidthField], map.Words[ImageMap.HeightField])
        {
            _map = map;
            _stripHeight = map.Words[ImageMap.StripHeightField];
            _row = new ushort[Columns];
            _reached = new ushort[map.Words[ImageMap.MostInStripField]];
        }

        internal int Frame => _map.Frame;

        internal override void Read(int x, int y, int columns, int rows, ushort[] buffer, int to, int stride)
        {
            for (int bottom = y + rows; y < bottom; y += rows, to += rows * stride)
            {
                rows = RowsInStrip(y, bottom);
                for (int left = x, entry = Enter(x, y); left < x + columns; entry += ImageMap.EntryLength)
                {
                    int right = _map.Words[entry] < x + columns ? _map.Words[entry] : x + columns;
                    Array piece = _map.Pieces.Get(_map.Words[entry + 1]);
                    Unpack(piece, entry, left, y, right - left, rows, buffer, to + left - x, stride, null);
                    left = right;
                }
            }
        }

        internal override void DrawTile(Tile tile)
        {
            Surface surface = tile.Surface;
            if (surface.Ram != null || tile.Across * tile.Down != 1 || tile.Flip != Flip.None || ColorKey != NoColorKey)
            {
                base.DrawTile(tile);
                return;
            }

            // Each piece gets an area of the display to itself, so that it is unpacked in one go.
            int right = tile.SourceX + tile.Columns;
            for (int y = tile.SourceY, bottom = y + tile.Rows, rows; y < bottom; y += rows)
            {
                rows = RowsInStrip(y, bottom);
                for (int x = tile.SourceX, entry = Enter(x, y), columns; x < right; x += columns, entry += ImageMap.EntryLength)
                {
                    columns = (_map.Words[entry] < right ? _map.Words[entry] : right) - x;
                    Array piece = _map.Pieces.Get(_map.Words[entry + 1]);
                    surface.OpenArea(tile.X + x - tile.SourceX, tile.Y + y - tile.SourceY, columns, rows);
                    Unpack(piece, entry, x, y, columns, rows, tile.Scratch, 0, columns, surface);
                }
            }
        }

        private int RowsInStrip(int y, int bottom)
        {
            int rows = _stripHeight - (y % _stripHeight);
            return rows < bottom - y ? rows : bottom - y;
        }

        /// <summary>The map's entry for the piece that holds a pixel: the column after that piece, and then its number.</summary>
        private int Enter(int x, int y)
        {
            ushort[] map = _map.Words;
            int entry = map[ImageMap.StripsField + (y / _stripHeight)];
            int strip = entry | (_map.Frame << 16);
            if (strip != _strip || Order != _rowOrder)
            {
                _strip = strip;
                _rowOrder = Order;
                Array.Clear(_reached, 0, _reached.Length);
            }

            while (map[entry] <= x)
            {
                entry += ImageMap.EntryLength;
            }

            return entry;
        }

        // As Read, within one piece. With a display, the pixels only pass through the buffer on their way to its open area.
        private void Unpack(
            Array fetched, int entry, int x, int y, int columns, int rows, ushort[] buffer, int to, int stride, Surface? display)
        {
            ushort[] piece = ImageMap.InOrder(fetched, Order);
            ushort[] row = _row;
            int last = display == null ? int.MaxValue : buffer.Length - columns;
            int place = (entry - (ushort)_strip) / ImageMap.EntryLength;
            int at = _reached[place];
            y = RowEndsField + (y % _stripHeight);
            if (at > piece[y] || at < piece[y + _stripHeight])
            {
                at = piece[y + _stripHeight];
            }

            // Should the display throw, the row has to be made afresh.
            _reached[place] = 0;
            for (rows += y; y < rows; y++, to += stride)
            {
                for (int end = piece[y]; at < end; at += PatchLength)
                {
                    int source = piece[at];
                    if (source > LastSource)
                    {
                        Words.Repeat(row, piece[at + 1], source - LastSource, piece[at + 2]);
                        continue;
                    }

                    Array.Copy(piece, source, row, piece[at + 1], piece[at + 2]);
                }

                if (to > last)
                {
                    // A full buffer is one transfer, and a nearly full one is several. So the row is split.
                    Array.Copy(row, x, buffer, to, buffer.Length - to);
                    display!.WritePixels(buffer, 0, buffer.Length);
                    to -= buffer.Length;
                    Array.Copy(row, x - to, buffer, 0, columns + to);
                    continue;
                }

                Array.Copy(row, x, buffer, to, columns);
            }

            _reached[place] = (ushort)at;
            display?.WritePixels(buffer, 0, to);
        }
    }
}
