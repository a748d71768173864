using NfDisplayDrivers;
using NfDisplayDrivers.Widgets;

namespace Clock
{
    /// <summary>For 240x240, square or round: a clock with three hands.</summary>
    public sealed class ClockScreen
    {
        private const ushort Face = 0xF79D, Ink = 0x18E5, Faint = 0x7BD0;

        private readonly Dial _dial = new(120, 120, 114, intervals: 60, majorEvery: 5) { Color = Ink, MinorColor = Faint };
        private readonly Backdrop _backdrop;
        private readonly ClockHands _hands;

        public ClockScreen(Surface display)
        {
            _dial.SetNumbers(new TextStyle(Numerals.Load(), Ink, Face));

            // A band this large holds the box around a hand at any angle, so the dial is drawn once for each move.
            _backdrop = new Backdrop(display, DrawFace, bandHeight: 60);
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

        private void DrawFace(Surface band)
        {
            band.Clear(Face);
            _dial.Draw(band);
        }
    }
}
