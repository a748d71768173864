namespace NfDisplayDrivers.Bench;

/// <summary>One line of the tables: a job, and for some the most instructions that a unit of it may take.</summary>
internal sealed record Row(string Name, Func<Display, Work> Prepare, int? Budget = null)
{
    public static IReadOnlyList<(string Title, Row[] Rows)> Groups { get; } =
    [
        ("Shapes", ShapeJobs.Rows),
        ("Text", TextJobs.Rows),
        ("Images", ImageJobs.Rows),
        ("Screens written without the widgets", FirstScreenJobs.Rows),
        ("Screens built from the widgets", WidgetJobs.Rows),
        ("Parts with their default settings", PartJobs.Rows),
    ];

    public static IReadOnlyList<Row> All { get; } = [.. Groups.SelectMany(group => group.Rows)];

    /// <summary>For a job that misses its budget, what it takes today. Tests hold it to that, so that it gets no worse.</summary>
    public int? Reached { get; init; }

    /// <summary>The most that tests allow.</summary>
    public int? Ceiling => Reached ?? Budget;

    /// <summary>The module of a job that is laid out for one. Other jobs run on any.</summary>
    public string? Preset { get; init; }

    /// <summary>Whether the job is one of those that may make objects, such as loading a font.</summary>
    public bool MayAllocate { get; init; }

    /// <summary>Whether the job leaves the glass as it is: it loads something, or draws on a canvas or out of sight.</summary>
    public bool IsUnseen { get; init; }

    public static Row Named(string name) => All.Single(row => row.Name == name);

    /// <summary>Counts the row with the library, or with the baseline driver; null if that cannot draw it.</summary>
    public Outcome? Measure(Target target, bool usually = false) =>
        Counted.Run(static job => Named(job.Row).MeasureHere(job.Target, job.Usually), new Job(Name, target, usually));

    private Outcome? MeasureHere(Target target, bool usually)
    {
        Simulation simulation = (target with { Preset = Preset ?? target.Preset }).PowerOn();
        using Display display = simulation.Open();
        display.Clear(Jobs.OldPicture);
        Work work = Prepare(display);

        // No job starts on this row or column, so each has to send the whole window.
        display.DrawPixel(display.Width - 1, display.Height - 1, Jobs.LastColor);
        return Outcome.Of(simulation, display, work, usually);
    }

    private sealed record Job(string Row, Target Target, bool Usually);
}
