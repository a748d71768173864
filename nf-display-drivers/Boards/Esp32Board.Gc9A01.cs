namespace NfDisplayDrivers
{
    // The numbers are the pins of clock, MOSI, MISO, CS, D/C, reset and backlight.
    public sealed partial class Esp32Board
    {
        /// <summary>Sunton ESP32-2424S012.</summary>
        public static Esp32Board Sunton2424S012() =>
            new Esp32Board(Panels.Gc9A01_240x240(), 6, 7, 8, 10, 2, NoPin, 3).AtMegahertz(80);

        /// <summary>M5Dial.</summary>
        public static Esp32Board M5Dial() =>
            new Esp32Board(Panels.Gc9A01_240x240(), 6, 5, 48, 7, 4, 8, 9).AtMegahertz(80).PoweredBy(46);

        /// <summary>Waveshare ESP32-S3-Touch-LCD-1.28.</summary>
        public static Esp32Board WaveshareS3TouchLcd128() => new(Panels.Gc9A01_240x240(), 10, 11, 12, 9, 8, 14, 2);

        /// <summary>Waveshare ESP32-S3-LCD-1.28, which looks the same, and has no touch and other pins.</summary>
        public static Esp32Board WaveshareS3Lcd128() => new(Panels.Gc9A01_240x240(), 10, 11, 13, 9, 8, 12, 40);
    }
}
