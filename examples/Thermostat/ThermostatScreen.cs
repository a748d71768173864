using NfDisplayDrivers;
using NfDisplayDrivers.Widgets;

namespace Thermostat
{
    /// <summary>For 240x240, square or round: a ring and a large reading over a gradient.</summary>
    public sealed class ThermostatScreen
    {
        private const ushort Amber = 0xFD89, Slate = 0x6B11;

        private readonly Image _face = Face.Load();
        private readonly Backdrop _backdrop;
        private readonly RingGauge _ring;
        private readonly TextField _reading;

        public ThermostatScreen(Surface display)
        {
            _backdrop = new Backdrop(display, band => band.DrawImage(0, 0, _face));
            _ring = new RingGauge(_backdrop, 120, 120, 108, 7, minimum: 100, maximum: 300, startAngle: -120, sweepAngle: 240)
            {
                Color = Amber,
                TrackColor = Slate,
            };
            var digits = new TextStyle(LargeDigits.Load()) { Alignment = TextAlignment.Center };
            _reading = new TextField(_backdrop, 40, 82, 160, digits);
        }

        /// <summary>Paints everything in one pass. Temperatures are in tenths of a degree.</summary>
        public void Draw(int tenths)
        {
            _backdrop.Suspend();
            ShowOnRing(tenths);
            ShowReading(tenths);
            _backdrop.Draw();
        }

        public void ShowOnRing(int tenths) => _ring.Show(tenths);

        public void ShowReading(int tenths) => _reading.Show(tenths, decimals: 1);
    }
}
