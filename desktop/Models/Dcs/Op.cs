namespace NfDisplayDrivers.Models;

/// <summary>The MIPI DCS opcodes that the models act on. Which of them a chip has is up to its command table.</summary>
internal static class Op
{
    public const byte Nop = 0x00;
    public const byte SoftwareReset = 0x01;
    public const byte ReadId = 0x04;
    public const byte ReadStatus = 0x09;
    public const byte ReadPowerMode = 0x0A;
    public const byte ReadAddressMode = 0x0B;
    public const byte ReadPixelFormat = 0x0C;
    public const byte ReadImageMode = 0x0D;
    public const byte ReadSignalMode = 0x0E;
    public const byte ReadSelfTest = 0x0F;
    public const byte SleepIn = 0x10;
    public const byte SleepOut = 0x11;
    public const byte PartialOn = 0x12;
    public const byte NormalOn = 0x13;
    public const byte InversionOff = 0x20;
    public const byte InversionOn = 0x21;
    public const byte GammaCurve = 0x26;
    public const byte DisplayOff = 0x28;
    public const byte DisplayOn = 0x29;
    public const byte Columns = 0x2A;
    public const byte Rows = 0x2B;
    public const byte WriteRam = 0x2C;
    public const byte ColorTable = 0x2D;
    public const byte ReadRam = 0x2E;
    public const byte PartialArea = 0x30;
    public const byte ScrollArea = 0x33;
    public const byte TearingOff = 0x34;
    public const byte TearingOn = 0x35;
    public const byte AddressMode = 0x36;
    public const byte ScrollStart = 0x37;
    public const byte IdleOff = 0x38;
    public const byte IdleOn = 0x39;
    public const byte PixelFormat = 0x3A;
    public const byte ContinueWrite = 0x3C;
    public const byte ContinueRead = 0x3E;
    public const byte SetTearingLine = 0x44;
    public const byte ReadScanLine = 0x45;
    public const byte Brightness = 0x51;
    public const byte BrightnessControl = 0x53;
    public const byte AdaptiveBrightness = 0x55;
    public const byte ReadId1 = 0xDA;
    public const byte ReadId2 = 0xDB;
    public const byte ReadId3 = 0xDC;
}
