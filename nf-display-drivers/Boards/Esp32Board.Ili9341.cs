namespace NfDisplayDrivers
{
    // The numbers are the pins of clock, MOSI, MISO, CS, D/C, reset and backlight.
    public sealed partial class Esp32Board
    {
        /// <summary>Sunton ESP32-2432S028R, the "Cheap Yellow Display", in its version with an ILI9341.</summary>
        public static Esp32Board Sunton2432S028() =>
            new Esp32Board(Panels.Ili9341_240x320(), 14, 13, 12, 15, 2, NoPin, 21).WithTouch(BoardTouch.OwnBus);
    }
}
