using System.Text;

namespace NfDisplayDrivers.Tool;

/// <summary>Reads the "name" table of the OpenType specification.</summary>
internal static class NameTable
{
    private const int Copyright = 0;
    private const int Family = 1;
    private const int Style = 2;
    private const int LicenseAddress = 14;
    private const int Macintosh = 1;
    private const int AmericanEnglish = 0x409;
    private const int HeaderLength = 6;
    private const int RecordLength = 12;

    /// <summary>The copyright and the licence's address, line by line.</summary>
    public static string[] Credit(Sfnt font) =>
        [.. ((string?[])[Find(font, Copyright), Find(font, LicenseAddress)]).SelectMany(text => text?.Split('\n') ?? [])];

    /// <summary>As in "Noto Sans" or "Noto Sans Bold".</summary>
    public static string Name(Sfnt font) =>
        (Find(font, Family) ?? "unnamed") + (Find(font, Style) is { } style and not "Regular" ? $" {style}" : "");

    // A font can be drawn without its names, so records that lie outside the table are passed over.
    private static string? Find(Sfnt font, int id)
    {
        if (!font.Has("name") || font.Read("name") is not { Rest: { Length: >= HeaderLength } table } reader)
        {
            return null;
        }

        (int count, int strings) = (reader.Skip(2).U16(), reader.U16());
        return Enumerable.Range(0, Math.Min(count, reader.Rest.Length / RecordLength))
            .Select(_ => new Record(reader.U16(), reader.Skip(2).U16(), reader.U16(), reader.U16(), strings + reader.U16()))
            .Where(record => record.Id == id && record.Start + record.Length <= table.Length)
            .OrderBy(record => record.Language == AmericanEnglish ? 0 : record.Platform == Macintosh ? 2 : 1)
            .Select(record => (record.Platform == Macintosh ? Encoding.Latin1 : Encoding.BigEndianUnicode)
                .GetString(table.Span.Slice(record.Start, record.Length)).TrimEnd())
            .FirstOrDefault();
    }

    private sealed record Record(int Platform, int Language, int Id, int Length, int Start);
}
