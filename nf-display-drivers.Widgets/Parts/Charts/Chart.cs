namespace NfDisplayDrivers.Widgets
{
    /// <summary>Curves of the latest samples, over five grid lines.</summary>
    /// <remarks>Columns count back from the newest, whose age is 0.</remarks>
    public sealed partial class Chart : Part
    {
        /// <summary>How many spaces the grid lines have between them.</summary>
        internal const int GridSpaces = 4;

        private const int NarrowestStrip = 16;

        // In a sweeping chart, this many empty columns part the new curve from the old.
        private const int WidestGap = 6;
        private const int NoFill = -1;

        internal readonly int Columns;
        internal readonly int Rows;
        internal readonly int Spacing;

        private readonly ChartSeries _first;
        private readonly bool _sweeps;
        private ChartLabels? _labels;
        private int _fillColor;
        private ushort _gridColor = DefaultColors.Track;
        private ushort _background;
        private bool _isOpaque;

        // Where the newest column is, and how many columns have come in all, of which only the parity matters after the first.
        private int _tip;
        private int _added;

        // Since the last showing: how many columns have come, and how many of the newest have changed.
        private int _advanced;
        private int _fresh;

        /// <summary>
        /// Makes an empty chart that paints all of its rectangle, and draws nothing yet. Each side is from 1 to 4,096 pixels.
        /// </summary>
        /// <param name="surface">Where it is.</param>
        /// <param name="x">Its left edge.</param>
        /// <param name="y">Its top edge.</param>
        /// <param name="width">Its width.</param>
        /// <param name="height">Its height.</param>
        /// <param name="minimum">The value at the bottom.</param>
        /// <param name="maximum">The value at the top.</param>
        /// <param name="motion">How it makes room for a new sample.</param>
        /// <param name="spacing">How many pixels apart the samples are, from 1 to the width.</param>
        public Chart(
            Surface surface, int x, int y, int width, int height, int minimum = 0, int maximum = 100,
            ChartMotion motion = ChartMotion.Sweep, int spacing = 1)
            : this(surface, null, x, y, width, height, minimum, maximum, motion, spacing)
        {
        }

        /// <summary>
        /// Makes such a chart on a backdrop. That shows through until <see cref="Background"/> is set, and there is no fill until
        /// <see cref="FillColor"/> is.
        /// </summary>
        public Chart(
            Backdrop backdrop, int x, int y, int width, int height, int minimum = 0, int maximum = 100,
            ChartMotion motion = ChartMotion.Sweep, int spacing = 1)
            : this(TargetOf(backdrop), backdrop, x, y, width, height, minimum, maximum, motion, spacing)
        {
        }

        private Chart(
            Surface surface, Backdrop? backdrop, int x, int y, int width, int height, int minimum, int maximum,
            ChartMotion motion, int spacing)
            : base(surface, backdrop, x, y, width, height, DefaultColors.Accent)
        {
            Columns = width;
            Rows = height;
            Spacing = Side(spacing, nameof(spacing), 1, width);
            _sweeps = motion == ChartMotion.Sweep
                || (motion == ChartMotion.Scroll ? false : throw Require.Undefined((int)motion, nameof(motion)));
            _first = new ChartSeries(this, new ChartAxis(this, minimum, maximum), Color);
            _pen = new ChartPen(height);
            _isOpaque = backdrop == null;
            _fillColor = _isOpaque ? DefaultColors.Tint : NoFill;
            _column = _isOpaque ? new ChartColumn(height) : null;
            _picture = _isOpaque && !_sweeps ? new Canvas(width, height) : null;
            Clear();
        }

        /// <summary>The range of the chart's own curve, and its labels at the left.</summary>
        public ChartAxis Axis => _first.Axis;

        /// <summary>The colour under the chart's own curve, which fades downwards. The background's gives no fill.</summary>
        public ushort FillColor
        {
            get => _fillColor == NoFill ? _background : (ushort)_fillColor;
            set
            {
                if (value != _fillColor)
                {
                    _fillColor = value;
                    Restyle();
                }
            }
        }

        /// <summary>The colour of the grid lines. The background's gives none.</summary>
        public ushort GridColor
        {
            get => _gridColor;
            set
            {
                if (value != _gridColor)
                {
                    _gridColor = value;
                    Restyle();
                }
            }
        }

        /// <summary>The colour behind it all.</summary>
        public ushort Background
        {
            get => _background;
            set
            {
                if (value != _background || !_isOpaque)
                {
                    _background = value;
                    _isOpaque = true;
                    Restyle();
                }
            }
        }

        internal override ushort Ground => _background;

        private int PlotLeft => _labels == null ? Box.Left : Box.Left + _labels.LeftMargin;

        private int Gap => !_sweeps ? 0 : WidestGap < Columns / 4 ? WidestGap : Columns / 4;

        /// <summary>Adds a curve on the chart's own <see cref="Axis"/>. Add every curve before the first sample.</summary>
        public ChartSeries AddSeries(ushort color) => _first.Append(new ChartSeries(this, Axis, color));

        /// <summary>Adds a curve with a range of its own, whose labels stand at the right.</summary>
        public ChartSeries AddSeries(ushort color, int minimum, int maximum) =>
            _first.Append(new ChartSeries(this, new ChartAxis(this, minimum, maximum), color));

        /// <summary>Spreads texts evenly under the curves, from the left edge to the right. The box grows to hold them.</summary>
        /// <param name="style">The font, colour and scale, which are copied.</param>
        /// <param name="labels">The array is kept: after changing a text, call <see cref="Part.Invalidate()"/>.</param>
        public void SetTimeLabels(TextStyle style, params string[] labels) => Labels().SetTimes(style, labels);

        /// <summary>Forgets every sample of every curve, and draws nothing yet.</summary>
        public void Clear()
        {
            for (ChartSeries? series = _first; series != null; series = series.Next)
            {
                series.Clear();
            }

            _tip = Columns - 1;
            _added = 0;
            Restyle();
        }

        /// <summary>Takes a sample, and draws nothing yet. One beyond the range counts as its nearer end.</summary>
        public void Add(int value) => _first.Add(value);

        /// <inheritdoc cref="ChartSeries.AddGap"/>
        public void AddGap() => _first.AddGap();

        /// <summary>Takes a sample and shows it.</summary>
        public void Show(int value)
        {
            if (Backdrop == null && IsVisible)
            {
                Target.EnsureReady();
            }

            _first.Add(value);
            Show();
        }

        /// <summary>Shows the samples taken so far.</summary>
        public void Show()
        {
            for (ChartSeries? series = _first; series != null; series = series.Next)
            {
                if (series.Axis.FollowsData && (series == _first || series.Axis != Axis))
                {
                    series.Axis.Follow(_first);
                }
            }

            MarkFresh();
            if (Backdrop is not Backdrop backdrop || backdrop.BandPixels < NarrowestStrip * Height)
            {
                Repaint();
                return;
            }

            // In strips of its whole height each column is worked out once, and not again for each band.
            backdrop.WidestPass = backdrop.BandPixels / Height;
            try
            {
                Repaint();
            }
            finally
            {
                backdrop.WidestPass = backdrop.BandPixels;
            }
        }

        internal ChartLabels Labels() => _labels ??= new ChartLabels(this);

        /// <summary>Notes a change that leaves no column as it was.</summary>
        internal void Restyle()
        {
            _fresh = _advanced = Columns;
            _column?.Forget();
            Invalidate();
        }

        /// <summary>Makes room in every curve for one more sample.</summary>
        internal void Advance()
        {
            for (ChartSeries? series = _first; series != null; series = series.Next)
            {
                series.Advance();
            }

            // The first sample is a dot.
            int columns = _added == 0 ? 1 : Spacing;
            _added = 2 + ((_added + columns) & 1);
            _tip = _sweeps ? (_tip + columns) % Columns : _tip;
            _advanced = _advanced < Columns ? _advanced + columns : Columns;
            _fresh = _fresh < Columns ? _fresh + columns : Columns;
        }

        /// <summary>Notes that a curve has taken a sample, so many places before the newest.</summary>
        internal void Took(int lag)
        {
            int columns = (lag + 1) * Spacing;
            _fresh = columns > _fresh ? columns : _fresh;

            // Another part's repaint would show a piece of the change, so it has to bring all of it.
            if (Backdrop != null)
            {
                MarkFresh();
            }
        }

        private void MarkFresh()
        {
            int gap = Gap;
            if (_fresh > 0 && (!_sweeps || _fresh + gap >= Columns))
            {
                MarkColumns(0, Columns);
            }
            else if (_fresh > 0)
            {
                int emptied = _advanced < gap ? _advanced : gap;
                MarkColumns(_tip + 1 - _fresh + Columns, _fresh);
                MarkColumns(_tip + 1 + gap - emptied, emptied);
            }

            // A kept picture catches up when it is next painted.
            if (_picture == null)
            {
                _fresh = _advanced = 0;
            }
        }

        // Past the right edge they go on from the left.
        private void MarkColumns(int first, int count)
        {
            int left = PlotLeft;
            int end = (first %= Columns) + count;
            if (end > Columns)
            {
                MarkBox(left, Box.Top, left + end - Columns, Box.Top + Rows);
                end = Columns;
            }

            MarkBox(left + first, Box.Top, left + end, Box.Top + Rows);
        }
    }
}
