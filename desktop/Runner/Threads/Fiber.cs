using System.Diagnostics.CodeAnalysis;

namespace NfDisplayDrivers.Runner;

/// <summary>
/// One of a program's threads. It has a real thread for its stack, but runs only while the <see cref="Scheduler"/> waits for
/// it, so that a program does the same on every run.
/// </summary>
[SuppressMessage("Design", "CA1001", Justification = "A SemaphoreSlim holds no handle unless it is asked for one.")]
internal sealed class Fiber
{
    private const int StackBytes = 1 << 20;

    [ThreadStatic]
    private static Fiber? t_current;

    private readonly SemaphoreSlim _turn = new(0);
    private readonly SemaphoreSlim _handedBack = new(0);

    public Fiber(Machine machine, Action body)
    {
        Machine = machine;
        AwakeSince = machine.Board.Clock.Now;
        new Thread(() => Run(body), StackBytes) { IsBackground = true, Name = "board" }.Start();
    }

    /// <summary>Null unless the caller is a program's code, run as part of that program.</summary>
    public static Fiber? Running => t_current;

    public static Fiber Current => t_current ?? throw new InvalidOperationException("Only a running program can do this.");

    public Machine Machine { get; }

    /// <summary>Whether it only serves callbacks, and so does not keep the program alive.</summary>
    public bool IsSystem { get; init; }

    public NanoThread? Handle { get; set; }

    public ThreadPriority Priority { get; set; } = ThreadPriority.Normal;

    /// <summary>Grows with each turn that it gets. The ready thread with the least runs next.</summary>
    public long Debt { get; set; }

    /// <summary>What it is waiting for; null while it is ready.</summary>
    public Wait? Wait { get; set; }

    public bool IsSuspended { get; set; }

    public bool HasEnded { get; private set; }

    /// <summary>Whether it is being ended from outside.</summary>
    public bool IsHalted { get; private set; }

    /// <summary>Whether it is in the middle of a frame that it may never get to finish.</summary>
    public bool IsHeldUp => HasEnded || IsSuspended || Wait?.Holder is not null;

    public long Rests { get; set; }

    public bool IsReady => Wait is null && !IsSuspended && !HasEnded;

    /// <summary>To be thrown in it as soon as it runs again.</summary>
    public Exception? Interruption { get; set; }

    public TimeSpan AwakeSince { get; set; }

    /// <summary>The line of the user's own code that it last reached, as "File.cs:12".</summary>
    public string? Place { get => PlaceBeforeMiss ?? field; set; }

    /// <summary>What its instructions and objects count for: that line, or else the miss that the line has run into.</summary>
    public string? Account => PlaceBeforeMiss is null ? Place : CacheMisses.Place;

    /// <summary>Set while it fetches a piece from flash.</summary>
    public string? PlaceBeforeMiss { get; set; }

    /// <summary>What that part of the line allocates or calls.</summary>
    public string Doing { get; set; } = "";

    /// <summary>Its calls, as the heap holds them; null until it makes the first.</summary>
    public CallStack? Calls { get; set; }

    /// <summary>What it has done since it last rested.</summary>
    public Work Work { get; set; } = new();

    /// <summary>The same, set aside while it opens a display.</summary>
    public Work? WorkBeforeOpening { get; set; }

    /// <summary>The display that it opens, or opened last.</summary>
    public Screen? Opening { get; set; }

    /// <summary>Lets it run until it hands back or ends.</summary>
    public void Resume()
    {
        _turn.Release();
        _handedBack.Wait();
    }

    /// <summary>For its own thread: stops until the next <see cref="Resume"/>.</summary>
    public void HandBack()
    {
        if (!IsHalted)
        {
            _handedBack.Release();
            _turn.Wait();
        }

        Exception? thrown = IsHalted ? new HaltException() : Interruption;
        Interruption = null;
        if (thrown is not null)
        {
            throw thrown;
        }
    }

    /// <summary>
    /// Ends it without running any more of its code: each catch and finally block throws before it does anything.
    /// </summary>
    public void Halt()
    {
        IsHalted = true;
        if (!HasEnded)
        {
            Resume();
        }
    }

    private void Run(Action body)
    {
        _turn.Wait();
        t_current = this;
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        Machine.Board.MakeCurrent();
        try
        {
            if (!IsHalted && Interruption is null)
            {
                body();
                Machine.Profile.Rest(this);
            }
        }
        catch (Exception error) when (EndsWith(error))
        {
            // The filter has dealt with it.
        }

        HasEnded = true;
        _handedBack.Release();
    }

    // A filter runs before any finally block, so the program stops with the picture as it was at the throw.
    private bool EndsWith(Exception error)
    {
        if (error is not (HaltException or NanoThreadAbortException))
        {
            // A board would have crashed at a firmware fault, whatever has wrapped it since.
            Exception cause = error.GetBaseException() as FirmwareFaultException ?? error;
            Machine.Fail(this, $"{cause.GetType().Name} was thrown and not caught: {cause.Message}", error);
            IsHalted = true;
            Machine.Scheduler.Interrupt();
        }

        return true;
    }

    private sealed class HaltException : Exception;
}
