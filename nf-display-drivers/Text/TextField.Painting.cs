namespace NfDisplayDrivers
{
    // Works out which part of a field differs, and paints it. Positions are in the font's pixels, from the field's corner.
    public sealed partial class TextField
    {
        // The box around what differs.
        private int _inkLeft;
        private int _inkRight;
        private int _inkTop;
        private int _inkBottom;

        /// <inheritdoc/>
        protected override void Paint(Surface band)
        {
            Claim box = Box;
            if (band.TryCropBox(box.Left, box.Top, box.Right, box.Top + (_style.Face.Height * _zoom)))
            {
                PaintCrop(band);
            }
        }

        private protected override void PaintCrop(Surface target)
        {
            using TextLayout layout = _style.Layout.Borrow(_style);
            GlyphRun run = layout.Run;
            run.Color = _color;
            run.Paper = _background;
            run.InkOnly = Backdrop != null;
            run.Hold(_glyphs, 0, _count, _indent);
            target.Blit(run, Box.Left, Box.Top, Flip.None, _zoom);
        }

        // Drops the glyphs at either end that are the same and in the same place, and boxes what is left of both lines.
        private void FindDifference(GlyphLine line, int left)
        {
            Font font = line.Font;
            ushort[] glyphs = line.Glyphs;
            ushort[] shown = _glyphs;
            int first = line.First;
            int end = line.End;
            int firstApart = -first;
            int endApart = _count - end;
            int most = endApart < firstApart ? end - first + endApart - firstApart : end - first;
            int shownLeft = _indent;
            int right = left + line.Width;
            int shownRight = shownLeft + _length;
            if (left == shownLeft)
            {
                int start = first;
                for (int stop = first + most; first < stop && glyphs[first] == shown[first + firstApart];)
                {
                    first++;
                }

                if (first == end && firstApart == endApart)
                {
                    _inkBottom = 0;
                    return;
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

            _inkLeft = left < shownLeft ? left : shownLeft;
            _inkRight = right > shownRight ? right : shownRight;
            if (_paintsCells)
            {
                _inkTop = 0;
                _inkBottom = font.Height;
                return;
            }

            // An accent that stays may be lifted differently by a new letter under it.
            while (font.Reach != 0 && end < line.End && (glyphs[end] >= Font.FirstMove || font.AdvanceOf(glyphs[end]) == 0))
            {
                end++;
            }

            // The cells' columns and any overhang, but only the rows that have ink.
            _inkTop = int.MaxValue;
            _inkBottom = 0;
            AddInk(glyphs, first, end, left);
            AddInk(shown, first + firstApart, end + endApart, shownLeft);
        }

        private void AddInk(ushort[] glyphs, int i, int end, int pen)
        {
            Font font = _style.Face;
            for (; i < end; i++)
            {
                if (glyphs[i] >= Font.FirstMove)
                {
                    pen += glyphs[i] - Font.NoMove;
                    continue;
                }

                int record = font.RecordOf(glyphs[i]);
                byte[] data = font.GlyphData;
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
                    _inkLeft = left;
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
