using System.Globalization;

namespace NfDisplayDrivers.Bench;

/// <summary>A scene of desktop/scenes, with what two Arduino libraries send for it.</summary>
internal sealed record ReferenceScene(
    string Name, int AdafruitBytes, int AdafruitCommands, int LovyanBytes, int LovyanCommands, int FloorBytes)
{
    public static IReadOnlyList<ReferenceScene> All { get; } =
    [
        .. Lines("peers.tsv").Skip(1).Select(row =>
            new ReferenceScene(row[0], Number(row[2]), Number(row[3]), Number(row[4]), Number(row[5]), Number(row[6]))),
    ];

    /// <summary>What the library takes for it on <see cref="Target.Main"/>.</summary>
    public Outcome Ours => field ??= Counted.Run(MeasureHere, new Job(Name, Usually: false));

    /// <summary>What the baseline driver takes.</summary>
    public Outcome Usual => field ??= Counted.Run(MeasureHere, new Job(Name, Usually: true));

    public static ReferenceScene Named(string name) => All.Single(scene => scene.Name == name);

    private static Outcome MeasureHere(Job job)
    {
        List<(string Verb, int[] Values)> calls = [.. Lines($"{job.Scene}.scene").Select(words => (words[0], Values(words)))];
        Simulation simulation = Target.Main.PowerOn();
        using Display display = simulation.Open();
        List<Work> steps = [.. calls.Select(call => Step(display, call.Verb, call.Values, (ushort)call.Values[^1]))];
        Work work = new(() => steps.ForEach(step => step.Draw()), usual => steps.ForEach(step => step.DrawUsually!(usual)));
        return Outcome.Of(simulation, display, work, job.Usually)!;
    }

    private static Work Step(Display d, string verb, int[] v, ushort c) => verb switch
    {
        "clear" => new(() => d.Clear(c), u => u.Clear(c)),
        "pixel" => new(() => d.DrawPixel(v[0], v[1], c), u => u.DrawPixel(v[0], v[1], c)),
        "line" => new(() => d.DrawLine(v[0], v[1], v[2], v[3], c), u => u.DrawLine(v[0], v[1], v[2], v[3], c)),
        "rect" => new(() => d.DrawRectangle(v[0], v[1], v[2], v[3], c), u => u.DrawRectangle(v[0], v[1], v[2], v[3], c)),
        "fillrect" => new(() => d.FillRectangle(v[0], v[1], v[2], v[3], c), u => u.FillRectangle(v[0], v[1], v[2], v[3], c)),
        "roundrect" => new(
            () => d.DrawRoundedRectangle(v[0], v[1], v[2], v[3], v[4], c),
            u => u.DrawRoundedRectangle(v[0], v[1], v[2], v[3], v[4], c)),
        "fillroundrect" => new(
            () => d.FillRoundedRectangle(v[0], v[1], v[2], v[3], v[4], c),
            u => u.FillRoundedRectangle(v[0], v[1], v[2], v[3], v[4], c)),
        "circle" => new(() => d.DrawCircle(v[0], v[1], v[2], c), u => u.DrawCircle(v[0], v[1], v[2], c)),
        "fillcircle" => new(() => d.FillCircle(v[0], v[1], v[2], c), u => u.FillCircle(v[0], v[1], v[2], c)),
        "triangle" => new(
            () => d.DrawTriangle(v[0], v[1], v[2], v[3], v[4], v[5], c),
            u => u.DrawTriangle(v[0], v[1], v[2], v[3], v[4], v[5], c)),
        "filltriangle" => new(
            () => d.FillTriangle(v[0], v[1], v[2], v[3], v[4], v[5], c),
            u => u.FillTriangle(v[0], v[1], v[2], v[3], v[4], v[5], c)),
        _ => throw new NotSupportedException($"The baseline driver cannot draw {verb}."),
    };

    private static int[] Values(string[] words) => [.. words[1..^1].Select(Number), Convert.ToInt32(words[^1], 16)];

    private static int Number(string word) => int.Parse(word, CultureInfo.InvariantCulture);

    private static string[][] Lines(string resource)
    {
        using StreamReader reader = new(typeof(ReferenceScene).Assembly.GetManifestResourceStream(resource)!);
        string[] lines = reader.ReadToEnd().Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        return [.. lines.Where(line => line[0] != '#').Select(line => line.Split(' ', '\t'))];
    }

    private sealed record Job(string Scene, bool Usually);
}
