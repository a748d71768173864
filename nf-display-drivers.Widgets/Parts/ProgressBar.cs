namespace NfDisplayDrivers.Widgets
{
    /// <summary>A bar with round ends that fills from the left, or from the bottom if it is taller than it is wide.</summary>
    public sealed class ProgressBar : Part
    {
        private const int OwnBandHeight = 4;

        private readonly Backdrop _backdrop;
        private readonly SmoothBrush _brush = new();
        private readonly int _x;
        private readonly int _y;
        private readonly int _width;
        private readonly int _height;
        private readonly int _minimum;
        private readonly int _maximum;
        private ushort _trackColor = DefaultColors.Track;

        // The column or row at which the two colours meet.
        private int _border;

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
            : base(backdrop, DefaultColors.Accent)
        {
            CheckSize(width, height);
            CheckRange(minimum, maximum);
            _backdrop = backdrop;
            _x = Near(x);
            _y = Near(y);
            _width = width;
            _height = height;
            _minimum = minimum;
            _maximum = maximum;
            Place(backdrop, _x, _y, width, height);
        }

        /// <summary>The colour of the empty part.</summary>
        public ushort TrackColor
        {
            get => _trackColor;
            set => Recolor(ref _trackColor, value);
        }

        /// <summary>Shows a value. One beyond the range counts as its nearer end.</summary>
        public void Show(int value)
        {
            bool known = BeginShow();
            int before = _border;
            int after = _border = _height > _width
                ? _y + _height - OnScale(value, _minimum, _maximum, _height)
                : _x + OnScale(value, _minimum, _maximum, _width);
            int from = before < after ? before : after;
            int to = before < after ? after : before;
            if (!known)
            {
                RepaintAll(_backdrop);
            }
            else if (from < to && _height > _width)
            {
                _backdrop.Repaint(_x, from, _x + _width, to);
            }
            else if (from < to)
            {
                _backdrop.Repaint(from, _y, to, _y + _height);
            }

            EndShow();
        }

        // The same shape twice, clipped to either side of the border.
        private protected override void Paint(Surface band)
        {
            if (_height > _width)
            {
                Paint(band, ref band.ClipTop, ref band.ClipBottom, _trackColor, Color);
            }
            else
            {
                Paint(band, ref band.ClipLeft, ref band.ClipRight, Color, _trackColor);
            }
        }

        private void Paint(Surface band, ref int clipStart, ref int clipEnd, int firstColor, int secondColor)
        {
            int end = clipEnd;
            if (_border > clipStart)
            {
                clipEnd = _border < end ? _border : end;
                _brush.Color = (ushort)firstColor;
                band.FillSmoothRoundedRectangle(_x, _y, _width, _height, LongestSide, _brush);
                clipStart = clipEnd;
                clipEnd = end;
            }

            if (clipStart < end)
            {
                _brush.Color = (ushort)secondColor;
                band.FillSmoothRoundedRectangle(_x, _y, _width, _height, LongestSide, _brush);
            }
        }
    }
}
