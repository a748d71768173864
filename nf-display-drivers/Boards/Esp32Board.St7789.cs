using System.Device.Spi;

namespace NfDisplayDrivers
{
    // The numbers are the pins of clock, MOSI, MISO, CS, D/C, reset and backlight.
    public sealed partial class Esp32Board
    {
        /// <summary>Sunton ESP32-2432S028, the "Cheap Yellow Display", in its version with an ST7789.</summary>
        public static Esp32Board Sunton2432S028St7789() =>
            new Esp32Board(Panels.St7789_Tn_240x320(), 14, 13, 12, 15, 2, NoPin, 21).InMode3().WithTouch(BoardTouch.OwnBus);

        /// <summary>Sunton ESP32-1732S019.</summary>
        public static Esp32Board Sunton1732S019() =>
            new Esp32Board(Panels.St7789_170x320(), 12, 13, 21, 10, 11, 1, 14).InMode3();

        /// <summary>LilyGO TTGO T-Display.</summary>
        public static Esp32Board TDisplay() => new(Panels.St7789_135x240(), 18, 19, 37, 5, 16, 23, 4);

        /// <summary>LilyGO T-Deck. Its card slot and radio share the bus.</summary>
        public static Esp32Board TDeck() =>
            new Esp32Board(Panels.St7789_240x320(), 40, 41, 38, 12, 11, NoPin, 42).Turned(Rotation.Degrees90).PoweredBy(10)
                .SharedWith(9).SharedWith(39);

        /// <summary>LilyGO T-Embed. One report says that it needs a second sleep-out, which an init table can send.</summary>
        public static Esp32Board TEmbed() => new Esp32Board(Panels.St7789_170x320(), 12, 11, 3, 10, 13, 9, 15).PoweredBy(46);

        /// <summary>LilyGO T-Watch 2020 V1. Its AXP202's LDO2 has to be on, which takes a PowerSwitch.</summary>
        public static Esp32Board TWatch2020() => TWatch(12);

        /// <summary>LilyGO T-Watch 2020 V2. It needs both LDO2 and LDO3.</summary>
        public static Esp32Board TWatch2020V2() => TWatch(25);

        /// <summary>LilyGO T-Watch 2020 V3. It needs LDO2, as the V1 does.</summary>
        public static Esp32Board TWatch2020V3() => TWatch(15);

        /// <summary>M5StickC Plus. Its AXP192 switches the display over I2C, which takes a PowerSwitch.</summary>
        public static Esp32Board M5StickCPlus() =>
            new Esp32Board(Panels.St7789_135x240(), 13, 15, 36, 5, 23, 18, NoPin).WithPowerChip();

        /// <summary>M5StickC Plus2.</summary>
        public static Esp32Board M5StickCPlus2() =>
            new Esp32Board(Panels.St7789_135x240(), 13, 15, 36, 5, 14, 12, 27).PoweredBy(4);

        /// <summary>M5 Cardputer and Cardputer ADV.</summary>
        public static Esp32Board M5Cardputer() =>
            new Esp32Board(Panels.St7789_135x240(), 36, 35, 48, 37, 34, 33, 38).Turned(Rotation.Degrees90);

        /// <summary>Adafruit Feather ESP32-S3 TFT.</summary>
        public static Esp32Board FeatherS3Tft() =>
            new Esp32Board(Panels.St7789_135x240(), 36, 35, 37, 7, 39, 40, 45).Turned(Rotation.Degrees90).PoweredBy(21);

        /// <summary>Espressif ESP32-S3-BOX-Lite.</summary>
        public static Esp32Board S3BoxLite() =>
            new Esp32Board(Panels.St7789_240x320(), 7, 6, 13, 5, 4, 48, 45).Turned(Rotation.Degrees270).LitByLow();

        /// <summary>Waveshare ESP32-C6-LCD-1.47.</summary>
        public static Esp32Board WaveshareC6Lcd147() =>
            new Esp32Board(Panels.St7789_172x320(), 7, 6, 5, 14, 15, 21, 22).AtMegahertz(80).SharedWith(4);

        /// <summary>Waveshare ESP32-S3-LCD-1.47. The 1.47B may have its backlight on pin 46.</summary>
        public static Esp32Board WaveshareS3Lcd147() =>
            new Esp32Board(Panels.St7789_172x320(), 40, 45, 13, 42, 41, 39, 48).AtMegahertz(80);

        /// <summary>Waveshare ESP32-S3 LCD 2.8.</summary>
        public static Esp32Board WaveshareS3Lcd28() =>
            new Esp32Board(Panels.St7789_240x320(), 40, 45, 46, 42, 41, 39, 5).AtMegahertz(80);

        private static Esp32Board TWatch(int backlight) =>
            new Esp32Board(Panels.St7789_240x240(), 18, 19, 34, 5, 27, NoPin, backlight)
                .Turned(Rotation.Degrees180).WithPowerChip();

        private Esp32Board InMode3()
        {
            Panel.SpiMode = SpiMode.Mode3;
            return this;
        }
    }
}
