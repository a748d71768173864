namespace NfDisplayDrivers.Models;

/// <summary>A command and the register behind it.</summary>
/// <param name="Opcode">The command byte.</param>
/// <param name="Name">The datasheet's mnemonic.</param>
/// <param name="Defaults">One byte for each parameter, as after reset.</param>
internal sealed record DcsCommand(byte Opcode, string Name, params byte[] Defaults)
{
    public string Section { get; init; } = "";

    public CommandKind Kind { get; init; }

    /// <summary>Belongs to the maker's own command set, not to MIPI DCS.</summary>
    public bool IsVendor { get; init; }

    /// <summary>How many of the last parameters may be left out.</summary>
    public int Optional { get; init; }

    /// <summary>The bits of the first parameter that have a meaning.</summary>
    public byte UsedBits { get; init; } = 0xFF;

    /// <summary>Given all the parameters, says what the datasheet forbids in them; null if nothing.</summary>
    public Func<byte[], string?>? Check { get; init; }

    public override string ToString() => $"{Name} ({Opcode:X2}h)";
}
