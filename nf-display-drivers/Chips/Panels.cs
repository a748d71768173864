namespace NfDisplayDrivers
{
    /// <summary>
    /// Descriptions of known modules; each call makes a new one that you may change. The colour of a module's protective tab
    /// is only a hint: check with <see cref="Surface.DrawTestPicture"/>.
    /// </summary>
    /// <remarks>In <c>nfdisplay</c>, a preset has the same name in lower case with hyphens: st7789-240x320.</remarks>
    public static partial class Panels
    {
        // Each chip's folder adds its own.
    }
}
