namespace NfDisplayDrivers.Models;

/// <summary>
/// The XPT2046 touch controller at its pins, edge by edge. It follows the text and tables of XPTEK's data sheet of May 2007,
/// whose sections have titles but no numbers. Its figures could not be read, nor could the TSC2046's and ADS7846's data sheets;
/// what is not in the text is marked as inferred.
/// </summary>
internal sealed class Xpt2046Model(TouchConverter converter, VirtualClock clock)
{
    // Table 9: DCLK is high and low for 200 ns each, and the three clocks of acquisition take 1.5 microseconds.
    private const int FastestHz = 2_500_000;
    private const int RatedHz = 2_000_000;
    private const int AcquisitionClocks = 3;

    // "8-Bit Conversion": half as fast again.
    private const int FastestEightBitHz = 3_000_000;

    // Inferred: about what an interpreter reaches by writing to pins.
    private const int HandClockedHz = 10_000;

    // "16 Clocks-per-Conversion": after this the held sample droops.
    private const long LongestConversionNanoseconds = 1_600_000;

    private readonly List<Finding> _violations = [];
    private readonly List<Finding> _cautions = [];
    private readonly HashSet<TouchChannel> _channelsRead = [];
    private int _incoming;
    private ControlByte _control = new(0x80);
    private bool _isConverting;
    private bool _holdsInterrupt;
    private long _sampledAt;
    private int _result;
    private int _fallingEdges;
    private bool _lostResult;
    private int _idleClocks;

    public TouchConverter Converter => converter;

    /// <summary>Each broken rule, once.</summary>
    public IReadOnlyList<Finding> Violations => _violations;

    /// <summary>What real modules accept although the data sheet does not promise it, each once.</summary>
    public IReadOnlyList<Finding> Cautions => _cautions;

    /// <summary>Those of X, Y, Z1 and Z2 that have been converted.</summary>
    public IReadOnlySet<TouchChannel> ChannelsRead => _channelsRead;

    /// <summary>The rate of the clocks that follow; 0 if the host makes them by hand.</summary>
    public int ClockHz { get; set; }

    /// <summary>The SPI mode, 0 to 3, of the clocks that follow.</summary>
    public int Mode { get; set; }

    /// <inheritdoc cref="ChipModel.IsHostOpeningPort"/>
    public bool IsHostOpeningPort { get; set; }

    public bool IsSelected { get; private set; }

    /// <summary>DOUT, which floats while CS is high. After a control byte it is low for one clock, that of BUSY.</summary>
    public bool? DataOut => !IsSelected ? null
        : _isConverting && _fallingEdges > 1 && ((_result >> (_control.Bits + 1 - _fallingEdges)) & 1) != 0;

    /// <summary>
    /// PENIRQ. While it is disabled it is low for the plates' channels and high for the others. That it stays so after a
    /// control byte with PD0 set is inferred, from Bodmer/TFT_eSPI#292.
    /// </summary>
    public bool InterruptLevel => _holdsInterrupt ? !_control.ReadsPlates : !converter.PullsInterruptLow;

    /// <summary>"Power Dissipation": CS going high ends a conversion, and powers the chip down.</summary>
    public void SetChipSelectPin(bool high)
    {
        if (IsSelected != high)
        {
            return;
        }

        IsSelected = !high;
        if (high)
        {
            if (_lostResult && _idleClocks >= 8)
            {
                Note(_violations, "Power Dissipation", "CS rose between a control byte and its result, which ends the "
                    + "conversion; send the one and read the other in a single transfer");
            }

            _lostResult = _isConverting && _fallingEdges <= 1 && _control.ReadsPlates;
            (_incoming, _idleClocks) = (0, 0);
            EndConversion();
            converter.SwitchDriversOff();
        }
    }

    /// <summary>Eight clocks. Returns what a host reads, with ones where the chip drives nothing.</summary>
    public byte Exchange(byte value)
    {
        int reply = 0;
        for (int mask = 0x80; mask != 0; mask >>= 1)
        {
            reply |= DataOut == false ? 0 : mask;
            RaiseClock((value & mask) != 0);
            LowerClock();
        }

        return (byte)reply;
    }

    /// <summary>The chip takes DIN, and ignores it until a start bit.</summary>
    public void RaiseClock(bool dataIn)
    {
        if (!IsSelected)
        {
            return;
        }

        if (_incoming == 0 && !dataIn)
        {
            _idleClocks++;
        }
        else if (_incoming == 0 && _isConverting && _fallingEdges < _control.Bits - 4)
        {
            Note(_cautions, "table 7", "DIN is high too early in a conversion to be a start bit, and is ignored: a control "
                + "byte can start every 15 clocks, or 11 with 8 bits");
        }
        else if ((_incoming = (_incoming << 1) | (dataIn ? 1 : 0)) >= 0x80)
        {
            StartConversion(new ControlByte((byte)_incoming));
            _incoming = 0;
        }
    }

    /// <summary>The chip puts the next bit on DOUT.</summary>
    public void LowerClock()
    {
        if (!_isConverting)
        {
            return;
        }

        if (++_fallingEdges <= _control.Bits + 1)
        {
            if (clock.Nanoseconds - _sampledAt > LongestConversionNanoseconds)
            {
                Note(_cautions, "16 Clocks-per-Conversion", "a conversion took more than 1.6 ms, in which its sample may droop");
            }

            return;
        }

        EndConversion();
    }

    private void StartConversion(ControlByte control)
    {
        (_control, _isConverting, _holdsInterrupt, _lostResult) = (control, true, true, false);
        (_fallingEdges, _sampledAt) = (0, clock.Nanoseconds);
        if (control.ReadsPlates)
        {
            _channelsRead.Add(control.Channel);
        }

        double acquisition = AcquisitionClocks * 1e9 / (ClockHz == 0 ? HandClockedHz : ClockHz);
        _result = converter.Convert(control, clock.Nanoseconds, acquisition) >> (12 - control.Bits);
        if (!KeepsUpWithClock(control))
        {
            // Inferred: DOUT follows the falling edge by up to 200 ns, so the host reads each bit a clock late.
            _result >>= 1;
        }

        if (control.IsSingleEnded)
        {
            converter.SwitchDriversOff();
        }
    }

    private void EndConversion()
    {
        _isConverting = false;

        // An overlapping control byte has begun to acquire by now.
        _holdsInterrupt = _control.StaysOn || (_holdsInterrupt && _incoming != 0);
        if (!_control.StaysOn)
        {
            converter.SwitchDriversOff();
        }
    }

    private bool KeepsUpWithClock(ControlByte control)
    {
        int limit = control.Bits == 8 ? FastestEightBitHz : FastestHz;
        if (ClockHz > limit)
        {
            FormattableString message = $"the touch chip's clock is {ClockHz:N0} Hz; the limit is {limit:N0} Hz";
            Note(_violations, "table 9", FormattableString.Invariant(message));
        }
        else if (ClockHz > RatedHz && control.Bits == 12)
        {
            Note(_cautions, "table 9", "above 2 MHz the input is sampled for less than 1.5 microseconds, as TFT_eSPI does");
        }

        if (Mode is 1 or 2)
        {
            Note(_violations, "table 9", $"SPI mode {Mode} changes data on the rising edge, where the chip samples; use 0");
        }

        return ClockHz <= limit && Mode is (0 or 3);
    }

    private void Note(List<Finding> findings, string section, string message)
    {
        if (!IsHostOpeningPort && !findings.Exists(finding => finding.Message == message))
        {
            findings.Add(new Finding(clock.Now, $"XPT2046 {section}", message));
        }
    }
}
