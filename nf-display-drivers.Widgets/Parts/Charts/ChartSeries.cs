using System;

namespace NfDisplayDrivers.Widgets
{
    /// <summary>
    /// One curve of a <see cref="Chart"/>. The first samples of all curves stand in one column, and so do the second, whichever
    /// curve is given its samples first.
    /// </summary>
    public sealed class ChartSeries
    {
        /// <summary>Stands for a gap among the samples, and among the levels.</summary>
        internal const int None = int.MinValue;

        /// <summary>The newest is last.</summary>
        internal readonly int[] Samples;

        internal ChartSeries? Next;
        internal ushort Ink;

        /// <summary>No column that is older has any of the curve.</summary>
        internal int OldestAge;

        // The levels that shape the column that MoveTo has reached, which lies between the middle two.
        internal int Before;
        internal int Left;
        internal int Right;
        internal int After;

        private readonly Chart _chart;

        // How many samples the curve that is furthest on has more than this one.
        private int _lag;

        // The age of that column, and the sample that ends its piece of the curve, with the levels at that piece's two ends.
        private int _age;
        private int _index;
        private int _older;
        private int _newer;

        internal ChartSeries(Chart chart, ChartAxis axis, ushort color)
        {
            _chart = chart;
            Axis = axis;
            Ink = color;
            Samples = new int[((chart.Columns + 2) / chart.Spacing) + 2];
            Clear();
        }

        /// <summary>Its range, and the labels of that.</summary>
        public ChartAxis Axis { get; }

        /// <summary>The colour of the curve.</summary>
        public ushort Color
        {
            get => Ink;
            set
            {
                if (value != Ink)
                {
                    Ink = value;
                    _chart.Restyle();
                }
            }
        }

        /// <summary>Takes a sample, for the chart's next <c>Show</c>. One beyond the range counts as its nearer end.</summary>
        public void Add(int value) => Take(value == None ? None + 1 : value);

        /// <summary>Stands in for a sample that is missing: the curve breaks off, and goes on from the next one.</summary>
        public void AddGap() => Take(None);

        internal ChartSeries Append(ChartSeries series) => Next == null ? Next = series : Next.Append(series);

        internal void Clear()
        {
            Samples[0] = None;
            Words.Repeat(Samples, 0, 1, Samples.Length);
            OldestAge = -1;
            _lag = 0;
        }

        internal void Advance()
        {
            int last = Samples.Length - 1;
            Array.Copy(Samples, 1, Samples, 0, last);
            Samples[last] = None;
            _lag++;
            OldestAge = OldestAge < 0 ? 0 : OldestAge < _chart.Columns ? OldestAge + _chart.Spacing : OldestAge;
        }

        /// <summary>Goes before the first <see cref="MoveTo"/> of a painting.</summary>
        internal void Rewind() => _age = _index = None;

        /// <summary>Finds the levels of a column, quickly if it is the next newer one, and tells whether it has a curve.</summary>
        internal bool MoveTo(int age)
        {
            int spacing = _chart.Spacing;
            int step = age;
            if (_age != age + 1)
            {
                After = None;
                step += 3;
            }

            for (_age = age; step >= age; step--)
            {
                int index = Samples.Length - 1 - (step / spacing);
                if (index != _index)
                {
                    _older = index == _index + 1 ? _newer : Axis.LevelOf(Samples[index - 1]);
                    _newer = Axis.LevelOf(Samples[_index = index]);
                }

                int back = step % spacing;
                int level = back == 0 || _newer == None ? _newer
                    : _older == None ? None
                    : _older + ((_newer - _older) * (spacing - back) / spacing);

                // Where a curve starts, it has been level until then.
                if (After == None)
                {
                    Left = Right = After = level;
                }

                Before = Left;
                Left = Right;
                Right = After;
                After = level;
            }

            return After != None;
        }

        /// <summary>
        /// Draws columns in place, from an age on: the fill under the curve if its colour is not negative, or else the curve.
        /// </summary>
        internal void Paint(ChartPen pen, int origin, int age, int count, int fill, int parity)
        {
            int[] samples = Samples;
            int spacing = _chart.Spacing;
            int last = samples.Length - 1;
            int end = age - count;
            int stop = last - ((end + 1) / spacing);
            int top = (pen.Top * ChartPen.Pixel) - ChartPen.Reach;
            int bottom = (pen.Bottom * ChartPen.Pixel) + ChartPen.Reach;
            long high = fill < 0 ? Axis.ValueAt(top) + 1 : long.MaxValue;
            long low = Numbers.Max(Axis.ValueAt(bottom) - 1, None + 1);
            origin += age;
            pen.Dip(fill < 0 ? Ink : fill);
            Rewind();
            while (age > end)
            {
                // Most of a curve misses a band, which its samples tell at a tenth of the cost.
                int index = last - ((age + 2 + spacing) / spacing);
                bool isAbove = samples[index] > high;
                while (index <= stop && (isAbove ? samples[index] > high : samples[index] < low))
                {
                    index++;
                }

                int clear = (last + 1 - index) * spacing;
                if (clear <= age)
                {
                    age = clear - 1;
                    continue;
                }

                for (int next = age - (age % spacing); age >= next && age > end; age--)
                {
                    if (!MoveTo(age))
                    {
                        continue;
                    }

                    if (fill >= 0)
                    {
                        pen.Fill(origin - age, (int)Numbers.Max(pen.MiddleOf(this), pen.Top), pen.Bottom, (parity + age) & 1);
                    }
                    else if ((Left > top || Right > top || Before > top || After > top)
                        && (Left < bottom || Right < bottom || Before < bottom || After < bottom))
                    {
                        pen.Draw(origin - age, this);
                    }
                }
            }
        }

        private void Take(int sample)
        {
            if (_lag == 0)
            {
                _chart.Advance();
            }

            // A sample may come so late that its place has left the chart.
            if (--_lag < Samples.Length)
            {
                Samples[Samples.Length - 1 - _lag] = sample;
                _chart.Took(_lag);
            }
        }
    }
}
