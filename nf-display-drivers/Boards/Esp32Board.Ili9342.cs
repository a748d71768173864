using System.Device.Gpio;

namespace NfDisplayDrivers
{
    // The numbers are the pins of clock, MOSI, MISO, CS, D/C, reset and backlight.
    public sealed partial class Esp32Board
    {
        private const int Box3Reset = 48;

        private bool _hasOpenedReset;

        /// <summary>M5Stack Core and Fire. If an older one shows a negative, clear <see cref="Panel.NeedsInversion"/>.</summary>
        public static Esp32Board M5Core() => new Esp32Board(Panels.Ili9342C_320x240(), 18, 23, 19, 14, 27, 33, 32).SharedWith(4);

        /// <summary>M5Stack Core2. Its AXP192 or AXP2101 switches the display over I2C, which takes a PowerSwitch.</summary>
        public static Esp32Board M5Core2() => Core2(Panels.Ili9342C_320x240());

        /// <summary>The same, made from the summer of 2026, with an ILI9342E.</summary>
        public static Esp32Board M5Core2Ili9342E() => Core2(Panels.Ili9342E_320x240());

        /// <summary>M5Stack CoreS3. Its AXP2101 and AW9523 switch the display over I2C, which takes a PowerSwitch.</summary>
        public static Esp32Board M5CoreS3() => CoreS3(Panels.Ili9342C_320x240());

        /// <summary>The same, made from the summer of 2026, with an ILI9342E.</summary>
        public static Esp32Board M5CoreS3Ili9342E() => CoreS3(Panels.Ili9342E_320x240());

        /// <summary>Espressif ESP32-S3-BOX.</summary>
        public static Esp32Board S3Box() => Box(48, 45);

        /// <summary>Espressif ESP32-S3-BOX-3. A high level on pin 48 resets it, so its wiring has a ResetSwitch.</summary>
        public static Esp32Board S3Box3()
        {
            Esp32Board board = Box(NoPin, 47);
            board.Wiring.ResetSwitch = board.ResetBox3;
            return board;
        }

        private static Esp32Board Core2(Panel panel) =>
            new Esp32Board(panel, 18, 23, 38, 5, 15, NoPin, NoPin).WithPowerChip().SharedWith(4);

        private static Esp32Board CoreS3(Panel panel) =>
            new Esp32Board(panel, 36, 37, 39, 3, 35, NoPin, NoPin).WithPowerChip().SharedWith(4);

        private static Esp32Board Box(int reset, int backlight)
        {
            var board = new Esp32Board(Panels.Ili9342C_320x240(), 7, 6, 13, 5, 4, reset, backlight);
            board.Panel.NeedsInversion = false;
            return board.Turned(Rotation.Degrees180);
        }

        // The pin resets the touch chip too, so it is given back for that chip's driver. The board runs with it floating.
        private void ResetBox3(bool holds)
        {
            var gpio = new GpioController();
            if (!gpio.IsPinOpen(Box3Reset))
            {
                gpio.OpenPin(Box3Reset);
                _hasOpenedReset = true;
            }

            gpio.SetPinMode(Box3Reset, PinMode.Output);
            gpio.Write(Box3Reset, holds);
            if (!holds && _hasOpenedReset)
            {
                gpio.ClosePin(Box3Reset);
                _hasOpenedReset = false;
            }
        }
    }
}
