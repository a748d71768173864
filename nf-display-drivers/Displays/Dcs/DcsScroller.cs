using System;

namespace NfDisplayDrivers
{
    internal sealed class DcsScroller : Scroller
    {
        internal DcsScroller(DcsDisplay display)
            : base(display, 1)
        {
        }

        // Not for a chip that is in partial mode.
        internal override void Write()
        {
            Display display = Display;
            if (Length == 0)
            {
                return;
            }

            // The three areas add up to the RAM's rows, not the glass's (ST7789H2 9.1.25).
            display.Send(Dcs.ScrollArea, Codes.Words(Top, Length, display.Panel.RamHeight - Top - Length));

            // Also when stopped: only the GC9102's datasheet says that NORON is enough (6.2.25).
            WriteStart();
            if (!IsStarted)
            {
                display.Send(Dcs.NormalMode);
            }
        }

        private protected override void WriteStart()
        {
            DisplayBus bus = Display.Bus;
            bus.Command(Dcs.ScrollStart);
            bus.Word(Top + Shift);
            bus.Finish();
        }

        private protected override Exception? Refusal(int top, int length) =>
            ((DcsDisplay)Display).IsPartial ? DcsDisplay.BothRowModes() : null;
    }
}
