namespace NfDisplayDrivers
{
    /// <summary>How a named board's XPT2046 is wired.</summary>
    internal enum BoardTouch
    {
        None,

        /// <summary>As on the ESP32-2432S028R: to pins of its own.</summary>
        OwnBus,

        /// <summary>As on the ESP32-3248S035R: to the display's clock, MOSI and MISO.</summary>
        SharedBus,
    }
}
