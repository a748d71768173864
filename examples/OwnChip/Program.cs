using System.Threading;
using nanoFramework.Hardware.Esp32;
using NfDisplayDrivers;

namespace OwnChip
{
    /// <summary>Drives a chip that the library does not know, from a description alone.</summary>
    public static class Program
    {
        public static void Main()
        {
            // The table is the one that TFT_eSPI sends this chip, and the clock is below its 27 MHz. Check both in a datasheet.
            var chip = new DcsChip("ILI9163", ramWidth: 128, ramHeight: 160, ratedClockHz: 20_000_000)
            {
                // Each entry is an opcode, a count, that many parameters, and a wait in milliseconds.
                InitTable = new byte[]
                {
                    0x26, 1, 0x04, 0,
                    0xF2, 1, 0x01, 0,
                    0xE0, 15, 0x3F, 0x25, 0x1C, 0x1E, 0x20, 0x12, 0x2A, 0x90, 0x24, 0x11, 0x00, 0x00, 0x00, 0x00, 0x00, 0,
                    0xE1, 15, 0x20, 0x20, 0x20, 0x20, 0x05, 0x00, 0x15, 0xA7, 0x3D, 0x18, 0x25, 0x2A, 0x2B, 0x2B, 0x3A, 0,
                    0xB1, 2, 0x08, 0x08, 0,
                    0xB4, 1, 0x07, 0,
                    0xC0, 2, 0x0A, 0x02, 0,
                    0xC1, 1, 0x02, 0,
                    0xC5, 2, 0x50, 0x5B, 0,
                    0xC7, 1, 0x40, 0,
                },
            };
            var panel = new Panel(chip, 128, 160) { SubpixelOrder = SubpixelOrder.Bgr, Rotation = Rotation.Degrees180 };

            Configuration.SetPinFunction(18, DeviceFunction.SPI1_CLOCK);
            Configuration.SetPinFunction(23, DeviceFunction.SPI1_MOSI);
            Configuration.SetPinFunction(19, DeviceFunction.SPI1_MISO);
            var wiring = new Wiring(spiBus: 1, dataCommand: 21) { ChipSelect = 5, Reset = 22, Backlight = 4 };
            Display display = Display.Open(panel, wiring);

            // On a new module, this shows at once whether the offsets, the colours and the direction are right.
            display.DrawTestPicture();
            Thread.Sleep(Timeout.Infinite);
        }
    }
}
