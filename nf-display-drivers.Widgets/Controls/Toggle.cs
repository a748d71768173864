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
        private const int UsualHeight = 27;
        private const int LeastWidth = 28;

        private readonly int _radius;
        private readonly int _travel;
        private ushort _trackColor = DefaultColors.Groove;
        private bool _isOn;

        /// <summary>Makes a switch that is off. Its box is from 28x16 to 4,096x4,096 pixels.</summary>
        public Toggle(Backdrop backdrop, int x, int y, int width, int height)
            : base(backdrop, x, y, Side(width, nameof(width), LeastWidth), height, DefaultColors.Accent)
        {
            long room = Numbers.Min(height - (2 * PressedRim), (width - (2 * PressedRim)) * 5 / 9);
            _radius = (int)(Numbers.Min(room, Numbers.Max(UsualHeight, height * 9 / 16)) - 1) / 2;
            _travel = _radius * 7 / 4;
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
                    MarkPress();
                }
            }
        }

        /// <summary>The colour of the track while it is off.</summary>
        public ushort TrackColor
        {
            get => _trackColor;
            set => Recolor(ref _trackColor, value);
        }

        private int Middle => Box.Top + ((Height - 1) / 2);

        // The centre of the track's left end. The track is as far from the box's right edge as from its top, if there is room.
        private int Start =>
            (int)Numbers.Max(Box.Right - 1 - (Height / 2) - _travel, Box.Left + ((Width - 1 - _travel) / 2));

        internal override void Click()
        {
            IsOn = !_isOn;
            Repaint();
            Changed?.Invoke();
        }

        private protected override void MarkPress() =>
            MarkBox(Start - _radius, Middle - _radius, Start + _travel + _radius + 1, Middle + _radius + 1);

        private protected override void PaintFace(Surface band)
        {
            int start = Start;
            int middle = Middle;
            int radius = _radius;
            int height = (2 * radius) + 1;
            band.FillSmoothRoundedRectangle(
                start - radius, middle - radius, _travel + height, height, height, BrushOf(_isOn ? Color : _trackColor));
            int knob = IsPressed ? radius - (radius / 12) : radius - 1 - (radius / 6);
            band.FillSmoothCircle(_isOn ? start + _travel : start, middle, knob, BrushOf(Rgb565.White));
        }
    }
}
