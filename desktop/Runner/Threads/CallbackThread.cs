namespace NfDisplayDrivers.Runner;

/// <summary>Runs callbacks one after another. A board has one such thread for all timers, and one for all pins.</summary>
internal sealed class CallbackThread(Machine machine, ThreadPriority priority)
{
    private readonly Queue<Action> _pending = [];
    private Fiber? _fiber;

    public void Post(Action callback)
    {
        _pending.Enqueue(callback);
        if (_fiber is null)
        {
            machine.Scheduler.Add(_fiber = new Fiber(machine, Serve) { IsSystem = true, Priority = priority });
        }

        machine.Scheduler.Signal();
    }

    private void Serve()
    {
        while (machine.Scheduler.Await(new Wait(() => _pending.Count > 0), Timeout.InfiniteTimeSpan))
        {
            _pending.Dequeue()();
            machine.Scheduler.Yield();
        }
    }
}
