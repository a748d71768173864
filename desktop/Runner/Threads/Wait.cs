namespace NfDisplayDrivers.Runner;

/// <summary>One wait of one thread.</summary>
/// <param name="tryTake">Takes what is waited for, if it can be had.</param>
internal sealed class Wait(Func<bool> tryTake)
{
    /// <summary>
    /// Whether the thread has nothing to do meanwhile, which ends a frame. A wait for a lock or for the chip is part of a frame.
    /// </summary>
    public bool IsRest { get; init; } = true;

    /// <summary>The holder of the lock that it waits for.</summary>
    public Func<Fiber?>? Holder { get; init; }

    public bool Succeeded { get; private set; }

    public bool TryEnd() => Succeeded = tryTake();
}
