namespace NfDisplayDrivers.Runner;

/// <summary>What a lock statement calls.</summary>
[StandsFor("System.Threading.Monitor")]
internal sealed class NanoMonitor
{
    private Fiber? _holder;
    private int _depth;

    public static void Enter(object target)
    {
        Fiber fiber = Fiber.Current;
        NanoMonitor monitor = Of(target);
        for (Fiber? other = monitor._holder; other is not null && other != fiber; other = other.Wait?.Holder?.Invoke())
        {
            if (other.Wait?.Holder?.Invoke() == fiber)
            {
                fiber.Machine.Stop($"this lock is never given up: it is a deadlock with the thread that waits at {other.Place}");
            }
        }

        Wait wait = new(() => monitor.TryEnter(fiber)) { IsRest = false, Holder = () => monitor._holder };
        fiber.Machine.Scheduler.Await(wait, Timeout.InfiniteTimeSpan);
    }

    public static void Exit(object target)
    {
        NanoMonitor monitor = Of(target);
        if (monitor._holder != Fiber.Current)
        {
            throw new InvalidOperationException("The thread does not hold the lock that it gives up.");
        }

        if (--monitor._depth == 0)
        {
            monitor._holder = null;
            Machine.Current.Scheduler.Signal();
        }
    }

    private static NanoMonitor Of(object target) => Machine.Current.Boot.Monitors.GetOrCreateValue(target);

    private bool TryEnter(Fiber fiber)
    {
        bool enters = (_holder ??= fiber) == fiber;
        _depth += enters ? 1 : 0;
        return enters;
    }
}
