using NfDisplayDrivers;
using NfDisplayDrivers.Widgets;

namespace Settings
{
    /// <summary>For 240x320: a menu, a progress bar, a live chart, and a QR code that joins a Wi-Fi network.</summary>
    public sealed class SettingsScreen
    {
        private const ushort Ground = 0x10A3, Faint = 0x9D36, Green = 0x3EB1;

        // In a field, because a literal would allocate at each use.
        private readonly string _unit = " %";
        private readonly Surface _display;
        private readonly ScrollingList _menu;
        private readonly TextField _percent;
        private readonly ProgressBar _bar;
        private readonly Chart _chart;

        public SettingsScreen(Surface display)
        {
            Font font = MenuFont.Load();
            string[] items =
            {
                "Wi-Fi", "Bluetooth", "Brightness", "Automatic time zone from the network",
                "Units", "Sound", "Language", "Update", "About",
            };
            _display = display;
            _menu = new ScrollingList(display, 8, 28, 224, 130, items, font, rowHeight: 26)
            {
                Background = Ground,
                IsOutlined = true,
            };
            var figures = new TextStyle(font, Faint, Ground) { Alignment = TextAlignment.Right };
            _percent = new TextField(display, 172, 165, 60, figures);
            _bar = new ProgressBar(display, Ground, 8, 186, 224, 6) { Color = Green };
            _chart = new Chart(display, 8, 202, 105, 111) { Background = Ground };
        }

        /// <summary>Paints everything.</summary>
        public void Draw()
        {
            _display.DrawImage(0, 0, Page.Load());
            Select(0);
            ShowOnBar(0);
            ShowPercent(0);
            _chart.Show();
        }

        public void Select(int item) => _menu.Show(item);

        public void ShowSample(int value) => _chart.Show(value);

        public void ShowOnBar(int percent) => _bar.Show(percent);

        public void ShowPercent(int percent) => _percent.Show(percent, 0, _unit);
    }
}
