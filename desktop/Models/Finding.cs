namespace NfDisplayDrivers.Simulator;

/// <summary>Something in the traffic that the chip's datasheet forbids or does not vouch for.</summary>
public sealed class Finding
{
    internal Finding(TimeSpan time, string source, string message, string? excuse = null) =>
        (Time, Source, Message, Excuse) = (time, source, message, excuse);

    /// <summary>When it happened, counted from power-on.</summary>
    public TimeSpan Time { get; }

    /// <summary>The chip and the datasheet's section, such as "ST7735R 10.1.11".</summary>
    public string Source { get; }

    /// <summary>What was wrong.</summary>
    public string Message { get; }

    /// <summary>Why real modules work all the same; null if it would spoil the picture or harm the chip.</summary>
    internal string? Excuse { get; }

    /// <inheritdoc/>
    public override string ToString() => FormattableString.Invariant($"{Time.TotalMilliseconds:0.000} ms: {Message} ({Source})");
}
