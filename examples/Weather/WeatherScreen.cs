using NfDisplayDrivers;
using NfDisplayDrivers.Widgets;

namespace Weather
{
    /// <summary>The cards and scales are a picture in flash, from Art/PageArt.cs. What changes lies on plain colour.</summary>
    public sealed class WeatherScreen
    {
        private const ushort Ground = 0x08A4, Card = 0x1969, Grid = 0x322C, Faint = 0x9558, Warm = 0xFD88, Wet = 0x4D9F;

        // Where Art/symbols.svg has its small skies and its two Wi-Fi signs, under the large skies.
        private const int SmallSkies = 168, Online = 258, Offline = 276;

        private readonly Image _symbols = Symbols.Load();
        private readonly string[] _words = { "Sunny", "Partly cloudy", "Rain" };
        private readonly string _degrees = "°";
        private readonly TextBuffer _text = new(16);
        private readonly TextStyle _style = new(Body.Load());
        private readonly Surface _display;
        private readonly TextField _temperature;
        private readonly Chart _chart;
        private readonly ChartSeries _rain;

        public WeatherScreen(Surface display)
        {
            (_display = display).DrawImage(0, 0, Cards.Load());
            _temperature = new TextField(display, 76, 36, 144, new TextStyle(LargeDigits.Load(), Rgb565.White, Ground));
            var card = new Backdrop(display, Card);
            _chart = new Chart(card, 36, 178, 241, 41, 50, 250, ChartMotion.Scroll, 10) { Color = Warm, GridColor = Grid };
            _rain = _chart.AddSeries(Wet, 0, 100);
        }

        public void ShowPresent(Readings now)
        {
            _text.Clear().Append(now.SecondOfDay / 3600, 0, 2, '0').Append(':').Append(now.SecondOfDay / 60 % 60, 0, 2, '0');
            Write(20, 9, 60, Rgb565.White, Card, _text.Append(':').Append(now.SecondOfDay % 60, 0, 2, '0'));
            _display.DrawImage(292, 7, _symbols, 0, now.IsOnline ? Online : Offline, 18, 18);
            _temperature.Show(now.Tenths, 1, _degrees);
            Write(253, 60, 25, Rgb565.White, Card, _text.Clear().Append(now.Humidity));
            Write(253, 82, 34, Rgb565.White, Card, _text.Clear().Append(now.Pressure));
        }

        public void ShowForecast(Readings now)
        {
            _display.DrawImage(10, 42, _symbols, 0, 56 * now.Skies[0], 56, 56);
            Write(104, 9, 150, Faint, Ground, _text.Clear().Append(now.Days[0]));
            Write(227, 35, 90, Faint, Ground, _text.Clear().Append(_words[now.Skies[0]]));
            for (int day = 1, x = 14; day < 4; day++, x += 103)
            {
                _display.DrawImage(x, 120, _symbols, 0, SmallSkies + (30 * now.Skies[day]), 30, 30);
                Write(x + 36, 117, 54, Faint, Card, _text.Clear().Append(now.Days[day]));
            }

            // Apart from the names, since a change of colour costs as much as two letters.
            for (int day = 1, x = 14; day < 4; day++, x += 103)
            {
                _text.Clear().Append(now.Highs[day]).Append(_degrees).Append(' ').Append(now.Lows[day]).Append(_degrees);
                Write(x + 36, 136, 54, Rgb565.White, Card, _text);
            }

            _chart.Clear();
            for (int hour = 0; hour <= 24; hour++)
            {
                _chart.Add(now.Temperatures[hour]);
                _rain.Add(now.Rain[hour]);
            }

            _chart.Show();
        }

        private void Write(int x, int y, int width, ushort color, ushort background, TextBuffer text)
        {
            _style.Color = color;
            _style.Background = background;
            _display.DrawText(x, y, width, _style.LineHeight, text, _style);
        }
    }
}
