using NfDisplayDrivers.Runner;

namespace NfDisplayDrivers.Tool;

/// <summary>Runs a program for a set time as fast as the PC can, saves its pictures and prints what it cost.</summary>
internal sealed class TimedRun(RunSetup setup, TextWriter output, TextWriter error)
{
    private static readonly TimeSpan GifStep = TimeSpan.FromMilliseconds(20);

    // A frame that takes longer than this appears in the GIF in stages, as it would on a board.
    private static readonly TimeSpan LongestWholeFrame = TimeSpan.FromMilliseconds(250);

    public int Run(TimeSpan duration, Pictures pictures)
    {
        InputFiles files = new();
        BuiltProgram program = new(setup.Paths, files);
        OutputFiles NewOutputs() => new([.. files.Paths]);

        // Refuses a bad name before the run, which may be long.
        NewOutputs().Add(pictures.Png, default).Add(pictures.Gif, default);
        program.Warnings.ToList().ForEach(Warn);
        using Machine machine = setup.PowerOn(program);
        machine.Output.LineEnded += line => output.WriteLine($"[{machine.Now.TotalSeconds,8:0.000}] {Terminal.OneLine(line)}");

        GifWriter? gif = pictures.Gif is null ? null : Film(machine, duration, pictures);
        machine.RunAndFinish(duration);
        Picture? last = machine.Screens.Look();
        string[] names = last is null ? [] : [.. new[] { pictures.Png, pictures.Gif }.OfType<string>()];
        if (last is not null)
        {
            gif?.Add(last, machine.Now);
            NewOutputs().Add(pictures.Png, Png.Encode(last, pictures.Scale)).Add(pictures.Gif, gif?.Finish()).Commit();
        }

        string wrote = names is [] ? "" : $", and wrote {string.Join(" and ", names)}";
        output.WriteLine($"Ran {program.Name} for {machine.Now.TotalSeconds:0.0##} s on a virtual {machine.Board.Kind}{wrote}.");
        CostReport.Print(output, machine.Profile);
        FlashReport.Lines(machine).ToList().ForEach(output.WriteLine);
        HeapReport.Print(output, machine);
        HeapReport.Warnings(machine).ToList().ForEach(Warn);
        RunNotes.Risks(machine).ToList().ForEach(Warn);
        RunNotes.Of(machine).ToList().ForEach(output.WriteLine);
        int status = machine.Screens.All.Select(screen => Judge(screen, machine.Screens.All)).DefaultIfEmpty().Max();
        string? failure = machine.Failure?.Message
            ?? (last is null && (pictures.Png ?? pictures.Gif) is { } name ? $"{name}: the program opened no display" : null);
        if (failure is not null)
        {
            error.WriteLine($"nfdisplay: {Terminal.OneLine(failure)}");
        }

        return failure is null ? status : ExitStatus.RuleBroken;
    }

    private static GifWriter Film(Machine machine, TimeSpan end, Pictures pictures)
    {
        TimeSpan After(TimeSpan span) => machine.Now + span < end ? machine.Now + span : end;

        GifWriter gif = new(pictures.Scale);
        machine.RunUntil(pictures.From ?? end, () => pictures.From is null && machine.Profile.FirstPaint is not null);
        while (machine.Now < end && machine.Failure is null)
        {
            if (machine.Screens.Look() is { } picture)
            {
                gif.Add(picture, machine.Now);
            }

            machine.RunUntil(After(GifStep));
            machine.FinishFrames(After(LongestWholeFrame), throughWaits: false);
        }

        return gif;
    }

    private void Warn(string warning) => error.WriteLine($"nfdisplay: warning: {Terminal.OneLine(warning)}");

    private int Judge(Screen screen, IReadOnlyList<Screen> all)
    {
        if (all.Count > 1)
        {
            output.WriteLine($"Display {all.TakeWhile(other => other != screen).Count() + 1}, {screen.Name}:");
        }

        int status = Verdict.Print(output, screen.Simulation.Model);
        if (screen.Brightness == 0)
        {
            output.WriteLine("The backlight is off.");
        }

        return status;
    }

    /// <summary>The files to save, the time at which the GIF starts, and the side of a pixel in them.</summary>
    internal sealed record Pictures(string? Png, string? Gif, TimeSpan? From, int Scale);
}
