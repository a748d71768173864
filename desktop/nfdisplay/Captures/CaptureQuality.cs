namespace NfDisplayDrivers.Tool;

/// <summary>Judges a capture that has been decoded, before anything is said about the chip.</summary>
internal sealed class CaptureQuality(CaptureSource source, SignalSurvey survey, SpiDecoder decoder, bool threeWire)
{
    private const int MostCommandsWithoutData = 12;

    /// <summary>Why the bytes may not be those that the chip received, or tell nothing of it; null if they do.</summary>
    public string? Doubt =>
        decoder.Clocks == 0 ? $"the clock never rises: {CheckTheClock}"
        : IsOtherWordLength && threeWire ? "the transfers hold words of 8 bits: leave out --three-wire"
        : IsOtherWordLength ? "the transfers hold words of 9 bits: add --three-wire"
        : decoder.CutWords > 0 && survey.MergesEdges ? $"the capture is {SampledTooSlowly}"
        : AreManyWordsCut ? $"many transfers end inside a word, so the clock is noisy, or the capture is {SampledTooSlowly}"
        : decoder.Words == 0 && survey.DataMovesWhileSelected ? $"data moves, but the clock hardly does: {CheckTheClock}"
        : decoder.Words == 0 ? "no whole word was clocked while CS was low: check that pin, or leave it out with --cs none"
        : decoder.Commands == 0 ? "the capture holds no command, as every word is data: record from before the board starts, "
            + "and if that changes nothing, check the D/C pin"
        : null;

    /// <summary>What is wrong on the wires themselves, and explains whatever the chip made of them.</summary>
    public string? WiringFault =>
        survey.DataChangesAfterRisingEdge ? "data changes while the clock is high: check that the SPI mode is 0 or 3"
        : decoder.Words > MostCommandsWithoutData && decoder.IsDataStuck ? $"data never changes: check its pin and its {Noun}"
        : decoder.Words > MostCommandsWithoutData && decoder.Commands == decoder.Words
            ? "every word is a command: check the D/C pin"
        : null;

    public IEnumerable<string> Notes
    {
        get
        {
            ChannelMap channels = source.Channels;
            (bool Applies, string Text)[] notes =
            [
                (true, $"the {Noun}s used are {channels}; --clock, --data, --dc, --cs and --reset name others"),
                (!channels.Has(Pins.ChipSelect), $"with no CS {Noun}, all traffic is taken to be for this chip"),
                (!channels.Has(Pins.Reset), $"with no reset {Noun}, a pulse on that pin and the waits after it cannot be seen"),
                (!source.HasTimes, "the file has no times, so waits and the clock rate are not checked; see --sample-rate"),
                (source.HasGaps, "the analyser has gaps (X), in which traffic may have been lost"),
                (decoder.CutWords > 0 && Doubt is null, $"CS or D/C changed inside {decoder.CutWords:N0} of the words: "
                    + "unless the board was booting, check the wires for noise"),
            ];
            return notes.Where(note => note.Applies).Select(note => note.Text);
        }
    }

    private string Noun => source.Channels.Noun;

    // A clock at the sample rate, or at a multiple of it, seems to stand still.
    private string CheckTheClock =>
        $"check its pin and its {Noun}; or the capture is sampled too slowly, so lower ClockHz to a quarter of the sample rate";

    private bool AreManyWordsCut => decoder.CutWords > 1 && decoder.CutWords >= decoder.Transfers / 4;

    // By chance, one cut transfer in eight or nine has the other length.
    private bool IsOtherWordLength =>
        decoder.WholeAtOtherLength > 1 && decoder.WholeAtOtherLength == decoder.CutWords && !survey.MergesEdges;

    // No two changes can be closer than one sample, so the rate is at least this.
    private string SampledTooSlowly =>
        "sampled too slowly: lower ClockHz to a quarter of the sample rate"
        + (source.HasTimes ? $" (about {0.25e3 / survey.Resolution:G2} MHz)" : "") + ", or use a faster analyser"
        + (survey.DataOutrunsClock ? $"; if it is that slow already, the clock and data {Noun}s may be exchanged" : "");
}
