using System.Numerics;

namespace NfDisplayDrivers.Models;

/// <summary>A chip's commands, and the parameters last stored for each.</summary>
internal sealed class CommandTable
{
    private readonly DcsCommand?[] _commands = new DcsCommand?[256];
    private readonly byte[]?[] _registers = new byte[]?[256];
    private readonly Dictionary<byte, CommandInfo> _infos = [];

    public IReadOnlyDictionary<byte, CommandInfo> Infos => _infos;

    /// <summary>The live parameters of a command.</summary>
    public byte[] this[byte opcode] =>
        _registers[opcode] ?? throw new ArgumentException($"The chip has no command {opcode:X2}h.", nameof(opcode));

    /// <summary>The commands that nearly all the chips have, which leaves out 00h.</summary>
    public static DcsCommand[] Standard(Glass glass) =>
    [
        new(Op.SoftwareReset, "SWRESET"),
        new(Op.ReadId, "RDDID"),
        new(Op.ReadStatus, "RDDST"),
        new(Op.ReadPowerMode, "RDDPM"),
        new(Op.ReadAddressMode, "RDDMADCTL"),
        new(Op.ReadPixelFormat, "RDDCOLMOD"),
        new(Op.ReadImageMode, "RDDIM"),
        new(Op.ReadSignalMode, "RDDSM"),
        new(Op.SleepIn, "SLPIN"),
        new(Op.SleepOut, "SLPOUT"),
        new(Op.PartialOn, "PTLON"),
        new(Op.NormalOn, "NORON"),
        new(Op.InversionOff, "INVOFF"),
        new(Op.InversionOn, "INVON"),
        new(Op.GammaCurve, "GAMSET", 0x01)
        {
            Check = p => p[0] <= 8 && BitOperations.IsPow2((int)p[0]) ? null : "the curves are 01h, 02h, 04h and 08h",
        },
        new(Op.DisplayOff, "DISPOFF"),
        new(Op.DisplayOn, "DISPON"),
        new(Op.Columns, "CASET", Words(0, glass.RamWidth - 1)),
        new(Op.Rows, "RASET", Words(0, glass.RamHeight - 1)),
        new(Op.WriteRam, "RAMWR"),
        new(Op.ReadRam, "RAMRD"),
        new(Op.PartialArea, "PTLAR", Words(0, glass.RamHeight - 1))
        {
            Check = p => Math.Max(Word(p, 0), Word(p, 1)) < glass.RamHeight ? null : $"the last row is {glass.RamHeight - 1}",
        },
        new(Op.TearingOff, "TEOFF"),
        new(Op.TearingOn, "TEON", 0x00) { Check = p => p[0] <= 1 ? null : "the modes are 00h and 01h" },
        new(Op.AddressMode, "MADCTL", 0x00),
        new(Op.IdleOff, "IDMOFF"),
        new(Op.IdleOn, "IDMON"),
        new(Op.PixelFormat, "COLMOD", 0x66),
        new(Op.ReadId1, "RDID1"),
        new(Op.ReadId2, "RDID2"),
        new(Op.ReadId3, "RDID3"),
    ];

    public static IEnumerable<DcsCommand> StandardWithout(Glass glass, params byte[] opcodes) =>
        Standard(glass).Where(command => !opcodes.Contains(command.Opcode));

    /// <summary>The later DCS commands, which the chips with a backlight output have.</summary>
    public static DcsCommand[] Extended() =>
    [
        new(Op.Nop, "NOP"),
        new(Op.ReadSelfTest, "RDDSDR"),
        new(Op.ContinueWrite, "WRMEMC"),
        new(Op.ContinueRead, "RDMEMC"),
        new(Op.SetTearingLine, "STE", 0x00, 0x00),
        new(Op.ReadScanLine, "GSCAN"),
        new(Op.Brightness, "WRDISBV", 0x00),
        new(0x52, "RDDISBV"),
        new(Op.BrightnessControl, "WRCTRLD", 0x00) { UsedBits = 0x2C },
        new(0x54, "RDCTRLD"),
        new(Op.AdaptiveBrightness, "WRCABC", 0x00),
        new(0x56, "RDCABC"),
        new(0x5E, "WRCABCMB", 0x00),
        new(0x5F, "RDCABCMB"),
    ];

    public static DcsCommand[] Scrolling(int defaultRows) =>
        [new(Op.ScrollArea, "VSCRDEF", Words(0, defaultRows, 0)), new(Op.ScrollStart, "VSCSAD", Words(0))];

    /// <summary>The big-endian 16-bit value at an index counted in words.</summary>
    public static int Word(byte[] parameters, int index) => (parameters[2 * index] << 8) | parameters[(2 * index) + 1];

    public static byte[] Words(params int[] values) => [.. values.SelectMany(value => new[] { (byte)(value >> 8), (byte)value })];

    public DcsCommand? Find(byte opcode) => _commands[opcode];

    public void Add(DcsCommand command)
    {
        _infos.Add(command.Opcode, new CommandInfo(command.Opcode, command.Name, command.Section, command.Kind));
        _commands[command.Opcode] = command;
        _registers[command.Opcode] = [.. command.Defaults];
    }

    /// <summary>Adds commands that are listed in the order of their sections.</summary>
    public void AddChapter(string chapter, IEnumerable<DcsCommand> commands)
    {
        foreach ((int index, DcsCommand command) in commands.Index())
        {
            Add(command with { Section = $"{chapter}.{index + 1}" });
        }
    }

    /// <summary>Adds the DCS commands, to which each datasheet gives one section apiece in the order of their opcodes.</summary>
    public void AddStandardChapter(string chapter, DcsCommand[] commands) =>
        AddChapter(chapter, commands.OrderBy(command => command.Opcode));

    /// <summary>Adds the maker's commands, which must be listed in the order of their sections.</summary>
    public void AddVendorChapter(string chapter, DcsCommand[] commands) =>
        AddChapter(chapter, commands.Select(command => command with { IsVendor = true }));

    /// <summary>Adds registers that no datasheet lists, with as many parameters as working drivers give them.</summary>
    public void AddUnpublished(int length, params byte[] opcodes)
    {
        foreach (byte opcode in opcodes)
        {
            Add(new(opcode, "unpublished", new byte[length]) { Section = DcsRules.FromDrivers, IsVendor = true });
        }
    }

    public void RestoreDefaults(Func<DcsCommand, bool> which)
    {
        foreach (DcsCommand command in _commands.OfType<DcsCommand>().Where(which))
        {
            command.Defaults.CopyTo(this[command.Opcode], 0);
        }
    }
}
