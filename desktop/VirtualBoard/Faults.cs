namespace NfDisplayDrivers.Simulator;

/// <summary>Makes one coming call throw <see cref="InjectedFaultException"/>. The next call is number 1.</summary>
internal sealed class Faults
{
    private int _transfersToGo;
    private int _bytesBeforeFault;
    private int _gpioCallsToGo;

    /// <summary>A fault has been asked for and its call has not come yet.</summary>
    public bool IsPending => _transfersToGo > 0 || _gpioCallsToGo > 0;

    /// <summary>The transfer stops after at most so many bytes and leaves CS active, as a failure does on ESP32.</summary>
    public void FailTransfer(int number, int afterBytes = 0)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(number);
        ArgumentOutOfRangeException.ThrowIfNegative(afterBytes);
        (_transfersToGo, _bytesBeforeFault) = (number, afterBytes);
    }

    /// <summary>The call throws before it has any effect. Closing and disposing cannot fail and are not counted.</summary>
    public void FailGpioCall(int number)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(number);
        _gpioCallsToGo = number;
    }

    public void Clear() => (_transfersToGo, _gpioCallsToGo) = (0, 0);

    /// <summary>How many bytes the transfer may send before it fails; null if it succeeds.</summary>
    public int? CountTransfer() => _transfersToGo > 0 && --_transfersToGo == 0 ? _bytesBeforeFault : null;

    public void CountGpioCall()
    {
        if (_gpioCallsToGo > 0 && --_gpioCallsToGo == 0)
        {
            throw new InjectedFaultException();
        }
    }
}
