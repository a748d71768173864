namespace NfDisplayDrivers.Counting;

/// <summary>What runs inside one of the framework's methods.</summary>
/// <param name="Instructions">IL instructions.</param>
/// <param name="Calls">Calls that it makes.</param>
/// <param name="Objects">Heap objects.</param>
/// <param name="IsPartial">Whether it costs more than this, by an unknown amount.</param>
internal sealed record Price(int Instructions, int Calls, int Objects, bool IsPartial = false);
