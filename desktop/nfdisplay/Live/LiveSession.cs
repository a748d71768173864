using System.Diagnostics;
using NfDisplayDrivers.Runner;

namespace NfDisplayDrivers.Tool;

/// <summary>Keeps a program running in step with the real clock, and builds it again when one of its files changes.</summary>
internal sealed class LiveSession(RunSetup setup, TextWriter terminal) : IDisposable
{
    private const int LinesKept = 500;

    private static readonly TimeSpan Beat = TimeSpan.FromMilliseconds(10);
    private static readonly TimeSpan FileCheck = TimeSpan.FromMilliseconds(100);

    // A PC that cannot keep up runs the program more slowly, and goes on answering.
    private static readonly TimeSpan LongestStride = TimeSpan.FromMilliseconds(100);
    private static readonly TimeSpan LongestOpening = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan LongestStep = TimeSpan.FromMinutes(2);

    private readonly Lock _gate = new();
    private readonly ManualResetEventSlim _stop = new();
    private readonly Queue<LiveState.Line> _lines = [];
    private readonly Dictionary<int, TimeSpan> _pressedAt = [];
    private Thread? _thread;
    private string[] _paths = setup.Paths;
    private InputFiles _files = new();
    private Machine? _machine;
    private LiveFinger? _finger;
    private string[] _errors = [];
    private bool _isBuilding = true;
    private bool _isPaused;
    private double _speed = 1;
    private TimeSpan _goal;
    private long _linesPrinted;
    private string _run = "";

    public void Start() => (_thread = new Thread(Run) { IsBackground = true }).Start();

    /// <param name="lastLine">The number of the last line of output that the page has.</param>
    /// <param name="pictures">The stamps of the pictures that it has.</param>
    public LiveState Look(long lastLine, string[] pictures)
    {
        lock (_gate)
        {
            LiveState state = _machine is null ? new LiveState() : LiveState.Of(_machine, pictures);
            return state with
            {
                Run = _run,
                Status = _isBuilding ? "building"
                    : _isPaused && state.Status is ("running" or "asleep") ? "paused"
                    : state.Status,
                IsPaused = _isPaused,
                Speed = _speed,
                Errors = _errors,
                Lines = [.. _lines.Where(line => line.Number > lastLine)],
            };
        }
    }

    /// <summary>False if there is no such command.</summary>
    public bool Obey(string command, int value, (int X, int Y)? pixel = null)
    {
        Action? action = (command, value) switch
        {
            ("pause", 0 or 1) => () => _isPaused = value == 1,
            ("slow", >= 1 and <= 1000) => () => _speed = 1.0 / value,
            ("step", _) => Step,
            ("restart", _) => () => PowerOn(_machine?.Program),
            ("press", >= 0 and <= byte.MaxValue) => () => Press(value),
            ("release", >= 0 and <= byte.MaxValue) => () => Release(value),
            ("touch", _) when pixel is var (x, y) => () => _finger?.Press(x, y),
            ("lift", _) => () => _finger?.Lift(),
            _ => null,
        };
        lock (_gate)
        {
            action?.Invoke();
        }

        return action is not null;
    }

    public void Dispose()
    {
        _stop.Set();
        _thread?.Join();
        _machine?.Dispose();
        _stop.Dispose();
    }

    private void Run()
    {
        Build();
        Stopwatch sinceBeat = Stopwatch.StartNew(), sinceCheck = Stopwatch.StartNew();
        while (!_stop.Wait(Beat))
        {
            if (sinceCheck.Elapsed > FileCheck)
            {
                sinceCheck.Restart();
                if (_files.HaveChanged)
                {
                    Build();
                    sinceBeat.Restart();
                }
            }

            TimeSpan stride = sinceBeat.Elapsed < LongestStride ? sinceBeat.Elapsed : LongestStride;
            sinceBeat.Restart();
            lock (_gate)
            {
                _machine?.RunUntil(_goal += _isPaused ? TimeSpan.Zero : stride * _speed);
            }
        }
    }

    // The last good program keeps running behind the errors of the next.
    private void Build()
    {
        BuiltProgram? program = null;
        string[] errors = [];
        _isBuilding = true;
        try
        {
            // An editor may take a folder's project away while saving it, and only a file can be watched for its return.
            _paths = [.. _paths.Select(Project.FileIfFolder)];
            program = new BuiltProgram(_paths, _files = new InputFiles());
            lock (_gate)
            {
                PowerOn(program);
            }
        }
        catch (ProgramException refusal)
        {
            (program, errors) = (null, refusal.Lines);
        }

        lock (_gate)
        {
            (_errors, _isBuilding) = (errors, false);
        }

        Array.ForEach(
            program is null ? errors : [$"Running {program.Name}."], line => terminal.WriteLine(Terminal.OneLine(line)));
    }

    private void PowerOn(BuiltProgram? program)
    {
        if (program is null)
        {
            return;
        }

        Machine machine = setup.PowerOn(program);
        _machine?.Dispose();
        _machine = machine;
        _lines.Clear();
        _pressedAt.Clear();
        _run = $"{Guid.NewGuid():N}";
        _finger = new LiveFinger(machine);
        machine.Screens.TracksRepaints = true;
        machine.Output.LineEnded += text =>
        {
            _lines.Enqueue(new LiveState.Line(++_linesPrinted, machine.Now.TotalSeconds, text));
            if (_lines.Count > LinesKept)
            {
                _lines.Dequeue();
            }
        };

        // There is nothing to see while the chip starts.
        machine.RunUntil(LongestOpening, () => machine.Profile.Opening is not null);
        _goal = machine.Now;

        // The last program's code is freed only by a full collection, and lies where the collector does not see its size.
        GC.Collect(GC.MaxGeneration, GCCollectionMode.Forced, blocking: false);
    }

    private void Step()
    {
        _isPaused = true;
        if (_machine is { Profile: var profile } machine)
        {
            (FrameCost?, int) before = (profile.FirstPaint, profile.FrameCount);
            machine.RunUntil(
                machine.Now + LongestStep,
                () => (profile.FirstPaint, profile.FrameCount) != before || machine.Scheduler.HasNothingToDo);
            _goal = machine.Now;
        }
    }

    private void Press(int pin)
    {
        // A second click may come while the first is still being drawn out.
        _pressedAt[pin] = _machine?.Now ?? default;
        _machine?.Buttons.Set(pin, pressed: false);
        _machine?.Buttons.Set(pin, pressed: true);
    }

    // A click may be over before the virtual clock has moved at all.
    private void Release(int pin)
    {
        if (_machine is { } machine && _pressedAt.TryGetValue(pin, out TimeSpan since))
        {
            machine.Scheduler.At(since + RunSetup.Tap, () =>
            {
                if (_pressedAt[pin] == since)
                {
                    machine.Buttons.Set(pin, pressed: false);
                }
            });
        }
    }
}
