using System.Threading;
using nanoFramework.Hardware.Esp32;
using NfDisplayDrivers;

namespace Settings
{
    public static class Program
    {
        public static void Main()
        {
            Configuration.SetPinFunction(18, DeviceFunction.SPI1_CLOCK);
            Configuration.SetPinFunction(23, DeviceFunction.SPI1_MOSI);
            Configuration.SetPinFunction(19, DeviceFunction.SPI1_MISO);
            var wiring = new Wiring(Platform.Esp32, spiBus: 1, dataCommand: 21) { ChipSelect = 5, Reset = 22, Backlight = 4 };
            var screen = new SettingsScreen(Display.Open(Panels.St7789_240x320(), wiring));
            screen.Draw();

            // Made-up input. Put your buttons and your measurements here.
            for (int tick = 0; ; tick = (tick + 1) % 3600)
            {
                screen.Select(tick / 10 % 9);
                screen.ShowOnBar(tick / 2 % 101);
                screen.ShowPercent(tick / 2 % 101);
                screen.ShowSample(55 + Trig.Sine(tick * 50, 25) + Trig.Sine(tick * 190, 9));
                Thread.Sleep(100);
            }
        }
    }
}
