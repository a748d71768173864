using System.CommandLine;

namespace NfDisplayDrivers.Tool;

internal sealed class ReplayCommand : Command
{
    private const long MostFileBytes = 16_384 * InputFile.Megabyte;

    private readonly Argument<string> _file = new("CAPTURE") { Description = "A trace, or a logic analyser's CSV export." };
    private readonly Option<bool> _all = new("--all") { Description = "List every command, however often it comes." };
    private readonly GlassOptions _glass;
    private readonly CaptureOptions _capture;

    public ReplayCommand()
        : base("replay", "Feed recorded traffic to the chip's model, and explain it.")
    {
        _glass = new GlassOptions(this);
        Add(_file);
        Add(_all);
        _capture = new CaptureOptions(this);
        SetAction(Run);
    }

    private static bool IsCsv(TextFile file)
    {
        string extension = Path.GetExtension(file.Name).ToLowerInvariant();
        if (extension is ".csv" or ".trace")
        {
            return extension == ".csv";
        }

        string[]? words = LineFormat.ReadWords(file, "trace").FirstOrDefault();
        file.Rewind();
        return words is not null && !(words[0] is [char letter] && char.IsLetter(letter));
    }

    private int Run(ParseResult parsed)
    {
        Panel panel = _glass.Panel(parsed);
        using TextFile file = TextFile.Open(parsed.GetRequiredValue(_file), MostFileBytes);
        CommandLog log = new(listsAll: parsed.GetValue(_all));
        Replay replay = IsCsv(file)
            ? Capture.Play(file, panel, _capture.Read(parsed), log, parsed.InvocationConfiguration.Error)
            : Trace.Play(file, panel, log);
        new OutputFiles(file.Name).Add(_glass.PngPath(parsed), _glass.EncodePng(parsed, replay.Model)).Commit();

        TextWriter output = parsed.InvocationConfiguration.Output;
        log.Print(output, replay.DescribeTime);
        foreach (string note in replay.Notes)
        {
            output.WriteLine($"note: {Terminal.OneLine(note)}");
        }

        return Verdict.Print(output, replay.Model, replay.DescribeTime);
    }
}
