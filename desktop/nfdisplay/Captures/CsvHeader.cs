using System.Text.RegularExpressions;

namespace NfDisplayDrivers.Tool;

/// <summary>What comes before a capture's first row: a line of column names and, from sigrok, comments.</summary>
internal sealed partial class CsvHeader
{
    private const int MostLines = 1000;

    private string[] _sigrokChannels = [];

    /// <summary>Reads up to and including the first row.</summary>
    public CsvHeader(TextFile file)
    {
        string? labels = null;
        while (file.LineNumber < MostLines && file.TryReadLine(out ReadOnlySpan<char> span))
        {
            string line = span.ToString();
            if (TakeSigrokLine(line) || CsvRow.IsIgnored(line))
            {
                continue;
            }

            Separator = CsvRow.SeparatorOf(line);
            string[] fields = CsvRow.Fields(line, Separator);
            if (IsRow(fields) && (labels is not null || !fields.SequenceEqual(_sigrokChannels)))
            {
                Names = NameColumns(file, labels is null ? null : CsvRow.Fields(labels, Separator), fields.Length);
                FirstRow = file.LineNumber;
                return;
            }

            // A title may come before the names, and a row of units after them.
            if (labels is null || KnownNames(line) >= KnownNames(labels))
            {
                (labels, Line) = (line, file.LineNumber);
            }
        }

        throw new BadInputException(
            file.Name, 1, "there are no rows of 0s and 1s; export the analyser's raw digital channels, not a decoder's table");
    }

    public char Separator { get; }

    public string[] Names { get; }

    /// <summary>The line that names the columns.</summary>
    public long Line { get; private set; } = 1;

    public long FirstRow { get; }

    /// <summary>Samples a second, if sigrok has noted it.</summary>
    public decimal? SampleRate { get; private set; }

    // A row may have any time in front, even a bad one. Names may hold digits too, as in sigrok's "Time,0,1,2".
    private static bool IsRow(string[] fields) =>
        fields.Count(IsLevel) >= 2 && (fields[0] is ['-' or '+' or '.' or (>= '0' and <= '9'), ..] || fields[1..].All(IsLevel));

    private static bool IsLevel(string field) => CsvCapture.TryReadLevel(field, out _);

    private static bool IsSigrokLabel(string field) => field.Equals("logic", StringComparison.OrdinalIgnoreCase);

    private static int KnownNames(string line) =>
        CsvRow.Fields(line, CsvRow.SeparatorOf(line))
            .Count(name => IsSigrokLabel(name) || Wire.All.Any(wire => wire.IsMeantBy(name)));

    [GeneratedRegex(@"^\W*Channels \(\d+/\d+\):(.*)", RegexOptions.IgnoreCase)]
    private static partial Regex Channels();

    [GeneratedRegex(@"^\W*(?:META )?Samplerate:(.*)", RegexOptions.IgnoreCase)]
    private static partial Regex Rate();

    private bool TakeSigrokLine(string line)
    {
        if (Channels().Match(line) is { Success: true } channels)
        {
            _sigrokChannels = channels.Groups[1].Value.Split(
                [',', ';', '\t', '"'], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
            return true;
        }

        if (Rate().Match(line) is { Success: true } rate)
        {
            SampleRate = Hertz.Read(rate.Groups[1].Value);
            return true;
        }

        return false;
    }

    // By default sigrok labels every channel "logic", and has the real names only in a comment.
    private string[] NameColumns(TextFile file, string[]? labels, int count)
    {
        if (labels is null)
        {
            return count == _sigrokChannels.Length ? _sigrokChannels
                : count == _sigrokChannels.Length + 1 ? ["Time", .. _sigrokChannels]
                : [.. Enumerable.Range(1, count).Select(number => $"{number}")];
        }

        if (labels.Any(IsSigrokLabel) && TimeColumn.Find(labels) is { Index: > 0 })
        {
            throw new BadInputException(file.Name, Line, "sigrok's columns have been moved; replace each 'logic' with its name");
        }

        int next = 0;
        return [.. labels.Select(label =>
            IsSigrokLabel(label) ? _sigrokChannels.ElementAtOrDefault(next++) ?? $"{next}" : label)];
    }
}
