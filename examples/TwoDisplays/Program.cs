using System.Threading;
using nanoFramework.Hardware.Esp32;
using NfDisplayDrivers;

namespace TwoDisplays
{
    /// <summary>A pair of eyes. The two modules share every wire but CS.</summary>
    public static class Program
    {
        public static void Main()
        {
            Configuration.SetPinFunction(18, DeviceFunction.SPI1_CLOCK);
            Configuration.SetPinFunction(23, DeviceFunction.SPI1_MOSI);
            Configuration.SetPinFunction(19, DeviceFunction.SPI1_MISO);
            var left = new Eye(Open(chipSelect: 5));
            var right = new Eye(Open(chipSelect: 15));
            for (int tenths = 0; ; tenths = (tenths + 60) % 3600)
            {
                int across = Trig.Sine(tenths, 26);
                int down = Trig.Sine(2 * tenths, 10);
                left.Look(across, down);
                right.Look(across, down);
                Thread.Sleep(20);
            }
        }

        private static Display Open(int chipSelect) => Display.Open(
            Panels.St7735R_Green_128x128(), new Wiring(spiBus: 1, dataCommand: 21) { ChipSelect = chipSelect, Reset = 22 });
    }
}
