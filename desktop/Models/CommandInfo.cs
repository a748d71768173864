namespace NfDisplayDrivers.Models;

/// <summary>One row of a datasheet's command list.</summary>
internal sealed record CommandInfo(byte Opcode, string Name, string Section, CommandKind Kind = CommandKind.Ordinary);

internal enum CommandKind
{
    Ordinary,

    /// <summary>Programs NVM or OTP, or enters a test mode.</summary>
    Dangerous,

    /// <summary>Has a meaning only on a parallel, RGB, two-lane or I2C interface.</summary>
    NotForSpi,
}
