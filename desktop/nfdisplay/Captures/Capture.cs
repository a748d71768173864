using NfDisplayDrivers.Models;

namespace NfDisplayDrivers.Tool;

/// <summary>Feeds a logic analyser's export to a model. Only its start is held in memory, to judge the rest by.</summary>
internal sealed class Capture
{
    private const int ChangesInspected = 100_000;
    private const int CommandsInspected = 12;

    private readonly Panel _panel;
    private readonly CaptureSettings _settings;
    private readonly CsvCapture _csv;
    private readonly List<Sample> _head = [];
    private readonly SignalSurvey _survey;

    private Capture(Panel panel, CaptureSettings settings, CsvCapture csv)
    {
        (_panel, _settings, _csv) = (panel, settings, csv);
        while (_head.Count < ChangesInspected && csv.TryRead(out Sample sample))
        {
            _head.Add(sample);
        }

        _survey = new SignalSurvey(_head);
    }

    public static Replay Play(TextFile file, Panel panel, CaptureSettings settings, CommandLog log, TextWriter progress) =>
        new Capture(panel, settings, new CsvCapture(file, settings, progress)).Play(log);

    private Replay Play(CommandLog log)
    {
        int leadingBits = Rehearse(0).Decoder.LeadingBits;
        bool isRunning = _settings.Start == CaptureStart.Running
            || (_settings.Start == CaptureStart.Auto && StartsWithDrawing(leadingBits));
        SerialPort port = new(isRunning ? StartedChip() : PoweredChip());

        // Whatever happened before the capture is taken to be long past.
        port.Chip.Clock.Advance(TimeSpan.FromSeconds(1));
        TimeSpan origin = port.Chip.Clock.Now;
        log.Follow(port);
        SpiDecoder decoder = DecodeHead(port, leadingBits, isRunning);
        while (_csv.TryRead(out Sample sample))
        {
            decoder.Feed(sample);
        }

        return new Replay(port.Chip, time => _csv.Timeline.Describe(time - origin), [.. Notes(decoder, isRunning)]);
    }

    private ChipModel PoweredChip() => Modules.ModelOf(_panel, new VirtualClock());

    private ChipModel StartedChip()
    {
        Simulation simulation = new(_panel);
        simulation.Open();
        return simulation.Model;
    }

    private SpiDecoder DecodeHead(SerialPort port, int leadingBits, bool isRunning)
    {
        SpiDecoder decoder = new(port, _survey, _settings.ThreeWire, _csv.Has(Pins.ChipSelect))
        {
            ClocksToSkip = leadingBits,
            WaitsForCommand = isRunning,
        };
        _head.ForEach(decoder.Feed);
        return decoder;
    }

    private (SpiDecoder Decoder, List<SerialEvent> Events) Rehearse(int leadingBits)
    {
        SerialPort port = new(PoweredChip());
        List<SerialEvent> events = [];
        port.Received += events.Add;
        return (DecodeHead(port, leadingBits, isRunning: false), events);
    }

    /// <summary>Whether pixels or windows come first, with no reset and no command that only a start-up would send.</summary>
    private bool StartsWithDrawing(int leadingBits)
    {
        HashSet<byte> drawing = DrawingOpcodes();
        List<SerialEvent> events = Rehearse(leadingBits).Events;
        SerialEvent[] first = [.. events.Where(one => one.Kind != SerialEventKind.Data).Take(CommandsInspected)];
        return first.All(one => one.Kind == SerialEventKind.Command && drawing.Contains(one.Value))
            && (first.Length > 0 || _head.Count == ChangesInspected);
    }

    private HashSet<byte> DrawingOpcodes()
    {
        Simulation simulation = new(_panel);
        Display display = simulation.Open();
        List<SerialEvent> events = [];
        simulation.Port.Received += events.Add;
        display.DrawPixel(1, 1, Rgb565.White);
        display.Clear();
        return [.. events.Where(one => one.Kind == SerialEventKind.Command).Select(one => one.Value)];
    }

    private IEnumerable<string> Notes(SpiDecoder decoder, bool isRunning)
    {
        (bool Applies, string Text)[] notes =
        [
            (true, $"the columns used are {_csv.ColumnsUsed}"),
            (!_csv.Has(Pins.ChipSelect), "with no CS column, all traffic is taken to be for this chip"),
            (!_csv.Has(Pins.Reset), "with no reset column, a pulse on that pin and the waits after it cannot be seen"),
            (!_csv.Timeline.IsKnown, "the file has no times, so waits and the clock rate are not checked; see --sample-rate"),
            (_csv.HasGaps, "the analyser has gaps (X), in which traffic may have been lost"),
            (isRunning, "the chip is taken to be running already, as this library starts it for --rotation; "
                + "if the capture does start at power-on, use --start power-on"),
            (_survey.DataChangesAfterRisingEdge, "data changes while the clock is high: check that the SPI mode is 0 or 3"),
            (decoder.CutWords > 0, $"{decoder.CutWords:N0} transfers ended inside a word: check that the analyser takes "
                + "four samples or more for each clock, and whether --three-wire applies"),
            (decoder.Clocks == 0, "the clock never rises: check its pin and its column"),
            (decoder.Clocks > 0 && decoder.Words == 0, "no whole word was clocked while CS was low: check that pin"),
            (decoder.Words > 0 && decoder.Commands == 0, "every word is data, and none a command: check the D/C pin"),
            (decoder.Words > CommandsInspected && decoder.Commands == decoder.Words,
                "every word is a command: check the D/C pin"),
        ];
        return notes.Where(note => note.Applies).Select(note => note.Text);
    }
}
