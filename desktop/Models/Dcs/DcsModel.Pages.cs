namespace NfDisplayDrivers.Models;

// On a chip with pages of registers, such as the ST77916, 11h is SLPOUT on one page and a register on the next. Only a parameter
// tells the two apart, so the command is obeyed, and taken back if one follows. Drivers also pad the real commands with a zero.
internal abstract partial class DcsModel
{
    private Action? _takeBack;

    /// <summary>Whether a command that has no parameters may be a maker's register on another page.</summary>
    protected virtual bool MayHavePages => false;

    private void PrepareToTakeBack(byte opcode)
    {
        _takeBack = null;
        if (!MayHavePages || _heldFaults.Count > 0 || opcode is not (Op.SoftwareReset or (>= Op.SleepIn and <= Op.NormalOn)
            or Op.InversionOff or Op.InversionOn or Op.DisplayOff or Op.DisplayOn or Op.TearingOff or Op.IdleOff or Op.IdleOn))
        {
            return;
        }

        var modes = (IsAsleep, IsDisplayOn, IsInverted, IsIdle, IsPartial, IsScrolling, IsTearingOn, _wokeAt);
        Wait[] waits = [.. _waits];
        (byte Opcode, byte[] Value)[] registers = [.. Commands.Keys.Select(each => (each, Register(each)))];
        _isHoldingFaults = true;
        _takeBack = () =>
        {
            (IsAsleep, IsDisplayOn, IsInverted, IsIdle, IsPartial, IsScrolling, IsTearingOn, _wokeAt) = modes;
            _waits.Clear();
            _waits.AddRange(waits);
            Array.ForEach(registers, register => register.Value.CopyTo(Table[register.Opcode], 0));
            DropHeldFaults();
            _expecting = Expecting.Anything;
        };
    }

    private void TakeBackIfParameter(byte value)
    {
        if (value != 0 && !IsHostOpeningPort)
        {
            _takeBack?.Invoke();
        }

        _takeBack = null;
    }
}
