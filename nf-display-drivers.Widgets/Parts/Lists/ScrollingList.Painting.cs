namespace NfDisplayDrivers.Widgets
{
    // In a band a row is drawn from the back to the front. Straight on a surface it is pieced together, each pixel once.
    public sealed partial class ScrollingList
    {
        private const int OutlineWidth = 2;

        private readonly SmoothBrush _brush = new();

        // Of a list that lies straight on a surface: the highlight's two ends side by side, and what they were drawn with.
        private readonly Canvas? _ends;
        private long _endsLook = -1;

        // From the top of a row to its text.
        private int Headroom => (_rowHeight - _style.LineHeight) / 2;

        // It keeps clear of the text.
        private int Outline => Headroom < OutlineWidth ? Headroom : OutlineWidth;

        /// <inheritdoc/>
        protected override void Paint(Surface band)
        {
            Claim box = Box;
            int used = _rows * _rowHeight;
            if (_isOpaque && _ends == null)
            {
                band.Clear(_background);
            }
            else if (_isOpaque && (band.ClipBottom > box.Top + used || band.ClipRight > box.Left + _rowWidth))
            {
                band.FillBox(box.Left, box.Top + used, box.Right, box.Bottom, _background);
                band.FillBox(box.Left + _rowWidth, box.Top, box.Right - BarWidth, box.Top + used, _background);
            }

            int row = band.ClipLeft < box.Left + _rowWidth ? (band.ClipTop - box.Top) / _rowHeight : _rows;
            for (int top = box.Top + (row * _rowHeight); row < _rows && top < band.ClipBottom; row++, top += _rowHeight)
            {
                bool isSelected = _first + row == _selected;
                if (_ends != null)
                {
                    PaintFrame(band, top, isSelected);
                }
                else if (isSelected)
                {
                    DrawHighlight(band, box.Left, top, _rowWidth);
                }

                PaintText(band, top + Headroom, _first + row, isSelected && !_isOutlined);
            }

            if (_rows < _count && band.ClipRight > box.Right - BarWidth)
            {
                PaintBar(band, used);
            }
        }

        private void DrawHighlight(Surface surface, int x, int y, int width)
        {
            int thickness = !_isOutlined ? LongestSide : Outline > 0 ? Outline : 1;
            _brush.Color = _highlightColor;
            surface.DrawSmoothRoundedRectangle(x, y, width, _rowHeight, _rowHeight * 2 / 7, thickness, _brush);
        }

        private void PaintText(Surface surface, int top, int line, bool onHighlight)
        {
            TextStyle style = _style;
            int height = style.LineHeight;
            int left = Box.Left + _endWidth;
            int width = _rowWidth - (2 * _endWidth);
            if (!surface.IsVisible(left, top, width, height))
            {
                return;
            }

            style.Color = onHighlight ? _highlightTextColor : Color;
            style.Background = onHighlight ? _highlightColor : _background;
            style.Transparent = !_isOpaque && !onHighlight;
            int used = onHighlight || _cache == null ? 0 : _cache.TryDraw(surface, left, top, width, line, _items[line], style);
            if (used == 0)
            {
                surface.DrawText(left, top, width, height, _items[line], style);
            }
            else
            {
                surface.FillRectangle(left + used, top, width - used, height, _background);
            }
        }

        // All of a row but its text.
        private void PaintFrame(Surface surface, int top, bool isSelected)
        {
            int left = Box.Left + _endWidth;
            int right = Box.Left + _rowWidth - _endWidth;
            int bottom = top + _rowHeight;
            int textTop = top + Headroom;
            int textBottom = textTop + _style.LineHeight;
            if (surface.ClipTop < textTop || surface.ClipBottom > textBottom)
            {
                int upper = !isSelected ? top : _isOutlined ? top + Outline : textTop;
                int lower = !isSelected ? bottom : _isOutlined ? bottom - Outline : textBottom;
                surface.FillBox(left, top, right, upper, _highlightColor);
                surface.FillBox(left, upper, right, textTop, _background);
                surface.FillBox(left, textBottom, right, lower, _background);
                surface.FillBox(left, lower, right, bottom, _highlightColor);
            }

            if (surface.ClipLeft < left)
            {
                PaintEnd(surface, Box.Left, top, isSelected, 0);
            }

            if (surface.ClipRight > right)
            {
                PaintEnd(surface, right, top, isSelected, _endWidth);
            }
        }

        private void PaintEnd(Surface surface, int x, int y, bool isSelected, int sourceX)
        {
            if (!isSelected)
            {
                surface.FillRectangle(x, y, _endWidth, _rowHeight, _background);
                return;
            }

            long look = ((long)_background << 17) + (_highlightColor << 1) + (_isOutlined ? 1 : 0);
            if (look != _endsLook)
            {
                _endsLook = look;
                _ends!.Clear(_background);
                DrawHighlight(_ends, 0, 0, 2 * _endWidth);
            }

            surface.DrawImage(x, y, _ends!.Image, sourceX, 0, _endWidth, _rowHeight);
        }

        private void PaintBar(Surface surface, int length)
        {
            int thumb = Numbers.Clamp((long)length * _rows / _count, _rowHeight / 2, length);
            int before = OnScale(_first, 0, _count - _rows, length - thumb);
            int x = Box.Right - BarWidth;
            ushort track = Rgb565.Blend(_background, Color, 32);
            surface.FillRectangle(x, Y, BarWidth, before, track);
            surface.FillRectangle(x, Y + before + thumb, BarWidth, length - before - thumb, track);
            surface.FillRectangle(x, Y + before, BarWidth, thumb, Rgb565.Blend(_background, Color, 144));
        }
    }
}
