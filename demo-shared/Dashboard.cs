using NfDisplayDrivers;

namespace Demo
{
    /// <summary>
    /// A gauge, a reading and a graph, laid out for whatever size the screen has. Updating it allocates nothing.
    /// </summary>
    public sealed class Dashboard
    {
        // Below this, there is room for neither a heading nor a number inside the gauge.
        private const int SmallSide = 64;

        // In a field, because a literal would allocate at each use.
        private readonly string _unit = "°";

        private readonly Thermometer _thermometer = new();
        private readonly Surface _screen;
        private readonly Font _labels = LabelFont.Load();
        private readonly int _margin;
        private bool _wholeDegrees;
        private Gauge _gauge = null!;
        private TextField _reading = null!;
        private Graph _graph = null!;

        public Dashboard(Surface screen)
        {
            _screen = screen;
            _margin = Min(screen.Width, screen.Height) / 24;
            screen.Clear(Theme.Ground);
            if (screen.Height < SmallSide)
            {
                LayOutStrip();
            }
            else if (screen.Width < SmallSide)
            {
                LayOutColumn();
            }
            else
            {
                LayOut(screen.Height >= 100 && screen.Width >= 100 ? AddHeading() : _margin);
            }
        }

        /// <summary>Takes a reading and shows it.</summary>
        public void Update()
        {
            int reading = _thermometer.Read();
            _gauge.Show(reading);
            _reading.Show(_wholeDegrees ? (reading + 5) / 10 : reading, _wholeDegrees ? 0 : 1, _unit);
            _graph.Show(reading);
        }

        private static int Min(int a, int b) => a < b ? a : b;

        private void LayOutStrip()
        {
            int diameter = _screen.Height - 4;
            int numberWidth = 40;
            _gauge = new Gauge(_screen, diameter / 2, (_screen.Height / 2) + 1, diameter / 2);
            AddReading(diameter + 1 + (numberWidth / 2), _screen.Height / 2, numberWidth, _labels);
            AddGraph(diameter + numberWidth + 2, 0, _screen.Width, _screen.Height);
        }

        private void LayOutColumn()
        {
            int width = _screen.Width;
            _wholeDegrees = true;
            _gauge = new Gauge(_screen, width / 2, width / 2, (width / 2) - 1);
            AddReading(width / 2, width + (_labels.LineHeight / 2), width, _labels);
            AddGraph(0, width + _labels.LineHeight + 1, width, _screen.Height);
        }

        private void LayOut(int top)
        {
            int width = _screen.Width - (2 * _margin);
            int bottom = _screen.Height - _margin;
            int height = bottom - top;
            if (width > height * 5 / 4)
            {
                int diameter = Min(height, width * 6 / 11);
                AddGauge(_margin + (diameter / 2), top + (height / 2) + (diameter / 14), diameter / 2);
                AddGraph(diameter + (2 * _margin), top, _margin + width, bottom);
            }
            else
            {
                // The ring is open at the bottom, so it needs only six sevenths of its diameter.
                int diameter = Min(width, height * 2 / 3);
                AddGauge(_screen.Width / 2, top + (diameter / 2), diameter / 2);
                AddGraph(_margin, top + (diameter * 6 / 7) + _margin, _margin + width, bottom);
            }
        }

        private int AddHeading()
        {
            var style = new TextStyle(_labels, Theme.Text, Theme.Card) { Alignment = TextAlignment.Center };
            int height = style.LineHeight + _margin;
            _screen.FillRectangle(0, 0, _screen.Width, height, Theme.Card);
            _screen.FillHorizontalGradient(0, height, _screen.Width, 2, Theme.Cold, Theme.Hot);
            _screen.DrawText(_screen.Width / 2, _margin / 2, "Temperature", style);
            return height + 2 + _margin;
        }

        private void AddGauge(int x, int y, int radius)
        {
            _gauge = new Gauge(_screen, x, y, radius);
            Font font = radius >= 80 ? LargeDigits.Load() : radius >= 42 ? MediumDigits.Load() : _labels;
            AddReading(x, y, radius * 3 / 2, font);
            if (radius >= 70)
            {
                var style = new TextStyle(_labels, Theme.Faint, Theme.Ground) { Alignment = TextAlignment.Center };
                _screen.DrawText(x, y + (radius * 2 / 5), "simulated", style);
            }
        }

        private void AddReading(int centerX, int centerY, int width, Font font)
        {
            var style = new TextStyle(font, Theme.Text, Theme.Ground) { Alignment = TextAlignment.Center };
            _reading = new TextField(_screen, centerX - (width / 2), centerY - (style.LineHeight / 2), width, style);
        }

        private void AddGraph(int left, int top, int right, int bottom)
        {
            int width = right - left;
            _graph = new Graph(_screen, left, top, width, bottom - top);
            for (int column = 0; column < width * 4 / 3; column++)
            {
                _graph.Record(_thermometer.Read());
            }

            _graph.Repaint(0, width);
        }
    }
}
