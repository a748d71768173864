using NfDisplayDrivers.Models;

namespace NfDisplayDrivers.Tool;

/// <summary>Plays a capture's levels into a chip's serial port, at the capture's times.</summary>
/// <remarks>
/// The chip samples on the rising edge, which serves modes 0 and 3 alike. Words are framed by CS. Where the capture does not
/// show CS, or starts inside a transfer, a change of D/C or a long pause stands in for it.
/// </remarks>
internal sealed class SpiDecoder(SerialPort port, SignalSurvey survey, bool threeWire, bool showsChipSelect)
{
    private const long ShortestPauseNanoseconds = 1_000_000;
    private const long PeriodsInAPause = 1000;

    private readonly long _origin = port.Chip.Clock.Nanoseconds;
    private readonly int _wordBits = threeWire ? 9 : 8;
    private readonly int[] _limitsHz = [port.Chip.Serial.WriteHz, port.Chip.AllowedClockHz, port.Chip.Serial.ProvenWriteHz];
    private Sample? _previous;
    private bool _isFramed;
    private int _word;
    private int _bits;
    private long _wordStart;
    private long _lastRise;
    private long _bitsInTransfer;
    private bool _hasSeenOne;
    private bool _hasSeenZero;

    /// <summary>Drops everything before the first command, for a capture that starts in the middle of one.</summary>
    public bool WaitsForCommand { get; set; }

    /// <summary>Rising edges to drop, which belong to a word that started before the capture did.</summary>
    public int ClocksToSkip { get; set; }

    /// <summary>The bits that were left over at the first end of a transfer: what <see cref="ClocksToSkip"/> should be.</summary>
    public int LeadingBits { get; private set; }

    public long Clocks { get; private set; }

    public long Words { get; private set; }

    public long Commands { get; private set; }

    public long Transfers { get; private set; }

    /// <summary>Transfers that ended inside a word, and words in which D/C changed.</summary>
    public long CutWords { get; private set; }

    /// <summary>Those of <see cref="CutWords"/> that are whole if words have the other length, 8 or 9 bits.</summary>
    public long WholeAtOtherLength { get; private set; }

    /// <summary>Every bit of every word had the same level.</summary>
    public bool IsDataStuck => _hasSeenOne != _hasSeenZero;

    /// <summary>The capture has ended, so far, between transfers.</summary>
    public bool IsIdle => _previous?.IsHigh(Pins.ChipSelect) ?? true;

    public void Feed(Sample now)
    {
        port.Chip.Clock.AdvanceNanoseconds(_origin + now.Nanoseconds - port.Chip.Clock.Nanoseconds);
        if (_previous is null)
        {
            _isFramed = now.IsHigh(Pins.ChipSelect) || !now.IsHigh(Pins.Reset);
        }

        Sample before = _previous ?? now;
        _previous = now;

        // A slow analyser may see a word's last edge and the change that follows it in one sample.
        bool rises = now.IsHigh(Pins.Clock) && !before.IsHigh(Pins.Clock);
        bool endsWord = rises && _bits == _wordBits - 1;
        Clocks += rises ? 1 : 0;
        if (rises && IsPause(now.Nanoseconds - _lastRise) && !(showsChipSelect && _isFramed))
        {
            EndTransfer();
            endsWord = false;
        }

        if (endsWord)
        {
            TakeBit(now, before.IsHigh(Pins.DataCommand));
        }

        FollowControlPins(before, now);
        if (rises && !endsWord && !now.IsHigh(Pins.ChipSelect))
        {
            TakeBit(now, now.IsHigh(Pins.DataCommand));
        }
    }

    private bool IsPause(long nanoseconds) =>
        Clocks > 1 && nanoseconds >= ShortestPauseNanoseconds && nanoseconds / PeriodsInAPause >= survey.ShortestPeriod;

    private void FollowControlPins(Sample before, Sample now)
    {
        Pins framing = Pins.ChipSelect | Pins.Reset | (showsChipSelect && _isFramed ? Pins.None : Pins.DataCommand);
        if (((before.High ^ now.High) & framing) != 0)
        {
            EndTransfer();
        }
        else if (((before.High ^ now.High) & Pins.DataCommand) != 0 && _bits > 0 && !port.Chip.IsReplying)
        {
            CutWords++;
        }

        port.SetResetPin(now.IsHigh(Pins.Reset));
    }

    // The port is given whole words only, so it is selected just before one and released when its transfer ends.
    private void EndTransfer()
    {
        // A lone edge is a clock that goes to its idle level.
        LeadingBits = _isFramed ? LeadingBits : _bits;
        Transfers += _bitsInTransfer > 1 ? 1 : 0;
        if (_isFramed && _bits > 0 && _bitsInTransfer > 1 && !port.Chip.IsReplying && (_bits > 1 || showsChipSelect))
        {
            CutWords++;
            WholeAtOtherLength += _bitsInTransfer % (threeWire ? 8 : 9) == 0 ? 1 : 0;
        }

        (_word, _bits, _bitsInTransfer, _isFramed) = (0, 0, 0, true);
        port.SetChipSelectPin(high: true);
    }

    private void TakeBit(Sample now, bool dataCommand)
    {
        _lastRise = now.Nanoseconds;
        if (ClocksToSkip > 0)
        {
            ClocksToSkip--;
            return;
        }

        _bitsInTransfer++;
        _wordStart = _bits == 0 ? now.Nanoseconds : _wordStart;
        _word = (_word << 1) | (now.IsHigh(Pins.Data) ? 1 : 0);
        if (++_bits == _wordBits)
        {
            Deliver(threeWire ? _word > byte.MaxValue : dataCommand, (byte)_word, now.Nanoseconds - _wordStart);
            (_word, _bits) = (0, 0);
        }
    }

    // The analyser rounds times to its samples, so a limit counts as passed only if even the slowest reading is above it.
    private double ToJudge(double slowest, double measured)
    {
        foreach (int limit in _limitsHz)
        {
            measured = slowest <= limit ? Math.Min(measured, limit) : measured;
        }

        return measured;
    }

    private void Deliver(bool isData, byte value, long nanoseconds)
    {
        Words++;
        Commands += isData ? 0 : 1;
        _hasSeenOne |= value != 0;
        _hasSeenZero |= value != byte.MaxValue;
        WaitsForCommand &= isData;
        if (WaitsForCommand)
        {
            return;
        }

        double bitNanoseconds = (_wordBits - 1) * 1e9;
        double slowest = bitNanoseconds / ((double)nanoseconds + survey.Resolution);
        port.ClockHz = nanoseconds == 0 ? 0 : (int)ToJudge(slowest, measured: bitNanoseconds / nanoseconds);
        port.DataCommandPin = isData;
        port.SetChipSelectPin(high: false);
        port.Exchange(value);
    }
}
