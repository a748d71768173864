namespace NfDisplayDrivers
{
    /// <summary>The PT6891's opcodes (section 5). Those marked + take their setting added to the opcode.</summary>
    internal static class Pt6891Op
    {
        internal const byte GreenGamma = 0x28;
        internal const byte BlueGamma = 0x29;
        internal const byte RedGamma = 0x2A;
        internal const byte ApplyGamma = 0x2B;
        internal const byte ColorMode = 0x30; // +
        internal const byte FramePulse = 0x42; // +
        internal const byte Divider = 0x44; // +
        internal const byte Standby = 0x49;
        internal const byte OscillatorTrim = 0x4C;
        internal const byte DisplayOff = 0x58;
        internal const byte DisplayOn = 0x5B;
        internal const byte Mirror = 0x68; // +
        internal const byte EffectOff = 0x70;
        internal const byte EffectOn = 0x71;
        internal const byte EffectMode = 0x72;
        internal const byte EffectFrames = 0x73;
        internal const byte EffectRows = 0x74;
        internal const byte Inversion = 0x78; // +
        internal const byte Row = 0x80;
        internal const byte Column = 0x81;
        internal const byte LineLength = 0x82;
        internal const byte WriteRam = 0x83;
        internal const byte ReadRam = 0x84;
        internal const byte SoftwareReset = 0xA5;
        internal const byte WakeUp = 0xAA;
        internal const byte Overlap = 0xB0; // +
        internal const byte SubpixelOrder = 0xB2; // +
        internal const byte SegmentSwap = 0xB4;
        internal const byte Voltage = 0xB5;
        internal const byte Compensation = 0xB6;
        internal const byte LineDimming = 0xB7;
        internal const byte Brightness = 0xB8;
        internal const byte PulseDecreases = 0xB9;
        internal const byte Thresholds = 0xBA;
        internal const byte ShortestPulse = 0xBB;
        internal const byte ScanDirection = 0xBC; // +
        internal const byte CurrentTrim = 0xBE;
        internal const byte PrechargeTime = 0xC8;
        internal const byte SkipBlackLines = 0xCC; // +
        internal const byte ReadRegisters = 0xCE;
        internal const byte ReadScanline = 0xCF;
        internal const byte PrechargeCurrent = 0xD0;
        internal const byte LineTime = 0xD8;
        internal const byte RowCount = 0xE0;
        internal const byte PanRow = 0xE1;
        internal const byte PanColumn = 0xE2;
        internal const byte ComDelay = 0xE3;
        internal const byte Blanking = 0xE5;
        internal const byte DummyScan = 0xE6; // +
    }
}
