namespace NfDisplayDrivers.Widgets
{
    /// <summary>One line of text. If it does not fit, <see cref="Step"/> moves it round and round.</summary>
    public sealed class ScrollingLabel : Part
    {
        // Between the end of the text and its next start, in line heights.
        private const int Gap = 2;

        private readonly TextStyle _style;
        private readonly TextAlignment _alignment;
        private string _text = string.Empty;
        private int _textWidth;
        private int _offset;

        /// <summary>Makes an empty label that is one line high, and draws nothing yet.</summary>
        /// <param name="backdrop">What it lies on.</param>
        /// <param name="x">Its left edge.</param>
        /// <param name="y">Its top edge.</param>
        /// <param name="width">Its width.</param>
        /// <param name="style">The font, colour and scale, and the alignment of a text that fits. They are copied.</param>
        public ScrollingLabel(Backdrop backdrop, int x, int y, int width, TextStyle style)
            : this(TargetOf(backdrop), backdrop, x, y, width, style)
        {
        }

        /// <summary>Makes such a label on the style's background colour, which is about three times as quick.</summary>
        public ScrollingLabel(Surface surface, int x, int y, int width, TextStyle style)
            : this(surface, null, x, y, width, style)
        {
        }

        private ScrollingLabel(Surface surface, Backdrop? backdrop, int x, int y, int width, TextStyle style)
            : base(surface, backdrop, x, y, width, (style ?? throw Require.Missing(nameof(style))).LineHeight, style.Color)
        {
            _alignment = style.Alignment;
            _style = style.Copy();
            _style.Alignment = TextAlignment.Left;
            _style.VerticalAlignment = VerticalAlignment.Top;
            _style.Transparent = backdrop != null;
        }

        /// <summary>Whether the text is too wide for the label.</summary>
        public bool IsScrolling => _textWidth > Width;

        internal override ushort Ground => _style.Background;

        /// <summary>Shows a text from its start. The one that is already there stays where it has scrolled to.</summary>
        public void Show(string text)
        {
            if ((text ?? throw Require.Missing(nameof(text))) != _text)
            {
                _text = text;
                _textWidth = _style.MeasureWidth(text);
                _offset = 0;
                Invalidate();
            }

            Repaint();
        }

        /// <summary>Moves a text that does not fit to the left, or back if the number is negative.</summary>
        public void Step(int pixels = 1)
        {
            if (IsScrolling && pixels != 0)
            {
                long period = _textWidth + (Gap * Height);
                _offset = (int)((_offset + (pixels % period) + period) % period);
                Invalidate();
            }

            Repaint();
        }

        /// <inheritdoc/>
        protected override void Paint(Surface band)
        {
            _style.Color = Color;
            int left = IsScrolling ? X - _offset : X + ((Width - _textWidth) * (int)_alignment / 2);
            int next = IsScrolling ? left + _textWidth + (Gap * Height) : Box.Right;
            if (Backdrop == null)
            {
                band.FillBox(Box.Left, Box.Top, left, Box.Bottom, Ground);
                band.FillBox(left + _textWidth, Box.Top, next, Box.Bottom, Ground);
            }

            band.DrawText(left, Y, _text, _style);
            if (IsScrolling)
            {
                band.DrawText(next, Y, _text, _style);
            }
        }
    }
}
