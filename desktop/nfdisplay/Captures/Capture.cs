using NfDisplayDrivers.Models;

namespace NfDisplayDrivers.Tool;

/// <summary>Feeds a logic analyser's file to a model. Only its start is held in memory, to judge the rest by.</summary>
internal sealed class Capture(Panel panel, CaptureSettings settings, CaptureSource source)
{
    private const int ChangesInspected = 100_000;

    private readonly List<Sample> _head = [];

    /// <summary>Plays the whole capture.</summary>
    /// <param name="follow">Is shown the chip's port before any traffic.</param>
    /// <param name="progress">Hears how far a long file has been read.</param>
    public Replay Play(Action<SerialPort> follow, TextWriter progress)
    {
        using IEnumerator<Sample> samples = source.Read(new ProgressLine(source, progress)).GetEnumerator();
        while (_head.Count < ChangesInspected && samples.MoveNext())
        {
            _head.Add(samples.Current);
        }

        SignalSurvey survey = new(_head);
        int leadingBits = Rehearse(survey, 0).Decoder.LeadingBits;
        ChipStart start = new(panel, settings.Start, Rehearse(survey, leadingBits).Events, isTrace: false);
        SerialPort port = new(start.Chip);

        // Whatever happened before the capture is taken to be long past.
        port.Chip.Clock.Advance(TimeSpan.FromSeconds(1));
        TimeSpan origin = port.Chip.Clock.Now;
        follow(port);
        SpiDecoder decoder = DecodeHead(port, survey, leadingBits, start.IsRunning);
        while (samples.MoveNext())
        {
            decoder.Feed(samples.Current);
        }

        if (decoder.IsIdle)
        {
            (port.Chip as DcsModel)?.EndWrite();
        }

        CaptureQuality quality = new(source, survey, decoder, settings.ThreeWire);
        return new Replay(start, time => source.Describe(time - origin))
        {
            Notes = [.. quality.Notes],
            Doubt = quality.Doubt,
            WiringFault = quality.WiringFault,
        };
    }

    private SpiDecoder DecodeHead(SerialPort port, SignalSurvey survey, int leadingBits, bool isRunning)
    {
        SpiDecoder decoder = new(port, survey, settings.ThreeWire, source.Channels.Has(Pins.ChipSelect))
        {
            ClocksToSkip = leadingBits,
            WaitsForCommand = isRunning,
        };
        _head.ForEach(decoder.Feed);
        return decoder;
    }

    private (SpiDecoder Decoder, List<SerialEvent> Events) Rehearse(SignalSurvey survey, int leadingBits)
    {
        SerialPort port = new(Modules.ModelOf(panel, new VirtualClock()));
        List<SerialEvent> events = [];
        port.Received += events.Add;
        return (DecodeHead(port, survey, leadingBits, isRunning: false), events);
    }
}
