namespace NfDisplayDrivers.Tool;

/// <summary>Splits a line of CSV without allocating, since a capture can have a billion of them.</summary>
internal static class CsvRow
{
    public const int MostFields = 256;

    /// <summary>Tabs and semicolons come first, because a file that has them may use the comma as its decimal point.</summary>
    public static char SeparatorOf(ReadOnlySpan<char> line) =>
        line.Trim().Contains('\t') && !line.Contains(",\t", StringComparison.Ordinal) ? '\t'
        : line.Contains(';') ? ';'
        : line.Contains('|') ? '|'
        : ',';

    /// <summary>A comment, or a row that a spreadsheet has left empty; but not a row whose first cell is empty or #N/A.</summary>
    public static bool IsIgnored(ReadOnlySpan<char> line) =>
        line.TrimStart(" \t\",\uFEFF\u001A") is [] or ([';' or '#', ..] and not [.., ',' or ';' or '\t', '0' or '1']);

    /// <summary>Finds the fields and returns their number. Those that find no room are left out.</summary>
    public static int Split(ReadOnlySpan<char> line, char separator, Span<Range> fields)
    {
        (int count, int start, bool isQuoted) = (0, 0, false);
        for (int i = 0; i <= line.Length && count < fields.Length; i++)
        {
            if (i == line.Length || (line[i] == separator && !isQuoted))
            {
                fields[count++] = start..i;
                start = i + 1;
            }
            else if (line[i] == '"')
            {
                isQuoted = !isQuoted;
            }
        }

        return count;
    }

    public static ReadOnlySpan<char> Trim(ReadOnlySpan<char> field) => field.Length == 1 ? field : field.Trim().Trim('"').Trim();

    /// <summary>The fields as strings, without the empty ones at the end.</summary>
    public static string[] Fields(string line, char separator)
    {
        var ranges = new Range[MostFields];
        int count = Split(line, separator, ranges);
        string[] fields = [.. ranges[..count].Select(range => Trim(line.AsSpan(range)).Trim().ToString())];
        return fields[..(Array.FindLastIndex(fields, field => field != "") + 1)];
    }
}
