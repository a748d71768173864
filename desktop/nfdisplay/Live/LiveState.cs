using System.Security.Cryptography;
using NfDisplayDrivers.Runner;

namespace NfDisplayDrivers.Tool;

/// <summary>All that the page shows, as it is sent there in JSON.</summary>
internal sealed record LiveState
{
    private const int FramesInChart = 60;
    private const int MostFindings = 20;

    /// <summary>Differs for each start of the program.</summary>
    public string Run { get; init; } = "";

    public string Name { get; init; } = "";

    public string Board { get; init; } = "";

    public string Status { get; init; } = "refused";

    public bool IsPaused { get; init; }

    public double Speed { get; init; }

    public double Seconds { get; init; }

    /// <summary>Why the newest source was refused.</summary>
    public string[] Errors { get; init; } = [];

    public string? Failure { get; init; }

    public string[] Notes { get; init; } = [];

    public View[] Displays { get; init; } = [];

    public bool CanTouch { get; init; }

    public Button[] Buttons { get; init; } = [];

    public Dimmer[] Pwm { get; init; } = [];

    public CostRow[] Costs { get; init; } = [];

    public int FrameCount { get; init; }

    public CostRow[] Frames { get; init; } = [];

    public Method[] CostlyLines { get; init; } = [];

    public Method[] Methods { get; init; } = [];

    public string? Caveat { get; init; }

    public Allocation[] Allocations { get; init; } = [];

    public HeapUse? Heap { get; init; }

    public Rule[] Rules { get; init; } = [];

    public Line[] Lines { get; init; } = [];

    public static LiveState Of(Machine machine, string[] pictures)
    {
        Profile profile = machine.Profile;
        Work work = profile.Frames.Count > 0 ? profile.Loop : profile.UpToFirstPaint;
        return new LiveState
        {
            Name = machine.Program.Name,
            Board = machine.Board.Kind.Name,
            Status = machine.Failure is not null ? "stopped" : machine.EndedAt is not null ? "ended"
                : machine.DeepSleep.IsAsleep ? "asleep" : "running",
            Seconds = machine.Now.TotalSeconds,
            Failure = machine.Failure?.Message,
            Notes =
            [
                .. machine.Program.Warnings, .. HeapReport.Warnings(machine), .. RunNotes.Risks(machine),
                .. RunNotes.Of(machine), .. FlashReport.Lines(machine),
            ],
            Displays = [.. machine.Screens.All.Select((screen, index) => ViewOf(screen, pictures.ElementAtOrDefault(index)))],
            CanTouch = machine.Touch.HasChip,
            Buttons = [.. machine.Buttons.Pins.Except(machine.Touch.OutputsInUse)
                .Select(pin => new Button(pin, machine.Buttons.IsPressed(pin)))],
            Pwm = [.. machine.Board.Pins.Duties.Select(pin => new Dimmer(pin.Key, pin.Value))],
            Costs = [.. CostReport.Rows(profile).Select(row => RowOf(row.Name, row.Cost))],
            FrameCount = profile.FrameCount,
            Frames = [.. profile.Frames.TakeLast(FramesInChart).Select(frame => RowOf("last frame", frame))],
            CostlyLines = [.. CostReport.Lines(work).Select(line => new Method(line.Name, line.Share))],
            Methods = [.. CostReport.Methods(work).Select(method => new Method(method.Name, method.Share))],
            Caveat = CostReport.Caveat(profile),
            Allocations = [.. CostReport.Allocations(profile)
                .Select(line => new Allocation(line.Place, line.Objects, line.Causes))],
            Heap = new HeapUse(machine.Heap.Peak.Bytes, HeapReport.Fit(machine), [.. HeapReport.Holders(machine)]),
            Rules = [.. machine.Screens.All.SelectMany(screen => RulesOf(screen.Simulation.Model.Violations, isBroken: true)
                .Concat(RulesOf(screen.Simulation.Model.Cautions, isBroken: false))).Take(MostFindings)],
        };
    }

    private static CostRow RowOf(string name, FrameCost cost) => new(
        name, cost.Instructions, cost.Objects, cost.Transfers, $"{cost.Time}",
        (cost.LeastTime + cost.MostTime).TotalMilliseconds / 2);

    private static IEnumerable<Rule> RulesOf(IEnumerable<Finding> findings, bool isBroken) =>
        findings.GroupBy(finding => (finding.Message, finding.Source))
            .Select(same => new Rule(isBroken, same.Key.Message, same.Key.Source, same.First().Time.TotalSeconds, same.Count()));

    private static View ViewOf(Screen screen, string? pagesStamp)
    {
        Picture picture = screen.Look();
        byte[] pixels = new byte[4 * picture.Width * picture.Height];
        bool isBlack = true;
        for (int y = 0, i = 0; y < picture.Height; y++)
        {
            for (int x = 0; x < picture.Width; x++, i += 4)
            {
                int color = picture[x, y];
                isBlack &= color == 0;
                (pixels[i], pixels[i + 1], pixels[i + 2]) = ((byte)(color >> 16), (byte)(color >> 8), (byte)color);
                pixels[i + 3] = screen.Repaints![x, y];
            }
        }

        string stamp = $"{picture.Width}-{Convert.ToHexString(SHA256.HashData(pixels), 0, 8)}";
        return new View(
            screen.Name, picture.Width, picture.Height, stamp, stamp == pagesStamp ? null : pixels,
            isBlack ? screen.WhyDark() : null, screen.IsRound);
    }

    /// <summary>A display. Each pixel is red, green, blue and its count of repaints; null if the page has them already.</summary>
    internal sealed record View(string Name, int Width, int Height, string Stamp, byte[]? Pixels, string? WhyDark, bool IsRound);

    internal sealed record Button(int Pin, bool IsPressed);

    internal sealed record Dimmer(int Pin, double Duty);

    internal sealed record CostRow(
        string Name, long Instructions, long Objects, long Transfers, string Range, double Milliseconds);

    internal sealed record Method(string Name, double Share);

    internal sealed record Allocation(string Place, long Objects, string Causes);

    internal sealed record HeapUse(long Bytes, string Fit, HeapHolder[] Holders);

    internal sealed record Rule(bool IsBroken, string Message, string Source, double Seconds, int Count);

    internal sealed record Line(long Number, double Seconds, string Text);
}
