namespace NfDisplayDrivers.Models;

// Resets, sleep, and the waits that follow them.
internal abstract partial class DcsModel
{
    private const int LongWaitMilliseconds = 120;
    private const int ResetCancelMilliseconds = 5;
    private const long ShortestResetNanoseconds = 10_000;
    private const long LongestSpikeNanoseconds = 5_000;

    private readonly List<Wait> _waits = [];
    private bool _isResetLow;
    private long _resetFellAt;
    private long _wokeAt;

    private long NanosecondsAwake => Clock.Nanoseconds - _wokeAt;

    public override void PowerCycle()
    {
        ConfirmHeldFaults();
        Reset(keepsFormats: false);
        _memory.FillWithNoise(_noise);
        _waits.Clear();
        _isUntouched = true;
        PixelsWritten = 0;
    }

    public override void SetResetPin(bool high)
    {
        if (high != _isResetLow)
        {
            return;
        }

        _isResetLow = !high;
        if (_isResetLow)
        {
            _resetFellAt = Clock.Nanoseconds;
            return;
        }

        long pulse = Clock.Nanoseconds - _resetFellAt;
        if (pulse < ShortestResetNanoseconds)
        {
            Report(_rules.ResetSection, $"RESX was low for {pulse} ns; a reset takes {ShortestResetNanoseconds} ns");
        }

        if (pulse >= LongestSpikeNanoseconds)
        {
            ResetByPin();
        }
    }

    /// <summary>Restores the defaults. SWRESET keeps the formats: MADCTL, COLMOD and the colour table.</summary>
    protected virtual void Reset(bool keepsFormats)
    {
        Table.RestoreDefaults(command => !(keepsFormats && command.Opcode is Op.AddressMode or Op.PixelFormat or Op.ColorTable));
        OpenWholeWindow();
        IsAsleep = true;
        IsDisplayOn = IsInverted = IsIdle = IsPartial = IsScrolling = IsTearingOn = false;
        (_expecting, _command, _reply, AdjacentOpcode) = (Expecting.Command, null, null, null);
        _isUntouched = false;
    }

    private void ResetByPin()
    {
        DropHeldFaults();
        _waits.Clear();
        StartWait("the reset pulse", _rules.ResetSection, IsAsleep ? ResetCancelMilliseconds : LongWaitMilliseconds);
        StartWait("the reset pulse", _rules.ResetSection, LongWaitMilliseconds, Op.SleepOut);
        Reset(keepsFormats: false);
    }

    // The ST7789H2 asks for the long wait if it was asleep, and the GC9102 if it was awake. A host cannot know which.
    private void ResetBySoftware(DcsCommand command)
    {
        StartWait(command.Name, command.Section, _rules.SettleMilliseconds);
        StartWait(command.Name, command.Section, LongWaitMilliseconds, Op.SleepOut);
        Reset(keepsFormats: true);
    }

    private void ChangeSleep(DcsCommand command)
    {
        bool sleep = command.Opcode == Op.SleepIn;
        StartWait(command.Name, command.Section, _rules.SettleMilliseconds);
        if (sleep == IsAsleep)
        {
            return;
        }

        // Only the GC9102 states the wait from SLPIN to SLPOUT; the ST7789H2 prints the opposite case twice instead.
        StartWait(command.Name, command.Section, LongWaitMilliseconds, sleep ? Op.SleepOut : Op.SleepIn);
        IsAsleep = sleep;
        if (!sleep)
        {
            // SWRESET is forbidden during the "sleep out sequence", which is taken to last as long.
            StartWait(command.Name, Commands[Op.SoftwareReset].Section, LongWaitMilliseconds, Op.SoftwareReset);
            _wokeAt = Clock.Nanoseconds;
        }
    }

    private bool RefuseDuringReset()
    {
        if (_isResetLow && !_isUntouched)
        {
            Fault(_rules.ResetSection, "a byte arrived while RESX was low");
        }

        return _isResetLow;
    }

    private void StartWait(string cause, string section, int milliseconds, byte? onlyBefore = null) =>
        _waits.Add(new Wait(cause, section, Clock.Nanoseconds, milliseconds, onlyBefore));

    private void CheckWaits(DcsCommand command)
    {
        for (int i = _waits.Count - 1; i >= 0; i--)
        {
            Wait wait = _waits[i];
            double elapsed = (Clock.Nanoseconds - wait.StartedAt) / 1e6;
            if (elapsed >= wait.Milliseconds)
            {
                _waits.RemoveAt(i);
            }
            else if (wait.OnlyBefore is null || wait.OnlyBefore == command.Opcode)
            {
                Fault(wait.Section, FormattableString.Invariant(
                    $"{command} came {elapsed:0.###} ms after {wait.Cause}; the chip needs {wait.Milliseconds} ms"));
                return;
            }
        }
    }

    /// <summary>A time in which one command, or with no <paramref name="OnlyBefore"/> every command, is forbidden.</summary>
    private sealed record Wait(string Cause, string Section, long StartedAt, int Milliseconds, byte? OnlyBefore);
}
