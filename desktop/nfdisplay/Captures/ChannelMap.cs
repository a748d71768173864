using static NfDisplayDrivers.Simulator.BadInputException;

namespace NfDisplayDrivers.Tool;

/// <summary>Which of a capture's channels carries each wire, by its name or by a flag.</summary>
internal sealed class ChannelMap
{
    private const int MostNamesOffered = 20;

    private readonly string[] _names;
    private readonly CaptureSettings _settings;
    private readonly Func<string, BadInputException> _error;

    /// <param name="names">The file's channels.</param>
    /// <param name="settings">The flags.</param>
    /// <param name="noun">What the format calls a channel.</param>
    /// <param name="error">Puts the file's name before a cause.</param>
    public ChannelMap(string[] names, CaptureSettings settings, string noun, Func<string, BadInputException> error)
    {
        (_names, _settings, Noun, _error) = (names, settings, noun, error);
        Wires = [.. Wire.All.Select(wire => (Wire: wire, Index: Find(wire))).Where(one => one.Index >= 0)];
        if (Wires.GroupBy(one => one.Index).FirstOrDefault(same => same.Count() > 1) is { } shared)
        {
            throw error($"{Quote(names[shared.Key])} cannot be {string.Join(" and ", shared.Select(one => one.Wire.Name))}");
        }
    }

    public string Noun { get; }

    /// <summary>The wires that the capture shows, each with its place among the names.</summary>
    public (Wire Wire, int Index)[] Wires { get; }

    /// <summary>The levels before the first sample. A CS that is not shown is low for ever, and a reset high.</summary>
    public Pins IdleLevels => Pins.Reset | (Has(Pins.ChipSelect) ? Pins.ChipSelect : Pins.None);

    public bool Has(Pins pin) => Wires.Any(one => one.Wire.Pin == pin);

    public override string ToString() => string.Join(", ", Wires.Select(one => $"{one.Wire.Name} {Quote(_names[one.Index])}"));

    private static bool IsSame(string name, string? other) => name.Equals(other, StringComparison.OrdinalIgnoreCase);

    private int Find(Wire wire)
    {
        string? asked = _settings.Channels[wire];
        bool isOptional = wire.Pin is Pins.ChipSelect or Pins.Reset;
        if ((wire.Pin == Pins.DataCommand && _settings.ThreeWire) || (isOptional && IsSame("none", asked)))
        {
            return -1;
        }

        int[] found = [.. _names.Index()
            .Where(channel => asked is null
                ? wire.IsMeantBy(channel.Item) && !_settings.Channels.Values.Any(taken => IsSame(channel.Item, taken))
                : IsSame(channel.Item, asked))
            .Select(channel => channel.Index)];
        string remedy = $"give {wire.Flag} one of {string.Join(", ", _names.Take(MostNamesOffered).Select(name => Quote(name)))}"
            + (wire.Pin == Pins.DataCommand ? ", or use --three-wire" : "");
        return found switch
        {
            [int index] => index,
            [] when asked is not null => throw _error($"there is no {Noun} {Quote(asked)}; {remedy}"),
            [] => isOptional ? -1 : throw _error($"no {Noun} is named like the {wire.Name} wire; {remedy}"),
            _ => throw _error($"{found.Length} {Noun}s could be the {wire.Name} wire; {remedy}"),
        };
    }
}
