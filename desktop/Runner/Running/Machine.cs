using System.Diagnostics.CodeAnalysis;

namespace NfDisplayDrivers.Runner;

/// <summary>A virtual board that runs a whole program. Nothing happens on it except during a call of a Run method.</summary>
internal sealed class Machine : IDisposable
{
    /// <summary>Well within what the clock can count, and beyond any run.</summary>
    public static readonly TimeSpan Eternity = TimeSpan.FromDays(3650);

    /// <summary>A thread that goes for longer than this without a rest is taken never to sleep.</summary>
    public static readonly TimeSpan LongestFrame = TimeSpan.FromSeconds(10);

    private readonly LoadedProgram _code;

    public Machine(BuiltProgram program, BoardKind? kind = null)
    {
        Program = program;
        Board = new Board(kind ?? program.Board);
        Scheduler = new Scheduler(Board.Clock, Board.Kind.Tick);
        Processor processor = Board.Kind.IsEsp32 ? Processor.Esp32 : Processor.Stm32(Board.Kind.Megahertz);
        Pace = processor.Middle;
        Profile = new Profile(Board, processor);
        CacheMisses = new CacheMisses(Profile);
        Screens = new Screens(Board);
        DeepSleep = new DeepSleep(this);
        Buttons = new Buttons(this);
        Touch.Finger.Planned += time => Scheduler.At(time, Touch.Follow);
        Board.Called += call => Board.Clock.AdvanceNanoseconds(
            call is >= ApiCall.SpiWriteWords and <= ApiCall.SpiTransferSpans ? Pace.Nanoseconds(transfers: 1) : 0);
        Profile.FrameEnded += Screens.EndFrame;
        Profile.FrameEnded += Scheduler.Interrupt;
        _code = new LoadedProgram(program);
        Heap = new HeapMeter(this, _code);
        Start();
    }

    public static Machine Current => Fiber.Current.Machine;

    public BuiltProgram Program { get; }

    public Board Board { get; }

    public Scheduler Scheduler { get; }

    /// <summary>The pace of the virtual clock.</summary>
    public Pace Pace { get; }

    public Profile Profile { get; }

    public HeapMeter Heap { get; }

    public CacheMisses CacheMisses { get; }

    public Screens Screens { get; }

    public Buttons Buttons { get; }

    public TouchGlass Touch => TouchGlass.Of(Board);

    public DeepSleep DeepSleep { get; }

    public DebugOutput Output { get; } = new();

    public Boot Boot { get; private set; }

    public Random Seeds { get; } = new(1);

    /// <summary>The date and time at power-on. A board has no other until its program sets the clock.</summary>
    public DateTime PoweredAt { get; set; } = DateTime.UnixEpoch;

    public TimeSpan Now => Board.Clock.Now;

    /// <summary>What has stopped the program, and the clock with it.</summary>
    public ProgramException? Failure { get; private set; }

    /// <summary>When Main and every other thread had returned; null if they have not.</summary>
    public TimeSpan? EndedAt { get; private set; }

    /// <summary>
    /// Runs up to a time, or until the condition holds. That is asked whenever a thread rests or its turn ends.
    /// </summary>
    public void RunUntil(TimeSpan time, Func<bool>? isDone = null)
    {
        while (Failure is null && Now < time && isDone?.Invoke() != true)
        {
            if (Scheduler.Step(time) is { } fiber)
            {
                AfterTurn(fiber);
            }
        }
    }

    /// <summary>Runs on until the frames that are under way have ended, but not beyond a time.</summary>
    /// <param name="latest">That time.</param>
    /// <param name="throughWaits">Whether to go on while a frame waits for the chip or a switch.</param>
    public void FinishFrames(TimeSpan latest, bool throughWaits)
    {
        (Fiber Fiber, long Rests)[] busy = [.. Scheduler.Fibers
            .Where(fiber => fiber.Work.Instructions > 0 || fiber.WorkBeforeOpening is not null)
            .Select(fiber => (fiber, fiber.Rests))];
        RunUntil(latest, () => busy.All(each =>
            each.Fiber.Rests > each.Rests || (throughWaits ? each.Fiber.IsHeldUp : !each.Fiber.IsReady)));
    }

    /// <summary>Runs up to a time, and then until the picture is whole.</summary>
    public void RunAndFinish(TimeSpan time)
    {
        RunUntil(time);
        FinishFrames(Now + (2 * LongestFrame), throughWaits: true);
        Output.Flush();
    }

    /// <summary>For the running thread, which never returns from it.</summary>
    public void Stop(string problem)
    {
        Fail(Fiber.Current, problem);
        Fiber.Current.HandBack();
    }

    public void Fail(Fiber fiber, string problem, Exception? cause = null) =>
        Failure ??= new ProgramException(fiber.Place ?? Program.Name, problem.ReplaceLineEndings(" "), cause);

    [MemberNotNull(nameof(Boot))]
    public void Start()
    {
        Boot = new Boot(this);
        Profile.ForgetVisits();
        Scheduler.Add(new Fiber(this, _code.Run));
    }

    public void Dispose()
    {
        EndBoot();
        _code.Unload();
    }

    private void AfterTurn(Fiber fiber)
    {
        Profile.Collect(fiber);
        if (fiber.IsReady && Now - fiber.AwakeSince > LongestFrame)
        {
            Fail(fiber, $"a thread has run for {LongestFrame.TotalSeconds} s without sleeping; end each frame with Thread.Sleep");
        }

        if (Failure is not null)
        {
            // A program that never rests still has a cost to report.
            if (Profile.FirstPaint is null && fiber.Work.HasPainted)
            {
                Profile.Rest(fiber);
            }

            EndBoot();
        }
        else if (DeepSleep.IsAsleep)
        {
            EndBoot();
            Board.HostReboot();
        }
        else if (Scheduler.Fibers.All(each => each.IsSystem))
        {
            // Timers and pin events do not keep a program alive.
            EndedAt = Now;
            EndBoot();
        }
    }

    private void EndBoot()
    {
        Boot.IsOver = true;
        Scheduler.EndAll();
        Output.Flush();
    }
}
