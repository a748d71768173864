using System;
using NfDisplayDrivers.Widgets;

namespace NfDisplayDrivers.Controls
{
    /// <summary>
    /// A knob on a track, which runs from the left, or from the bottom if its box is taller than it is wide. The knob goes to the
    /// finger and follows it, also outside the box.
    /// </summary>
    public sealed class Slider : Control
    {
        // A knob of this radius suits a finger. It grows only in a box that is more than 48 pixels across.
        private const int UsualRadius = 8;

        private readonly int _minimum;
        private readonly int _maximum;
        private readonly bool _isUpright;

        // The knob's radius, and how far its centre travels.
        private readonly int _radius;
        private readonly int _travel;

        // From each end of the box to the end of that travel, and from its side to the track's middle.
        private readonly int _margin;
        private readonly int _middle;

        private ushort _trackColor = DefaultColors.Groove;
        private int _step = 1;
        private int _value;
        private int _position;

        /// <summary>Makes a slider at its minimum. Each side of its box is from 16 to 4,096 pixels.</summary>
        public Slider(Backdrop backdrop, int x, int y, int width, int height, int minimum = 0, int maximum = 100)
            : base(Checked(backdrop, minimum, maximum), x, y, width, height, DefaultColors.Accent)
        {
            _value = _minimum = minimum;
            _maximum = maximum;
            _isUpright = height > width;
            int across = _isUpright ? width : height;
            _middle = (across - 1) / 2;
            _radius = (int)Numbers.Min(_middle - PressedRim + 1, Numbers.Max(UsualRadius, across / 6));
            _margin = _radius + PressedRim - 1;
            _travel = (int)Numbers.Max((_isUpright ? height : width) - 1 - (2 * _margin), 1);
        }

        /// <summary>Your code for each change that the user makes. Setting <see cref="Value"/> does not call it.</summary>
        public Action? Changed { get; set; }

        /// <summary>Its value. One beyond the range counts as its nearer end.</summary>
        public int Value
        {
            get => _value;
            set
            {
                _value = Numbers.Clamp(value, _minimum, _maximum);
                int before = _position;
                _position = OnScale(_value, _minimum, _maximum, _travel);
                if (_position != before)
                {
                    MarkIfLost(Box);
                    MarkKnob(before < _position ? before : _position, before < _position ? _position : before);
                }
            }
        }

        /// <summary>What an encoder's step adds. A finger picks the minimum plus a multiple of it, or the maximum.</summary>
        public int Step
        {
            get => _step;
            set => _step = value >= 1 ? value : throw Require.OutOfRange(value, 1, int.MaxValue, nameof(Step));
        }

        /// <summary>The colour of the track beyond the knob. Before it the track has <see cref="Part.Color"/>.</summary>
        public ushort TrackColor
        {
            get => _trackColor;
            set => Recolor(ref _trackColor, value);
        }

        internal override bool IsAdjustable => true;

        internal override void Drag(int x, int y)
        {
            SetPressed(true);
            long range = (long)_maximum - _minimum;
            long along = Numbers.Clamp((_isUpright ? Box.Bottom - 1L - y : (long)x - Box.Left) - _margin, 0, _travel);
            long steps = ((2 * along * range) + ((long)_travel * _step)) / (2L * _travel * _step);
            Choose(along == _travel ? _maximum : _minimum + (steps * _step));
        }

        internal override void Adjust(int steps) => Choose(_value + ((long)steps * _step));

        private protected override void MarkPress() => MarkKnob(_position, _position);

        private protected override void PaintFace(Surface band)
        {
            FillTrack(band, _position, _travel, _travel, _trackColor);
            FillTrack(band, 0, _position, 0, Color);
            band.FillSmoothCircle(ColumnAt(_position), RowAt(_position), _radius, BrushOf(KnobColor));
        }

        // Before the base constructor, which puts the slider on its backdrop.
        private static Backdrop Checked(Backdrop backdrop, int minimum, int maximum)
        {
            CheckRange(minimum, maximum);
            return backdrop;
        }

        private void Choose(long wanted)
        {
            int value = Numbers.Clamp(wanted, _minimum, _maximum);
            if (value != _value)
            {
                Value = value;
                Changed?.Invoke();
            }
        }

        private int ColumnAt(int position) => Box.Left + (_isUpright ? _middle : _margin + position);

        private int RowAt(int position) => _isUpright ? Box.Bottom - 1 - _margin - position : Box.Top + _middle;

        private void MarkKnob(int from, int to) =>
            MarkBox(ColumnAt(from) - _radius, RowAt(to) - _radius, ColumnAt(to) + _radius + 1, RowAt(from) + _radius + 1);

        // Only the outer end is round, since the knob hides the other.
        private void FillTrack(Surface band, int from, int to, int end, ushort color)
        {
            int half = (_radius + 1) / 3;
            SmoothBrush brush = BrushOf(color);
            band.FillSmoothRoundedRectangle(
                ColumnAt(end) - half, RowAt(end) - half, (2 * half) + 1, (2 * half) + 1, half + 1, brush);
            if (_isUpright)
            {
                band.FillBox(ColumnAt(0) - half, RowAt(to), ColumnAt(0) + half + 1, RowAt(from) + 1, brush.Color);
            }
            else
            {
                band.FillBox(ColumnAt(from), RowAt(0) - half, ColumnAt(to) + 1, RowAt(0) + half + 1, brush.Color);
            }
        }
    }
}
