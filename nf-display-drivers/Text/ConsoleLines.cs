using System;

namespace NfDisplayDrivers
{
    /// <summary>
    /// The lines of a console that has to scroll by redrawing, in a ring of slots. Its claim tells when they have been wiped.
    /// </summary>
    internal sealed class ConsoleLines : Claim
    {
        private readonly int _rows;
        private readonly int _columns;

        // A byte a glyph, and a second array only for a font that needs it: a full screen of 6x8 text then takes under 2 KB.
        private readonly byte[] _lowBytes;
        private readonly byte[]? _highBytes;
        private readonly ushort[] _counts;
        private readonly ushort[] _widths;
        private readonly ushort[] _colors;
        private readonly ushort[] _line;

        internal ConsoleLines(Font font, int rows, int columns)
        {
            _rows = rows;
            _columns = columns;
            _lowBytes = new byte[rows * columns];
            _highBytes = font.GlyphCount > 256 ? new byte[rows * columns] : null;
            _counts = new ushort[rows];
            _widths = new ushort[rows];
            _colors = new ushort[rows];
            _line = new ushort[columns];
        }

        internal override bool Survives(int left, int top, int right, int bottom) =>
            left > 0 || top > Top || right < Right || bottom < Bottom;

        internal void Add(int slot, int glyph, ushort color, int advance)
        {
            int index = (slot * _columns) + _counts[slot]++;
            _lowBytes[index] = (byte)glyph;
            if (_highBytes != null)
            {
                _highBytes[index] = (byte)(glyph >> 8);
            }

            _widths[slot] = (ushort)(_widths[slot] + advance);
            _colors[slot] = color;
        }

        internal void Clear()
        {
            Array.Clear(_counts, 0, _rows);
            Array.Clear(_widths, 0, _rows);
        }

        /// <summary>
        /// Empties the slot before <paramref name="topSlot"/>, and draws every line one row higher than it was.
        /// </summary>
        internal void Scroll(Surface surface, TextStyle style, int top, int topSlot)
        {
            int emptied = (topSlot + _rows - 1) % _rows;
            int covered = _widths[emptied];
            _counts[emptied] = _widths[emptied] = 0;
            for (int row = 0; row < _rows; row++)
            {
                int slot = (topSlot + row) % _rows;
                int count = _counts[slot];
                for (int i = 0, index = slot * _columns; i < count; i++, index++)
                {
                    _line[i] = (ushort)(_highBytes == null ? _lowBytes[index] : (_highBytes[index] << 8) | _lowBytes[index]);
                }

                if (count > 0)
                {
                    style.Color = _colors[slot];
                }

                // As far as the longer of this line and the one that it replaces.
                using TextLayout layout = style.Layout.Borrow(style);
                layout.Run.Hold(_line, 0, count, 0);
                layout.Run.Paint(
                    surface, 0, Numbers.Max(covered, _widths[slot]) + style.Margin, top + (row * style.LineHeight), style.Zoom);
                covered = _widths[slot];
            }
        }
    }
}
