namespace NfDisplayDrivers.Models;

// Resets, sleep, and the waits that follow them.
internal abstract partial class DcsModel
{
    // Every chip reloads its registers for this long. Working drivers cut the longer waits down to little more.
    private const int ReloadMilliseconds = 5;
    private const string WorksAfterReload = "working drivers wait no longer";
    private const long ShortestResetNanoseconds = 10_000;
    private const long LongestSpikeNanoseconds = 5_000;

    private readonly List<Wait> _waits = [];
    private bool _isResetLow;
    private bool _wasLastResetTooShort;
    private long _resetFellAt;
    private long _wokeAt;

    public bool IsInReset => _isResetLow;

    private int LongWaitMilliseconds => _rules.LongWaitMilliseconds;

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
            string message = $"RESX was low for {pulse} ns; a reset takes {ShortestResetNanoseconds} ns";
            Report(_rules.ResetSection, message, "a spike does no harm if a proper reset follows");
        }

        if (pulse >= LongestSpikeNanoseconds)
        {
            ResetByPin();
        }

        _wasLastResetTooShort = pulse < ShortestResetNanoseconds;
    }

    /// <summary>Restores the defaults. SWRESET keeps the formats: MADCTL, COLMOD and the colour table.</summary>
    protected virtual void Reset(bool keepsFormats)
    {
        Table.RestoreDefaults(command => !(keepsFormats && command.Opcode is Op.AddressMode or Op.PixelFormat or Op.ColorTable));
        OpenWholeWindow();
        IsAsleep = true;
        IsDisplayOn = IsInverted = IsIdle = IsPartial = IsScrolling = IsTearingOn = false;
        (_expecting, _command, _reply, AdjacentOpcode) = (Expecting.Command, null, null, null);
        (_isUntouched, _wasLastResetTooShort, _sentSinceAssumed) = (false, false, null);
    }

    private void ResetByPin()
    {
        DropHeldFaults();
        _waits.Clear();
        int milliseconds = Math.Max(_rules.ResetMilliseconds, IsAsleep ? 0 : LongWaitMilliseconds);
        WaitAfterReset("the reset pulse", _rules.ResetSection, milliseconds);
        Reset(keepsFormats: false);
    }

    private void ResetBySoftware(DcsCommand command)
    {
        WaitAfterReset(command.Name, command.Section, Math.Max(_rules.ResetMilliseconds, _rules.SoftwareResetMilliseconds));
        Reset(keepsFormats: true);
    }

    // The ST7789H2 asks for the long wait if it was asleep, and the GC9102 if it was awake. A host cannot know which.
    private void WaitAfterReset(string cause, string section, int milliseconds)
    {
        Wait wait = new(cause, section, Clock.Nanoseconds, milliseconds)
        {
            Excuse = WorksAfterReload,
            ExcusedFrom = _rules.WorkingResetMilliseconds,
            IsAfterReset = true,
        };
        _waits.Add(wait);
        _waits.Add(wait with { Milliseconds = LongWaitMilliseconds, OnlyBefore = Op.SleepOut });
    }

    private void ChangeSleep(DcsCommand command)
    {
        bool sleep = command.Opcode == Op.SleepIn;
        if (_wasLastResetTooShort && !sleep)
        {
            _wasLastResetTooShort = false;
            Report(_rules.ResetSection, "the chip is started after a reset pulse that was too short");
        }

        string? excuseForHaste = sleep == IsAsleep ? "the chip was in that state already"
            : sleep ? null
            : _rules.ExcuseForHasteAfterWaking;
        Wait wait = new(command.Name, command.Section, Clock.Nanoseconds, _rules.SettleMilliseconds);
        _waits.Add(excuseForHaste is null
            ? wait with { Excuse = WorksAfterReload }
            : wait with { Excuse = excuseForHaste, ExcusedFrom = 0 });
        if (sleep == IsAsleep)
        {
            return;
        }

        // The Sitronix datasheets leave out the wait from SLPIN to SLPOUT, and print the opposite case twice instead.
        wait = wait with { Milliseconds = LongWaitMilliseconds };
        _waits.Add(wait with { OnlyBefore = sleep ? Op.SleepOut : Op.SleepIn });
        IsAsleep = sleep;
        _wokeAt = Clock.Nanoseconds;
        if (!sleep && Table.Find(Op.SoftwareReset) is { } reset)
        {
            // SWRESET is forbidden during the "sleep out sequence", which is taken to last as long.
            _waits.Add(wait with { Section = reset.Section, OnlyBefore = Op.SoftwareReset });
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

    private void CheckWaits(DcsCommand command)
    {
        Wait? broken = null;
        for (int i = _waits.Count - 1; i >= 0; i--)
        {
            Wait wait = _waits[i];
            if (MillisecondsSince(wait) >= wait.Milliseconds)
            {
                _waits.RemoveAt(i);
            }
            else if ((wait.OnlyBefore ?? command.Opcode) == command.Opcode
                && (broken is null || (ExcuseFor(broken, command) is not null && ExcuseFor(wait, command) is null)))
            {
                broken = wait;
            }
        }

        if (broken is not null)
        {
            double elapsed = MillisecondsSince(broken);
            string message = FormattableString.Invariant(
                $"{command} came {elapsed:0.###} ms after {broken.Cause}; the chip needs {broken.Milliseconds} ms");
            Fault(broken.Section, message, ExcuseFor(broken, command));
        }
    }

    private double MillisecondsSince(Wait wait) => (Clock.Nanoseconds - wait.StartedAt) / 1e6;

    // CircuitPython sends SWRESET 1 ms after the reset pulse, on most chips.
    private string? ExcuseFor(Wait wait, DcsCommand command) =>
        MillisecondsSince(wait) >= wait.ExcusedFrom ? wait.Excuse
        : wait.IsAfterReset && command.Opcode is Op.SoftwareReset or Op.Nop ? "nothing is lost if the chip misses it"
        : null;

    /// <summary>A time in which commands are forbidden.</summary>
    private sealed record Wait(string Cause, string Section, long StartedAt, int Milliseconds)
    {
        /// <summary>The one command that is forbidden; null for all.</summary>
        public byte? OnlyBefore { get; init; }

        /// <summary>Why the wait can be cut short.</summary>
        public string? Excuse { get; init; }

        /// <summary>The milliseconds after which the excuse holds.</summary>
        public int ExcusedFrom { get; init; } = ReloadMilliseconds;

        public bool IsAfterReset { get; init; }
    }
}
