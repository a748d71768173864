namespace NfDisplayDrivers
{
    // The numbers are the pins of clock, MOSI, MISO, CS, D/C, reset and backlight.
    public sealed partial class Esp32Board
    {
        /// <summary>LilyGO T-Dongle-S3.</summary>
        public static Esp32Board TDongleS3() =>
            new Esp32Board(Panels.St7735R_Ips_80x160(), 5, 3, 13, 4, 2, 1, 38).AtMegahertz(27).LitByLow();

        /// <summary>M5 AtomS3, made from May 2026.</summary>
        public static Esp32Board M5AtomS3St7735S() =>
            new Esp32Board(Panels.St7735S_Ips_128x128(), 17, 21, 13, 15, 33, 34, 16).Turned(Rotation.Degrees180);

        /// <summary>M5StickC. Its AXP192 switches the display over I2C, which takes a PowerSwitch.</summary>
        public static Esp32Board M5StickC() =>
            new Esp32Board(Panels.St7735R_Ips_80x160(), 13, 15, 36, 5, 23, 18, NoPin).AtMegahertz(27).Turned(Rotation.Degrees180)
                .WithPowerChip();
    }
}
