namespace NfDisplayDrivers.Tool;

/// <summary>A file to replay, opened in the format that its first bytes, its extension or its first word show.</summary>
internal sealed class Recording : IDisposable
{
    private readonly SessionArchive? _archive;

    public Recording(string path, CaptureSettings settings)
    {
        Stream stream = InputFile.Open(path, CaptureSource.MostBytes);
        Span<byte> magic = stackalloc byte[4];
        stream.ReadAtLeast(magic, magic.Length, throwOnEndOfStream: false);
        Text = new TextFile(path, stream);
        try
        {
            string extension = Path.GetExtension(path).ToLowerInvariant();
            _archive = magic.SequenceEqual("PK\u0003\u0004"u8) || extension is ".sr" or ".dsl" ? new(path, stream) : null;
            Capture = _archive is null ? OpenText(extension, settings) : OpenSession(_archive, settings);
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    /// <summary>Null for a trace, which is read from <see cref="Text"/>.</summary>
    public CaptureSource? Capture { get; }

    public TextFile Text { get; }

    public void Dispose()
    {
        _archive?.Dispose();
        Text.Dispose();
    }

    private static CaptureSource OpenSession(SessionArchive archive, CaptureSettings settings) =>
        archive.Names.Contains(SigrokCapture.SettingsEntry) ? new SigrokCapture(archive, settings)
        : archive.Names.Contains(DsViewCapture.SettingsEntry) ? new DsViewCapture(archive, settings)
        : throw archive.Error("this archive is neither sigrok's nor DSView's; export the raw digital channels as CSV or VCD");

    private CaptureSource? OpenText(string extension, CaptureSettings settings) =>
        (extension is ".csv" or ".vcd" or ".trace" ? extension : ExtensionByFirstWord()) switch
        {
            ".csv" => new CsvCapture(Text, settings),
            ".vcd" => new VcdCapture(Text, settings),
            _ => null,
        };

    private string ExtensionByFirstWord()
    {
        string? word = LineFormat.ReadWords(Text, "trace").FirstOrDefault(words => words[0] != "META")?[0];
        Text.Rewind();
        return word switch
        {
            null => ".trace",
            [char letter] when char.IsLetter(letter) => ".trace",
            ['$', ..] => ".vcd",
            _ => ".csv",
        };
    }
}
