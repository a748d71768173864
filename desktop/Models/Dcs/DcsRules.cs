namespace NfDisplayDrivers.Models;

/// <summary>The figures and sections in which the datasheets differ, outside their command lists.</summary>
/// <param name="SettleMilliseconds">How long no command may follow SLPIN or SLPOUT.</param>
/// <param name="CommandListSection">The list of commands.</param>
/// <param name="ResetSection">The timing of the reset pin.</param>
/// <param name="BreakSection">What happens to a transfer that is cut short.</param>
/// <param name="AddressSection">The address counter.</param>
/// <param name="RamSizes">The address spaces that the straps can select.</param>
internal sealed record DcsRules(
    int SettleMilliseconds,
    string CommandListSection,
    string ResetSection,
    string BreakSection,
    string AddressSection,
    (int Width, int Height)[] RamSizes)
{
    /// <summary>Stands in for a section where a rule rests on drivers that work, and not on a datasheet.</summary>
    public const string FromDrivers = "as working drivers use it";

    /// <summary>How long no command may follow a reset of either kind.</summary>
    public int ResetMilliseconds { get; init; } = 5;

    /// <summary>The least that working drivers wait after a reset.</summary>
    public int WorkingResetMilliseconds { get; init; } = 5;

    /// <summary>How long no command may follow SWRESET, where that is longer than after the pin.</summary>
    public int SoftwareResetMilliseconds { get; init; }

    /// <summary>From a reset to SLPOUT, and between SLPOUT and SLPIN in either order.</summary>
    public int LongWaitMilliseconds { get; init; } = 120;

    /// <summary>The clocks between RAMRD and its first pixel.</summary>
    public int RamReadDummyClocks { get; init; } = 8;

    /// <summary>Set if working drivers go on at once after the SLPOUT that wakes the chip.</summary>
    public string? ExcuseForHasteAfterWaking { get; init; }
}
