namespace NfDisplayDrivers.Simulator;

/// <summary>Something that the user can mend. The tool prints the message as one line and exits with status 2.</summary>
internal sealed class BadInputException(string message) : Exception(message)
{
    private const int MostQuotedCharacters = 40;

    public BadInputException(string file, string cause)
        : this($"{file}: {cause}")
    {
    }

    public BadInputException(string file, long line, string cause)
        : this($"{file}:{line}: {cause}")
    {
    }

    /// <summary>Text from a file, cut to a length that fits in a message.</summary>
    public static string Quote(ReadOnlySpan<char> text) =>
        text.Length <= MostQuotedCharacters ? $"'{text}'" : $"'{text[..MostQuotedCharacters]}...'";
}
