namespace NfDisplayDrivers.Simulator;

/// <summary>What one frame would cost on a board, the program's own code included.</summary>
public sealed class FrameCost
{
    internal FrameCost(Work work, TimeSpan end)
    {
        (End, Instructions, Objects, Transfers) = (end, work.Instructions, work.Objects, work.Transfers);
        var wireTime = TimeSpan.FromTicks(work.WireNanoseconds / TimeSpan.NanosecondsPerTick);
        Time = ModelledTime.Of(Instructions, work.Calls, Objects, Transfers, wireTime);
    }

    /// <summary>When the frame was finished, counted from power-on.</summary>
    public TimeSpan End { get; }

    /// <summary>IL instructions that the interpreter runs.</summary>
    public long Instructions { get; }

    /// <summary>Objects made on the heap, which the garbage collector has to clear away.</summary>
    public long Objects { get; }

    /// <summary>Calls to the SPI device.</summary>
    public long Transfers { get; }

    /// <summary>The modelled time on an ESP32 with quick firmware.</summary>
    public TimeSpan LeastTime => Time.Least;

    /// <summary>The modelled time on an ESP32 with slow firmware.</summary>
    public TimeSpan MostTime => Time.Most;

    internal ModelledTime Time { get; }

    /// <inheritdoc/>
    public override string ToString() => FormattableString.Invariant(
        $"{Instructions:N0} instructions, {Objects:N0} objects, {Transfers:N0} transfers, {Time} ms");
}
