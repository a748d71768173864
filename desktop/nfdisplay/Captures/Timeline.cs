using static NfDisplayDrivers.Simulator.BadInputException;

namespace NfDisplayDrivers.Tool;

/// <summary>When each row of a capture happened: by its time column, by its sample rate, or not known.</summary>
internal sealed class Timeline
{
    private const int RowsInspected = 1000;
    private const decimal MostSeconds = CaptureSource.MostSeconds;

    // Without times, each line is given longer than any wait, so that no timing rule can be broken.
    private const long UntimedLineNanoseconds = 250_000_000;

    private readonly TextFile _file;
    private readonly decimal _unit;
    private readonly decimal _first;
    private decimal _last;

    /// <summary>Inspects the first rows, which leaves the file's position undefined.</summary>
    public Timeline(TextFile file, CsvHeader header, decimal? sampleRate)
    {
        _file = file;
        TimeColumn? column = TimeColumn.Find(header.Names);
        (decimal[] times, bool repeatsRows) = Inspect(header, column);

        // When its input has no rate at the start, sigrok writes a column of zeros, and may still drop repeated rows.
        bool isStuck = times.Length > 1 && times.All(time => time == 0);
        if (column is null || isStuck)
        {
            UsesSampleRate = !isStuck || repeatsRows;
            _unit = UsesSampleRate ? 1 / sampleRate ?? 0 : 0;
            return;
        }

        UsesSampleRate = column.CountsSamples;
        _unit = column.CountsSamples ? 1 / sampleRate ?? 0 : UnitOf(column, times, header);
        Column = IsKnown ? column.Index : -1;
        _first = _last = times[0];
    }

    public bool IsKnown => _unit != 0;

    public bool UsesSampleRate { get; }

    /// <summary>The column that <see cref="NanosecondsAt"/> reads; -1 if it reads none.</summary>
    public int Column { get; } = -1;

    /// <summary>The time of the file's current line, counted like <paramref name="row"/> from the first row.</summary>
    public long NanosecondsAt(long row, ReadOnlySpan<char> field)
    {
        if (!IsKnown)
        {
            return _file.LineNumber * UntimedLineNanoseconds;
        }

        decimal value = Column < 0 ? row : Read(field);
        if (value < _last)
        {
            throw _file.Error($"the time {Quote(field)} is earlier than the one before it");
        }

        _last = value;
        decimal seconds = (value - _first) * _unit;
        return seconds <= MostSeconds
            ? (long)Math.Round(seconds * 1e9m)
            : throw _file.Error(CaptureSource.TooLong);
    }

    /// <summary>A time since the first row, as the analyser showed it. Times of day count from the first row.</summary>
    public string Describe(TimeSpan time)
    {
        decimal start = _first * _unit;
        return IsKnown
            ? Verdict.Milliseconds(time + TimeSpan.FromSeconds(Math.Abs(start) < MostSeconds ? (double)start : 0))
            : $"line {time.Ticks / (UntimedLineNanoseconds / TimeSpan.NanosecondsPerTick)}";
    }

    private decimal UnitOf(TimeColumn column, decimal[] times, CsvHeader header)
    {
        return (column.Unit, header.SampleRate, times.All(decimal.IsInteger)) switch
        {
            (1, _, _) or (null, _, false) => 1,
            (_, { } rate, true) => TimeColumn.SigrokUnit(rate, times[0]),
            (_, not null, false) => throw Error("sigrok's times are whole numbers; remove the thousands separators"),
            ({ } unit, null, _) => unit,
            _ => throw Error("the time column has no unit; name it like Time [ns]"),
        };

        BadInputException Error(string cause) => new(_file.Name, header.Line, cause);
    }

    private decimal Read(ReadOnlySpan<char> field) =>
        TimeColumn.TryRead(field, out decimal value) ? value : throw _file.Error($"{Quote(field)} is not a time");

    private (decimal[] Times, bool RepeatsRows) Inspect(CsvHeader header, TimeColumn? column)
    {
        List<decimal> times = [];
        (string previous, int repeats) = ("", 0);
        _file.Rewind();
        while (column is not null && times.Count < RowsInspected && _file.TryReadLine(out ReadOnlySpan<char> line))
        {
            if (_file.LineNumber >= header.FirstRow && !CsvRow.IsIgnored(line))
            {
                repeats += line.SequenceEqual(previous) ? 1 : 0;
                previous = line.ToString();
                times.Add(Read(CsvRow.Fields(previous, header.Separator).ElementAtOrDefault(column.Index)));
            }
        }

        // Even when it drops repeated rows, sigrok keeps the last of each block of samples.
        return ([.. times], repeats > times.Count / 10);
    }
}
