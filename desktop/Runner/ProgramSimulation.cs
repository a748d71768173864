namespace NfDisplayDrivers.Simulator;

/// <summary>
/// A whole program on a virtual board, as <c>nfdisplay run</c> runs it and with the same counts. Its threads, timers and pin
/// events follow the virtual clock, and its modules are those that it opens. Get one from <c>Simulation.Load</c>.
/// </summary>
public sealed class ProgramSimulation : IDisposable
{
    private readonly Machine _machine;
    private readonly List<string> _output = [];
    private bool _disposed;

    internal ProgramSimulation(string[] paths)
    {
        _machine = new Machine(new BuiltProgram(paths, new InputFiles()));
        _machine.Output.LineEnded += _output.Add;
    }

    /// <summary>The virtual time since power-on.</summary>
    public TimeSpan Time => _machine.Now;

    /// <summary>The lines that the program has printed.</summary>
    public IReadOnlyList<string> DebugOutput => _output;

    /// <summary>The datasheet rules that have been broken so far, on any display.</summary>
    public IReadOnlyList<Finding> Violations => [.. _machine.Screens.All.SelectMany(screen => screen.Simulation.Violations)];

    /// <summary>All work until the first picture was finished, but for opening the displays; null before then.</summary>
    public FrameCost? FirstPaint => _machine.Profile.FirstPaint;

    /// <summary>
    /// The frames after the first paint. A frame is what a thread does between two sleeps, if it sends anything to a display.
    /// </summary>
    public IReadOnlyList<FrameCost> Frames => _machine.Profile.Frames;

    /// <summary>The frame of median modelled time; null if there is none.</summary>
    public FrameCost? TypicalFrame => _machine.Profile.TypicalFrame;

    /// <summary>The frame of the longest modelled time; null if there is none.</summary>
    public FrameCost? WorstFrame => _machine.Profile.WorstFrame;

    /// <summary>The lines of the program that make objects again and again, each starting with "File.cs:12".</summary>
    public IReadOnlyList<string> AllocatingLines => [.. _machine.Profile.LoopAllocations.Select(line => line.ToString())];

    /// <summary>A finger on the first display. Boards that have an XPT2046 have it here too, on the same pins.</summary>
    public VirtualFinger Finger => _machine.Touch.Finger;

    /// <summary>
    /// The most bytes of heap that the program has needed at once, as a 32-bit board lays it out. That is with the runtime's
    /// tables and the threads' calls, and without garbage.
    /// </summary>
    public long PeakHeap => _machine.Heap.Peak.Bytes;

    /// <summary>What held the heap at its peak, the largest first. The program's own lines start with "File.cs:12".</summary>
    public IReadOnlyList<string> HeapHolders => [.. _machine.Heap.Peak.Holders.Select(holder => holder.ToString())];

    /// <summary>Runs the program for a span of virtual time more, and then to the end of the frame that it is in.</summary>
    /// <exception cref="ProgramException">The program has thrown an exception, is deadlocked or never sleeps.</exception>
    public void Run(TimeSpan duration)
    {
        ObjectDisposedException.ThrowIf(_disposed, this);
        ArgumentOutOfRangeException.ThrowIfLessThan(duration, TimeSpan.Zero);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(duration, Machine.Eternity - Time);
        _machine.RunAndFinish(Time + duration);
        if (_machine.Failure is { } failure)
        {
            throw failure;
        }
    }

    /// <summary>Holds down the button on an input pin. That makes the pin low, or high if it has a pull-down.</summary>
    /// <exception cref="ArgumentException">The program is running, and does not have the pin open as an input.</exception>
    public void Press(int pin)
    {
        if (Time > TimeSpan.Zero && !_machine.Buttons.Pins.Contains(pin))
        {
            throw new ArgumentException($"The program does not have pin {pin} open as an input.", nameof(pin));
        }

        _machine.Buttons.Set(pin, pressed: true);
    }

    /// <summary>Lets go of a button.</summary>
    public void Release(int pin) => _machine.Buttons.Set(pin, pressed: false);

    /// <inheritdoc cref="Simulation.AddTouchChip"/>
    public void AddTouchChip(int chipSelect, int interrupt = Wiring.NoPin) => _machine.Touch.AddChip(chipSelect, interrupt);

    /// <summary>What a display shows: upright for its rotation, and dimmed with its backlight.</summary>
    /// <param name="display">Which one, counted from 0 in the order of opening.</param>
    public Picture Look(int display = 0) => Screen(display).Look();

    /// <summary>Why a display shows no picture, in words for people; null if it shows one.</summary>
    /// <param name="display">Which one, counted from 0 in the order of opening.</param>
    public string? WhyDark(int display = 0) => Screen(display).WhyDark();

    /// <summary>Ends the program's threads, without running their catch and finally blocks.</summary>
    public void Dispose()
    {
        if (!_disposed)
        {
            _disposed = true;
            _machine.Dispose();
        }
    }

    private Screen Screen(int display) => _machine.Screens.All.ElementAtOrDefault(display)
        ?? throw new InvalidOperationException($"The program has opened {_machine.Screens.All.Count} displays so far.");
}
