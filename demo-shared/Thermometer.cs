using NfDisplayDrivers;

namespace Demo
{
    /// <summary>A made-up temperature in tenths of a degree, so that the demo needs no sensor. Put yours here.</summary>
    internal sealed class Thermometer
    {
        internal const int Lowest = 150;
        internal const int Highest = 300;

        private int _time;

        internal int Read()
        {
            _time = (_time + 1) % (134 * 46);
            return 225 + Trig.Sine(_time * 3600 / 134, 50) + Trig.Sine(_time * 3600 / 46, 20);
        }
    }
}
