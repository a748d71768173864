namespace NfDisplayDrivers.Tool;

/// <summary>Reports each tenth of a long file as it is read.</summary>
internal sealed class ProgressLine(TextFile file, TextWriter output)
{
    public const long LongFileBytes = 32 * InputFile.Megabyte;

    private const int LinesBetweenChecks = 4096;

    private int _tenths;

    public void Update()
    {
        if (file.LineNumber % LinesBetweenChecks == 0 && file.Length >= LongFileBytes && (int)(file.Progress * 10) > _tenths)
        {
            _tenths = (int)(file.Progress * 10);
            output.WriteLine($"read {_tenths * 10}% of {file.Length / InputFile.Megabyte:N0} MB");
        }
    }
}
