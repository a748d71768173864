using NfDisplayDrivers;

namespace Demo
{
    /// <summary>A three-quarter ring that repaints only the degrees between the last reading and the new one.</summary>
    internal sealed class Gauge
    {
        private const int StartAngle = -135;
        private const int Sweep = 270;
        private const int DegreesInAShade = 6;

        private readonly Surface _screen;
        private readonly int _x;
        private readonly int _y;
        private readonly int _radius;
        private readonly int _thickness;
        private int _shown;

        internal Gauge(Surface screen, int centerX, int centerY, int radius)
        {
            _screen = screen;
            _x = centerX;
            _y = centerY;
            _radius = radius;
            _thickness = 2 + (radius / 7);
            Fill(0, Sweep, Theme.Track);
        }

        internal void Show(int reading)
        {
            int angle = Thermometer.OnScale(reading, Sweep);
            Fill(angle, _shown, Theme.Track);
            while (_shown < angle)
            {
                int shadeStart = _shown - (_shown % DegreesInAShade);
                int end = shadeStart + DegreesInAShade < angle ? shadeStart + DegreesInAShade : angle;
                Fill(_shown, end, ShadeAt(shadeStart));
                _shown = end;
            }

            _shown = angle;
        }

        private static ushort ShadeAt(int angle)
        {
            const int Third = Sweep / 3;
            int amount = angle % Third * 255 / Third;
            return angle < Third ? Rgb565.Blend(Theme.Cold, Theme.Mild, amount)
                : angle < 2 * Third ? Rgb565.Blend(Theme.Mild, Theme.Warm, amount)
                : Rgb565.Blend(Theme.Warm, Theme.Hot, amount);
        }

        private void Fill(int from, int to, ushort color) =>
            _screen.FillArc(_x, _y, _radius, _thickness, StartAngle + from, to - from, color);
    }
}
