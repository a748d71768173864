namespace NfDisplayDrivers
{
    // The numbers are the pins of clock, MOSI, MISO, CS, D/C, reset and backlight.
    public sealed partial class Esp32Board
    {
        /// <summary>Sunton ESP32-3248S035.</summary>
        public static Esp32Board Sunton3248S035() =>
            new Esp32Board(Panels.St7796_320x480(), 14, 13, 12, 15, 2, NoPin, 27).WithTouch(BoardTouch.SharedBus).SharedWith(33);

        /// <summary>Wireless-Tag WT32-SC01. The Plus has a parallel bus, and does not work.</summary>
        public static Esp32Board Wt32Sc01() => new(Panels.St7796_320x480(), 14, 13, 12, 15, 21, 22, 23);
    }
}
