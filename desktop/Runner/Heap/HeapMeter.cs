using System.Reflection;
using System.Runtime.Loader;

namespace NfDisplayDrivers.Runner;

/// <summary>
/// Finds the most heap that a program needs at once. Only a new object or a deeper call can raise the need, so the meter adds
/// those to its last count, and counts what is alive again only when that sum passes the peak.
/// </summary>
internal sealed class HeapMeter
{
    // A program that stays close to its peak while it makes garbage would be counted without end. After so much effort, the
    // sum has to pass the peak by one part in 200.
    private const long EffortWhileExact = 2_000_000;
    private const int LaterPrecision = 200;

    // What a collection takes for another item, on average: its slots, and a hash table's entry.
    private const int UsualGrowth = 6 * HeapBlocks.Block;

    // The gaps come from garbage, so they do not go on growing with the calls. The real interpreter has lost up to this much.
    private const int MostGaps = 5_000;

    private readonly Machine _machine;
    private readonly Census _census;
    private readonly FieldInfo[] _statics;
    private readonly long _runtimeBytes;
    private long _mostBytesAlive;
    private long _nextCountAt;

    public HeapMeter(Machine machine, LoadedProgram code)
    {
        _machine = machine;
        _census = new Census(new ObjectLayout(
            type => AssemblyLoadContext.GetLoadContext(type.Assembly) == code ? null : FrameworkMap.BoardName(type)));
        _statics = [.. code.StaticFields.Where(field => field.FieldType is { IsPrimitive: false, IsEnum: false })];
        _mostBytesAlive = _runtimeBytes = machine.Program.Deployment.Bytes;
        Peak = new HeapPeak([], _runtimeBytes, 0, 0);
    }

    public HeapPeak Peak { get; private set; }

    /// <summary>The program fails as soon as it needs more than this.</summary>
    public long? Limit { get; set; }

    /// <summary>What the threads and their calls take now. Threads that have ended stay in it until the next count.</summary>
    public long CallBytes { get; set; }

    private bool IsExact => _census.Effort < EffortWhileExact;

    /// <param name="frame">The running call.</param>
    /// <param name="more">What the framework is about to take for a moment.</param>
    public void Need(CallFrame frame, int more) => CountIfHigher(frame, more, null);

    public void Made(CallFrame frame, object? item)
    {
        _mostBytesAlive += item is null ? 0 : _census.NoteBirth(item, Fiber.Current.Account);
        CountIfHigher(frame, 0, item);
    }

    public void Literal(string text)
    {
        _census.NoteLiteral(text);
        _mostBytesAlive += HeapBlocks.Literal;
    }

    public void Grew(CallFrame frame)
    {
        _mostBytesAlive += IsExact ? Peak.Bytes : UsualGrowth;
        Need(frame, HeapBlocks.SmallestFrame);
    }

    // The interpreter compacts the heap for an array, but not safely for a call, whose frame has to fit a gap that garbage has
    // left and cannot move afterwards. Those gaps are too small as often as not, so a thread needs room for its calls twice.
    private void CountIfHigher(CallFrame frame, int more, object? newest)
    {
        long gaps = Math.Min(frame.BytesSoFar + more, MostGaps);
        if (_mostBytesAlive + CallBytes + more + gaps > _nextCountAt)
        {
            Count(more, gaps, newest);
        }
    }

    private void Count(int more, long gaps, object? newest)
    {
        Fiber fiber = Fiber.Current;
        List<object?> roots = [];
        CallBytes = 0;
        foreach (CallStack calls in _machine.Scheduler.Fibers.Select(each => each.Calls).OfType<CallStack>())
        {
            calls.AddRoots(roots);
            CallBytes += calls.Top.BytesSoFar;
        }

        roots.AddRange(_statics.Select(field => field.GetValue(null)));

        // The framework keeps every open pin, and with it the pin's handlers.
        roots.AddRange([newest, .. _machine.Board.Pins.Listed]);
        roots.AddRange(_machine.Board.Pins.Listed.SelectMany(pin => pin.Callbacks).Select(callback => callback.Handler));
        HeapPeak now = new(_census.Take(roots), _runtimeBytes, CallBytes + more, gaps)
        {
            Time = _machine.Now,
            Place = fiber.Place,
        };
        _mostBytesAlive = now.Bytes - CallBytes - more - gaps;
        Peak = now.Bytes > Peak.Bytes ? now : Peak;
        _nextCountAt = Peak.Bytes + (IsExact ? 0 : Peak.Bytes / LaterPrecision);
        if (now.Bytes > Limit && !fiber.IsHalted)
        {
            _machine.Stop(FormattableString.Invariant(
                $"out of memory: the program needs {now.Bytes:N0} bytes of heap here, and has {Limit:N0}"));
        }
    }
}
