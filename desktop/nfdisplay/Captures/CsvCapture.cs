using System.Globalization;
using static NfDisplayDrivers.Simulator.BadInputException;

namespace NfDisplayDrivers.Tool;

/// <summary>Streams a logic analyser's CSV export as changes of level.</summary>
internal sealed class CsvCapture : CaptureSource
{
    private readonly TextFile _file;
    private readonly CsvHeader _header;
    private readonly Timeline _timeline;
    private readonly Range[] _fields = new Range[CsvRow.MostFields];

    public CsvCapture(TextFile file, CaptureSettings settings)
    {
        _file = file;
        _header = new CsvHeader(file);
        Channels = new ChannelMap(_header.Names, settings, "column", cause => new(file.Name, _header.Line, cause));
        _timeline = new Timeline(file, _header, settings.SampleRate ?? _header.SampleRate);
        file.Rewind();
    }

    public override ChannelMap Channels { get; }

    public override bool HasTimes => _timeline.IsKnown;

    public override bool UsesSampleRate => _timeline.UsesSampleRate;

    public override long Length => _file.Length;

    public override double Progress => _file.Progress;

    /// <summary>A level of null is Logic 2's X: no data.</summary>
    public static bool TryReadLevel(ReadOnlySpan<char> field, out bool? high)
    {
        high = field switch
        {
            "0" => false,
            "1" => true,
            _ when decimal.TryParse(field, NumberStyles.Float, CultureInfo.InvariantCulture, out decimal value)
                && value is 0 or 1 => value == 1,
            _ => null,
        };
        return high is not null || field is "X" or "x";
    }

    public override string Describe(TimeSpan time) => _timeline.Describe(time);

    public override IEnumerable<Sample> Read(ProgressLine progress)
    {
        Pins levels = Channels.IdleLevels;
        long rows = 0;
        while (_file.TryReadLine(out ReadOnlySpan<char> line))
        {
            progress.Tick();
            if (_file.LineNumber < _header.FirstRow || (line is not ['0' or '1', ..] && CsvRow.IsIgnored(line)))
            {
                continue;
            }

            Pins before = levels;
            levels = ReadLevels(line, levels);
            if (rows++ == 0 || levels != before)
            {
                ReadOnlySpan<char> time = _timeline.Column < 0 ? [] : Field(line, _timeline.Column);
                yield return new Sample(_timeline.NanosecondsAt(rows - 1, time), levels);
            }
        }
    }

    private ReadOnlySpan<char> Field(ReadOnlySpan<char> line, int index) => CsvRow.Trim(line[_fields[index]]);

    private Pins ReadLevels(ReadOnlySpan<char> line, Pins levels)
    {
        int count = CsvRow.Split(line, _header.Separator, _fields);
        int expected = _header.Names.Length;
        if (count < expected || (count > expected && !CsvRow.IsIgnored(line[_fields[expected].Start..])))
        {
            throw _file.Error($"the row has {count} values for {expected} columns");
        }

        foreach ((Wire wire, int index) in Channels.Wires)
        {
            if (!TryReadLevel(Field(line, index), out bool? high))
            {
                throw _file.Error($"{Quote(_header.Names[index])} is {Quote(Field(line, index))}, not 0 or 1");
            }

            HasGaps |= high is null;
            levels = wire.Set(levels, high);
        }

        return levels;
    }
}
