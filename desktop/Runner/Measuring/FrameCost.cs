namespace NfDisplayDrivers.Simulator;

/// <summary>What one frame would cost on a board, the program's own code included.</summary>
public sealed class FrameCost
{
    internal FrameCost(Work work, TimeSpan end, Processor processor)
    {
        (End, Instructions, Objects, Transfers) = (end, work.Instructions, work.Objects, work.Transfers);
        var wireTime = TimeSpan.FromTicks(work.WireNanoseconds / TimeSpan.NanosecondsPerTick);
        Time = ModelledTime.Of(processor, Instructions, work.Calls, Objects, work.CopiedBytes, Transfers, wireTime);
    }

    /// <summary>When the frame was finished, counted from power-on.</summary>
    public TimeSpan End { get; }

    /// <summary>IL instructions that the interpreter runs.</summary>
    public long Instructions { get; }

    /// <summary>Objects made on the heap, which the garbage collector has to clear away.</summary>
    public long Objects { get; }

    /// <summary>Calls to the SPI device.</summary>
    public long Transfers { get; }

    /// <summary>The modelled time on the program's kind of board, at the quick end of its range.</summary>
    public TimeSpan LeastTime => Time.Least;

    /// <summary>The same at the slow end.</summary>
    public TimeSpan MostTime => Time.Most;

    internal ModelledTime Time { get; }

    /// <inheritdoc/>
    public override string ToString() => FormattableString.Invariant(
        $"{Instructions:N0} instructions, {Objects:N0} objects, {Transfers:N0} transfers, {Time} ms");
}
