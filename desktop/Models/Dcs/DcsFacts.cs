namespace NfDisplayDrivers.Models;

/// <summary>What a user says of a MIPI DCS chip that has no model of its own. The glass gives the size of its RAM.</summary>
/// <param name="Name">The part number.</param>
/// <param name="WriteHz">The fastest write clock.</param>
internal sealed record DcsFacts(string Name, int WriteHz)
{
    /// <summary>00h does nothing. Without this it must never be sent.</summary>
    public bool HasNop { get; init; } = true;

    /// <summary>Standard commands that the chip lacks, such as SWRESET (01h), RAMRD (2Eh) or VSCRDEF (33h).</summary>
    public byte[] MissingOpcodes { get; init; } = [];

    /// <summary>Without these, as on an ILI9488's serial port, pixels have to be of 18 bits.</summary>
    public bool Has16BitPixels { get; init; } = true;

    /// <summary>CASET and RASET must be sent together.</summary>
    public bool NeedsWholeWindow { get; init; }

    /// <summary>Opcodes that must never be sent, such as those that program NVM.</summary>
    public byte[] RefusedOpcodes { get; init; } = [];

    /// <summary>How long no command may follow a reset of either kind.</summary>
    public int ResetMilliseconds { get; init; } = 5;

    /// <summary>How long no command may follow SLPIN or SLPOUT.</summary>
    public int SleepMilliseconds { get; init; } = 5;

    /// <summary>From a reset to SLPOUT, and between SLPOUT and SLPIN in either order.</summary>
    public int LongWaitMilliseconds { get; init; } = 120;

    /// <summary>The clocks between RAMRD and its first pixel.</summary>
    public int RamReadDummyClocks { get; init; } = 8;
}
