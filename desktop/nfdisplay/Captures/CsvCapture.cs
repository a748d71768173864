using System.Globalization;
using static NfDisplayDrivers.Simulator.BadInputException;

namespace NfDisplayDrivers.Tool;

/// <summary>Streams a logic analyser's CSV export as changes of level.</summary>
internal sealed class CsvCapture
{
    private readonly TextFile _file;
    private readonly CsvHeader _header;
    private readonly (Wire Wire, int Index)[] _columns;
    private readonly Range[] _fields = new Range[CsvRow.MostFields];
    private readonly ProgressLine _progress;
    private Pins _levels;
    private long _rows;

    public CsvCapture(TextFile file, CaptureSettings settings, TextWriter progress)
    {
        _file = file;
        _header = new CsvHeader(file);
        _columns = [.. Wire.All.Select(wire => (Wire: wire, Index: FindColumn(wire, settings))).Where(one => one.Index >= 0)];
        if (_columns.GroupBy(column => column.Index).FirstOrDefault(same => same.Count() > 1) is { } shared)
        {
            string wires = string.Join(" and ", shared.Select(one => one.Wire.Name));
            throw HeaderError($"{Quote(_header.Names[shared.Key])} cannot be {wires}");
        }

        Timeline = new Timeline(file, _header, settings.SampleRate ?? _header.SampleRate);
        file.Rewind();
        _progress = new ProgressLine(file, progress);
        _levels = Pins.Reset | (Has(Pins.ChipSelect) ? Pins.ChipSelect : Pins.None);
    }

    public Timeline Timeline { get; }

    /// <summary>The analyser had no data for a while, and the levels were taken to stay as they were.</summary>
    public bool HasGaps { get; private set; }

    public string ColumnsUsed => string.Join(", ", _columns.Select(one => $"{one.Wire.Name} {Quote(_header.Names[one.Index])}"));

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

    public bool Has(Pins pin) => _columns.Any(column => column.Wire.Pin == pin);

    /// <summary>The first row, and after it each row in which a wire changes.</summary>
    public bool TryRead(out Sample sample)
    {
        while (_file.TryReadLine(out ReadOnlySpan<char> line))
        {
            _progress.Update();
            if (_file.LineNumber < _header.FirstRow || (line is not ['0' or '1', ..] && CsvRow.IsIgnored(line)))
            {
                continue;
            }

            Pins before = _levels;
            ReadLevels(line);
            if (_rows++ == 0 || _levels != before)
            {
                ReadOnlySpan<char> time = Timeline.Column < 0 ? [] : Field(line, Timeline.Column);
                sample = new Sample(Timeline.NanosecondsAt(_rows - 1, time), _levels);
                return true;
            }
        }

        sample = default;
        return false;
    }

    private ReadOnlySpan<char> Field(ReadOnlySpan<char> line, int index) => CsvRow.Trim(line[_fields[index]]);

    private void ReadLevels(ReadOnlySpan<char> line)
    {
        int count = CsvRow.Split(line, _header.Separator, _fields);
        int expected = _header.Names.Length;
        if (count < expected || (count > expected && !CsvRow.IsIgnored(line[_fields[expected].Start..])))
        {
            throw _file.Error($"the row has {count} values for {expected} columns");
        }

        foreach ((Wire wire, int index) in _columns)
        {
            if (!TryReadLevel(Field(line, index), out bool? high))
            {
                throw _file.Error($"{Quote(_header.Names[index])} is {Quote(Field(line, index))}, not 0 or 1");
            }

            HasGaps |= high is null;
            _levels = high switch { true => _levels | wire.Pin, false => _levels & ~wire.Pin, null => _levels };
        }
    }

    private int FindColumn(Wire wire, CaptureSettings settings)
    {
        string? asked = settings.Columns[wire];
        bool isOptional = wire.Pin is Pins.ChipSelect or Pins.Reset;
        if ((wire.Pin == Pins.DataCommand && settings.ThreeWire) || (isOptional && IsSame("none", asked)))
        {
            return -1;
        }

        int[] found = [.. _header.Names.Index()
            .Where(column => asked is null
                ? wire.IsMeantBy(column.Item) && !settings.Columns.Values.Any(taken => IsSame(column.Item, taken))
                : IsSame(column.Item, asked))
            .Select(column => column.Index)];
        string remedy = $"give {wire.Flag} one of {string.Join(", ", _header.Names.Take(20).Select(name => Quote(name)))}"
            + (wire.Pin == Pins.DataCommand ? ", or use --three-wire" : "");
        return found switch
        {
            [int index] => index,
            [] when asked is not null => throw HeaderError($"there is no column {Quote(asked)}; {remedy}"),
            [] => isOptional ? -1 : throw HeaderError($"no column is named like the {wire.Name} wire; {remedy}"),
            _ => throw HeaderError($"{found.Length} columns could be the {wire.Name} wire; {remedy}"),
        };

        static bool IsSame(string name, string? other) => name.Equals(other, StringComparison.OrdinalIgnoreCase);
    }

    private BadInputException HeaderError(string cause) => new(_file.Name, _header.Line, cause);
}
