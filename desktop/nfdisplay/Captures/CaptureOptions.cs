using System.CommandLine;

namespace NfDisplayDrivers.Tool;

/// <summary>The flags that say how to read a logic analyser's export.</summary>
internal sealed class CaptureOptions
{
    private readonly Dictionary<Wire, Option<string>> _columns = Wire.All.ToDictionary(
        wire => wire,
        wire => new Option<string>(wire.Flag) { Description = $"CSV: the {wire.Name} column.", HelpName = "COLUMN" });

    private readonly Option<bool> _threeWire = new("--three-wire") { Description = "CSV: words have 9 bits, with no D/C pin." };

    private readonly WholeNumber<long> _sampleRate = new("--sample-rate")
    {
        Description = "CSV: samples a second, for a file that has no times.",
        HelpName = "HZ",
    };

    private readonly Choice<CaptureStart> _start = new(
        "--start",
        "CSV: the chip's state at the first row.",
        ("auto", CaptureStart.Auto),
        ("power-on", CaptureStart.PowerOn),
        ("running", CaptureStart.Running));

    public CaptureOptions(Command command)
    {
        foreach (Option option in _columns.Values.Concat<Option>([_threeWire, _sampleRate, _start]))
        {
            command.Add(option);
        }
    }

    public CaptureSettings Read(ParseResult parsed) => new(
        _columns.ToDictionary(column => column.Key, column => parsed.GetValue(column.Value)),
        parsed.GetValue(_threeWire),
        parsed.GetValue(_sampleRate) is <= 0
            ? throw new BadInputException("--sample-rate must be above 0")
            : parsed.GetValue(_sampleRate),
        _start.Read(parsed));
}

/// <param name="Columns">The column that the user named for each wire, if any.</param>
/// <param name="ThreeWire">Words have nine bits.</param>
/// <param name="SampleRate">Overrides the file's own.</param>
/// <param name="Start">The chip's state at the first row.</param>
internal sealed record CaptureSettings(
    IReadOnlyDictionary<Wire, string?> Columns, bool ThreeWire, long? SampleRate, CaptureStart Start);

internal enum CaptureStart
{
    Auto,
    PowerOn,
    Running,
}
