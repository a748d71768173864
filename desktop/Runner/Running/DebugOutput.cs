namespace NfDisplayDrivers.Runner;

/// <summary>Cuts what a program prints into lines.</summary>
internal sealed class DebugOutput
{
    private const int LongestLine = 4000;

    private string _unfinished = "";

    public event Action<string>? LineEnded;

    public void Write(string? text)
    {
        string[] lines = (_unfinished + text).Split('\n');
        _unfinished = lines[^1];
        Array.ForEach(lines[..^1], line => LineEnded?.Invoke(line.TrimEnd('\r')));
        if (_unfinished.Length >= LongestLine)
        {
            Flush();
        }
    }

    public void Flush()
    {
        if (_unfinished.Length > 0)
        {
            Write("\n");
        }
    }
}
