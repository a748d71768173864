namespace NfDisplayDrivers.Simulator;

/// <summary>Something in the traffic that the chip's datasheet forbids or does not vouch for.</summary>
/// <param name="Time">When it happened, counted from power-on.</param>
/// <param name="Source">The chip and the datasheet's section, such as "ST7735R 10.1.11".</param>
/// <param name="Message">What was wrong.</param>
public sealed record Finding(TimeSpan Time, string Source, string Message)
{
    /// <inheritdoc/>
    public override string ToString() => FormattableString.Invariant($"{Time.TotalMilliseconds:0.000} ms: {Message} ({Source})");
}
