namespace NfDisplayDrivers.Runner;

/// <summary>Unlike the PC's, a board's stopwatch counts whole milliseconds, and never resumes: Start begins at zero.</summary>
[StandsFor("System.Diagnostics.Stopwatch")]
internal sealed class NanoStopwatch
{
    public static readonly long Frequency = TimeSpan.TicksPerSecond;
    public static readonly bool IsHighResolution;

    private long _started;
    private long _stopped;

    public bool IsRunning { get; private set; }

    public TimeSpan Elapsed => new(ElapsedTicks);

    public long ElapsedMilliseconds => ElapsedTicks / TimeSpan.TicksPerMillisecond;

    public long ElapsedTicks => (IsRunning ? GetTimestamp() : _stopped) - _started;

    public static long GetTimestamp() => Replacements.TickCount64() * TimeSpan.TicksPerMillisecond;

    public static NanoStopwatch StartNew()
    {
        NanoStopwatch watch = new();
        watch.Start();
        return watch;
    }

    public void Start() => (_started, IsRunning) = (GetTimestamp(), true);

    public void Stop() => (_stopped, IsRunning) = (GetTimestamp(), false);

    public void Reset() => (_started, _stopped, IsRunning) = (GetTimestamp(), GetTimestamp(), false);

    public void Restart() => Start();
}
