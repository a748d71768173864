namespace NfDisplayDrivers
{
    // Works out which part of a field differs, and paints it. Positions are in the font's pixels, from the field's corner.
    public sealed partial class TextField
    {
        // The box around the ink that AddInk has been shown.
        private int _inkLeft;
        private int _inkRight;
        private int _inkTop;
        private int _inkBottom;

        // Drops the glyphs at either end that are the same and in the same place, and paints over what is left of both lines.
        private void PaintDifference(GlyphLine line, GlyphLine old, int shownLeft)
        {
            Font font = _font;
            ushort[] glyphs = line.Glyphs;
            ushort[] shown = old.Glyphs;
            int first = line.First;
            int end = line.End;
            int firstApart = old.First - first;
            int endApart = old.End - end;
            int most = endApart < firstApart ? end - first + endApart - firstApart : end - first;
            int left = _indent;
            int right = left + line.Width;
            int shownRight = shownLeft + old.Width;
            if (left == shownLeft)
            {
                int start = first;
                for (int stop = first + most; first < stop && glyphs[first] == shown[first + firstApart];)
                {
                    first++;
                }

                most -= first - start;
                shownLeft = left += font.WidthOf(glyphs, start, first);
            }

            if (right == shownRight)
            {
                int last = end - 1;
                for (int stop = last - most; last > stop && glyphs[last] == shown[last + endApart];)
                {
                    last--;
                }

                shownRight = right -= font.WidthOf(glyphs, last + 1, end);
                end = last + 1;
            }

            GlyphRun run = _style.Run;
            int from = left < shownLeft ? left : shownLeft;
            int to = right > shownRight ? right : shownRight;
            if (_paintsCells)
            {
                run.Hold(glyphs, first, end, left - from);
                run.PaintBox(_surface, _x, _y, _width, _style.Zoom, from, to, 0, run.Rows);
                return;
            }

            // An accent that stays may be lifted differently by a new letter under it.
            while (font.Reach != 0 && end < line.End && (glyphs[end] >= Font.FirstMove || font.AdvanceOf(glyphs[end]) == 0))
            {
                end++;
            }

            // The cells' columns and any overhang, but only the rows that have ink.
            _inkLeft = from > 0 ? from : 0;
            _inkRight = to;
            _inkTop = int.MaxValue;
            _inkBottom = 0;
            AddInk(glyphs, first, end, left);
            AddInk(shown, first + firstApart, end + endApart, shownLeft);
            if (_inkTop >= _inkBottom)
            {
                return;
            }

            if (_backdrop != null)
            {
                long scale = _style.Zoom;
                _backdrop.Repaint(Limited(_x + (_inkLeft * scale)), Limited(_y + (_inkTop * scale)),
                    Limited(_x + Numbers.Min(_inkRight * scale, _width)), Limited(_y + (_inkBottom * scale)));
                return;
            }

            // Glyphs that keep to their cells cannot reach into the box from outside the part that changed.
            if (font.Reach == 0)
            {
                run.Hold(glyphs, first, end, left - _inkLeft);
            }
            else
            {
                run.Hold(glyphs, line.First, line.End, _indent - _inkLeft);
            }

            run.PaintBox(_surface, _x, _y, _width, _style.Zoom, _inkLeft, _inkRight, _inkTop, _inkBottom - _inkTop);
        }

        private void AddInk(ushort[] glyphs, int i, int end, int pen)
        {
            Font font = _font;
            byte[] data = font.Data;
            for (; i < end; i++)
            {
                if (glyphs[i] >= Font.FirstMove)
                {
                    pen += glyphs[i] - Font.NoMove;
                    continue;
                }

                int record = font.Records + (glyphs[i] * Font.RecordLength);
                int left = pen + data[record + Font.LeftField] - font.Bias;
                int right = left + data[record + Font.WidthField];
                int top = data[record + Font.TopField];
                int bottom = top + data[record + Font.HeightField];
                pen += data[record];
                if (left == right || top == bottom)
                {
                    continue;
                }

                if (left < _inkLeft)
                {
                    _inkLeft = left < 0 ? 0 : left;
                }

                if (right > _inkRight)
                {
                    _inkRight = right;
                }

                // A mark may have been lifted as far as the top of the line.
                if (top < _inkTop || data[record] == 0)
                {
                    _inkTop = data[record] == 0 ? 0 : top;
                }

                if (bottom > _inkBottom)
                {
                    _inkBottom = bottom;
                }
            }
        }

        private static int Limited(long place) => place < int.MaxValue ? (int)place : int.MaxValue;

        // All of the line, on the surface or on a band of the backdrop.
        private void Paint(Surface surface)
        {
            GlyphRun run = _style.Run;
            bool inkOnly = run.InkOnly;
            run.InkOnly = _backdrop != null;
            run.Hold(_shown.Glyphs, _shown.First, _shown.End, _indent);
            run.Paint(surface, _x, (long)_x + _width, _y, _style.Zoom);
            run.InkOnly = inkOnly;
        }
    }
}
