namespace NfDisplayDrivers
{
    /// <summary>The firmware that the program runs on. It decides how pixels are handed to the SPI driver.</summary>
    public enum Platform
    {
        /// <summary>Any target. It sends plain bytes, which is slower and makes the framework allocate.</summary>
        Portable,

        /// <summary>Every ESP32 series. It is refused on any other board.</summary>
        Esp32,

        /// <summary>STM32 F4 and F7. It is refused on a board that is no STM32, and draws wrongly on other series.</summary>
        Stm32,

        /// <summary>
        /// <see cref="Esp32"/> on an ESP32, and <see cref="Portable"/> elsewhere: no call tells an STM32's series, so name
        /// <see cref="Stm32"/> yourself on an F4 or F7.
        /// </summary>
        Automatic,
    }
}
