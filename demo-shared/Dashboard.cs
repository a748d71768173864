using NfDisplayDrivers;
using NfDisplayDrivers.Widgets;

namespace Demo
{
    /// <summary>
    /// A gauge, a reading and a chart, laid out for whatever size the screen has. Updating it allocates nothing.
    /// </summary>
    public sealed class Dashboard
    {
        // Below this, there is room for neither a heading nor a number inside the gauge.
        private const int SmallSide = 64;

        // In fields, because a literal would allocate at each use.
        private readonly string _unit = "°";
        private readonly string _title = "Temperature";
        private readonly string _note = "simulated";

        private readonly Thermometer _thermometer = new();
        private readonly Surface _screen;
        private readonly Backdrop _backdrop;
        private readonly TextStyle _label = new(LabelFont.Load(), Theme.Faint, Theme.Ground) { Alignment = TextAlignment.Center };
        private readonly int _margin;
        private bool _wholeDegrees;
        private int _titleY = -1;
        private int _noteX;
        private int _noteY = -1;
        private RingGauge _gauge = null!;
        private TextField _reading = null!;
        private Chart _chart = null!;

        public Dashboard(Surface screen)
        {
            _screen = screen;
            _backdrop = new Backdrop(screen, DrawBackdrop, 8);
            _margin = Min(screen.Width, screen.Height) / 24;
            if (screen.Height < SmallSide)
            {
                LayOutStrip();
            }
            else if (screen.Width < SmallSide)
            {
                LayOutColumn();
            }
            else if (screen.Width == screen.Height)
            {
                LayOutDisc();
            }
            else
            {
                LayOut();
            }

            _backdrop.Suspend();
            ShowOnGauge(_thermometer.Read());
            _backdrop.Draw();
        }

        /// <summary>Takes a reading and shows it.</summary>
        public void Update()
        {
            int reading = _thermometer.Read();
            ShowOnGauge(reading);
            _chart.Show(reading);
        }

        private static int Min(int a, int b) => a < b ? a : b;

        private void ShowOnGauge(int reading)
        {
            _gauge.Show(reading);
            _reading.Show(_wholeDegrees ? (reading + 5) / 10 : reading, _wholeDegrees ? 0 : 1, _unit);
        }

        private void DrawBackdrop(Surface band)
        {
            band.Clear(Theme.Ground);
            if (_titleY >= 0)
            {
                band.DrawText(band.Width / 2, _titleY, _title, _label);
            }

            if (_noteY >= 0)
            {
                band.DrawText(_noteX, _noteY, _note, _label);
            }
        }

        private void LayOutStrip()
        {
            int radius = (_screen.Height / 2) - 2;
            int numberWidth = 40;
            AddGauge(radius, (_screen.Height / 2) + 1, radius);
            AddReading((2 * radius) + 1 + (numberWidth / 2), _screen.Height / 2, numberWidth, _label.Font);
            AddChart((2 * radius) + numberWidth + 2, 0, _screen.Width, _screen.Height);
        }

        private void LayOutColumn()
        {
            int width = _screen.Width;
            _wholeDegrees = true;
            AddGauge(width / 2, width / 2, (width / 2) - 1);
            AddReading(width / 2, width + (_label.LineHeight / 2), width, _label.Font);
            AddChart(0, width + _label.LineHeight + 1, width, _screen.Height);
        }

        // A square screen may be a round one, so everything stays inside the ring.
        private void LayOutDisc()
        {
            int center = _screen.Width / 2;
            int radius = center - (_margin / 2) - 1;
            AddGauge(center, center, radius);
            AddReading(center, center - (radius / 8), radius * 3 / 2, DigitsFor(radius));
            AddChart(center - (radius * 9 / 20), center + (radius / 4), center + (radius * 9 / 20), center + (radius * 4 / 5));
            _titleY = radius >= 100 ? center - (radius * 11 / 20) : -1;
        }

        private void LayOut()
        {
            _titleY = _screen.Height >= 100 && _screen.Width >= 100 ? _margin : -1;
            int top = _titleY < 0 ? _margin : _label.LineHeight + (2 * _margin);
            int width = _screen.Width - (2 * _margin);
            int bottom = _screen.Height - _margin;
            int height = bottom - top;
            if (width > height * 5 / 4)
            {
                int diameter = Min(height, width * 6 / 11);
                AddGaugeWithReading(_margin + (diameter / 2), top + (height / 2) + (diameter / 14), diameter / 2);
                AddChart(diameter + (2 * _margin), top, _margin + width, bottom);
            }
            else
            {
                // The ring is open at the bottom, so it needs only seven eighths of its diameter.
                int diameter = Min(width, height * 2 / 3);
                AddGaugeWithReading(_screen.Width / 2, top + (diameter / 2), diameter / 2);
                AddChart(_margin, top + (diameter * 7 / 8) + _margin, _margin + width, bottom);
            }
        }

        private Font DigitsFor(int radius) =>
            radius >= 80 ? LargeDigits.Load() : radius >= 42 ? MediumDigits.Load() : _label.Font;

        private void AddGaugeWithReading(int x, int y, int radius)
        {
            AddGauge(x, y, radius);
            AddReading(x, y, radius * 3 / 2, DigitsFor(radius));
            _noteX = x;
            _noteY = radius >= 70 ? y + (radius * 2 / 5) : -1;
        }

        private void AddGauge(int x, int y, int radius) =>
            _gauge = new RingGauge(_backdrop, x, y, radius, 2 + (radius / 9), Thermometer.Lowest, Thermometer.Highest)
            {
                Color = Theme.Warm,
                TrackColor = Theme.Track,
            };

        private void AddReading(int centerX, int centerY, int width, Font font)
        {
            var style = new TextStyle(font, Theme.Text, Theme.Ground) { Alignment = TextAlignment.Center };
            _reading = new TextField(_backdrop, centerX - (width / 2), centerY - (style.LineHeight / 2), width, style);
        }

        private void AddChart(int left, int top, int right, int bottom)
        {
            int width = right - left;
            _chart = new Chart(_screen, left, top, width, bottom - top, Thermometer.Lowest, Thermometer.Highest)
            {
                Color = Theme.Cold,
                FillColor = Theme.UnderCurve,
                GridColor = Theme.Grid,
                Background = Theme.Ground,
            };
            for (int column = 0; column < width * 4 / 3; column++)
            {
                _chart.Add(_thermometer.Read());
            }
        }
    }
}
