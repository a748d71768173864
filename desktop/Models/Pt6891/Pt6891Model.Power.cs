namespace NfDisplayDrivers.Models;

// Power-on, standby and the panel supply.
internal sealed partial class Pt6891Model
{
    private const long SupplySettlingNs = 600_000;
    private const long ResetRecoveryNs = 100_000;
    private const long WakeRecoveryNs = 50_000;

    private long? _standbyAt;
    private long? _wokeAt;
    private long? _softResetAt;
    private bool? _panelSupply;

    /// <summary>From the standby command until a wake-up is accepted.</summary>
    public bool IsAsleep => _standbyAt is not null;

    public bool IsPanelSupplyOn => _panelSupply ?? true;

    protected override bool IgnoresResetPin => IsAsleep;

    /// <summary>Switches VHA. If this is never called, VHA counts as on and as properly sequenced.</summary>
    public void SetPanelSupply(bool on)
    {
        if (on && _panelSupply != true && Clock.Nanoseconds - PoweredAt < SupplySettlingNs)
        {
            Report("9.10", "VHA rose before VDD had had 600 us to settle");
        }
        else if (on != IsPanelSupplyOn && IsScanning)
        {
            Caution("9.10", $"VHA was switched {(on ? "on" : "off")} while the panel was being scanned");
        }

        _panelSupply = on;
    }

    public override void PowerCycle()
    {
        if (_panelSupply == true)
        {
            Caution("9.10", "VDD fell before VHA");
        }

        _standbyAt = _wokeAt = null;
        FillRamWithNoise();
        base.PowerCycle();
    }

    protected override bool BeginsStartUp(byte opcode) => opcode is Op.Wake or Op.SoftReset;

    protected override bool Accepts(RegisterInfo command)
    {
        _reply = null;
        if (_standbyAt is long standbyAt)
        {
            return AcceptsInStandby(command, standbyAt);
        }

        if (Clock.Nanoseconds - _wokeAt < WakeRecoveryNs)
        {
            Report("6.3", $"{command} came within 50 us of waking, and is decoded wrongly");
            return false;
        }

        // A wake-up that is lost on a chip that is awake does no harm.
        if (command.Opcode != Op.Wake && IsStartingUp)
        {
            Report("9.11", $"{command} came within 700 us of power-on or 100 us of a reset pulse");
            return false;
        }

        if (Clock.Nanoseconds - _softResetAt < ResetRecoveryNs && !BeginsStartUp(command.Opcode))
        {
            Caution("6.1", "a command came within 100 us of a software reset, which may need as long as the reset pin");
        }

        return true;
    }

    private bool IsStartingUp =>
        Clock.Nanoseconds - PoweredAt < SupplySettlingNs + ResetRecoveryNs || Clock.Nanoseconds - ResetRoseAt < ResetRecoveryNs;

    private bool AcceptsInStandby(RegisterInfo command, long standbyAt)
    {
        if (command.Opcode == Op.Wake && Clock.Nanoseconds >= standbyAt)
        {
            return true;
        }

        // Padding that restates a setting loses nothing by being refused.
        if (command.Opcode != Op.Standby && !IsSelected(command.Opcode))
        {
            Report("6.3", command.Opcode == Op.Wake
                ? $"{command} came before standby had begun, up to a frame after 49h, and is lost"
                : $"{command} is ignored in standby, where only Wake-up (AAh) is accepted");
        }

        return false;
    }

    private void EnterStandby()
    {
        _standbyAt = NextFrameAtLatest;
        Select(Op.Display, 0);
    }

    private void LeaveStandby()
    {
        if (IsAsleep)
        {
            _standbyAt = null;
            _wokeAt = Clock.Nanoseconds;
        }
    }
}
