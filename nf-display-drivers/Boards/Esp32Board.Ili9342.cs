namespace NfDisplayDrivers
{
    // The numbers are the pins of clock, MOSI, MISO, CS, D/C, reset and backlight.
    public sealed partial class Esp32Board
    {
        /// <summary>M5Stack Core and Fire. If an older one shows a negative, clear <see cref="Panel.NeedsInversion"/>.</summary>
        public static Esp32Board M5Core() => new(Panels.Ili9342C_320x240(), 18, 23, 19, 14, 27, 33, 32);

        /// <summary>M5Stack Core2. Its AXP192 or AXP2101 switches the display over I2C, which takes a PowerSwitch.</summary>
        public static Esp32Board M5Core2() =>
            new Esp32Board(Panels.Ili9342C_320x240(), 18, 23, 38, 5, 15, NoPin, NoPin).WithPowerChip();

        /// <summary>M5Stack CoreS3. Its AXP2101 and AW9523 switch the display over I2C, which takes a PowerSwitch.</summary>
        public static Esp32Board M5CoreS3() =>
            new Esp32Board(Panels.Ili9342C_320x240(), 36, 37, 39, 3, 35, NoPin, NoPin).WithPowerChip();

        /// <summary>Espressif ESP32-S3-BOX.</summary>
        public static Esp32Board S3Box() => Box(48, 45);

        /// <summary>Espressif ESP32-S3-BOX-3. Drivers leave its reset on pin 48 alone, and reset by command.</summary>
        public static Esp32Board S3Box3() => Box(NoPin, 47);

        private static Esp32Board Box(int reset, int backlight)
        {
            var board = new Esp32Board(Panels.Ili9342C_320x240(), 7, 6, 13, 5, 4, reset, backlight);
            board.Panel.NeedsInversion = false;
            return board.Turned(Rotation.Degrees180);
        }
    }
}
