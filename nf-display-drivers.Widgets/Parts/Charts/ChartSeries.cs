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

        // Asking of fewer columns than these whether they miss a band would cost more than it saves.
        private const int FewestColumns = 8;

        /// <summary>The newest is last.</summary>
        internal readonly int[] Samples;

        internal ChartSeries? Next;
        internal ushort Ink;

        /// <summary>No column that is older has any of the curve.</summary>
        internal int OldestAge;

        private readonly Chart _chart;

        // How many samples the curve that is furthest on has more than this one.
        private int _lag;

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

        /// <summary>Gives a pen the levels for some columns, from an age on.</summary>
        internal void ReadLevels(int[] levels, int age, int count)
        {
            int spacing = _chart.Spacing;
            int index = Samples.Length - 1 - ((age += ChartPen.Lead) / spacing);
            int step = spacing - (age % spacing);
            int newer = step == spacing ? None : Axis.LevelOf(Samples[index - 1]);
            for (int i = 0, end = count + ChartPen.Lead; i < end; step = 1)
            {
                // The piece between two samples, and then the newer of them.
                int older = newer;
                newer = Axis.LevelOf(Samples[index++]);
                int stop = i + spacing - step < end ? i + spacing - step : end;
                int rise = newer - older;
                while (i < stop && (older == None || newer == None))
                {
                    levels[i++] = None;
                }

                for (int risen = rise * step; i < stop; risen += rise)
                {
                    levels[i++] = older + (risen / spacing);
                }

                if (i < end)
                {
                    levels[i++] = newer;
                }
            }
        }

        /// <summary>Draws columns in place, from an age on, and a fill under them unless its colour is negative.</summary>
        internal void Paint(ChartPen pen, int origin, int age, int count, int fill, int parity)
        {
            int[] samples = Samples;
            int spacing = _chart.Spacing;
            int last = samples.Length - 1;
            int end = age - count;
            int stop = last - ((end + 1) / spacing);
            long high = fill < 0 ? Axis.ValueAt((pen.Top * ChartPen.Pixel) - ChartPen.Reach) + 1 : long.MaxValue;
            long low = Numbers.Max(Axis.ValueAt((pen.Bottom * ChartPen.Pixel) + ChartPen.Reach) - 1, None + 1);

            // The columns from the age down to the next have yet to be drawn.
            origin += age;
            for (int next = age; age > end;)
            {
                // Most of a curve misses a band, which its samples tell at a tenth of the cost.
                int index = last - ((next + ChartPen.Lead - 1 + spacing) / spacing);
                bool isAbove = samples[index] > high;
                while (index <= stop && (isAbove ? samples[index] > high : samples[index] < low))
                {
                    index++;
                }

                int beyond = ((last + 1 - index) * spacing) - 1;
                bool misses = beyond < next;
                if (!misses)
                {
                    next -= next % spacing < FewestColumns ? FewestColumns : (next % spacing) + 1;
                    next = next > end ? next : end;
                }

                for (; age > next && (misses || next == end); age -= count)
                {
                    count = age - next < ChartPen.MostColumns ? age - next : ChartPen.MostColumns;
                    Draw(pen, origin - age, age, count, fill, parity);
                }

                if (misses)
                {
                    age = next = beyond;
                }
            }
        }

        private void Draw(ChartPen pen, int origin, int age, int count, int fill, int parity)
        {
            ReadLevels(pen.Levels, age, count);
            for (int i = 0; fill >= 0 && i < count; i++)
            {
                if (pen.Levels[i + ChartPen.Lead] != None)
                {
                    pen.Fill(origin + i, (int)Numbers.Max(pen.MiddleOf(i), pen.Top), pen.Bottom, fill, (parity + age - i) & 1);
                }
            }

            pen.Draw(origin, count, Ink);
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
