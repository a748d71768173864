namespace NfDisplayDrivers.Runner;

/// <summary>
/// Shares one processor and the virtual clock between a program's threads, as nanoCLR does: in turns of 20 ms, with twice as
/// many turns for each step of priority. Where the caller pauses it makes no difference to what happens.
/// </summary>
internal sealed class Scheduler(VirtualClock clock, TimeSpan tick)
{
    private static readonly TimeSpan Turn = TimeSpan.FromMilliseconds(20);

    private readonly List<Fiber> _fibers = [];
    private readonly List<Fiber> _waiting = [];
    private readonly PriorityQueue<Action, (TimeSpan Time, long Order)> _alarms = new();
    private long _alarmsSet;
    private Fiber? _running;
    private TimeSpan _turnEnd;
    private TimeSpan _deadline;
    private long _leastDebt;

    public IReadOnlyList<Fiber> Fibers => _fibers;

    /// <summary>Whether the running thread has to hand back.</summary>
    public bool IsDue => clock.Now >= _deadline;

    /// <summary>Whether only a button could make anything happen.</summary>
    public bool HasNothingToDo => _alarms.Count == 0 && !_fibers.Exists(fiber => fiber.IsReady);

    /// <summary>The time by the firmware's clock, which moves in whole ticks.</summary>
    public TimeSpan LastTick => TimeSpan.FromTicks(clock.Now.Ticks / tick.Ticks * tick.Ticks);

    private TimeSpan NextAlarm => _alarms.TryPeek(out _, out var alarm) ? alarm.Time : TimeSpan.MaxValue;

    public void Add(Fiber fiber)
    {
        fiber.Debt = _leastDebt;
        _fibers.Add(fiber);
    }

    /// <summary>Runs an action between two threads' steps, once the time has come.</summary>
    public void At(TimeSpan time, Action action)
    {
        _alarms.Enqueue(action, (time, _alarmsSet++));
        _deadline = Earlier(_deadline, time);
    }

    /// <summary>The same, at the first tick that is not before the time.</summary>
    public void AtTick(TimeSpan time, Action action) =>
        At(TimeSpan.FromTicks((time.Ticks + tick.Ticks - 1) / tick.Ticks * tick.Ticks), action);

    /// <summary>Makes the running thread hand back before its next step.</summary>
    public void Interrupt() => _deadline = TimeSpan.Zero;

    /// <summary>Rings an alarm, or runs a thread for a while, or lets idle time pass. Returns the thread that ran.</summary>
    public Fiber? Step(TimeSpan until)
    {
        if (NextAlarm <= clock.Now)
        {
            _alarms.Dequeue()();
            return null;
        }

        if ((_running is { IsReady: true } && clock.Now < _turnEnd ? _running : StartTurn()) is not { } fiber)
        {
            clock.Advance(Earlier(until, NextAlarm) - clock.Now);
            return null;
        }

        _deadline = Earlier(_turnEnd, Earlier(until, NextAlarm));
        fiber.Resume();
        if (fiber.HasEnded)
        {
            _fibers.Remove(fiber);
            Signal();
        }

        return fiber;
    }

    /// <summary>For the running thread: waits, for ever if the time is negative. False if the time ran out.</summary>
    public bool Await(Wait wait, TimeSpan timeout)
    {
        Fiber fiber = Fiber.Current;
        if (wait.TryEnd() || timeout == TimeSpan.Zero)
        {
            return wait.Succeeded;
        }

        if (wait.IsRest)
        {
            Rest();
        }

        if (timeout > TimeSpan.Zero)
        {
            AtTick(LastTick + timeout, () => Wake(fiber.Wait == wait ? fiber : null));
        }

        fiber.Wait = wait;
        _waiting.Add(fiber);
        _running = null;
        fiber.HandBack();
        return wait.Succeeded;
    }

    /// <summary>For the running thread: ends its frame.</summary>
    public void Rest()
    {
        Fiber fiber = Fiber.Current;
        fiber.Machine.Profile.Rest(fiber);
        fiber.AwakeSince = clock.Now;
    }

    /// <summary>For the running thread: rests, but only for as long as others are ready to run.</summary>
    public void Yield()
    {
        Fiber fiber = Fiber.Current;
        Rest();
        if (_fibers.Exists(other => other.IsReady && other != fiber))
        {
            _running = null;
            fiber.HandBack();
        }
    }

    /// <summary>Offers what has just been released to the waiting threads, the longest waiter first.</summary>
    public void Signal() => _waiting.Where(fiber => fiber.Wait!.TryEnd()).ToList().ForEach(Wake);

    public void Wake(Fiber? fiber)
    {
        if (fiber is not null && _waiting.Remove(fiber))
        {
            fiber.AwakeSince = clock.Now;
            fiber.Wait = null;
            fiber.Debt = Math.Max(fiber.Debt, _leastDebt);
        }
    }

    public void EndAll()
    {
        Interrupt();
        _fibers.ForEach(fiber => fiber.Halt());
        _fibers.Clear();
        _waiting.Clear();
    }

    private static TimeSpan Earlier(TimeSpan one, TimeSpan other) => one < other ? one : other;

    private Fiber? StartTurn()
    {
        _running = _fibers.Where(fiber => fiber.IsReady).MinBy(fiber => fiber.Debt);
        if (_running is not null)
        {
            _leastDebt = _running.Debt;
            _running.Debt += 1 << (ThreadPriority.Highest - _running.Priority);
            _turnEnd = clock.Now + Turn;
        }

        return _running;
    }
}
