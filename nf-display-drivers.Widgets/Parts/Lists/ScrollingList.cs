using System;

namespace NfDisplayDrivers.Widgets
{
    /// <summary>
    /// Lines of text, one of which is highlighted. The list scrolls by whole rows to keep that one in the middle, and a bar at
    /// the right shows how far. A line that does not fit ends in an ellipsis.
    /// </summary>
    public sealed partial class ScrollingList : Part
    {
        private const int BarWidth = 2;
        private const int BarGap = 4;
        private const int MostCacheBytes = 1_000_000;

        private readonly TextStyle _style;
        private readonly LineCache? _cache;
        private readonly int _rowHeight;

        // The round end of a highlight, which the text keeps clear of.
        private readonly int _endWidth;

        private string[] _items = null!;
        private int _count;

        // The rows in use, and their width without the bar.
        private int _rows;
        private int _rowWidth;

        private ushort _background;
        private ushort _highlightColor = DefaultColors.Accent;
        private ushort _highlightTextColor = Rgb565.White;
        private bool _isOpaque;
        private bool _isOutlined;
        private int _first;
        private int _selected;

        /// <summary>
        /// Makes a list that paints all of its rectangle, and draws nothing yet. Each side is at most 4,096 pixels.
        /// </summary>
        /// <param name="surface">Where it is.</param>
        /// <param name="x">Its left edge.</param>
        /// <param name="y">Its top edge.</param>
        /// <param name="width">Its width: at least a row's height and 8 more.</param>
        /// <param name="height">Its height: at least one row.</param>
        /// <param name="items">The lines. The array is kept: after changing one, call <see cref="Part.Invalidate()"/>.</param>
        /// <param name="font">Their font.</param>
        /// <param name="rowHeight">At least the font's line height, or 0 for half as much again.</param>
        /// <param name="cacheBytes">
        /// RAM for pictures of the lines, at two bytes a pixel, up to 1,000,000. A line that is kept scrolls for next to nothing.
        /// </param>
        public ScrollingList(
            Surface surface, int x, int y, int width, int height, string[] items, Font font, int rowHeight = 0,
            int cacheBytes = 0)
            : this(surface, null, x, y, width, height, items, font, rowHeight, cacheBytes)
        {
        }

        /// <summary>Makes such a list on a backdrop, which shows through until <see cref="Background"/> is set.</summary>
        public ScrollingList(Backdrop backdrop, int x, int y, int width, int height, string[] items, Font font, int rowHeight = 0)
            : this(TargetOf(backdrop), backdrop, x, y, width, height, items, font, rowHeight, 0)
        {
        }

        private ScrollingList(
            Surface surface, Backdrop? backdrop, int x, int y, int width, int height, string[] items, Font font, int rowHeight,
            int cacheBytes)
            : base(surface, backdrop, x, y, width, height, Rgb565.White)
        {
            _style = new TextStyle(font) { Ellipsis = true, Transparent = backdrop != null };
            rowHeight = rowHeight == 0 ? font.LineHeight * 3 / 2 : rowHeight;
            _rowHeight = Side(rowHeight, nameof(rowHeight), font.LineHeight);
            Require.InRange(width, rowHeight + BarWidth + BarGap + 2, LongestSide, nameof(width));
            Require.InRange(height, rowHeight, LongestSide, nameof(height));
            Require.InRange(cacheBytes, 0, MostCacheBytes, nameof(cacheBytes));
            _endWidth = 1 + (rowHeight / 3);
            _cache = cacheBytes / 2 < font.LineHeight ? null : new LineCache(cacheBytes / 2, width);
            _isOpaque = backdrop == null;
            _ends = _isOpaque ? new Canvas(2 * _endWidth, rowHeight) : null;
            SetItems(items);
        }

