using System;

namespace NfDisplayDrivers
{
    /// <summary>
    /// Scrolls a band of the screen in hardware, without sending a pixel. The chip moves only its own rows, so a line is a row of
    /// the screen at 0 and 180 degrees, and a column at 90 and 270. Drawing goes on addressing the unscrolled lines.
    /// </summary>
    /// <remarks>
    /// While a <c>TextConsole</c> scrolls the display, every member throws <see cref="InvalidOperationException"/>.
    /// </remarks>
    public abstract class Scroller
    {
        internal bool IsStarted;

        private protected readonly Display Display;

        // The band in the RAM's own rows, and how far it is turned. A length of 0 means that the chip has never scrolled.
        private protected int Top;
        private protected int Length;
        private protected int Shift;

        private readonly int _step;
        private bool _isLent;

        /// <summary>The chip moves its rows <paramref name="step"/> at a time.</summary>
        private protected Scroller(Display display, int step)
        {
            Display = display;
            _step = step;
        }

        /// <summary>
        /// Makes the lines between two fixed bands scroll, from offset 0. A change of rotation or mirroring stops it.
        /// </summary>
        /// <param name="fixedBefore">The lines that stay still at the top, or in landscape at the left.</param>
        /// <param name="fixedAfter">
        /// The lines that stay still at the other end. At least one line has to be left to scroll.
        /// </param>
        /// <exception cref="InvalidOperationException">A <see cref="DcsDisplay"/> is in partial mode.</exception>
        /// <exception cref="ArgumentException">On an SSD1783, the band is not two or more whole blocks of 4 lines.</exception>
        public void Start(int fixedBefore = 0, int fixedAfter = 0)
        {
            int height = Display.Panel.Height;
            Require.InRange(fixedBefore, 0, height - 1, nameof(fixedBefore));
            Require.InRange(fixedAfter, 0, height - 1 - fixedBefore, nameof(fixedAfter));
            EnsureFree();
            int top = TopOf(fixedBefore, fixedAfter);
            int length = height - fixedBefore - fixedAfter;
            if (Refusal(top, length) is Exception refusal)
            {
                throw refusal;
            }

            Display.BeginChange();
            Top = top;
            Length = length;
            Shift = 0;
            IsStarted = true;
            Write();
            Display.EndChange();
        }

        /// <summary>
        /// Shows the band's line <paramref name="offset"/> at its start; the lines before it follow the last one.
        /// Any offset is taken modulo the band's length. It does not allocate, except for one byte transfer to a 4-wire SSD1783.
        /// </summary>
        /// <exception cref="InvalidOperationException">Scrolling has not been started.</exception>
        /// <exception cref="ArgumentException">On an SSD1783, the offset is not a multiple of 4.</exception>
        public void ScrollTo(int offset)
        {
            EnsureFree();
            Move(offset);
        }

        /// <summary>Shows every line where it was drawn again.</summary>
        public void Stop()
        {
            EnsureFree();
            Halt();
        }

        /// <summary>As <see cref="Start"/>, for a console, which has the scroller to itself until <see cref="Halt"/>.</summary>
        internal bool TryLend(int top, int height, int step)
        {
            int fixedAfter = Display.Height - top - height;
            if (IsStarted || Display.SwapsAxes || step % _step != 0
                || Refusal(TopOf(top, fixedAfter), height) != null)
            {
                return false;
            }

            try
            {
                Start(top, fixedAfter);
                return _isLent = true;
            }
            finally
            {
                // After a failure there is no console that could stop it.
                IsStarted = _isLent;
            }
        }

        internal void Move(int offset)
        {
            if (!IsStarted)
            {
                throw new InvalidOperationException("Call Start first; a change of rotation stops scrolling.");
            }

            if (offset % _step != 0)
            {
                throw Require.Invalid("offset must be a multiple of {0}.", _step);
            }

            Display.BeginChange();
            offset %= Length;
            Shift = (Length + (Display.ReversesRows ? -offset : offset)) % Length;
            WriteStart();
            Display.EndChange();
        }

        /// <summary>Stops in any state: whatever unblocks the display, waking or recovering, calls <see cref="Write"/>.</summary>
        internal void Halt()
        {
            if (!IsStarted)
            {
                return;
            }

            IsStarted = _isLent = false;
            Shift = 0;
            if (!Display.Blocked)
            {
                Display.BeginChange();
                Write();
                Display.EndChange();
            }
        }

        /// <summary>Sends the whole state.</summary>
        internal abstract void Write();

        private protected abstract void WriteStart();

        /// <summary>Why the chip cannot scroll these rows of RAM just now; null if it can.</summary>
        private protected abstract Exception? Refusal(int top, int length);

        private int TopOf(int fixedBefore, int fixedAfter) =>
            Display.Panel.OffsetY + (Display.ReversesRows ? fixedAfter : fixedBefore);

        private void EnsureFree()
        {
            Display.EnsureReady();
            if (_isLent)
            {
                throw new InvalidOperationException("A TextConsole is scrolling the display: dispose it first.");
            }
        }
    }
}
