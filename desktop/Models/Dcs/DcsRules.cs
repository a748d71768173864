namespace NfDisplayDrivers.Models;

/// <summary>The figures and sections in which the datasheets differ, outside their command lists.</summary>
/// <param name="SettleMilliseconds">How long no command may follow SWRESET, SLPIN or SLPOUT.</param>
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
    (int Width, int Height)[] RamSizes);
