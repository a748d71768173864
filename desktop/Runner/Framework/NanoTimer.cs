namespace NfDisplayDrivers.Runner;

[StandsFor("System.Threading.Timer")]
internal sealed class NanoTimer : MarshalByRefObject, IDisposable
{
    private readonly Scheduler _scheduler = Machine.Current.Scheduler;
    private readonly Boot _boot = Machine.Current.Boot;
    private readonly TimerCallback _callback;
    private readonly object? _state;

    // Alarms cannot be withdrawn, so each checks that the setting which made it still stands.
    private int _setting;
    private bool _disposed;

    public NanoTimer(TimerCallback callback, object? state, int dueTime, int period)
        : this(callback, state, TimeSpan.FromMilliseconds(dueTime), TimeSpan.FromMilliseconds(period))
    {
    }

    public NanoTimer(TimerCallback callback, object? state, TimeSpan dueTime, TimeSpan period)
    {
        (_callback, _state) = (callback ?? throw new ArgumentNullException(nameof(callback)), state);
        Change(dueTime, period);
    }

    public bool Change(int dueTime, int period) => Change(TimeSpan.FromMilliseconds(dueTime), TimeSpan.FromMilliseconds(period));

    public bool Change(TimeSpan dueTime, TimeSpan period)
    {
        ObjectDisposedException.ThrowIf(_disposed, typeof(Timer));
        (dueTime, period) = (NanoThread.Checked(dueTime), NanoThread.Checked(period));
        _setting++;
        if (dueTime >= TimeSpan.Zero)
        {
            Arm(_scheduler.LastTick + dueTime, period, _setting);
        }

        return true;
    }

    public void Dispose() => (_disposed, _setting) = (true, _setting + 1);

    private void Arm(TimeSpan due, TimeSpan period, int setting) =>
        _scheduler.AtTick(due, () => _boot.PostTimer(() => Fire(due, period, setting)));

    private void Fire(TimeSpan due, TimeSpan period, int setting)
    {
        if (setting == _setting)
        {
            _callback(_state);
        }

        if (setting == _setting && period > TimeSpan.Zero)
        {
            // A board leaves out the periods that it has missed.
            long missed = Math.Max(0, (_scheduler.LastTick - due).Ticks - 1) / period.Ticks;
            Arm(due + TimeSpan.FromTicks((missed + 1) * period.Ticks), period, setting);
        }
    }
}
