namespace NfDisplayDrivers
{
    /// <summary>The MIPI Display Command Set opcodes that the driver uses.</summary>
    internal static class Dcs
    {
        internal const byte Nop = 0x00;
        internal const byte SoftwareReset = 0x01;
        internal const byte ReadId = 0x04;
        internal const byte ReadStatus = 0x09;
        internal const byte ReadPowerMode = 0x0A;
        internal const byte ReadSelfTest = 0x0F;
        internal const byte SleepIn = 0x10;
        internal const byte SleepOut = 0x11;
        internal const byte PartialMode = 0x12;
        internal const byte NormalMode = 0x13;
        internal const byte InversionOff = 0x20;
        internal const byte InversionOn = 0x21;
        internal const byte GammaCurve = 0x26;
        internal const byte DisplayOff = 0x28;
        internal const byte DisplayOn = 0x29;
        internal const byte SetColumns = 0x2A;
        internal const byte SetRows = 0x2B;
        internal const byte WriteRam = 0x2C;
        internal const byte ReadRam = 0x2E;
        internal const byte PartialArea = 0x30;
        internal const byte ScrollArea = 0x33;
        internal const byte TearingOff = 0x34;
        internal const byte TearingOn = 0x35;
        internal const byte AddressMode = 0x36;
        internal const byte ScrollStart = 0x37;
        internal const byte IdleOff = 0x38;
        internal const byte IdleOn = 0x39;
        internal const byte PixelFormat = 0x3A;
    }
}
