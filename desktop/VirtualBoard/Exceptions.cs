namespace NfDisplayDrivers.Simulator;

/// <summary>A real board would not throw here: it would hang, crash or corrupt its memory.</summary>
internal sealed class FirmwareFaultException(string message) : Exception(message);

/// <summary>The failure that a test asked for through <see cref="Faults"/>.</summary>
internal sealed class InjectedFaultException() : Exception("An injected fault.");

/// <summary>Ends a program that sleeps for ever, or past <see cref="Board.TimeLimit"/>.</summary>
internal sealed class TimeLimitException() : Exception("The virtual board's time is up.");
