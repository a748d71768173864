using System;

namespace NfDisplayDrivers.Widgets
{
    /// <summary>
    /// Lines of text, one of which is highlighted. The list scrolls by whole rows to keep that one in the middle, and a bar at
    /// the right shows how far. A line that does not fit ends in an ellipsis. It paints all of its rectangle.
    /// </summary>
    public sealed class ScrollingList : Part
    {
        private const int BarWidth = 2;
        private const int BarGap = 4;
        private const int OutlineWidth = 2;
        private const int MostCacheBytes = 1_000_000;

        private readonly string[] _items;
        private readonly TextStyle _plain;
        private readonly TextStyle _highlighted;
        private readonly SmoothBrush _brush = new();

        // The highlight's two ends, with their corners already blended.
        private readonly Canvas _leftEnd;
        private readonly Canvas _rightEnd;

        private readonly LineCache? _cache;

        // For each row, how far the last text reached at most.
        private readonly int[] _inked;

        private readonly int _x;
        private readonly int _y;
        private readonly int _width;
        private readonly int _height;
        private readonly int _rowHeight;
        private readonly int _rowWidth;
        private readonly int _endWidth;
        private readonly int _rows;
        private ushort _background;
        private ushort _highlightColor = DefaultColors.Accent;
        private ushort _highlightTextColor = Rgb565.White;
        private bool _isOutlined;
        private int _first;
        private int _selected;

        /// <summary>Makes a list, and draws nothing yet. Each side is at most 4,096 pixels.</summary>
        /// <param name="surface">Where it is.</param>
        /// <param name="x">Its left edge.</param>
        /// <param name="y">Its top edge.</param>
        /// <param name="width">Its width: at least a row's height and 8 more.</param>
        /// <param name="height">Its height: at least one row.</param>
        /// <param name="items">The lines. The array is kept: after changing one, call <see cref="Part.Invalidate"/>.</param>
        /// <param name="font">Their font.</param>
        /// <param name="rowHeight">At least the font's line height, or 0 for half as much again.</param>
        /// <param name="cacheBytes">
        /// RAM for pictures of the lines, at two bytes a pixel, up to 1,000,000. A line that is kept scrolls for next to nothing.
        /// </param>
        public ScrollingList(
            Surface surface, int x, int y, int width, int height, string[] items, Font font, int rowHeight = 0, int cacheBytes =
                0)
            : base(surface, Rgb565.White)
        {
            _items = items ?? throw Require.Missing(nameof(items));
            _plain = new TextStyle(font) { Ellipsis = true };
            _highlighted = new TextStyle(font) { Ellipsis = true };
            rowHeight = rowHeight == 0 ? font.LineHeight * 3 / 2 : rowHeight;
            Require.InRange(rowHeight, font.LineHeight, LongestSide, nameof(rowHeight));
            Require.InRange(width, rowHeight + BarWidth + BarGap + 2, LongestSide, nameof(width));
            Require.InRange(height, rowHeight, LongestSide, nameof(height));
            Require.InRange(cacheBytes, 0, MostCacheBytes, nameof(cacheBytes));
            CheckItems(0, items.Length);
            int cachePixels = cacheBytes / 2;
            _cache = cachePixels < font.LineHeight ? null : new LineCache(cachePixels, font.LineHeight, items.Length);
            _x = Near(x);
            _y = Near(y);
            _width = width;
            _height = height;
            _rowHeight = rowHeight;
            _rows = Numbers.Clamp(height / rowHeight, 0, items.Length);
            _inked = new int[_rows];
            _rowWidth = _rows < items.Length ? width - BarWidth - BarGap : width;
            _endWidth = 1 + (rowHeight / 3);
            _leftEnd = new Canvas(_endWidth, rowHeight);
            _rightEnd = new Canvas(_endWidth, rowHeight);
            Place(null, _x, _y, width, height);
        }

        /// <summary>The colour behind it all.</summary>
        public ushort Background
        {
            get => _background;
            set => Recolor(ref _background, value);
        }

        /// <summary>The colour of the highlight.</summary>
        public ushort HighlightColor
        {
            get => _highlightColor;
            set => Recolor(ref _highlightColor, value);
        }

        /// <summary>The colour of the text in a highlight that is filled.</summary>
        public ushort HighlightTextColor
        {
            get => _highlightTextColor;
            set => Recolor(ref _highlightTextColor, value);
        }

        /// <summary>
        /// Whether the highlight is an outline. That is quicker than a filled one, as it leaves the text as it is.
        /// </summary>
        public bool IsOutlined
        {
            get => _isOutlined;
            set
            {
                if (value != _isOutlined)
                {
                    _isOutlined = value;
                    Invalidate();
                }
            }
        }

        // It keeps clear of the text.
        private int Outline => Numbers.Clamp((_rowHeight - _plain.LineHeight) / 2, 0, OutlineWidth);

