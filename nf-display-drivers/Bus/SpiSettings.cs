using System;
using System.Device.Spi;

namespace NfDisplayDrivers
{
    /// <summary>Chooses and checks an SPI device's settings.</summary>
    internal static class SpiSettings
    {
        /// <summary>A read cycle of 150 ns (ST7735R 8.4, ST7789H2 7.4.3, GC9102 7.3.4).</summary>
        internal const int FastestReadHz = 6_666_666;

        /// <summary>The clock to ask for when reading.</summary>
        internal const int ReadHz = 6_600_000;

        // An ESP32 divides this by whichever whole number comes nearest, so it may round a clock up: 15 MHz becomes 16.
        private const int Esp32SourceHz = 80_000_000;

        /// <summary>Opens a device whose clock is no faster than <paramref name="clockHz"/>.</summary>
        internal static SpiDevice Open(Platform platform, int bus, int chipSelect, int clockHz, SpiMode mode)
        {
            // Eight bits, the highest first, are the framework's defaults.
            var settings = new SpiConnectionSettings(bus, chipSelect)
            {
                ClockFrequency = platform == Platform.Stm32 ? clockHz : Esp32ClockAtMost(clockHz),
                Mode = mode,

                // In half duplex an STM32F4 sends nothing, and an ESP32 needs its MISO pin all the same.
                Configuration = SpiBusConfiguration.FullDuplex,
            };
            try
            {
                return SpiDevice.Create(settings);
            }
            catch (Exception error)
            {
                throw new InvalidOperationException(
                    "SPI bus " + bus + " with CS " + chipSelect + " did not open. Check both numbers, "
                    + "that only one device there has no CS or RepliesOnMiso, "
                    + "and on an ESP32 that clock, MOSI and MISO all have a pin.",
                    error);
            }
        }

        /// <summary>Checks a device that the user opened, and returns the clock that it may really run at.</summary>
        internal static int Check(Wiring wiring, Platform platform)
        {
            SpiConnectionSettings settings = wiring.Device!.ConnectionSettings;
            CheckMode(settings.Mode);
            if (settings.DataFlow != DataFlow.MsbFirst || settings.Configuration != SpiBusConfiguration.FullDuplex)
            {
                throw new ArgumentException("The SpiDevice must be MsbFirst and FullDuplex.");
            }

            // The firmware takes 0 to mean its fastest clock.
            int clockHz = settings.ClockFrequency > 0 ? settings.ClockFrequency : Esp32SourceHz;
            if (platform == Platform.Esp32 && clockHz < Esp32SourceHz)
            {
                int above = Esp32SourceHz / (Esp32SourceHz / clockHz);
                int below = Esp32ClockAtMost(clockHz);
                clockHz = above - clockHz < clockHz - below ? above : below;
            }

            return wiring.RepliesOnMiso && clockHz > FastestReadHz
                ? throw new ArgumentException("RepliesOnMiso allows your SpiDevice 6.6 MHz at most.")
                : clockHz;
        }

        internal static void CheckMode(SpiMode mode)
        {
            if (mode != SpiMode.Mode0 && mode != SpiMode.Mode3)
            {
                throw new ArgumentException("The SPI mode must be 0 or 3.");
            }
        }

        private static int Esp32ClockAtMost(int hz) => Esp32SourceHz / ((Esp32SourceHz / (hz + 1)) + 1);
    }
}
