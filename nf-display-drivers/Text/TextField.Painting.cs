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

        /// <inheritdoc/>
        protected override void Paint(Surface band)
        {
            GlyphRun run = _style.Run;
            ushort color = run.TextColor;
            ushort background = run.BackColor;
            bool inkOnly = run.InkOnly;
            bool differs = color != _color || background != _background || (inkOnly && Backdrop == null);
            try
            {
                if (differs)
                {
                    run.SetColors(_color, _background, false);
                }

                run.InkOnly = Backdrop != null;
                run.Hold(_shown.Glyphs, _shown.First, _shown.End, _indent);
                run.Paint(band, Box.Left, Box.Right, Box.Top, _zoom);
            }
            finally
            {
                run.InkOnly = inkOnly;
                if (differs)
                {
                    run.SetColors(color, background, inkOnly);
                }
            }
        }

        // Drops the glyphs at either end that are the same and in the same place, and marks what is left of both lines.
        private void MarkDifference(GlyphLine line, GlyphLine old, int shownLeft)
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

            int from = left < shownLeft ? left : shownLeft;
            int to = right > shownRight ? right : shownRight;
            if (_paintsCells)
            {
                MarkInk(from, 0, to, font.LineHeight);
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
            if (_inkTop < _inkBottom)
            {
                MarkInk(_inkLeft, _inkTop, _inkRight, _inkBottom);
            }
        }

        private void MarkInk(int left, int top, int right, int bottom) =>
            MarkBox(Box.Left + (left * _zoom), Box.Top + (top * _zoom), Box.Left + (right * _zoom), Box.Top + (bottom * _zoom));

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
    }
}
