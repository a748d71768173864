namespace NfDisplayDrivers.Runner;

[StandsFor("System.Threading.Thread")]
internal sealed class NanoThread
{
    // Each takes a real thread of the PC's.
    private const int MostThreads = 500;

    private readonly ThreadStart? _start;
    private Fiber? _fiber;

    public NanoThread(ThreadStart start) => _start = start ?? throw new ArgumentNullException(nameof(start));

    private NanoThread(Fiber fiber) => (_fiber, Priority) = (fiber, fiber.Priority);

    public static NanoThread CurrentThread => Fiber.Current.Handle ??= new NanoThread(Fiber.Current);

    public int ManagedThreadId { get; } = Machine.Current.Boot.NextThreadId();

    public bool IsAlive => _fiber is { HasEnded: false };

    public ThreadPriority Priority
    {
        get;
        set
        {
            field = Enum.IsDefined(value) ? value : throw new ArgumentOutOfRangeException(nameof(value));
            _fiber?.Priority = value;
        }
    } = ThreadPriority.Normal;

    public ThreadState ThreadState => _fiber switch
    {
        null => ThreadState.Unstarted,
        { HasEnded: true } => ThreadState.Stopped,
        { IsSuspended: true } => ThreadState.Suspended,
        { Wait: not null } => ThreadState.WaitSleepJoin,
        _ => ThreadState.Running,
    };

    private static Scheduler Scheduler => Machine.Current.Scheduler;

    private Fiber Started => _fiber ?? throw new InvalidOperationException("The thread has not been started.");

    public static void Sleep(int millisecondsTimeout) => Sleep(TimeSpan.FromMilliseconds(millisecondsTimeout));

    public static void Sleep(TimeSpan timeout)
    {
        if (timeout == TimeSpan.Zero)
        {
            Scheduler.Yield();
        }
        else
        {
            Scheduler.Await(new Wait(() => false), Checked(timeout));
        }
    }

    /// <summary>The library's own waits for the chip, which do not end a frame.</summary>
    public static void SleepInDriver(int milliseconds) =>
        Scheduler.Await(new Wait(() => false) { IsRest = false }, TimeSpan.FromMilliseconds(milliseconds));

    /// <summary>A time to wait. Of the negative ones, only <see cref="Timeout.Infinite"/> is allowed.</summary>
    public static TimeSpan Checked(TimeSpan timeout) =>
        timeout < TimeSpan.Zero && timeout != Timeout.InfiniteTimeSpan && timeout.Ticks != Timeout.Infinite
            ? throw new ArgumentOutOfRangeException(nameof(timeout), $"A thread cannot wait for {timeout.TotalMilliseconds} ms.")
            : timeout > Machine.Eternity ? Timeout.InfiniteTimeSpan : timeout;

    public void Start()
    {
        if (_fiber is not null)
        {
            throw new InvalidOperationException("The thread has been started before.");
        }

        if (Scheduler.Fibers.Count >= MostThreads)
        {
            Machine.Current.Stop($"{MostThreads} threads are alive at once, which would use up a board's memory");
        }

        Scheduler.Add(_fiber = new Fiber(Machine.Current, _start!.Invoke) { Handle = this, Priority = Priority });
    }

    public void Abort()
    {
        if (Started == Fiber.Current)
        {
            throw new NanoThreadAbortException();
        }

        (Started.Interruption, Started.IsSuspended) = (new NanoThreadAbortException(), false);
        Scheduler.Wake(Started);
    }

    public void Suspend()
    {
        Started.IsSuspended = true;
        if (Started == Fiber.Current)
        {
            Machine.Current.Profile.Rest(Started);
            Started.HandBack();
        }
    }

    public void Resume() => (Started.IsSuspended, Started.AwakeSince) = (false, Machine.Current.Board.Clock.Now);

    public void Join() => Join(Timeout.InfiniteTimeSpan);

    public bool Join(int millisecondsTimeout) => Join(TimeSpan.FromMilliseconds(millisecondsTimeout));

    public bool Join(TimeSpan timeout) => Scheduler.Await(new Wait(() => Started.HasEnded), Checked(timeout));
}

[StandsFor("System.Threading.ThreadAbortException")]
internal sealed class NanoThreadAbortException : Exception;

[StandsFor("System.Threading.SpinWait")]
internal struct NanoSpinWait
{
    public static void SpinUntil(TimeSpan timeout) => Machine.Current.Board.Clock.Advance(timeout);

    public static void SpinUntil(int millisecondsTimeout) => SpinUntil(TimeSpan.FromMilliseconds(millisecondsTimeout));
}
