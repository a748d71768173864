namespace Weather
{
    /// <summary>All that the screen shows. It is made up: read your sensors and forecast in <see cref="Update"/>.</summary>
    public sealed class Readings
    {
        // Today and the next three days. A sky is 0 for sun, 1 for some cloud and 2 for rain.
        public readonly string[] Days = { "Wed 14 Oct", "Thu", "Fri", "Sat" };
        public readonly int[] Skies = { 1, 0, 1, 2 }, Highs = { 23, 23, 19, 15 }, Lows = { 10, 12, 11, 9 };

        // For each hour of today: tenths of a degree, and the chance of rain.
        public readonly int[] Temperatures =
        {
            120, 114, 108, 102, 98, 97, 104, 122, 146, 170, 190, 206,
            218, 226, 230, 228, 218, 202, 184, 166, 152, 142, 134, 128, 123,
        };

        public readonly int[] Rain = { 5, 5, 8, 10, 10, 8, 5, 2, 0, 0, 0, 4, 10, 18, 30, 46, 62, 74, 80, 76, 64, 48, 34, 24, 20 };

        public int SecondOfDay = 34915, Tenths, Humidity, Pressure = 1013;
        public bool IsOnline = true;

        /// <summary>Called once a second. Returns whether there is a new forecast, as the first time.</summary>
        public bool Update()
        {
            SecondOfDay = (SecondOfDay + 1) % 86400;
            Tenths = 214 + (SecondOfDay % 8 * 3);
            Humidity = 48 + (SecondOfDay / 3 % 3);
            Skies[0] = SecondOfDay / 4 % 3;
            return SecondOfDay % 4 == 0;
        }
    }
}
