using System.CommandLine;
using NfDisplayDrivers.Models;

namespace NfDisplayDrivers.Tool;

internal sealed class ReplayCommand : Command
{
    private readonly Argument<string> _file = new("CAPTURE")
    {
        Description = "A trace, or a logic analyser's file: .sr, .dsl, .vcd or .csv.",
    };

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

    private int Run(ParseResult parsed)
    {
        Panel panel = _glass.Panel(parsed);
        CaptureSettings settings = _capture.Read(parsed);
        string path = parsed.GetRequiredValue(_file);
        CommandLog log = new(listsAll: parsed.GetValue(_all));
        DrawingSurvey drawing = new();
        Action<SerialPort> follow = log.Follow;
        follow += drawing.Follow;

        using Recording recording = new(path, settings);
        Replay replay = recording.Capture is { } source
            ? new Capture(panel, settings, source).Play(follow, parsed.InvocationConfiguration.Error)
            : Trace.Play(recording.Text, panel, settings.Start, follow);
        new OutputFiles(path).Add(_glass.PngPath(parsed), _glass.EncodePng(parsed, replay.Model)).Commit();

        TextWriter output = parsed.InvocationConfiguration.Output;
        if (replay.Doubt is null || parsed.GetValue(_all))
        {
            log.Print(output, replay.DescribeTime);
        }

        Verdict.PrintNotes(output, replay.Notes);
        Verdict.PrintNotes(output, _glass.NotesOnUnusedFlags(parsed));
        Verdict.PrintNotes(output, _glass.Description.NotesForReplay(parsed, replay.Start, isTrace: recording.Capture is null));
        Verdict.PrintNotes(output, _capture.NotesOnUnusedFlags(parsed, recording.Capture));
        return new Diagnosis(panel, replay, drawing).Print(output);
    }
}
