using System;
using System.Threading;
using nanoFramework.Hardware.Esp32;
using NfDisplayDrivers;

namespace Clock
{
    public static class Program
    {
        // A board's clock starts at midnight until it is set. Put your time zone's seconds from UTC here once it is.
        private const int Offset = (((10 * 60) + 9) * 60) + 30;

        private static int Now => Offset + (int)(DateTime.UtcNow.Ticks / TimeSpan.TicksPerSecond % (24 * 3600));

        public static void Main()
        {
            Configuration.SetPinFunction(18, DeviceFunction.SPI1_CLOCK);
            Configuration.SetPinFunction(23, DeviceFunction.SPI1_MOSI);
            Configuration.SetPinFunction(19, DeviceFunction.SPI1_MISO);
            var wiring = new Wiring(Platform.Esp32, spiBus: 1, dataCommand: 21) { ChipSelect = 5, Reset = 22, Backlight = 4 };
            var screen = new ClockScreen(Display.Open(Panels.St7789_240x240(), wiring));
            screen.Draw(Now);
            while (true)
            {
                screen.Show(Now);
                Thread.Sleep(50);
            }
        }
    }
}
