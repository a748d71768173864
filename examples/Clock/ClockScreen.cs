using NfDisplayDrivers;
using NfDisplayDrivers.Widgets;

namespace Clock
{
    /// <summary>For 240x240, square or round: a clock with three hands.</summary>
    public sealed class ClockScreen
    {
        private const ushort Ink = 0x18E5;

        private readonly Image _face = Face.Load();
        private readonly Backdrop _backdrop;
        private readonly ClockHands _hands;

        public ClockScreen(Surface display)
        {
            _backdrop = new Backdrop(display, band => band.DrawImage(0, 0, _face));
            _hands = new ClockHands(_backdrop, 120, 120, length: 92) { Color = Ink, SecondColor = 0xE1C5 };
        }

        /// <summary>Paints everything in one pass. Times are in seconds since midnight.</summary>
        public void Draw(int seconds)
        {
            _backdrop.Suspend();
            Show(seconds);
            _backdrop.Draw();
        }

        /// <summary>Moves the hands. The same time again costs next to nothing.</summary>
        public void Show(int seconds) => _hands.Show(0, 0, seconds);
    }
}
