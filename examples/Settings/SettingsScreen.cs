using NfDisplayDrivers;
using NfDisplayDrivers.Widgets;

namespace Settings
{
    /// <summary>For 240x320: a menu, a progress bar, a live chart, and a QR code that joins a Wi-Fi network.</summary>
    public sealed class SettingsScreen
    {
        private const ushort Ground = 0x10A3, Faint = 0x9D36, Green = 0x3EB1;

        // In fields, because a literal would allocate at each use.
        private readonly string _title = "Settings", _task = "Updating", _unit = " %";
        private readonly string _network = "WIFI:T:WPA;S:Thermostat-4F2A;P:setup1234;;";
        private readonly Surface _display;
        private readonly TextStyle _label;
        private readonly ScrollingList _menu;
        private readonly TextField _percent;
        private readonly ProgressBar _bar;
        private readonly Chart _chart;
        private readonly QrCode _code;

        public SettingsScreen(Surface display)
        {
            Font font = MenuFont.Load();
            string[] items =
            {
                "Wi-Fi", "Bluetooth", "Brightness", "Automatic time zone from the network",
                "Units", "Sound", "Language", "Update", "About",
            };
            _display = display;
            _label = new TextStyle(font, Faint, Ground);
            _menu = new ScrollingList(display, 8, 28, 224, 130, items, font, rowHeight: 26, cacheBytes: 23_000)
            {
                Background = Ground,
                IsOutlined = true,
            };
            var figures = new TextStyle(font, Faint, Ground) { Alignment = TextAlignment.Right };
            _percent = new TextField(display, 172, 165, 60, figures);
            _bar = new ProgressBar(display, Ground, 8, 186, 224, 6) { Color = Green };
            _chart = new Chart(display, 8, 202, 105, 111) { Background = Ground };
            _code = new QrCode(display, 121, 202, 111, longestText: 50);
            _code.Encode(_network);
        }

        /// <summary>Paints everything.</summary>
        public void Draw()
        {
            _display.Clear(Ground);
            _display.DrawText(8, 5, _title, _label);
            _display.DrawText(8, 165, _task, _label);
            Select(0);
            ShowOnBar(0);
            ShowPercent(0);
            _chart.Show();
            _code.Show(_network);
        }

        public void Select(int item) => _menu.Show(item);

        public void ShowSample(int value) => _chart.Show(value);

        public void ShowOnBar(int percent) => _bar.Show(percent);

        public void ShowPercent(int percent) => _percent.Show(percent, 0, _unit);
    }
}
