namespace NfDisplayDrivers
{
    /// <summary>How pixels travel to the chip. Colours in the API are RGB565 at every depth.</summary>
    public enum ColorDepth
    {
        /// <summary>16 bits, on every chip. By far the fastest, since nothing has to be converted.</summary>
        Rgb565,

        /// <summary>18 bits, on every chip.</summary>
        Rgb666,

        /// <summary>12 bits, on every chip but the PT6891.</summary>
        Rgb444,

        /// <summary>8 bits, on the SSD1783.</summary>
        Rgb332,

        /// <summary>64 greys, on the PT6891.</summary>
        Gray64,

        /// <summary>On or off, on the PT6891. A colour is on if it is at least half as bright as white.</summary>
        Monochrome,
    }
}
