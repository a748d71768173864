using NfDisplayDrivers;
using NfDisplayDrivers.Widgets;

namespace Thermostat
{
    /// <summary>For 240x240, square or round: a ring and a large reading over a gradient.</summary>
    public sealed class ThermostatScreen
    {
        private const ushort Dusk = 0x10A6, Ember = 0x7944, Amber = 0xFD89, Slate = 0x6B11;

        // In a field, because a literal would allocate at each use.
        private readonly string _caption = "Heating";
        private readonly TextStyle _label = new(LabelFont.Load(), Rgb565.White, Ember);
        private readonly Image _flame = Flame.Load();
        private readonly GradientFill _glow = new(176, Dusk, Ember);
        private readonly Backdrop _backdrop;
        private readonly RingGauge _ring;
        private readonly TextField _reading;

        public ThermostatScreen(Surface display)
        {
            _backdrop = new Backdrop(display, DrawBackdrop, bandHeight: 35);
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

        private void DrawBackdrop(Surface band)
        {
            // The label and the icon lie on plain colour, where they are quickest to draw.
            _glow.Draw(band, 0, 0, 240);
            band.FillRectangle(0, 176, 240, 64, Ember);
            band.DrawImage(82, 181, _flame);
            band.DrawText(104, 184, _caption, _label);
        }
    }
}
