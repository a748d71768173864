using System.Threading;
using nanoFramework.Hardware.Esp32;
using NfDisplayDrivers;

namespace Weather
{
    /// <summary>A weather station on the ESP32-2432S028.</summary>
    public static class Program
    {
        public static void Main()
        {
            Display display = Esp32Board.Sunton2432S028()
                .Open((pin, use) => Configuration.SetPinFunction(pin, (DeviceFunction)use));
            display.Rotation = Rotation.Degrees90;
            var screen = new WeatherScreen(display);
            var readings = new Readings();
            while (true)
            {
                if (readings.Update())
                {
                    screen.ShowForecast(readings);
                }

                screen.ShowPresent(readings);
                Thread.Sleep(1000);
            }
        }
    }
}
