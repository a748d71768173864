namespace NfDisplayDrivers.Models;

/// <summary>A chip's serial pins: bits in, most significant first, and whole bytes on to the model.</summary>
/// <param name="chip">The model behind the pins.</param>
/// <param name="threeWire">Words have nine bits, the first in place of the D/C pin.</param>
/// <param name="chipSelectTiedLow">The chip is always selected, so only a reset realigns its words.</param>
internal sealed class SerialPort(ChipModel chip, bool threeWire = false, bool chipSelectTiedLow = false)
{
    private Cause _reported;
    private bool _selected;
    private bool _inReset;
    private int _word;
    private int _bitCount;

    /// <summary>Raised before the model acts on what it has received.</summary>
    public event Action<SerialEvent>? Received;

    [Flags]
    private enum Cause
    {
        WriteClock = 1,
        ReadClock = 2,
        Mode = 4,
        ChipSelect = 8,
        ProvenClock = 16,
    }

    public ChipModel Chip => chip;

    /// <summary>The level of the D/C pin, high for data. It counts at a byte's eighth bit.</summary>
    public bool DataCommandPin { get; set; }

    /// <summary>The rate of the bits that follow; 0 if it is not known.</summary>
    public int ClockHz { get; set; }

    /// <summary>The SPI mode, 0 to 3, of the bits that follow.</summary>
    public int Mode { get; set; }

    public bool IsListening => (_selected || chipSelectTiedLow) && !_inReset;

    // Kept, because it is needed for every byte and a model may build it anew each time.
    private SerialLimits Limits => field ??= chip.Serial;

    public void SetChipSelectPin(bool high)
    {
        if (chipSelectTiedLow || _selected == !high)
        {
            return;
        }

        _selected = !high;
        if (high)
        {
            DropPartialWord();
            chip.Deselect();
        }
    }

    /// <summary>While the pin is low the port hears nothing.</summary>
    public void SetResetPin(bool high)
    {
        if (_inReset == !high)
        {
            return;
        }

        _inReset = !high;
        DropPartialWord();
        if (high)
        {
            Received?.Invoke(new SerialEvent(chip.Clock.Now, SerialEventKind.ResetReleased));
        }

        chip.SetResetPin(high);
    }

    /// <summary>Eight clocks. Returns the chip's reply, with <paramref name="undriven"/>'s bits where it drives none.</summary>
    public byte Exchange(byte value, byte undriven = 0xFF)
    {
        if (!IsListening)
        {
            return undriven;
        }

        if (!threeWire && _bitCount == 0 && !chip.IsReplying)
        {
            Deliver(DataCommandPin, value);
            return undriven;
        }

        int reply = 0;
        for (int mask = 0x80; mask != 0; mask >>= 1)
        {
            reply |= (ExchangeBit((value & mask) != 0) ?? (undriven & mask) != 0) ? mask : 0;
        }

        return (byte)reply;
    }

    /// <summary>One clock. Returns the bit that the chip drives, or null if it drives none.</summary>
    public bool? ExchangeBit(bool bit)
    {
        if (!IsListening)
        {
            return null;
        }

        if (chip.IsReplying)
        {
            CheckClock(Cause.ReadClock, Limits.ReadHz, "read");
            return chip.NextReplyBit();
        }

        _word = (_word << 1) | (bit ? 1 : 0);
        if (++_bitCount == (threeWire ? 9 : 8))
        {
            int word = _word;
            DropPartialWord();
            Deliver(threeWire ? word > 0xFF : DataCommandPin, (byte)word);
        }

        return null;
    }

    private void DropPartialWord() => (_word, _bitCount) = (0, 0);

    private void Deliver(bool isData, byte value)
    {
        CheckSignals();
        Received?.Invoke(new SerialEvent(chip.Clock.Now, isData ? SerialEventKind.Data : SerialEventKind.Command, value));
        if (isData)
        {
            chip.ReceiveData(value);
        }
        else
        {
            chip.ReceiveCommand(value);
        }
    }

    private void CheckSignals()
    {
        bool isProven = ClockHz <= Limits.ProvenWriteHz;
        CheckClock(isProven ? Cause.ProvenClock : Cause.WriteClock, Math.Max(Limits.WriteHz, chip.AllowedClockHz), "write");
        if (Mode is 1 or 2 && IsFirst(Cause.Mode))
        {
            chip.Report(Limits.Section, $"SPI mode {Mode} changes data on the rising edge, where the chip samples; use 0 or 3");
        }

        if (chipSelectTiedLow && !Limits.AllowsChipSelectTiedLow && IsFirst(Cause.ChipSelect))
        {
            chip.Report(Limits.Section, "CS is tied low, but the chip needs it driven");
        }
    }

    private void CheckClock(Cause cause, int limitHz, string direction)
    {
        if (ClockHz > limitHz && IsFirst(cause))
        {
            string message = limitHz == 0
                ? $"the chip cannot be {direction} through its serial port"
                : FormattableString.Invariant($"the {direction} clock is {ClockHz:N0} Hz; the limit is {limitHz:N0} Hz");
            chip.Report(Limits.Section, message, cause switch
            {
                Cause.ProvenClock => "working boards run it this fast",
                Cause.ReadClock when limitHz > 0 => "only the reply can suffer, and TFT_eSPI reads at up to 20 MHz",
                _ => null,
            });
        }
    }

    private bool IsFirst(Cause cause)
    {
        bool first = (_reported & cause) == 0;
        _reported |= cause;
        return first;
    }
}
