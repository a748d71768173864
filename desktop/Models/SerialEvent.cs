namespace NfDisplayDrivers.Models;

/// <summary>Something that a chip has received. <paramref name="Value"/> is the byte of a command or of data.</summary>
internal readonly record struct SerialEvent(TimeSpan Time, SerialEventKind Kind, byte Value = 0);

internal enum SerialEventKind
{
    ResetReleased,
    Command,
    Data,
}
