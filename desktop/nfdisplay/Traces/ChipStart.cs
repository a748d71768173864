using NfDisplayDrivers.Models;

namespace NfDisplayDrivers.Tool;

internal enum StartState
{
    Auto,
    PowerOn,
    Running,
}

/// <summary>The chip as it was when a recording started: as the user says, or as the first commands suggest.</summary>
internal sealed class ChipStart
{
    public const int EventsInspected = 12;

    /// <param name="panel">The module.</param>
    /// <param name="asked">What --start says.</param>
    /// <param name="events">The start of the recording.</param>
    /// <param name="isTrace">Nothing is missing from a trace that starts a chip, since it runs from power-on.</param>
    public ChipStart(Panel panel, StartState asked, IEnumerable<SerialEvent> events, bool isTrace)
    {
        Chip = Modules.ModelOf(panel, new VirtualClock());
        SerialEvent[] first = [.. events.Where(one => one.Kind != SerialEventKind.Data).Take(EventsInspected)];
        byte[] beforeReset = [.. first.TakeWhile(one => !IsReset(one)).Select(one => one.Value).Where(opcode => opcode != 0)];
        bool startsWithReset = beforeReset is [] && first.Any(IsReset);
        IsRunning = asked == StartState.Running
            || (asked == StartState.Auto && !startsWithReset && EverydayOpcodes(panel).IsSupersetOf(beforeReset));
        IsGuess = asked == StartState.Auto && (IsRunning || !first.Any(IsReset));
        if (IsRunning)
        {
            Simulation simulation = new(panel);
            PanelOptions.Refusing(simulation.Open);
            Chip = simulation.Model;
            Chip.Clock.Advance(TimeSpan.FromSeconds(1));
            Chip.ForgetFindings();
        }

        if (IsRunning || (IsGuess && !isTrace))
        {
            (Chip as DcsModel)?.AssumeState();
        }
    }

    public ChipModel Chip { get; }

    /// <summary>The chip was started before the recording, and is taken to be set up as this library would do it.</summary>
    public bool IsRunning { get; }

    /// <summary>Neither the user nor a reset settles it.</summary>
    public bool IsGuess { get; }

    public string? Note => (IsRunning, IsGuess) switch
    {
        (true, true) => "the recording starts late, so as a guess the chip is taken to be running already: black, and set up "
            + "as this library would for --rotation and --depth; if it was just powered, use --start power-on",
        (true, false) => "the chip is taken to be black, and set up as this library would for --rotation and --depth",
        (false, true) => "no reset comes first, so as a guess the chip is taken to be just powered; "
            + "if the recording starts late, use --start running",
        _ => null,
    };

    public static bool IsReset(ChipModel chip, byte opcode) =>
        chip.Commands.GetValueOrDefault(opcode)?.Name is "SWRESET" or "Software Reset";

    private bool IsReset(SerialEvent one) => one.Kind == SerialEventKind.ResetReleased || IsReset(Chip, one.Value);

    /// <summary>The commands that a program sends once the display runs, as opposed to those of a start-up.</summary>
    private HashSet<byte> EverydayOpcodes(Panel panel)
    {
        if (Chip is DcsModel dcs)
        {
            return [.. Chip.Commands.Keys.Where(dcs.IsStandard).Except([Op.SleepOut, Op.DisplayOn])];
        }

        Simulation simulation = new(panel);
        Display display = PanelOptions.Refusing(simulation.Open);
        List<SerialEvent> events = [];
        simulation.Port.Received += events.Add;
        display.DrawPixel(0, 0, Rgb565.White);
        display.Clear();
        display.IsMirrored = true;
        return [.. events.Where(one => one.Kind == SerialEventKind.Command).Select(one => one.Value)];
    }
}
