using nanoFramework.Hardware.Esp32;
using NfDisplayDrivers;

namespace DemoEsp32
{
    /// <summary>The dashboard on an ESP32. README.md beside this file has the wiring.</summary>
    public static class Program
    {
        private const int ClockPin = 18;
        private const int MosiPin = 23;

        // Nothing needs to be wired to it, but the firmware opens no bus without one.
        private const int MisoPin = 19;

        public static void Main() => Run(DefaultPanel(), CreateWiring(Platform.Esp32));

        /// <summary>Put your module's preset here.</summary>
        public static Panel DefaultPanel() => Panels.St7789_240x320();

        public static Wiring CreateWiring(Platform platform) =>
            new(platform, spiBus: 1, dataCommand: 21) { ChipSelect = 5, Reset = 22, Backlight = 4 };

        public static void Run(Panel panel, Wiring wiring)
        {
            Configuration.SetPinFunction(ClockPin, DeviceFunction.SPI1_CLOCK);
            Configuration.SetPinFunction(MosiPin, DeviceFunction.SPI1_MOSI);
            Configuration.SetPinFunction(MisoPin, DeviceFunction.SPI1_MISO);
            using Display display = Display.Open(panel, wiring);
            Demo.Show.Run(display, printTimings: false);
        }
    }
}
