using NfDisplayDrivers.Widgets;

namespace NfDisplayDrivers.Controls
{
    /// <summary>
    /// Works the controls of a backdrop from any source: a finger through <see cref="Touch"/>, and buttons or an encoder through
    /// <see cref="Turn"/> and <see cref="Push"/>. Call it from your loop, on the thread that draws. Each call runs the handlers
    /// of what it changes, and then shows every change. While the display sleeps, the showing waits.
    /// </summary>
    public sealed class ControlInput
    {
        // One of the two is null.
        private readonly Backdrop? _backdrop;
        private readonly PageSet? _pages;

        private Control? _touched;
        private Control? _focus;
        private bool _isTouching;
        private bool _isPushing;
        private bool _isPushOnFocus;
        private bool _isAdjusting;

        /// <summary>Works the controls of one backdrop.</summary>
        public ControlInput(Backdrop backdrop) => _backdrop = backdrop ?? throw Require.Missing(nameof(backdrop));

        /// <summary>Works the controls of whichever page is in sight.</summary>
        public ControlInput(PageSet pages) => _pages = pages ?? throw Require.Missing(nameof(pages));

        /// <summary>
        /// The control that <see cref="Push"/> works, which has a rim. It is null until the first <see cref="Turn"/> or
        /// <see cref="Push"/>, and after a touch. If its control stops taking input, it goes to the first that does.
        /// </summary>
        public Control? Focus
        {
            get => _focus;
            set
            {
                if (value != _focus)
                {
                    _isAdjusting = _isPushOnFocus = false;
                    _focus?.SetPressed(false);
                    _focus?.SetFocus(false);
                    _focus = value;
                    value?.SetFocus(true);
                }
            }
        }

        private Backdrop? Page => _backdrop ?? _pages!.Current;

        /// <summary>Tells where the finger is now, in the picture's coordinates. Call it also while nothing touches.</summary>
        /// <param name="isPressed">Whether there is a finger. If not, the coordinates do not count.</param>
        /// <param name="x">Its column.</param>
        /// <param name="y">Its row.</param>
        public void Touch(bool isPressed, int x, int y)
        {
            DropWhatIsOutOfReach();
            bool lands = isPressed && !_isTouching;
            _isTouching = isPressed;
            if (lands)
            {
                Focus = null;
                _touched = ControlAt(x, y);
                _touched?.Grab(x, y);
            }
            else if (isPressed)
            {
                _touched?.Drag(x, y);
            }
            else if (_touched is Control lifted)
            {
                _touched = null;
                if (lifted.Drop())
                {
                    lifted.Click()?.Invoke();
                }
            }

            ShowChanges();
        }

        /// <summary>
        /// Moves the focus by an encoder's steps, or by 1 and -1 for two buttons, round the controls in the order of their
        /// making. After a push on a slider or a list, it adjusts that instead, until the next push.
        /// </summary>
        public void Turn(int steps)
        {
            DropWhatIsOutOfReach();
            if (steps != 0 && _isAdjusting)
            {
                _focus!.Adjust(steps);
            }
            else if (steps != 0 && _touched == null)
            {
                Focus = Neighbour(steps);
            }

            ShowChanges();
        }

        /// <summary>Tells whether the key that works the focus is down now. Its release clicks.</summary>
        public void Push(bool isDown)
        {
            DropWhatIsOutOfReach();
            bool wasDown = _isPushing;
            _isPushing = isDown;
            if (isDown && !wasDown && _touched == null)
            {
                // With no focus yet, the push only shows where it is.
                _isPushOnFocus = _focus != null;
                _focus?.SetPressed(true);
                Focus ??= Neighbour(1);
            }
            else if (!isDown && _isPushOnFocus)
            {
                _isPushOnFocus = false;
                _isAdjusting = _focus!.IsAdjustable && !_isAdjusting;
                if (!_isAdjusting)
                {
                    _focus.SetPressed(false);
                    _focus.Click()?.Invoke();
                }
            }

            ShowChanges();
        }

        private void ShowChanges()
        {
            if (_focus != null)
            {
                DropWhatIsOutOfReach();
            }

            if (Page is Backdrop page && page.Dirty.End > 0 && page.Target is not Display { IsAsleep: true })
            {
                page.Send(null);
            }
        }

        // A handler or the program may have changed the page, opened a dialog, or hidden or disabled a control.
        private void DropWhatIsOutOfReach()
        {
            if (_touched != null && !Reaches(_touched, OpenDialog()))
            {
                _touched.SetPressed(false);
                _touched = null;
            }

            if (_focus != null && !Reaches(_focus, OpenDialog()))
            {
                Focus = null;
                Focus = Neighbour(1);
            }
        }

        private bool Reaches(Control control, Dialog? dialog) =>
            control.Backdrop == Page && control.Owner == dialog && !control.Backdrop!.IsSuspended && control.TakesInput();

        // The one that was opened last lies on top.
        private Dialog? OpenDialog()
        {
            Dialog? open = null;
            for (ScreenPart? part = Page?.Lowest; part != null; part = part.Above)
            {
                if (part is Dialog dialog && dialog.IsOpen)
                {
                    open = dialog;
                }
            }

            return open;
        }

        // The topmost counts. A disabled one shields what lies under it.
        private Control? ControlAt(int x, int y)
        {
            Dialog? dialog = OpenDialog();
            Control? found = null;
            for (ScreenPart? part = Page?.Lowest; part != null; part = part.Above)
            {
                if (part is Control control)
                {
                    bool reaches = Reaches(control, dialog);
                    if (control.Covers(x, y) && (reaches || (control.IsVisible && !control.IsEnabled)))
                    {
                        found = reaches ? control : null;
                    }
                }
            }

            return found;
        }

        /// <summary>The control so many places from the focus. Without a focus, 1 is the first and -1 the last.</summary>
        private Control? Neighbour(int steps)
        {
            Dialog? dialog = OpenDialog();
            int count = 0;
            int place = steps > 0 ? -1 : 0;
            for (Control? each = Next(Page?.Lowest, dialog); each != null; each = Next(each.Above, dialog), count++)
            {
                place = each == _focus ? count : place;
            }

            Control? control = Next(Page?.Lowest, dialog);
            for (place = count == 0 ? 0 : (place + (steps % count) + (2 * count)) % count; place > 0; place--)
            {
                control = Next(control!.Above, dialog);
            }

            return control;
        }

        /// <summary>The first control from a part upwards that takes input.</summary>
        private Control? Next(ScreenPart? part, Dialog? dialog)
        {
            while (part != null && !(part is Control control && Reaches(control, dialog)))
            {
                part = part.Above;
            }

            return (Control?)part;
        }
    }
}
