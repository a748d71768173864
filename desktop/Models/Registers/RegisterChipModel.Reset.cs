namespace NfDisplayDrivers.Models;

// Resets, and the mess that a restarting host leaves before one: a command cut short, then a few 00h bytes at either
// D/C level as its SPI port opens. A fault that could be such a mess is held back until the next traffic tells.
internal abstract partial class RegisterChipModel
{
    private const int MostStrayBytes = 8;

    // A host with no reset line shows a restart only by waiting before its first command.
    private const long StartUpPauseNs = 1_000_000;

    private readonly List<(string Section, string Message)> _heldFaults = [];
    private long _heldAt;
    private bool _mayBeRestart;
    private bool _hostHasStarted;
    private long _resetFellAt;
    private bool _resetWasTooShort;

    protected bool IsResetPinLow { get; private set; }

    protected long PoweredAt { get; private set; }

    protected long? ResetRoseAt { get; private set; }

    /// <summary>The shortest pulse that resets the chip, and where the datasheet says so.</summary>
    protected abstract (long Nanoseconds, string Section) ResetPulse { get; }

    protected virtual bool IgnoresResetPin => false;

    public override void PowerCycle()
    {
        Reset();
        PoweredAt = Clock.Nanoseconds;
        PixelsWritten = 0;
        _hostHasStarted = false;
    }

    public override void SetResetPin(bool high)
    {
        if (high != IsResetPinLow)
        {
            return;
        }

        IsResetPinLow = !high;
        _resetFellAt = high ? _resetFellAt : Clock.Nanoseconds;
        if (IgnoresResetPin)
        {
            Caution(ResetPulse.Section, "the reset pin does nothing in standby");
            return;
        }

        Reset();
        if (high)
        {
            _hostHasStarted = true;
            ResetRoseAt = Clock.Nanoseconds;

            // Not yet a fault: a pin glitches as it is opened, and a proper pulse may follow.
            _resetWasTooShort = Clock.Nanoseconds - _resetFellAt < ResetPulse.Nanoseconds;
        }
    }

    /// <summary>Puts whatever is not a stored parameter into its state after reset.</summary>
    protected abstract void ResetState();

    /// <summary>Whether the opcode is one with which a host that knows nothing of the chip's state begins.</summary>
    protected virtual bool BeginsStartUp(byte opcode) => false;

    protected void Reset()
    {
        _mayBeRestart = true;
        CheckCommandIsComplete();
        ForgiveHeldFaults();
        ForgetCommand();
        _mayBeRestart = _resetWasTooShort = false;
        foreach (byte opcode in _table.Keys)
        {
            RestoreDefault(opcode);
        }

        ResetState();
    }

    private bool IsOutOfReset(RegisterInfo command)
    {
        if (BeginsStartUp(command.Opcode))
        {
            return !IsResetPinLow || IgnoresResetPin;
        }

        if (IsResetPinLow)
        {
            Report(ResetPulse.Section, $"{command} was sent while the reset pin was low");
        }
        else if (_resetWasTooShort)
        {
            _resetWasTooShort = false;
            Report(ResetPulse.Section, $"the reset pulse was shorter than {ResetPulse.Nanoseconds / 1000} us");
        }

        return !IsResetPinLow;
    }

    private void Fault(string section, string message)
    {
        if (_mayBeRestart)
        {
            _heldFaults.Add((section, message));
            _heldAt = Clock.Nanoseconds;
        }
        else
        {
            Report(section, message);
        }
    }

    private void ReportHeldFaults()
    {
        foreach ((string section, string message) in _heldFaults)
        {
            Report(section, message);
        }

        _heldFaults.Clear();
    }

    private void ForgiveHeldFaults()
    {
        foreach ((string section, string message) in _heldFaults)
        {
            Caution(section, $"{message}, as when a host restarts");
        }

        _heldFaults.Clear();
    }
}
