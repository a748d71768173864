namespace NfDisplayDrivers.Models;

/// <summary>A command with the parameters that it holds after reset; their number is the number that it takes.</summary>
internal sealed record RegisterInfo(
    byte Opcode, string Name, string Section, byte[]? Defaults = null, CommandKind Kind = CommandKind.Ordinary)
{
    public override string ToString() => $"{Name} ({Opcode:X2}h)";
}
