namespace NfDisplayDrivers.Runner;

[StandsFor("System.Diagnostics.Stopwatch")]
internal sealed class NanoStopwatch
{
    private readonly VirtualClock _clock = Machine.Current.Board.Clock;
    private TimeSpan _before;
    private TimeSpan? _started;

    public bool IsRunning => _started is not null;

    public TimeSpan Elapsed => _before + (_clock.Now - _started ?? TimeSpan.Zero);

    public long ElapsedMilliseconds => (long)Elapsed.TotalMilliseconds;

    public long ElapsedTicks => Elapsed.Ticks;

    public static NanoStopwatch StartNew()
    {
        NanoStopwatch watch = new();
        watch.Start();
        return watch;
    }

    public void Start() => _started ??= _clock.Now;

    public void Stop() => (_before, _started) = (Elapsed, null);

    public void Reset() => (_before, _started) = (TimeSpan.Zero, null);

    public void Restart() => (_before, _started) = (TimeSpan.Zero, _clock.Now);
}
