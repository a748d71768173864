using NfDisplayDrivers.Widgets;

namespace NfDisplayDrivers.Controls
{
    /// <summary>
    /// A part that a <see cref="ControlInput"/> works. Making one draws nothing. What you set on it shows at that input's next
    /// call, or at once with <see cref="Show"/>.
    /// </summary>
    public abstract class Control : Part
    {
        /// <summary>The widest rim. What a control draws inside its box keeps this far from the edge.</summary>
        private protected const int PressedRim = 4;

        private const int FocusRim = 2;
        private const int ShortestSide = 4 * PressedRim;
        private const ushort DisabledGray = 0x630C;

        // All controls share one, and lock it.
        private static SmoothBrush? s_brush;

        /// <summary>The dialog that it belongs to, if any.</summary>
        internal Dialog? Owner;

        private ushort _rimColor = 0xCF1F;
        private int _cornerRadius = 10;
        private bool _isEnabled = true;
        private bool _isPressed;
        private bool _hasFocus;

        private protected Control(Backdrop backdrop, int x, int y, int width, int height, ushort color)
            : base(backdrop, x, y, Side(width, nameof(width), ShortestSide), Side(height, nameof(height), ShortestSide), color) =>
            s_brush ??= SmoothBrush.ForSmallBoxes();

        /// <summary>Whether it takes input. A button, toggle or slider that does not is greyed.</summary>
        public bool IsEnabled
        {
            get => _isEnabled;
            set
            {
                if (value != _isEnabled)
                {
                    _isEnabled = value;
                    BeginChange();
                    Invalidate();
                    EndChange();
                }
            }
        }

        /// <summary>Whether a finger or the key holds it, or an encoder is adjusting it.</summary>
        public bool IsPressed => _isPressed;

        /// <summary>The colour of the rim around its box, which shows the focus.</summary>
        public ushort RimColor
        {
            get => _rimColor;
            set => Recolor(ref _rimColor, value);
        }

        /// <summary>The radius of the rim's corners, and of a button's. It is 10 at first.</summary>
        public int CornerRadius
        {
            get => _cornerRadius;
            set
            {
                _cornerRadius = Numbers.Clamp(value, 0, LongestSide);
                MarkIfLost(Box);
                Invalidate();
            }
        }

        /// <summary>Whether a push of the key hands it the encoder's steps, until the next push.</summary>
        internal virtual bool IsAdjustable => false;

        /// <summary>Whether it looks pressed by having a wide rim.</summary>
        private protected virtual bool HasPressedRim => false;

        /// <summary>Whether it draws anything while it is enabled and left alone.</summary>
        private protected virtual bool HasFace => true;

        /// <summary>White, or tinted while it is pressed.</summary>
        private protected ushort KnobColor => _isPressed ? Rgb565.Blend(Rgb565.White, Color, 96) : Rgb565.White;

        /// <summary>Shows it as it is now.</summary>
        public void Show() => Repaint();

        internal virtual bool TakesInput() => _isEnabled && IsVisible;

        internal bool Covers(int x, int y) => x >= Box.Left && x < Box.Right && y >= Box.Top && y < Box.Bottom;

        internal void SetPressed(bool isPressed)
        {
            if (isPressed != _isPressed)
            {
                _isPressed = isPressed;
                BeginChange();
                MarkPress();
                EndChange();
            }
        }

        internal void SetFocus(bool hasFocus)
        {
            _hasFocus = hasFocus;
            BeginChange();
            MarkRim();
            EndChange();
        }

        /// <summary>A finger has come down on it.</summary>
        internal virtual void Grab(int x, int y) => Drag(x, y);

        /// <summary>That finger is here now, which may be outside the box.</summary>
        internal virtual void Drag(int x, int y) => SetPressed(Covers(x, y));

        /// <summary>That finger has lifted. Returns whether that is a click.</summary>
        internal virtual bool Drop()
        {
            bool wasPressed = _isPressed;
            SetPressed(false);
            return wasPressed;
        }

        /// <summary>A tap or a push of the key has ended on it. If it is adjustable, that ends the adjusting.</summary>
        /// <returns>The handler, for the caller to run: it may paint a page, and each call on the way takes heap.</returns>
        internal virtual System.Action? Click() => null;

        /// <summary>Steps of the encoder, if it is adjustable.</summary>
        internal virtual void Adjust(int steps)
        {
        }

        /// <inheritdoc/>
        protected sealed override void Paint(Surface band)
        {
            lock (s_brush!)
            {
                PaintFace(band);
                int rim = _isPressed && HasPressedRim ? PressedRim : _hasFocus ? FocusRim : 0;
                if (rim > 0)
                {
                    band.DrawSmoothRoundedRectangle(X, Y, Width, Height, _cornerRadius, rim, BrushOf(_rimColor));
                }
            }
        }

        private protected abstract void PaintFace(Surface band);

        // A setter has no Repaint after it that would notice.
        private protected sealed override void MarkIfLost(Claim box)
        {
            if (!box.IsIntact && Absence == Absence.None)
            {
                Backdrop!.Mark(box.Left, box.Top, box.Right, box.Bottom);
            }
        }

        /// <summary>Marks what a press changes.</summary>
        private protected virtual void MarkPress() => MarkRim();

        /// <summary>The brush in a colour, which is greyed while the control is disabled.</summary>
        private protected SmoothBrush BrushOf(ushort color)
        {
            s_brush!.Color = _isEnabled ? color : Rgb565.Blend(color, DisabledGray, 170);
            return s_brush;
        }

        private void MarkRim()
        {
            Claim box = Box;
            int corner = _cornerRadius > PressedRim ? _cornerRadius : PressedRim;
            MarkBox(box.Left, box.Top, box.Right, box.Top + corner);
            MarkBox(box.Left, box.Top + corner, box.Left + PressedRim, box.Bottom - corner);
            MarkBox(box.Right - PressedRim, box.Top + corner, box.Right, box.Bottom - corner);
            MarkBox(box.Left, box.Bottom - corner, box.Right, box.Bottom);
        }

        // What Repaint does for a part that was painted over, but for the sending, which waits until a handler has had its turn.
        private void BeginChange()
        {
            bool drewNothing = (Absence & Absence.Blank) != 0;
            Absence &= ~Absence.Blank;
            if (!Box.IsIntact && Absence == Absence.None && !Backdrop!.IsSuspended)
            {
                Target.Grant(Box);
                if (!drewNothing)
                {
                    Invalidate();
                }
            }
        }

        // A blank part costs its page nothing.
        private void EndChange()
        {
            if (!HasFace && _isEnabled && !_isPressed && !_hasFocus)
            {
                Absence |= Absence.Blank;
            }
        }
    }
}
