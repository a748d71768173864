namespace NfDisplayDrivers.Widgets
{
    /// <summary>The range of one or more curves of a <see cref="Chart"/>. A change shows at the chart's next repaint.</summary>
    public sealed class ChartAxis
    {
        private readonly Chart _chart;

        // How far the curve can move. It keeps a pixel from either edge.
        private readonly int _travel;
        private int _minimum;
        private int _maximum;

        internal ChartAxis(Chart chart, int minimum, int maximum)
        {
            Part.CheckRange(minimum, maximum);
            _chart = chart;
            _travel = chart.Rows > 2 ? (chart.Rows - 2) * ChartPen.Pixel : 0;
            _minimum = minimum;
            _maximum = maximum;
        }

        /// <summary>The value at the bottom.</summary>
        public int Minimum => _minimum;

        /// <summary>The value at the top.</summary>
        public int Maximum => _maximum;

        /// <summary>Whether each <c>Show</c> takes the narrowest range of round numbers that holds the samples.</summary>
        public bool FollowsData { get; set; }

        /// <summary>Sets the range. The samples that are there keep their values.</summary>
        public void SetRange(int minimum, int maximum)
        {
            Part.CheckRange(minimum, maximum);
            if (minimum != _minimum || maximum != _maximum)
            {
                _minimum = minimum;
                _maximum = maximum;
                _chart.Restyle();
            }
        }

        /// <summary>Writes the values of the grid lines beside the curves, once. The chart's box grows to hold them.</summary>
        /// <param name="style">The font, colour and scale, which are copied.</param>
        /// <param name="width">The room for a label, in pixels.</param>
        /// <param name="decimals">How many of a value's digits follow the point, from 0 to 9.</param>
        /// <param name="suffix">Text that follows each number, such as its unit.</param>
        public void SetLabels(TextStyle style, int width, int decimals = 0, string? suffix = null) =>
            _chart.Labels().AddValues(this, style, width, decimals, suffix);

        internal int LevelOf(int sample) => sample == ChartSeries.None ? sample
            : _chart.Rows == 1 ? ChartPen.Pixel - 1
            : ChartPen.Pixel + _travel - Part.OnScale(sample, _minimum, _maximum, _travel);

        /// <summary>The value at a level, to within 1. No sample gets beyond either end of the curve's travel.</summary>
        internal long ValueAt(int level) =>
            level <= ChartPen.Pixel ? int.MaxValue
            : level >= ChartPen.Pixel + _travel ? int.MinValue
            : _maximum - (((long)_maximum - _minimum) * (level - ChartPen.Pixel) / _travel);

        /// <summary>Fits the range to those of a chain of series that are on this axis.</summary>
        internal void Follow(ChartSeries first)
        {
            int least = int.MaxValue;
            int most = int.MinValue;
            for (ChartSeries? series = first; series != null; series = series.Next)
            {
                for (int i = series.Axis == this ? series.Samples.Length - 1 : -1; i >= 0; i--)
                {
                    int sample = series.Samples[i];
                    least = sample < least && sample != ChartSeries.None ? sample : least;
                    most = sample > most ? sample : most;
                }
            }

            // From one grid line to the next is 1, 2 or 5 times a power of ten.
            long step = 1;
            for (int tried = 0; least <= most; step = tried++ % 3 == 1 ? step * 5 / 2 : step * 2)
            {
                long bottom = least - (((least % step) + step) % step);
                long top = bottom + (Chart.GridSpaces * step);
                if (top >= most)
                {
                    SetRange(
                        Numbers.Clamp(bottom, int.MinValue, int.MaxValue - 1), Numbers.Clamp(top, int.MinValue, int.MaxValue));
                    return;
                }
            }
        }
    }
}
