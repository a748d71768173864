namespace NfDisplayDrivers.Models;

// A host that opens its SPI port clocks out a few zero bytes, at either D/C level and whatever the chip was doing, and then
// resets the chip. So a fault caused by a zero byte is held back: a reset drops it; any other traffic, or a look at the
// glass, confirms it.
internal abstract partial class DcsModel
{
    private const int MostStrayZeros = 16;

    private readonly List<(string Section, string Message)> _heldFaults = [];
    private int _zerosSinceHeld;
    private bool _isHoldingFaults;

    // Nothing but 00h commands and stray data has arrived since power-on, not even a reset.
    private bool _isUntouched = true;

    /// <summary>Reports a rule broken by the byte being handled.</summary>
    protected void Fault(string section, string message)
    {
        if (_isHoldingFaults)
        {
            _heldFaults.Add((section, message));
        }
        else
        {
            Report(section, message);
        }
    }

    private void TrackZeros(byte value, bool isReset)
    {
        _isHoldingFaults = value == 0;
        if (_heldFaults.Count == 0)
        {
            return;
        }

        if (isReset)
        {
            DropHeldFaults();
        }
        else if (value != 0 || ++_zerosSinceHeld >= MostStrayZeros)
        {
            ConfirmHeldFaults();
        }
    }

    private void ConfirmHeldFaults()
    {
        foreach ((string section, string message) in _heldFaults)
        {
            Report(section, message);
        }

        DropHeldFaults();
    }

    private void DropHeldFaults()
    {
        _heldFaults.Clear();
        _zerosSinceHeld = 0;
    }
}
