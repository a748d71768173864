namespace NfDisplayDrivers.Widgets
{
    /// <summary>One line of text on a backdrop. If it does not fit, <see cref="Step"/> moves it round and round.</summary>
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
            : base(backdrop, x, y, width, (style ?? throw Require.Missing(nameof(style))).LineHeight, style.Color)
        {
            _alignment = style.Alignment;
            _style = style.Copy();
            _style.Alignment = TextAlignment.Left;
            _style.VerticalAlignment = VerticalAlignment.Top;
            _style.Transparent = true;
        }

        /// <summary>Whether the text is too wide for the label.</summary>
        public bool IsScrolling => _textWidth > Width;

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
            band.DrawText(left, Y, _text, _style);
            if (IsScrolling)
            {
                band.DrawText(left + _textWidth + (Gap * Height), Y, _text, _style);
            }
        }
    }
}
