namespace NfDisplayDrivers.Tool;

/// <summary>What the start of a capture tells about all of it.</summary>
internal sealed class SignalSurvey
{
    private const int FewestChangesToJudge = 16;

    public SignalSurvey(IReadOnlyList<Sample> head)
    {
        long? lastRise = null;
        (int clockChanges, int changes, int lateChanges, int changesAtEdges) = (0, 0, 0, 0);
        foreach ((Sample before, Sample now) in head.Zip(head.Skip(1)))
        {
            Pins changed = before.High ^ now.High;
            if (now.Nanoseconds > before.Nanoseconds)
            {
                Resolution = Math.Min(Resolution, now.Nanoseconds - before.Nanoseconds);
            }

            if (changed.HasFlag(Pins.Clock) && now.IsHigh(Pins.Clock))
            {
                ShortestPeriod = Math.Min(ShortestPeriod, now.Nanoseconds - lastRise ?? long.MaxValue);
                lastRise = now.Nanoseconds;
            }

            clockChanges += changed.HasFlag(Pins.Clock) ? 1 : 0;
            if (changed.HasFlag(Pins.Data) && !now.IsHigh(Pins.ChipSelect))
            {
                changes++;
                lateChanges += now.IsHigh(Pins.Clock) ? 1 : 0;
                changesAtEdges += changed.HasFlag(Pins.Clock) && now.IsHigh(Pins.Clock) ? 1 : 0;
            }
        }

        DataMovesWhileSelected = changes > 0;
        DataOutrunsClock = changes > clockChanges;
        DataChangesAfterRisingEdge = changes >= FewestChangesToJudge && lateChanges > changes * 0.9;
        MergesEdges = !DataChangesAfterRisingEdge && changesAtEdges > changes * 0.02;
    }

    /// <summary>The shortest time between changes, in nanoseconds. No time in the capture is off by more.</summary>
    public long Resolution { get; } = long.MaxValue;

    /// <summary>The shortest time between rising clock edges, in nanoseconds.</summary>
    public long ShortestPeriod { get; } = long.MaxValue;

    public bool DataMovesWhileSelected { get; }

    /// <summary>Data changes more often than the clock, which it never does on the wires.</summary>
    public bool DataOutrunsClock { get; }

    /// <summary>Data changes while the clock is high, as it does in SPI modes 1 and 2.</summary>
    public bool DataChangesAfterRisingEdge { get; }

    /// <summary>Data changes in the same sample as the clock rises, so half a clock is shorter than a sample.</summary>
    public bool MergesEdges { get; }
}
