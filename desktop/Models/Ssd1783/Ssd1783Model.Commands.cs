namespace NfDisplayDrivers.Models;

// Tables 6 to 9, with the defaults of section 9.2.
internal sealed partial class Ssd1783Model
{
    private static readonly RegisterInfo[] Table =
    [
        new(Op.Columns, "Set Column Address", "11.1", [0, 0]),
        new(Op.Pages, "Set Page Address", "11.2", [0, 0]),
        new(Op.ComDirection, "Set COM Output Scan Direction", "11.3", [0]),
        new(Op.DataControl, "Set Data Output Scan Direction", "11.4", [0, 0, 2]),
        new(Op.LookUpTable, "Set Color Look Up Table", "11.5"),
        new(Op.Duty, "Set Display Control", "11.6", [0, 0x27, 0]),
        new(Op.ScrollArea, "Set Area Scroll", "11.7", [0, 0, 0, 3]),
        new(Op.ScrollStart, "Set Scroll Start", "11.8", [0]),
        new(Op.Power, "Set Power Control Register", "11.9", [0]),
        new(Op.Contrast, "Set Contrast Level and Regulator Ratio", "11.10", [32, 0]),
        new(Op.ContrastUp, "Increment Contrast", "11.11"),
        new(Op.ContrastDown, "Decrement Contrast", "11.11"),
        new(Op.Normal, "Normal Display", "11.12"),
        new(Op.Inverse, "Inverse Display", "11.12"),
        new(Op.EnterPartial, "Enter Partial Display", "11.13", [0, 0]),
        new(Op.ExitPartial, "Exit Partial Display", "11.14"),
        new(Op.DisplayOff, "Display Off", "11.15"),
        new(Op.DisplayOn, "Display On", "11.15"),
        new(Op.Wake, "Exit Sleep Mode", "11.16"),
        new(Op.Sleep, "Enter Sleep Mode", "11.16"),
        new(Op.OscillatorOn, "Enable Oscillator", "11.17"),
        new(Op.OscillatorOff, "Disable Oscillator", "11.17"),
        new(Op.Temperature, "Set Temperature Compensation", "11.18", [2]),
        new(Op.FlatTemperature, "Set Smallest Temperature Compensation", "Table 6", [0, 0, 0, 0]),
        new(0x25, "NOP", "11.19"),
        new(Op.Write, "Write Display Data", "11.20"),
        new(0x5D, "Read Display Data or Status", "Table 5", Kind: CommandKind.NotForSpi),
        new(Op.Bias, "Set Biasing Ratio", "11.22", [2]),
        new(Op.Frame, "Set Frame Frequency and N-line Inversion", "11.23", [8, 0x10]),
        new(Op.Modulation, "Select PWM/FRC", "11.25", [0x28, 0x0E, 0x05]),
        new(Op.ComSequence, "Set COM Sequence", "Table 8", [0xC0, 0, 0]),
        new(0xF6, "OTP Setting", "11.26", [0x10, 0x0A], CommandKind.Dangerous),
        new(0xF8, "OTP Programming", "11.26", Kind: CommandKind.Dangerous),
        new(0xA2, "Reserved", "Table 8", Kind: CommandKind.Dangerous),
        new(0xA3, "Reserved", "Table 8", Kind: CommandKind.Dangerous),
        new(0xD3, "Undefined Oscillator State", "Table 6", Kind: CommandKind.Dangerous),
        new(Op.Line, "Draw Line", "11.27", new byte[6]),
        new(Op.FillOptions, "Fill Enable/Disable", "11.28", [0]),
        new(Op.Rectangle, "Draw Rectangle", "11.29", new byte[8]),
        new(Op.Circle, "Draw Circle", "11.30", new byte[7]),
        new(Op.Copy, "Copy", "11.31", new byte[6]),
        new(Op.Dim, "Dim Window", "11.32", new byte[4]),
        new(Op.Clear, "Clear Window", "11.33", new byte[4]),
    ];

    /// <summary>Whether the bits that the tables print as 0 or 1, rather than as a field or "don't care", are right.</summary>
    private static bool HasFixedBits(byte opcode, ReadOnlySpan<byte> p) => opcode switch
    {
        Op.Duty => p is [0, _, 0],
        Op.Bias => (p[0] & 0x08) == 0,
        Op.Frame => p is [<= 0x0F, <= 0x7F],
        Op.Modulation => p is [0x28, 0x0E or 0x0F or 0x8E, 0x05],
        Op.ComSequence => p is [0xC0 or 0xD0 or 0xE0 or 0xF0, 0, 0],

        // Table 6 gives the third byte as 58h in hex and as 78h in bits.
        Op.FlatTemperature => p is [0x08, 0x00, 0x58 or 0x78, 0x03],
        _ => true,
    };

    private static class Op
    {
        public const byte Columns = 0x15, Pages = 0x75, Write = 0x5C, DataControl = 0xBC, LookUpTable = 0xCE;
        public const byte ComDirection = 0xBB, ComSequence = 0xF1, Duty = 0xCA, Frame = 0xF2, Modulation = 0xF7;
        public const byte ScrollArea = 0xAA, ScrollStart = 0xAB, EnterPartial = 0xA8, ExitPartial = 0xA9;
        public const byte Power = 0x20, Contrast = 0x81, ContrastUp = 0xD6, ContrastDown = 0xD7, Bias = 0xFB;
        public const byte Temperature = 0x82, FlatTemperature = 0xF4;
        public const byte Normal = 0xA6, Inverse = 0xA7, DisplayOff = 0xAE, DisplayOn = 0xAF;
        public const byte Wake = 0x94, Sleep = 0x95, OscillatorOn = 0xD1, OscillatorOff = 0xD2;
        public const byte Line = 0x83, Rectangle = 0x84, Circle = 0x86, Copy = 0x8A, Dim = 0x8C, Clear = 0x8E;
        public const byte FillOptions = 0x92;
    }
}
