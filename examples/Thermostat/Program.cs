using System.Threading;
using nanoFramework.Hardware.Esp32;
using NfDisplayDrivers;

namespace Thermostat
{
    public static class Program
    {
        public static void Main()
        {
            Configuration.SetPinFunction(18, DeviceFunction.SPI1_CLOCK);
            Configuration.SetPinFunction(23, DeviceFunction.SPI1_MOSI);
            Configuration.SetPinFunction(19, DeviceFunction.SPI1_MISO);
            var wiring = new Wiring(Platform.Esp32, spiBus: 1, dataCommand: 21) { ChipSelect = 5, Reset = 22, Backlight = 4 };
            var screen = new ThermostatScreen(Display.Open(Panels.St7789_240x240(), wiring));
            screen.Draw(215);

            // A made-up temperature, in tenths of a degree. Read your sensor here.
            for (int angle = 0; ; angle = (angle + 30) % 3600)
            {
                int tenths = 215 + Trig.Sine(angle, 30);
                screen.ShowOnRing(tenths);
                screen.ShowReading(tenths);
                Thread.Sleep(500);
            }
        }
    }
}
