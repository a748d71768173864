namespace NfDisplayDrivers.Simulator;

/// <summary>What the board has done since it was made, or since <see cref="Board.ResetCounters"/>.</summary>
internal sealed record Counters
{
    /// <summary>Transfers that the program asked for; the firmware's own at opening is not one.</summary>
    public long Transfers { get; set; }

    /// <summary>Those of <see cref="Transfers"/> that a display heard.</summary>
    public long DisplayTransfers { get; set; }

    /// <summary>Every byte clocked, asked for or not.</summary>
    public long WireBytes { get; set; }

    /// <summary>Those of <see cref="WireBytes"/> that an STM32's stale length caused.</summary>
    public long StrayBytes { get; set; }

    /// <summary>Those stray bytes that DMA stored where the firmware's opening transfer once had its buffer.</summary>
    public long DeadStackBytes { get; set; }

    public long WireNanoseconds { get; set; }

    public TimeSpan WireTime => TimeSpan.FromTicks(WireNanoseconds / TimeSpan.NanosecondsPerTick);

    public long Toggles { get; set; }

    public long GpioWrites { get; set; }
}
