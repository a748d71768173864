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
        Work work = new(
            () => calls.ForEach(call => SceneVerb.Find(call.Verb)!.Draw(display, new SceneValues(call.Values, ""))),
            usual => calls.ForEach(call => Draw(usual, call.Verb, call.Values)));
        return Outcome.Of(simulation, display, work, job.Usually)!;
    }

    private static void Draw(UsualDriver usual, string verb, int[] v)
    {
        ushort color = (ushort)v[^1];
        Action draw = verb switch
        {
            "clear" => () => usual.Clear(color),
            "pixel" => () => usual.DrawPixel(v[0], v[1], color),
            "line" => () => usual.DrawLine(v[0], v[1], v[2], v[3], color),
            "rect" => () => usual.DrawRectangle(v[0], v[1], v[2], v[3], color),
            "fillrect" => () => usual.FillRectangle(v[0], v[1], v[2], v[3], color),
            "roundrect" => () => usual.DrawRoundedRectangle(v[0], v[1], v[2], v[3], v[4], color),
            "fillroundrect" => () => usual.FillRoundedRectangle(v[0], v[1], v[2], v[3], v[4], color),
            "circle" => () => usual.DrawCircle(v[0], v[1], v[2], color),
            "fillcircle" => () => usual.FillCircle(v[0], v[1], v[2], color),
            "triangle" => () => usual.DrawTriangle(v[0], v[1], v[2], v[3], v[4], v[5], color),
            "filltriangle" => () => usual.FillTriangle(v[0], v[1], v[2], v[3], v[4], v[5], color),
            _ => throw new NotSupportedException($"The baseline driver cannot draw {verb}."),
        };
        draw();
    }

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
