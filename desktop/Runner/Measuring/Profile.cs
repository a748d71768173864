namespace NfDisplayDrivers.Runner;

/// <summary>
/// Sorts a program's work into opening the displays, the first paint, and frames. A frame is what one thread does between two
/// rests, if it sends anything to a display.
/// </summary>
internal sealed class Profile(Board board, Processor processor)
{
    // An endless run should not slow down.
    private const int FramesInMedian = 10_000;

    private readonly List<FrameCost> _frames = [];
    private readonly Dictionary<string, AllocatingLine> _lines = [];
    private readonly Work _opening = new();
    private Counters _collected = new();

    /// <summary>Raised on the program's thread at the end of the first paint and of each frame.</summary>
    public event Action? FrameEnded;

    public FrameCost? Opening { get; private set; }

    public FrameCost? FirstPaint { get; private set; }

    public IReadOnlyList<FrameCost> Frames => _frames;

    /// <summary>All frames so far, kept or not.</summary>
    public int FrameCount { get; private set; }

    /// <summary>Whether <see cref="Frames"/> holds only the latest, so that an endless run does not grow.</summary>
    public bool ForgetsOldFrames { get; set; }

    public FrameCost? TypicalFrame => _frames.TakeLast(FramesInMedian).OrderBy(frame => frame.MostTime)
        .ElementAtOrDefault(Math.Min(_frames.Count, FramesInMedian) / 2);

    public FrameCost? WorstFrame { get; private set; }

    /// <summary>All work up to the end of the first paint, but for opening.</summary>
    public Work UpToFirstPaint { get; } = new();

    /// <summary>All work since, in frames or between them.</summary>
    public Work Loop { get; } = new();

    public IEnumerable<AllocatingLine> LoopAllocations => _lines.Values
        .Where(line => line is { Repeats: true, Place: not CacheMisses.Place })
        .OrderByDescending(line => line.Objects).ThenBy(line => line.Place, StringComparer.Ordinal);

    /// <summary>Gives a thread the traffic since the last call. No other thread may have run meanwhile.</summary>
    public void Collect(Fiber fiber)
    {
        fiber.Work.Transfers += board.Counters.Transfers - _collected.Transfers;
        fiber.Work.DisplayTransfers += board.Counters.DisplayTransfers - _collected.DisplayTransfers;
        fiber.Work.WireNanoseconds += board.Counters.WireNanoseconds - _collected.WireNanoseconds;
        _collected = board.Counters with { };
    }

    /// <summary>Sets the thread's work aside while it opens a display.</summary>
    public void BeginOpening(Fiber fiber)
    {
        Collect(fiber);
        (fiber.WorkBeforeOpening, fiber.Work) = (fiber.Work, new Work());
    }

    public void EndOpening(Fiber fiber)
    {
        Collect(fiber);
        Work before = fiber.WorkBeforeOpening!;

        // After a deep sleep, opening is part of what each frame costs.
        (FirstPaint is null ? _opening : before).Add(fiber.Work);
        Opening = FirstPaint is null ? new FrameCost(_opening, board.Clock.Now, processor) : Opening;
        (fiber.WorkBeforeOpening, fiber.Work) = (null, before);
    }

    public void Rest(Fiber fiber)
    {
        if (fiber.WorkBeforeOpening is not null)
        {
            return;
        }

        Collect(fiber);
        Work work = fiber.Work;
        fiber.Work = new Work();
        fiber.Rests++;
        NoteAllocations(work);
        (FirstPaint is null ? UpToFirstPaint : Loop).Add(work);
        if (FirstPaint is null && work.HasPainted)
        {
            FirstPaint = new FrameCost(UpToFirstPaint, board.Clock.Now, processor);
            FrameEnded?.Invoke();
        }
        else if (FirstPaint is not null && work.DisplayTransfers > 0)
        {
            FrameCost frame = new(work, board.Clock.Now, processor);
            _frames.Add(frame);
            FrameCount++;
            if (ForgetsOldFrames && _frames.Count == 2 * FramesInMedian)
            {
                _frames.RemoveRange(0, FramesInMedian);
            }

            WorstFrame = WorstFrame?.MostTime >= frame.MostTime ? WorstFrame : frame;
            FrameEnded?.Invoke();
        }
    }

    /// <summary>What a program makes once after each start is not made in its loop.</summary>
    public void ForgetVisits() => _lines.Values.ToList().ForEach(line => line.Visits = 0);

    private void NoteAllocations(Work work)
    {
        foreach (var sites in work.Allocations.GroupBy(site => site.Key.Place))
        {
            AllocatingLine line = _lines.GetValueOrDefault(sites.Key) ?? (_lines[sites.Key] = new AllocatingLine(sites.Key));
            line.Visits++;
            if (FirstPaint is not null)
            {
                line.Repeats |= line.Visits > 1;
                line.Objects += sites.Sum(site => site.Value);
                sites.ToList().ForEach(site => line.Blame(site.Key.Doing));
            }
        }
    }
}
