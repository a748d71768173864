namespace NfDisplayDrivers
{
    /// <summary>The order in which a panel's subpixels are wired. Colours in the API are RGB565 with either.</summary>
    public enum SubpixelOrder
    {
        /// <summary>Red first.</summary>
        Rgb,

        /// <summary>Blue first.</summary>
        Bgr,
    }
}
