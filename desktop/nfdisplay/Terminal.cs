namespace NfDisplayDrivers.Tool;

internal static class Terminal
{
    /// <summary>A message may quote a file, whose control characters must not reach the terminal.</summary>
    public static string OneLine(string message) =>
        string.Concat(message.Select(c => char.IsWhiteSpace(c) ? ' ' : char.IsControl(c) ? '?' : c));
}
