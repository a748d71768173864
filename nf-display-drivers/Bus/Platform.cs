namespace NfDisplayDrivers
{
    /// <summary>The firmware that the program runs on. It decides how pixels are handed to the SPI driver.</summary>
    public enum Platform
    {
        /// <summary>
        /// Any target. It sends plain bytes, which is slower and makes the framework allocate.
        /// Try it first when a picture is wrong.
        /// </summary>
        Portable,

        /// <summary>Every ESP32 series.</summary>
        Esp32,

        /// <summary>STM32 F4 and F7. Never choose it on an ESP32, whose firmware would write past the end of a buffer.</summary>
        Stm32,
    }
}
