namespace NfDisplayDrivers
{
    /// <summary>The SSD1783's opcodes (Tables 6 to 8).</summary>
    internal static class Ssd1783Op
    {
        internal const byte Columns = 0x15;
        internal const byte Power = 0x20;
        internal const byte Nop = 0x25;
        internal const byte WriteRam = 0x5C;
        internal const byte Pages = 0x75;
        internal const byte Contrast = 0x81;
        internal const byte Temperature = 0x82;
        internal const byte Line = 0x83;
        internal const byte Rectangle = 0x84;
        internal const byte Circle = 0x86;
        internal const byte Copy = 0x8A;
        internal const byte Dim = 0x8C;
        internal const byte Clear = 0x8E;
        internal const byte EngineOptions = 0x92;
        internal const byte SleepOut = 0x94;
        internal const byte SleepIn = 0x95;
        internal const byte Normal = 0xA6;
        internal const byte Inverse = 0xA7;
        internal const byte PartialOn = 0xA8;
        internal const byte PartialOff = 0xA9;
        internal const byte ScrollArea = 0xAA;
        internal const byte ScrollStart = 0xAB;
        internal const byte DisplayOff = 0xAE;
        internal const byte DisplayOn = 0xAF;
        internal const byte ComDirection = 0xBB;
        internal const byte DataControl = 0xBC;
        internal const byte Duty = 0xCA;
        internal const byte GrayTable = 0xCE;
        internal const byte OscillatorOn = 0xD1;
        internal const byte OscillatorOff = 0xD2;
        internal const byte ContrastUp = 0xD6;
        internal const byte ContrastDown = 0xD7;
        internal const byte ComSequence = 0xF1;
        internal const byte Frame = 0xF2;
        internal const byte FlatTemperature = 0xF4;
        internal const byte Modulation = 0xF7;
        internal const byte Bias = 0xFB;
    }
}
