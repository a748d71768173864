namespace NfDisplayDrivers.Models;

// Opcodes are from section 5, because many rows of section 6 have lost a bit; counts and defaults are from section 6.
internal sealed partial class Pt6891Model
{
    private static readonly RegisterInfo[] Table =
    [
        new(Op.SoftReset, "Software Reset", "6.1"),
        new(Op.Standby, "Standby", "6.2"),
        new(Op.Wake, "Wake-up", "6.3"),
        .. Family(Op.FramePulse, "6.4", "INT Off", "INT On"),
        .. Family(Op.Divider, "6.5", "Clock Divider 1", "Clock Divider 2", "Clock Divider 4", "Clock Divider 8"),
        new(Op.OscillatorTrim, "OSC Trimming", "6.6", [8]),
        .. Family(Op.ColorMode, "6.7", "Color Mode RGB666", "Color Mode RGB565", "Color Mode 64 Gray", "Color Mode 2 Gray"),
        new(Op.GreenGamma, "Green Gamma Table", "6.8", LinearGamma()),
        new(Op.BlueGamma, "Blue Gamma Table", "6.8", LinearGamma()),
        new(Op.RedGamma, "Red Gamma Table", "6.8", LinearGamma()),
        new(Op.GammaUpdate, "Gamma Table Update", "6.8"),
        new(Op.Row, "Row Address", "6.9", [0]),
        new(Op.Column, "Column Address", "6.10", [0]),
        new(Op.ReturnLength, "Return Length", "6.11", [0x7F]),
        new(Op.Write, "Display Data Write", "6.12"),
        new(Op.Read, "Display Data Read", "6.12"),
        .. Family(Op.Display, "6.13", "Display Off", "Display Dark", "Display All On", "Display Normal"),
        .. Family(Op.Mirror, "6.14", "Mirror None", "Mirror Vertical", "Mirror Horizontal", "Mirror Both"),
        .. Family(Op.Effect, "6.15", "Graphic Acceleration Off", "Graphic Acceleration On"),
        new(Op.EffectMode, "Graphic Acceleration Mode", "6.16", [0]),
        new(Op.EffectFrames, "Acceleration Frame Setting", "6.17", [0]),
        new(Op.EffectRows, "Acceleration Start/End Row", "6.18", [0, 0x1F]),
        .. Family(Op.Inversion, "6.19", "Inversion Off", "Inversion On"),
        .. Family(Op.Overlap, "6.20", "Low Overlap", "High Overlap"),
        .. Family(Op.ColorOrder, "6.21", "Output RGB", "Output BGR"),
        new(Op.SegmentSwap, "SEG Even/Odd Swap", "6.22", [0]),
        new(Op.Voltage, "Voltage/Current Control", "6.23", [5]),
        new(Op.BrightnessDecrease, "Brightness Decrease Table", "6.24", new byte[48]),
        new(Op.Brightness, "Brightness", "6.25", [0x7F, 0x7F, 0x7F]),
        new(Op.Thresholds, "Compensation Threshold", "6.26", [50, 100, 125, 128]),
        new(Op.PulseThreshold, "Compensation Pulse Threshold", "6.27", [0x42]),
        new(Op.DecreaseEnable, "PWM Decrease Enable", "6.28", [0]),
        new(Op.DecreaseTable, "PWM Decrease Table", "6.29", [0x10, 0x32, 0x04]),
        .. Family(Op.ScanDirection, "6.30", "Cathode Scan Forward", "Cathode Scan Reverse"),
        new(Op.AnodeTrim, "Anode Trimming", "6.31", [8]),
        new(Op.PrechargePeriod, "Pre-charge Period", "6.32", [0x0A]),
        new(Op.PrechargeCurrent, "Pre-charge Current", "6.33", [3]),
        .. Family(Op.ZeroBlank, "6.34", "All-zero Blank Off", "All-zero Blank On"),
        new(Op.LineWidth, "COM Pulse Width", "6.35", [6, 0]),
        new(Op.RowCount, "COM Number", "6.36", [0x1F]),
        new(Op.PanRow, "Display Row Start", "6.37", [0]),
        new(Op.PanColumn, "Display Column Start", "6.38", [0]),
        new(Op.ComDelay, "COM Output Delay", "6.39", [0]),
        new(Op.BlankPeriod, "Black/Blank Period", "6.40", [0x0A]),
        .. Family(Op.DummyScan, "6.41", "Dummy Scan Off", "Dummy Scan On"),
        new(0xC4, "Test Mode Enable", "6.42", [0x55, 0xAA, 0], CommandKind.Dangerous),
        new(0xC0, "Driver Output Test Mode", "6.43", [0], CommandKind.Dangerous),
        new(0xC1, "Test RGB Data", "6.44", [0], CommandKind.Dangerous),
        new(0xC5, "Clock Output Test Mode", "6.45", [0], CommandKind.Dangerous),
        new(Op.ReadRegisters, "Parameter Read", "6.46"),
        new(Op.ReadScanLine, "Read Scan COM Order", "6.47"),
    ];

    /// <summary>Commands that carry their setting in the opcode's low bits.</summary>
    private static IEnumerable<RegisterInfo> Family(byte first, string section, params string[] names) =>
        names.Select((name, setting) => new RegisterInfo((byte)(first + setting), name, section));

    /// <summary>The first opcode of the family to which this one belongs, or null.</summary>
    private static byte? FamilyOf(byte opcode) => (opcode & ~3, opcode & ~1) switch
    {
        (Op.Divider or Op.ColorMode or Op.Display or Op.Mirror, _) => (byte)(opcode & ~3),
        (_, Op.FramePulse or Op.Effect or Op.Inversion or Op.Overlap or Op.ColorOrder) => (byte)(opcode & ~1),
        (_, Op.ScanDirection or Op.ZeroBlank or Op.DummyScan) => (byte)(opcode & ~1),
        _ => null,
    };

    private static class Op
    {
        public const byte SoftReset = 0xA5, Standby = 0x49, Wake = 0xAA;
        public const byte Row = 0x80, Column = 0x81, ReturnLength = 0x82, Write = 0x83;
        public const byte Read = 0x84, ReadRegisters = 0xCE, ReadScanLine = 0xCF;
        public const byte GreenGamma = 0x28, BlueGamma = 0x29, RedGamma = 0x2A, GammaUpdate = 0x2B;
        public const byte EffectMode = 0x72, EffectFrames = 0x73, EffectRows = 0x74;
        public const byte RowCount = 0xE0, PanRow = 0xE1, PanColumn = 0xE2, SegmentSwap = 0xB4;
        public const byte OscillatorTrim = 0x4C, LineWidth = 0xD8, BlankPeriod = 0xE5, ComDelay = 0xE3, PrechargePeriod = 0xC8;
        public const byte Voltage = 0xB5, Brightness = 0xB8, AnodeTrim = 0xBE, PrechargeCurrent = 0xD0;
        public const byte DecreaseEnable = 0xB6, BrightnessDecrease = 0xB7, DecreaseTable = 0xB9;
        public const byte Thresholds = 0xBA, PulseThreshold = 0xBB;

        // The first opcodes of families.
        public const byte Divider = 0x44, ColorMode = 0x30, Display = 0x58, Mirror = 0x68;
        public const byte FramePulse = 0x42, Effect = 0x70, Inversion = 0x78, Overlap = 0xB0, ColorOrder = 0xB2;
        public const byte ScanDirection = 0xBC, ZeroBlank = 0xCC, DummyScan = 0xE6;
    }
}
