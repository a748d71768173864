namespace NfDisplayDrivers.Tool;

/// <summary>Reports each tenth of a long file as it is read.</summary>
internal sealed class ProgressLine(CaptureSource source, TextWriter output)
{
    private const long LongFileBytes = 32 * InputFile.Megabyte;
    private const int LinesBetweenChecks = 4096;

    private int _tenths;
    private long _lines;

    /// <summary>For each line of a text file, which is too often to ask a file for its position.</summary>
    public void Tick()
    {
        if (++_lines % LinesBetweenChecks == 0)
        {
            Update();
        }
    }

    public void Update()
    {
        if (source.Length >= LongFileBytes && (int)(source.Progress * 10) > _tenths)
        {
            _tenths = (int)(source.Progress * 10);
            output.WriteLine($"read {_tenths * 10}% of {source.Length / InputFile.Megabyte:N0} MB");
        }
    }
}
