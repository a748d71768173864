namespace NfDisplayDrivers.Counting;

/// <summary>What runs inside one of the framework's methods.</summary>
/// <param name="Instructions">IL instructions.</param>
/// <param name="Calls">Calls that it makes.</param>
/// <param name="Objects">Heap objects.</param>
/// <param name="IsPartial">Whether the figures are rough: the cost has not been measured, or depends on the arguments.</param>
internal sealed record Price(int Instructions, int Calls, int Objects, bool IsPartial = false);
