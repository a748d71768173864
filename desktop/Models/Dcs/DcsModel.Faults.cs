namespace NfDisplayDrivers.Models;

// A host that opens its SPI port clocks out a few zero bytes, at either D/C level and whatever the chip was doing, and then
// resets the chip. So a fault caused by a zero byte is held back: a reset drops it; any other traffic, or a look at the
// glass, confirms it.
internal abstract partial class DcsModel
{
    private const int MostStrayZeros = 16;
    private const long StartUpPauseNanoseconds = 5_000_000;

    private readonly List<(string Section, string Message, string? Excuse)> _heldFaults = [];
    private int _zerosSinceHeld;
    private bool _isHoldingFaults;
    private bool _heldZeroCommand;
    private long _heldAt;

    // Nothing but 00h commands and stray data has arrived since power-on, not even a reset.
    private bool _isUntouched = true;

    // Null unless the chip's state is only assumed.
    private HashSet<byte>? _sentSinceAssumed;

    /// <summary>Traffic may have been missed: until a reset, what rests on a setting that was not seen is excused.</summary>
    public void AssumeState() => _sentSinceAssumed = [];

    protected string? ExcuseUnlessSent(byte opcode) => _sentSinceAssumed?.Contains(opcode) == false
        ? $"that may be no fault, as {opcode:X2}h may have been sent before the recording starts"
        : null;

    /// <summary>Reports a rule broken by the byte being handled. See <see cref="Finding.Excuse"/>.</summary>
    protected void Fault(string section, string message, string? excuse = null)
    {
        if (_isHoldingFaults)
        {
            _heldFaults.Add((section, message, excuse));
        }
        else
        {
            Report(section, message, excuse);
        }
    }

    private void FaultUnlessOpening(string section, string message, string? excuse = null)
    {
        if (IsHostOpeningPort)
        {
            Caution(section, message);
        }
        else
        {
            Fault(section, message, excuse);
        }
    }

    private void TrackZeros(byte value, bool isCommand)
    {
        _isHoldingFaults = value == 0;
        _heldZeroCommand = (_heldZeroCommand && _heldFaults.Count > 0) || (isCommand && value == 0);
        if (_heldFaults.Count == 0)
        {
            _heldAt = Clock.Nanoseconds;
            return;
        }

        if (isCommand && BeginsStartUp(value))
        {
            DropHeldFaults();
            _hasSurplusChangedRam = false;
        }
        else if (value != 0 || ++_zerosSinceHeld >= MostStrayZeros)
        {
            ConfirmHeldFaults();
        }
    }

    // A chip with no software reset is started with any command, so only the pause tells a reboot from a surplus zero.
    private bool BeginsStartUp(byte opcode) => Commands.ContainsKey(Op.SoftwareReset)
        ? opcode == Op.SoftwareReset && !_isResetLow
        : !_heldZeroCommand && Clock.Nanoseconds - _heldAt >= StartUpPauseNanoseconds;

    private void ConfirmHeldFaults()
    {
        foreach ((string section, string message, string? excuse) in _heldFaults)
        {
            Report(section, message, excuse);
        }

        DropHeldFaults();
    }

    private void DropHeldFaults()
    {
        _heldFaults.Clear();
        _zerosSinceHeld = 0;
    }
}
