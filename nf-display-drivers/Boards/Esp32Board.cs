using System.Device.Spi;

namespace NfDisplayDrivers
{
    /// <summary>
    /// An ESP32 board with a display built in, where two public drivers agree on its pins. Assign <see cref="ClockPin"/>,
    /// <see cref="MosiPin"/> and any free pin as MISO to SPI bus 1, then open <see cref="Panel"/> with <see cref="Wiring"/>.
    /// </summary>
    public sealed class Esp32Board
    {
        private const int NoPin = Wiring.NoPin;

        private Esp32Board(
            Panel panel, int clock, int mosi, int select, int dataCommand, int reset, int backlight, int power = NoPin)
        {
            panel.SpiMode = SpiMode.Mode0;
            Panel = panel;
            Wiring = new Wiring(Platform.Esp32, 1, dataCommand) { ChipSelect = select, Reset = reset, Backlight = backlight };
            ClockPin = clock;
            MosiPin = mosi;
            PowerPin = power;
        }

        /// <summary>The board's module.</summary>
        public Panel Panel { get; }

        /// <summary>Its control pins, on SPI bus 1.</summary>
        public Wiring Wiring { get; }

        /// <summary>The pin to assign to SPI1_CLOCK.</summary>
        public int ClockPin { get; }

        /// <summary>The pin to assign to SPI1_MOSI.</summary>
        public int MosiPin { get; }

        /// <summary>
        /// A pin that your program has to hold high for the board to have power, or <see cref="Wiring.NoPin"/>.
        /// </summary>
        public int PowerPin { get; }

        /// <summary>LilyGO TTGO T-Display.</summary>
        public static Esp32Board TDisplay() => new(Panels.St7789_135x240(), 18, 19, 5, 16, 23, 4);

        /// <summary>LilyGO T-Dongle-S3. The backlight is left to you: one source has it on pin 38, another on 37.</summary>
        public static Esp32Board TDongleS3() => new(Panels.St7735R_Ips_80x160(), 5, 3, 4, 2, 1, NoPin);

        /// <summary>LilyGO T-Embed. One report says that it needs a second sleep-out, which an init table can send.</summary>
        public static Esp32Board TEmbed() => new(Panels.St7789_170x320(), 12, 11, 10, 13, 9, 15, 46);

        /// <summary>LilyGO T-Watch 2020. The backlight pin may differ between its revisions.</summary>
        public static Esp32Board TWatch2020() => new(Panels.St7789_240x240(), 18, 19, 5, 27, NoPin, 12);

        /// <summary>M5StickC. Its backlight is switched by its AXP192 over I2C, which is left to you.</summary>
        public static Esp32Board M5StickC() =>
            new(Turned(Panels.St7735R_Ips_80x160(), Rotation.Degrees180), 13, 15, 5, 23, 18, NoPin);

        /// <summary>M5StickC Plus. Its backlight is switched by its AXP192 over I2C, which is left to you.</summary>
        public static Esp32Board M5StickCPlus() => new(Panels.St7789_135x240(), 13, 15, 5, 23, 18, NoPin);

        /// <summary>M5StickC Plus2.</summary>
        public static Esp32Board M5StickCPlus2() => new(Panels.St7789_135x240(), 13, 15, 5, 14, 12, 27, 4);

        /// <summary>M5 Cardputer and Cardputer ADV.</summary>
        public static Esp32Board M5Cardputer() =>
            new(Turned(Panels.St7789_135x240(), Rotation.Degrees90), 36, 35, 37, 34, 33, 38);

        /// <summary>Waveshare ESP32-C6-LCD-1.47. Its MISO is pin 5.</summary>
        public static Esp32Board WaveshareC6Lcd147() => new(Panels.St7789_172x320(), 7, 6, 14, 15, 21, 22);

        /// <summary>Waveshare ESP32-S3-LCD-1.47. The 1.47B may have its backlight on pin 46.</summary>
        public static Esp32Board WaveshareS3Lcd147() => new(Panels.St7789_172x320(), 40, 45, 42, 41, 39, 48);

        /// <summary>Waveshare ESP32-S3 LCD 2.8.</summary>
        public static Esp32Board WaveshareS3Lcd28() => new(Panels.St7789_240x320(), 40, 45, 42, 41, 39, 5);

        private static Panel Turned(Panel panel, Rotation rotation)
        {
            panel.Rotation = rotation;
            return panel;
        }
    }
}
