using System.Globalization;

namespace NfDisplayDrivers.Tool;

/// <summary>Chooses one design from a variable font, whose "fvar" table lists the axes along which it can change.</summary>
internal static class Variations
{
    private const string WeightAxis = "wght";
    private const int Regular = 400;

    private static readonly Dictionary<string, int> Weights = new(StringComparer.OrdinalIgnoreCase)
    {
        ["thin"] = 100,
        ["extralight"] = 200,
        ["light"] = 300,
        ["regular"] = Regular,
        ["medium"] = 500,
        ["semibold"] = 600,
        ["bold"] = 700,
        ["extrabold"] = 800,
        ["black"] = 900,
    };

    /// <summary>A value for each of the font's axes: none, if it is not variable.</summary>
    public static (string Axis, float Value)[] Choose(string path, Sfnt font, FontOptions options, List<string> notes)
    {
        Axis[] axes = font.Has("fvar") ? ReadAxes(font.Read("fvar")) : [];
        Dictionary<Axis, float> given = [];
        foreach ((string tag, float value) in ReadSettings(options))
        {
            Axis? found = axes.FirstOrDefault(axis => axis.Tag.TrimEnd().Equals(tag, StringComparison.OrdinalIgnoreCase));
            if (found is null && options.AreShared)
            {
                continue;
            }

            options.Used.Add(FlagFor(tag));
            Axis axis = found
                ?? throw new BadInputException(path, axes is []
                    ? "this is not a variable font, so leave out --weight and --axis; each weight has its own file or --face"
                    : $"the font has no axis {BadInputException.Quote(tag)}; it has {string.Join<Axis>(", ", axes)}");
            given[axis] = value >= axis.Least && value <= axis.Most
                ? value
                : throw new BadInputException(path, $"{value} is outside the font's {axis}");
        }

        (string Axis, float Value)[] chosen = [.. axes.Select(axis => (axis.Tag, given.GetValueOrDefault(axis, Usual(axis))))];
        if (axes is not [] && given.Count == 0)
        {
            IEnumerable<string> settings = axes.Select(axis => $"{axis.Name} {Usual(axis)} (of {axis.Least} to {axis.Most})");
            notes.Add($"this variable font was taken at {string.Join(", ", settings)}; choose with --weight or --axis");
        }

        return chosen;
    }

    public static string FlagFor(string tag) => tag == WeightAxis ? "--weight" : $"--axis {tag}";

    // A font's own default is often its thinnest weight. Some old fonts measure weight on a scale that ends far below 400.
    private static float Usual(Axis axis) =>
        axis.Tag == WeightAxis && axis.Most >= Regular ? Math.Max(axis.Least, Regular) : axis.Default;

    public static IEnumerable<(string Tag, float Value)> ReadSettings(FontOptions options)
    {
        foreach (string setting in options.Axes.SelectMany(list => list.Split(',')))
        {
            yield return setting.Split('=', StringSplitOptions.TrimEntries) is [var tag, var text] && Number(text) is { } value
                ? (tag, value)
                : throw new BadInputException(
                    $"--axis takes a tag and a number, as in wdth=75, not {BadInputException.Quote(setting)}");
        }

        if (options.Weight is { } weight)
        {
            yield return (WeightAxis, Weights.TryGetValue(weight.Replace("-", "").Replace(" ", ""), out int named)
                ? named
                : Number(weight) ?? throw new BadInputException(
                    $"--weight takes a number or {string.Join(", ", Weights.Keys)}, not {BadInputException.Quote(weight)}"));
        }
    }

    private static float? Number(string text) =>
        float.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out float value) ? value : null;

    private static Axis[] ReadAxes(ByteReader fvar)
    {
        ByteReader records = fvar.At(fvar.Skip(4).U16());
        (int count, int length) = (fvar.Skip(2).U16(), fvar.U16());
        return [.. Enumerable.Range(0, count).Select(_ => records.Part(length))
            .Select(record => new Axis(Sfnt.ReadTag(record), Fixed(record), Fixed(record), Fixed(record)))];

        static float Fixed(ByteReader record) => (int)record.U32() / 65536f;
    }

    private sealed record Axis(string Tag, float Least, float Default, float Most)
    {
        public string Name => Tag == WeightAxis ? "weight" : Tag;

        public override string ToString() => $"{Name} of {Least} to {Most}";
    }
}
