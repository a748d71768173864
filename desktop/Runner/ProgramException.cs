namespace NfDisplayDrivers.Simulator;

/// <summary>A program was refused, or has failed. The message has a line for each cause, most with its file and line.</summary>
public sealed class ProgramException : Exception
{
    internal ProgramException(IEnumerable<string> lines, Exception? cause = null)
        : base(string.Join('\n', lines), cause)
    {
    }

    internal ProgramException(string place, string problem, Exception? cause = null)
        : this([$"{place}: {problem}"], cause)
    {
    }

    internal string[] Lines => Message.Split('\n');
}
