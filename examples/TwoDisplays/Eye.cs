using NfDisplayDrivers;

namespace TwoDisplays
{
    public sealed class Eye
    {
        // The iris has a white margin as wide as its longest step, so drawing it also rubs out where it was.
        private const int Radius = 20;
        private const int Half = Radius + 3;

        private readonly Display _display;
        private readonly Canvas _iris = new((2 * Half) + 1, (2 * Half) + 1);

        public Eye(Display display)
        {
            _display = display;
            display.FillRoundedRectangle(4, 12, display.Width - 8, display.Height - 24, 44, Rgb565.White);
            _iris.Clear(Rgb565.White);
            _iris.FillCircle(Half, Half, Radius, Rgb565.FromRgb(16, 88, 152));
            _iris.FillCircle(Half, Half, Radius - 3, Rgb565.FromRgb(48, 160, 224));
            _iris.FillCircle(Half, Half, 10, Rgb565.Black);
            _iris.FillCircle(Half + 6, Half - 6, 3, Rgb565.White);
        }

        public void Look(int across, int down) =>
            _display.DrawCanvas((_display.Width / 2) - Half + across, (_display.Height / 2) - Half + down, _iris);
    }
}
