using System;
using NfDisplayDrivers.Widgets;

namespace NfDisplayDrivers.Controls
{
    /// <summary>
    /// A switch that is on or off. It stands at the right end of its box, and a tap anywhere in the box flips it, so the box can
    /// take in a label that the backdrop shows.
    /// </summary>
    public sealed class Toggle : Control
    {
        // A switch of this height suits a finger. It grows only in a box that is more than 48 pixels high.
        private const int UsualHeight = 23;
        private const int LeastWidth = 28;

        private readonly int _radius;
        private readonly int _travel;

        // The centre of the track's left end, from the box's corner.
        private readonly int _start;
        private readonly int _middle;

        private ushort _trackColor = DefaultColors.Groove;
        private bool _isOn;

        /// <summary>Makes a switch that is off. Its box is from 28x16 to 4,096x4,096 pixels.</summary>
        public Toggle(Backdrop backdrop, int x, int y, int width, int height)
            : base(backdrop, x, y, Side(width, nameof(width), LeastWidth), height, DefaultColors.Accent)
        {
            long room = Numbers.Min(height - (2 * PressedRim), (width - (2 * PressedRim)) / 2);
            _radius = (int)(Numbers.Min(room, Numbers.Max(UsualHeight, height / 2)) - 1) / 2;
            _travel = _radius * 2;
            _middle = (height - 1) / 2;

            // The track is as far from the box's right edge as from its top, if there is room.
            _start = (int)Numbers.Max(width - 1 - (height / 2) - _travel, (width - 1 - _travel) / 2);
        }

        /// <summary>Your code for when the user has flipped it. Setting <see cref="IsOn"/> does not call it.</summary>
        public Action? Changed { get; set; }

        /// <summary>Whether it is on, with its knob at the right on a track of <see cref="Part.Color"/>.</summary>
        public bool IsOn
        {
            get => _isOn;
            set
            {
                if (value != _isOn)
                {
                    _isOn = value;
                    MarkIfLost(Box);
                    MarkAround(0, _travel, _radius);
                }
            }
        }

        /// <summary>The colour of the track while it is off.</summary>
        public ushort TrackColor
        {
            get => _trackColor;
            set => Recolor(ref _trackColor, value);
        }

        private int KnobRadius => _radius - 1 - (_radius / 5);

        internal override Action? Click()
        {
            IsOn = !_isOn;
            return Changed;
        }

        private protected override void MarkPress() => MarkAround(_isOn ? _travel : 0, _isOn ? _travel : 0, KnobRadius);

        private protected override void PaintFace(Surface band)
        {
            int start = Box.Left + _start;
            int middle = Box.Top + _middle;
            int radius = _radius;
            int height = (2 * radius) + 1;
            band.FillSmoothRoundedRectangle(
                start - radius, middle - radius, _travel + height, height, height, BrushOf(_isOn ? Color : _trackColor));
            band.FillSmoothCircle(_isOn ? start + _travel : start, middle, KnobRadius, BrushOf(KnobColor));
        }

        private void MarkAround(int from, int to, int reach)
        {
            int start = Box.Left + _start;
            int middle = Box.Top + _middle;
            MarkBox(start + from - reach, middle - reach, start + to + reach + 1, middle + reach + 1);
        }
    }
}
