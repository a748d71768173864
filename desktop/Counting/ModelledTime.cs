namespace NfDisplayDrivers.Counting;

/// <summary>How long some counted work would take on an ESP32, as a range. docs/performance.md gives the method.</summary>
internal sealed record ModelledTime(TimeSpan Least, TimeSpan Most)
{
    // Processor instructions that the interpreter spends on each.
    private const int PerInstruction = 47;
    private const int PerCall = 700;
    private const int PerObject = 900;

    // Nanoseconds for one of those, on the quickest and the slowest firmware image that has a published figure.
    private const int Quickest = 7;
    private const int Slowest = 21;

    public static TimeSpan TransferSetUp { get; } = TimeSpan.FromMicroseconds(10);

    /// <summary>The middle of the range for the interpreter's work alone, in nanoseconds.</summary>
    public static long Interpreting(long instructions, long calls, long objects) =>
        Effort(instructions, calls, objects) * (Quickest + Slowest) / 2;

    public static ModelledTime Of(long instructions, long calls, long objects, long transfers, TimeSpan wireTime)
    {
        double thousands = Effort(instructions, calls, objects) / 1000.0;
        TimeSpan bus = (transfers * TransferSetUp) + wireTime;
        return new(bus + TimeSpan.FromMicroseconds(thousands * Quickest), bus + TimeSpan.FromMicroseconds(thousands * Slowest));
    }

    /// <summary>In milliseconds, to about two figures.</summary>
    public override string ToString() => $"{Milliseconds(Least)} to {Milliseconds(Most)}";

    private static long Effort(long instructions, long calls, long objects) =>
        (PerInstruction * instructions) + (PerCall * calls) + (PerObject * objects);

    private static string Milliseconds(TimeSpan time) => time.TotalMilliseconds.ToString(
        time.TotalMilliseconds switch { < 1 => "N2", < 10 => "N1", _ => "N0" },
        System.Globalization.CultureInfo.InvariantCulture);
}
