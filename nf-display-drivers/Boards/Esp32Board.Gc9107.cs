namespace NfDisplayDrivers
{
    // The numbers are the pins of clock, MOSI, MISO, CS, D/C, reset and backlight.
    public sealed partial class Esp32Board
    {
        /// <summary>M5 AtomS3. Those made from May 2026 have an ST7735S instead.</summary>
        public static Esp32Board M5AtomS3() => new(Panels.Gc9107_128x128(), 17, 21, 13, 15, 33, 34, 16);

        /// <summary>LilyGO T-QT Pro. Those made from 2026 have a chip like an ST7735S instead.</summary>
        public static Esp32Board TQtPro() => new Esp32Board(Panels.Gc9107_Inset_128x128(), 3, 2, 7, 5, 6, 1, 10).LitByLow();
    }
}
