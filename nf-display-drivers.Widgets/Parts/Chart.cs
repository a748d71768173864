using System;
using static NfDisplayDrivers.Widgets.ChartColumn;

namespace NfDisplayDrivers.Widgets
{
    /// <summary>A live curve of the latest samples, over five grid lines. It paints all of its rectangle.</summary>
    public sealed class Chart : Part
    {
        // In a sweeping chart, this many empty columns part the new curve from the old.
        private const int Gap = 6;

        private readonly ChartColumn _painter;
        private readonly Canvas _column;
        private readonly Canvas? _picture;
        private readonly int _x;
        private readonly int _y;
        private readonly int _width;
        private readonly int _height;
        private readonly int _minimum;
        private readonly int _maximum;
        private readonly int _spacing;
        private ushort _fillColor = DefaultColors.Tint;
        private ushort _gridColor = DefaultColors.Track;
        private ushort _background;

        // The curve's level at the edge of each column, with the newest last.
        private readonly int[] _levels;
        private int _unpainted;

        // Where a sweeping chart's newest column is.
        private int _tip;

        // Whether an odd number of columns has been added.
        private int _parity;

        /// <summary>Makes an empty chart, and draws nothing yet. Each side is from 1 to 4,096 pixels.</summary>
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
            : base(surface, DefaultColors.Accent)
        {
            CheckSize(width, height);
            CheckRange(minimum, maximum);
            Require.InRange(spacing, 1, width, nameof(spacing));
            _picture = motion == ChartMotion.Sweep ? null
                : motion == ChartMotion.Scroll ? new Canvas(width, height)
                : throw Require.Undefined((int)motion, nameof(motion));
            _x = Near(x);
            _y = Near(y);
            _width = width;
            _height = height;
            _minimum = minimum;
            _maximum = maximum;
            _spacing = spacing;
            _painter = new ChartColumn(height);
            _column = new Canvas(1, height);
            _levels = new int[width + Levels - 1];
            Place(null, _x, _y, width, height);
            Clear();
        }

        /// <summary>The colour under the curve, which fades towards the bottom. The background's gives no fill.</summary>
        public ushort FillColor
        {
            get => _fillColor;
            set => Recolor(ref _fillColor, value);
        }

        /// <summary>The colour of the grid lines. The background's gives none.</summary>
        public ushort GridColor
        {
            get => _gridColor;
            set => Recolor(ref _gridColor, value);
        }

        /// <summary>The colour behind it all.</summary>
        public ushort Background
        {
            get => _background;
            set => Recolor(ref _background, value);
        }

        /// <summary>Forgets every sample, and draws nothing yet.</summary>
        public void Clear()
        {
            _levels[0] = Empty;
            Words.Repeat(_levels, 0, 1, _levels.Length);
            _tip = _width - 1;
            _parity = 0;
            Invalidate();
        }

        /// <summary>Takes a sample, and draws nothing yet. One beyond the range counts as its nearer end.</summary>
        public void Add(int value)
        {
            int[] levels = _levels;
            int kept = levels.Length - _spacing;
            int travel = _height > 2 ? (_height - 2) * Pixel : 0;
            int level = Pixel + travel - OnScale(value, _minimum, _maximum, travel);
            int last = levels[levels.Length - 1];
            if (last == Empty)
            {
                // The first sample is a dot.
                for (int i = levels.Length - Levels + 1; i < levels.Length; i++)
                {
                    levels[i] = level;
                }

                Advance(1);
                return;
            }

            Array.Copy(levels, _spacing, levels, 0, kept);
            for (int step = 1; step <= _spacing; step++)
            {
                levels[kept++] = last + ((level - last) * step / _spacing);
            }

            Advance(_spacing);
        }

        /// <summary>Takes a sample and shows it.</summary>
        public void Show(int value)
        {
            Target.EnsureReady();
            Add(value);
            Show();
        }

        /// <summary>Shows the samples taken so far.</summary>
        public void Show()
        {
            bool known = BeginShow() && _unpainted + Gap < _width && _column.PixelOrder == Target.PixelOrder;
            int fresh = _unpainted;
            if (!known)
            {
                _column.Image.Prepare(Target.PixelOrder);
                _picture?.Image.Prepare(Target.PixelOrder);
                _painter.SetColors(Target.PixelOrder, Color, _fillColor, _gridColor, _background);
                fresh = 0;
                while (fresh < _width && _levels[_width - fresh] != Empty)
                {
                    fresh++;
                }
            }

            if (_picture == null)
            {
                Sweep(known, fresh);
            }
            else if (!known || fresh > 0)
            {
                Scroll(_picture, known, fresh);
            }

            _unpainted = 0;
            EndShow();
        }

        private void Advance(int columns)
        {
            _tip = (_tip + columns) % _width;
            _parity ^= columns & 1;
            _unpainted = _unpainted < _width ? _unpainted + columns : _width;
        }

        private void Scroll(Canvas picture, bool known, int fresh)
        {
            ushort[] pixels = picture.Ram!;
            ushort[] column = _column.Ram!;
            int width = _width;
            picture.EnsureReady();
            if (known)
            {
                // What this carries from the start of one row to the end of the row above is then painted over.
                Array.Copy(pixels, fresh, pixels, 0, pixels.Length - fresh);
            }
            else
            {
                PaintEmpty(picture, 0, 0, width - fresh);
            }

            for (int age = 0; age < fresh; age++)
            {
                DrawColumn(age);
                for (int row = 0, at = -1 - age, height = _height; row < height;)
                {
                    pixels[at += width] = column[row++];
                }
            }

            Target.DrawCanvas(_x, _y, picture);
        }

        private void Sweep(bool known, int fresh)
        {
            int gap = Gap < _width / 4 ? Gap : _width / 4;
            fresh = fresh < _width - gap ? fresh : _width - gap;
            for (int age = 0; age < fresh; age++)
            {
                DrawColumn(age);
                Target.DrawCanvas(_x + ((_tip + _width - age) % _width), _y, _column);
            }

            // Ahead of the tip: the columns that the gap has moved on to, or else all that hold no curve.
            int from = known && fresh < gap ? _tip + 1 + gap - fresh : _tip + 1;
            int to = _tip + 1 + (known ? gap : _width - fresh);
            if (known)
            {
                _painter.Draw(_column.Ram!, 0, Empty, Empty, Empty, Empty);
                for (; from < to; from++)
                {
                    Target.DrawCanvas(_x + (from % _width), _y, _column);
                }
            }
            else
            {
                PaintEmpty(Target, _x + from, _y, (to < _width ? to : _width) - from);
                PaintEmpty(Target, _x, _y, to - _width);
            }
        }

        // The newest column has an age of 0.
        private void DrawColumn(int age)
        {
            int[] levels = _levels;
            int first = _width - 1 - age;
            _painter.Draw(
                _column.Ram!, (_parity + age) & 1, levels[first], levels[first + 1], levels[first + 2], levels[first + 3]);
        }

        private void PaintEmpty(Surface surface, int x, int y, int width)
        {
            for (int row = 0, line; row < _height && width > 0; row = line + 1)
            {
                line = _painter.GridLineFrom(row);
                surface.FillRectangle(x, y + row, width, line - row, _background);
                surface.FillRectangle(x, y + line, width, 1, _gridColor);
            }
        }
    }
}
