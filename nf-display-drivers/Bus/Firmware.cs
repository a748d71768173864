using System;
using System.Device.Gpio;

namespace NfDisplayDrivers
{
    /// <summary>
    /// Tells which firmware is running, because the transfers that suit one corrupt the memory of another. It goes by how each
    /// port's cpu_gpio.cpp answers, which touches no pin. SpiBusInfo would not do: on an STM32 it overwrites the system's
    /// clock rate.
    /// </summary>
    internal static class Firmware
    {
        private const int Stm32PinCount = 256;

        // PK15. The firmware takes higher numbers too, and writes to whichever registers follow the last port's.
        private const int LastStm32Pin = 175;

        /// <summary>The platform to use for a wiring. It throws if the wiring would harm this board.</summary>
        internal static Platform PlatformFor(Wiring wiring)
        {
            Platform board = Identify();
            Platform asked = wiring.Platform;
            if (asked != board && (asked == Platform.Esp32 || asked == Platform.Stm32))
            {
                throw Require.Invalid(
                    "This board is no {0}. Name its Platform, or none.", asked == Platform.Esp32 ? "ESP32" : "STM32");
            }

            if (board == Platform.Stm32)
            {
                wiring.CheckPins(LastStm32Pin);
            }

            return asked != Platform.Automatic ? asked : board == Platform.Esp32 ? board : Platform.Portable;
        }

        /// <summary>
        /// An ESP32's open bus reserves its pins, which is the only sign of whether they were assigned: without that it opens
        /// on its default pins, and gives no error.
        /// </summary>
        internal static void CheckBusPin(int pin)
        {
            if (pin != Wiring.NoPin && Identify() == Platform.Esp32 && !new GpioController().IsPinOpen(pin))
            {
                throw new InvalidOperationException(
                    "Pin " + pin + " is not assigned to the SPI bus: call Configuration.SetPinFunction first.");
            }
        }

        // Only an ESP32 says of a pin that does not exist both that it has no mode and that it is busy.
        private static Platform Identify()
        {
            var gpio = new GpioController();
            return !gpio.IsPinModeSupported(Wiring.NoPin, PinMode.Input) && gpio.IsPinOpen(Wiring.NoPin) ? Platform.Esp32
                : gpio.PinCount == Stm32PinCount ? Platform.Stm32
                : Platform.Portable;
        }
    }
}
