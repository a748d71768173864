namespace NfDisplayDrivers.Widgets
{
    /// <summary>A bar with round ends that fills from the left, or from the bottom if it is taller than it is wide.</summary>
    public sealed class ProgressBar : Part
    {
        private const int OwnBandHeight = 4;

        private readonly SmoothBrush _brush = new();
        private readonly int _minimum;
        private readonly int _maximum;
        private ushort _trackColor = DefaultColors.Track;
        private int _origin;

        // The two ends of the filled part, in pixels from the left or from the top.
        private int _root;
        private int _tip;

        /// <summary>Makes a bar on a plain colour, which shows at its corners. It draws nothing yet.</summary>
        public ProgressBar(
            Surface surface, ushort background, int x, int y, int width, int height, int minimum = 0, int maximum = 100)
            : this(
                new Backdrop(surface ?? throw Require.Missing(nameof(surface)), background, OwnBandHeight), x, y, width, height,
                minimum, maximum)
        {
        }

        /// <summary>Makes a bar on a backdrop, and draws nothing yet. Each side is from 1 to 4,096 pixels.</summary>
        public ProgressBar(Backdrop backdrop, int x, int y, int width, int height, int minimum = 0, int maximum = 100)
            : base(TargetOf(backdrop), backdrop, x, y, width, height, DefaultColors.Accent)
        {
            CheckRange(minimum, maximum);
            _origin = _minimum = minimum;
            _maximum = maximum;
            _root = PlaceOf(minimum);
        }

        /// <summary>The colour of the empty part.</summary>
        public ushort TrackColor
        {
            get => _trackColor;
            set => Recolor(ref _trackColor, value);
        }

        /// <summary>The value that it fills from, either way. It starts at the minimum; 0 suits a signed range.</summary>
        public int Origin
        {
            get => _origin;
            set
            {
                if (value != _origin)
                {
                    _root = PlaceOf(_origin = value);
                    Invalidate();
                }
            }
        }

        /// <summary>Shows a value. One beyond the range counts as its nearer end.</summary>
        public void Show(int value)
        {
            Claim box = Box;
            int before = _tip;
            int after = _tip = PlaceOf(value);
            int from = before < after ? before : after;
            int to = before < after ? after : before;
            if (box.Bottom - box.Top > box.Right - box.Left)
            {
                MarkBox(box.Left, box.Top + from, box.Right, box.Top + to);
            }
            else
            {
                MarkBox(box.Left + from, box.Top, box.Left + to, box.Bottom);
            }

            Repaint();
        }

        /// <inheritdoc/>
        protected override void Paint(Surface band)
        {
            if (Height > Width)
            {
                Paint(band, Box.Top, ref band.ClipTop, ref band.ClipBottom);
            }
            else
            {
                Paint(band, Box.Left, ref band.ClipLeft, ref band.ClipRight);
            }
        }

        private int PlaceOf(int value)
        {
            int width = Width;
            int height = Height;
            return height > width
                ? height - OnScale(value, _minimum, _maximum, height)
                : OnScale(value, _minimum, _maximum, width);
        }

        // The same shape three times, clipped to the filled part and to either side of it.
        private void Paint(Surface band, int start, ref int clipStart, ref int clipEnd)
        {
            int end = clipEnd;
            for (int piece = 0; clipStart < end; piece++)
            {
                int border = piece == 2 ? end : start + ((piece == 0) == (_root < _tip) ? _root : _tip);
                if (border > clipStart)
                {
                    clipEnd = border < end ? border : end;
                    _brush.Color = piece == 1 ? Color : _trackColor;
                    band.FillSmoothRoundedRectangle(Box.Left, Box.Top, Width, Height, LongestSide, _brush);
                    clipStart = clipEnd;
                }
            }
        }
    }
}
