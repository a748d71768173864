using System;

namespace NfDisplayDrivers
{
    /// <summary>
    /// Scrolls a band of the screen in hardware, without sending a pixel. The chip moves only its own rows, so a line is a row of
    /// the screen at 0 and 180 degrees, and a column at 90 and 270. Drawing goes on addressing the unscrolled lines.
    /// </summary>
    /// <remarks>While a <c>TextConsole</c> scrolls the display, every member throws <see cref="InvalidOperationException"/>.</remarks>
    public sealed class Scroller
    {
        private readonly DcsDisplay _display;

        // The band in the RAM's own rows, and how far it is turned. A length of 0 means that the chip has never scrolled.
        private int _top;
        private int _length;
        private int _shift;
        private bool _isLent;

        internal Scroller(DcsDisplay display) => _display = display;

        internal bool IsStarted { get; private set; }

        /// <summary>Makes the lines between two fixed bands scroll, from offset 0. A change of rotation or mirroring stops it.</summary>
        /// <param name="fixedBefore">The lines that stay still at the top, or in landscape at the left.</param>
        /// <param name="fixedAfter">The lines that stay still at the other end. At least one line has to be left to scroll.</param>
        /// <exception cref="InvalidOperationException">The display is in partial mode.</exception>
        public void Start(int fixedBefore = 0, int fixedAfter = 0)
        {
            Panel panel = _display.Panel;
            Require.InRange(fixedBefore, 0, panel.Height - 1, nameof(fixedBefore));
            Require.InRange(fixedAfter, 0, panel.Height - 1 - fixedBefore, nameof(fixedAfter));
            EnsureFree();
            DcsDisplay.RefuseBothRowModes(_display.IsPartial);
            _display.BeginChange();
            _top = panel.OffsetY + (_display.Orientation.ReversesRows ? fixedAfter : fixedBefore);
            _length = panel.Height - fixedBefore - fixedAfter;
            _shift = 0;
            IsStarted = true;
            Write();
            _display.EndChange();
        }

        /// <summary>
        /// Shows the band's line <paramref name="offset"/> at its start; the lines before it follow the last one.
        /// Any offset is taken modulo the band's length. It does not allocate.
        /// </summary>
        /// <exception cref="InvalidOperationException">Scrolling has not been started.</exception>
        public void ScrollTo(int offset)
        {
            EnsureFree();
            Move(offset);
        }

        /// <summary>Shows every line where it was drawn again.</summary>
        public void Stop()
        {
            EnsureFree();
            _display.StopBandScroll();
        }

        /// <summary>As <see cref="Start"/>, for a console, which has the scroller to itself until <see cref="Forget"/>.</summary>
        internal void Lend(int fixedBefore, int fixedAfter)
        {
            try
            {
                Start(fixedBefore, fixedAfter);
                _isLent = true;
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

            _display.BeginChange();
            offset %= _length;
            _shift = (_length + (_display.Orientation.ReversesRows ? -offset : offset)) % _length;
            WriteStart();
            _display.EndChange();
        }

        /// <summary>Stops, but leaves telling the chip to the next <see cref="Write"/>.</summary>
        internal void Forget()
        {
            IsStarted = _isLent = false;
            _shift = 0;
        }

        /// <summary>Sends the state to a chip that is not in partial mode.</summary>
        internal void Write()
        {
            if (_length == 0)
            {
                return;
            }

            // The three areas add up to the RAM's rows, not the glass's (ST7789H2 9.1.25).
            int bottom = _display.Panel.RamHeight - _top - _length;
            _display.Send(
                Dcs.ScrollArea, (byte)(_top >> 8), (byte)_top, (byte)(_length >> 8), (byte)_length, (byte)(bottom >> 8), (byte)bottom);

            // Also when stopped: only the GC9102's datasheet says that NORON is enough (6.2.25).
            WriteStart();
            if (!IsStarted)
            {
                _display.Send(Dcs.NormalMode);
            }
        }

        private void WriteStart()
        {
            DisplayBus bus = _display.Bus;
            bus.Command(Dcs.ScrollStart);
            bus.Word(_top + _shift);
            bus.Finish();
        }

        private void EnsureFree()
        {
            _display.EnsureReady();
            if (_isLent)
            {
                throw new InvalidOperationException("A TextConsole is scrolling the display: dispose it first.");
            }
        }
    }
}
