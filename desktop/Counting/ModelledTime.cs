namespace NfDisplayDrivers.Counting;

/// <summary>How long some counted work would take on a board, as a range.</summary>
internal sealed record ModelledTime(TimeSpan Least, TimeSpan Most)
{
    public static ModelledTime Of(
        Processor processor, long instructions, long calls, long objects, long copiedBytes, long transfers, TimeSpan wireTime)
    {
        TimeSpan At(Pace pace) => wireTime + TimeSpan.FromTicks(
            pace.Nanoseconds(instructions, calls, objects, copiedBytes, transfers) / TimeSpan.NanosecondsPerTick);

        return new(At(processor.Quick), At(processor.Slow));
    }

    /// <summary>In milliseconds, to about two figures.</summary>
    public override string ToString() => $"{Milliseconds(Least)} to {Milliseconds(Most)}";

    private static string Milliseconds(TimeSpan time) => time.TotalMilliseconds.ToString(
        time.TotalMilliseconds switch { < 1 => "N2", < 10 => "N1", _ => "N0" },
        System.Globalization.CultureInfo.InvariantCulture);
}