        /// <summary>The colour behind it all.</summary>
        public ushort Background
        {
            get => _background;
            set
            {
                if (!_isOpaque)
                {
                    _isOpaque = true;
                    Invalidate();
                }

                Recolor(ref _background, value);
            }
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

        /// <summary>How many lines it has.</summary>
        public int Count => _count;

        /// <summary>The line that is highlighted, counting from 0.</summary>
        public int Selected => _selected;

        /// <summary>The line in the top row.</summary>
        public int FirstInView => _first;

        /// <summary>The height of a row in pixels.</summary>
        public int RowHeight => _rowHeight;

        internal override ushort Ground => _background;

        /// <summary>Gives it other lines, for the next <c>Show</c>. The array is kept.</summary>
        public void SetItems(string[] items) => SetItems(items, (items ?? throw Require.Missing(nameof(items))).Length);

        /// <summary>Gives it the first lines of an array, so that a list can grow and shrink without a new one.</summary>
        public void SetItems(string[] items, int count)
        {
            if (count < 0 || count > (items ?? throw Require.Missing(nameof(items))).Length)
            {
                throw Require.OutOfRange(count, 0, items == null ? 0 : items.Length, nameof(count));
            }

            CheckItems(items, 0, count);
            _cache?.Reserve(items.Length);
            _cache?.Forget();
            _items = items;
            _count = count;
            _rows = Numbers.Clamp(Height / _rowHeight, 0, count);
            _rowWidth = _rows < count ? Width - BarWidth - BarGap : Width;
            _first = Numbers.Clamp(_first, 0, count - _rows);
            _selected = Within(_selected);
            Invalidate();
        }

        /// <summary>The line at a point of the surface, or -1 if there is none.</summary>
        public int ItemAt(int x, int y) =>
            x >= Box.Left && x < Box.Right && y >= Box.Top && y < Box.Top + (_rows * _rowHeight)
                ? _first + ((y - Box.Top) / _rowHeight)
                : -1;

        /// <summary>Highlights a line, counting from 0. A number beyond the list counts as its nearer end.</summary>
        public void Show(int selected) => Show(selected, FirstAround(selected));

        /// <summary>Highlights a line, which may be out of view, and scrolls another as near to the top as it can.</summary>
        public void Show(int selected, int firstInView)
        {
            int first = Numbers.Clamp(firstInView, 0, _count - _rows);
            CheckItems(_items, first, first + _rows);
            bool scrolled = first != _first;
            int oldRow = _selected - _first;
            _first = first;
            _selected = Within(selected);
            for (int row = 0, newRow = _selected - first; row < _rows && Box.IsIntact; row++)
            {
                MarkRow(Box.Top + (row * _rowHeight), scrolled, (row == oldRow) != (row == newRow));
            }

            if (scrolled)
            {
                MarkBox(Box.Right - BarWidth, Box.Top, Box.Right, Box.Top + (_rows * _rowHeight));
            }

            Repaint();
        }

        /// <summary>The top line that puts another in the middle.</summary>
        internal int FirstAround(int line) => Within(line) - ((_rows - 1) / 2);

        private static void CheckItems(string[] items, int first, int end)
        {
            for (; first < end; first++)
            {
                if (items[first] is null)
                {
                    throw new ArgumentException("items[" + first + "] is null.");
                }
            }
        }

        private int Within(int line) => _count == 0 ? 0 : Numbers.Clamp(line, 0, _count - 1);

        private void MarkRow(int top, bool hasNewText, bool hasNewHighlight)
        {
            int left = Box.Left + _endWidth;
            int right = Box.Left + _rowWidth - _endWidth;
            int bottom = top + _rowHeight;
            if (hasNewHighlight && (hasNewText || !_isOutlined || _ends == null))
            {
                MarkBox(Box.Left, top, right + _endWidth, bottom);
            }
            else if (hasNewHighlight)
            {
                MarkBox(Box.Left, top, left, bottom);
                MarkBox(left, top, right, top + Outline);
                MarkBox(left, bottom - Outline, right, bottom);
                MarkBox(right, top, right + _endWidth, bottom);
            }
            else if (hasNewText)
            {
                top += Headroom;
                MarkBox(left, top, right, top + _style.LineHeight);
            }
        }
    }
}