        /// <summary>Highlights a line, counting from 0. A number beyond the list counts as its nearer end.</summary>
        public void Show(int selected)
        {
            selected = _rows == 0 ? 0 : Numbers.Clamp(selected, 0, _items.Length - 1);
            int first = Numbers.Clamp(selected - ((_rows - 1) / 2), 0, _items.Length - _rows);
            CheckItems(first, first + _rows);
            bool known = BeginShow();
            bool scrolled = !known || first != _first;
            int oldRow = _selected - _first;
            int newRow = selected - first;
            _first = first;
            _selected = selected;
            if (!known)
            {
                PaintSurroundings();
            }

            for (int row = 0; row < _rows; row++)
            {
                bool recolored = !known || (row == oldRow) != (row == newRow);
                if (scrolled || (recolored && !_isOutlined))
                {
                    PaintText(row, row == newRow && !_isOutlined, !known || (recolored && !_isOutlined));
                }

                if (recolored)
                {
                    PaintFrame(row, row == newRow, known && _isOutlined);
                }
            }

            if (scrolled && _rows < _items.Length)
            {
                PaintBar();
            }

            EndShow();
        }

        private void CheckItems(int first, int end)
        {
            for (; first < end; first++)
            {
                if (_items[first] is null)
                {
                    throw new ArgumentException("items[" + first + "] is null.");
                }
            }
        }

        private void PaintSurroundings()
        {
            _plain.Color = Color;
            _plain.Background = _background;
            _highlighted.Color = _highlightTextColor;
            _highlighted.Background = _highlightColor;
            _cache?.Forget();
            PrepareEnd(_leftEnd, 0);
            PrepareEnd(_rightEnd, _endWidth - _rowWidth);
            int used = _rows * _rowHeight;
            Target.FillRectangle(_x, _y + used, _width, _height - used, _background);
            Target.FillRectangle(_x + _rowWidth, _y, _rowWidth < _width ? BarGap : 0, used, _background);
        }

        private void PrepareEnd(Canvas end, int left)
        {
            end.Image.Prepare(Target.PixelOrder);
            end.Clear(_background);
            int thickness = _isOutlined ? Numbers.Clamp(Outline, 1, OutlineWidth) : LongestSide;
            _brush.Color = _highlightColor;
            end.DrawSmoothRoundedRectangle(left, 0, _rowWidth, _rowHeight, _rowHeight * 2 / 7, thickness, _brush);
        }

        private void PaintText(int row, bool onHighlight, bool wholeWidth)
        {
            TextStyle style = onHighlight ? _highlighted : _plain;
            int height = style.LineHeight;
            int top = _y + (row * _rowHeight) + ((_rowHeight - height) / 2);
            int left = _x + _endWidth;
            int width = _rowWidth - (2 * _endWidth);
            int item = _first + row;
            int used = onHighlight || _cache == null ? 0 : _cache.TryDraw(Target, left, top, width, item, _items[item], style);
            if (used == 0)
            {
                Target.DrawText(left, top, used = width, height, _items[item], style);
            }

            Target.FillRectangle(left + used, top, (wholeWidth ? width : _inked[row]) - used, height, style.Background);
            _inked[row] = used;
        }

        // All of a row but its text.
        private void PaintFrame(int row, bool highlighted, bool outlineOnly)
        {
            Surface target = Target;
            int top = _y + (row * _rowHeight);
            int left = _x + _endWidth;
            int width = _rowWidth - (2 * _endWidth);
            int above = (_rowHeight - _plain.LineHeight) / 2;
            int below = _rowHeight - _plain.LineHeight - above;
            int upperBar = _isOutlined ? Outline : above;
            int lowerBar = _isOutlined ? Outline : below;
            ushort color = highlighted ? _highlightColor : _background;
            target.FillRectangle(left, top, width, upperBar, color);
            target.FillRectangle(left, top + _rowHeight - lowerBar, width, lowerBar, color);
            if (!outlineOnly)
            {
                target.FillRectangle(left, top + upperBar, width, above - upperBar, _background);
                target.FillRectangle(left, top + _rowHeight - below, width, below - lowerBar, _background);
            }

            if (highlighted)
            {
                target.DrawCanvas(_x, top, _leftEnd);
                target.DrawCanvas(left + width, top, _rightEnd);
            }
            else
            {
                target.FillRectangle(_x, top, _endWidth, _rowHeight, _background);
                target.FillRectangle(left + width, top, _endWidth, _rowHeight, _background);
            }
        }

        private void PaintBar()
        {
            int length = _rows * _rowHeight;
            int thumb = Numbers.Clamp((long)length * _rows / _items.Length, _rowHeight / 2, length);
            int before = OnScale(_first, 0, _items.Length - _rows, length - thumb);
            int x = _x + _width - BarWidth;
            ushort track = Rgb565.Blend(_background, Color, 32);
            Target.FillRectangle(x, _y, BarWidth, before, track);
            Target.FillRectangle(x, _y + before + thumb, BarWidth, length - before - thumb, track);
            Target.FillRectangle(x, _y + before, BarWidth, thumb, Rgb565.Blend(_background, Color, 144));
        }
    }
}
