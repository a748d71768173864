using System.CommandLine;

namespace NfDisplayDrivers.Tool;

/// <summary>The flags that say how to read a logic analyser's file.</summary>
internal sealed class CaptureOptions
{
    private readonly Dictionary<Wire, Option<string>> _channels = Wire.All.ToDictionary(
        wire => wire,
        wire => new Option<string>(wire.Flag) { Description = $"The {wire.Name} channel.", HelpName = "CHANNEL" });

    private readonly Option<bool> _threeWire = new("--three-wire") { Description = "Words have 9 bits, with no D/C pin." };

    private readonly WholeNumber<long> _sampleRate = new("--sample-rate")
    {
        Description = "Samples a second, for a file that has no times.",
        HelpName = "HZ",
    };

    private readonly Choice<StartState> _start = new(
        "--start",
        "The chip's state when the recording starts.",
        ("auto", StartState.Auto),
        ("power-on", StartState.PowerOn),
        ("running", StartState.Running));

    public CaptureOptions(Command command)
    {
        foreach (Option option in _channels.Values.Concat<Option>([_threeWire, _sampleRate, _start]))
        {
            command.Add(option);
        }
    }

    public CaptureSettings Read(ParseResult parsed) => new(
        _channels.ToDictionary(channel => channel.Key, channel => parsed.GetValue(channel.Value)),
        parsed.GetValue(_threeWire),
        parsed.GetValue(_sampleRate) is <= 0
            ? throw new BadInputException("--sample-rate must be above 0")
            : parsed.GetValue(_sampleRate),
        _start.Read(parsed));

    /// <summary>Says which of the given flags mean nothing for the file, which is a trace if there is no source.</summary>
    public IEnumerable<string> NotesOnUnusedFlags(ParseResult parsed, CaptureSource? source)
    {
        if (source is null)
        {
            return parsed.NoEffect("a trace holds bytes, not levels", [.. _channels.Values, _threeWire, _sampleRate]);
        }

        Option dataCommand = _channels.Single(channel => channel.Key.Pin == Pins.DataCommand).Value;
        return
        [
            .. parsed.GetValue(_threeWire) ? parsed.NoEffect("--three-wire has no D/C pin", dataCommand) : [],
            .. source.UsesSampleRate ? [] : parsed.NoEffect("the file does not count its time in samples", _sampleRate),
        ];
    }
}

/// <param name="Channels">The channel that the user named for each wire, if any.</param>
/// <param name="ThreeWire">Words have nine bits.</param>
/// <param name="SampleRate">Overrides the file's own.</param>
/// <param name="Start">The chip's state when the recording starts.</param>
internal sealed record CaptureSettings(
    IReadOnlyDictionary<Wire, string?> Channels, bool ThreeWire, long? SampleRate, StartState Start);
