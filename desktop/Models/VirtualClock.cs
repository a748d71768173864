namespace NfDisplayDrivers.Models;

/// <summary>Time since power-on. It moves only when told to, so nothing ever really sleeps.</summary>
internal sealed class VirtualClock
{
    public long Nanoseconds { get; private set; }

    public TimeSpan Now => TimeSpan.FromTicks(Nanoseconds / TimeSpan.NanosecondsPerTick);

    public void Advance(TimeSpan time) => AdvanceNanoseconds(time.Ticks * TimeSpan.NanosecondsPerTick);

    public void AdvanceNanoseconds(long nanoseconds)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(nanoseconds);
        Nanoseconds += nanoseconds;
    }
}
