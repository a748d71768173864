namespace NfDisplayDrivers
{
    /// <summary>The MIPI Display Command Set opcodes that the ST7735R, ST7789H2 and GC9102 share.</summary>
    internal static class Dcs
    {
        internal const byte SoftwareReset = 0x01;
        internal const byte SleepIn = 0x10;
        internal const byte SleepOut = 0x11;
        internal const byte InversionOff = 0x20;
        internal const byte InversionOn = 0x21;
        internal const byte DisplayOff = 0x28;
        internal const byte DisplayOn = 0x29;
        internal const byte AddressMode = 0x36;
        internal const byte PixelFormat = 0x3A;
    }
}
