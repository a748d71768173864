namespace Demo
{
    /// <summary>A made-up temperature in tenths of a degree, so that the demo needs no sensor. Put yours here.</summary>
    internal sealed class Thermometer
    {
        internal const int Lowest = 150;
        internal const int Highest = 300;

        private int _time;

        /// <summary>Where a reading lies on a scale of the given length.</summary>
        internal static int OnScale(int reading, int length) =>
            ((reading < Lowest ? Lowest : reading > Highest ? Highest : reading) - Lowest) * length / (Highest - Lowest);

        internal int Read()
        {
            _time = (_time + 1) % (134 * 46);
            return 225 + Wave(134, 50) + Wave(46, 20);
        }

        // Two parabolas make a fair sine wave.
        private int Wave(int period, int amplitude)
        {
            int half = period / 2;
            int phase = _time % half;
            int height = 4 * amplitude * phase * (half - phase) / (half * half);
            return _time % period < half ? height : -height;
        }
    }
}
