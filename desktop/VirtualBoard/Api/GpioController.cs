using NfDisplayDrivers.Simulator;

namespace System.Device.Gpio;

/// <summary>Opens the virtual board's pins. As on a real board, all controllers share one list of pins.</summary>
public sealed class GpioController : IDisposable
{
    private readonly Board _board = Board.Current;
    private readonly int _boot = Board.Current.Boots;
    private bool _disposed;

    /// <summary>How many pin numbers the firmware has room for.</summary>
    public int PinCount => _board.Kind.PinCount;

    private List<GpioPin> Listed => _board.Pins.Listed;

    /// <summary>Reserves a pin.</summary>
    public GpioPin OpenPin(int pinNumber) => Open(pinNumber, null);

    /// <summary>Reserves a pin and sets its mode. If the mode is refused, the pin stays reserved for good.</summary>
    public GpioPin OpenPin(int pinNumber, PinMode mode) => Open(pinNumber, mode);

    /// <summary>Disposes and forgets the oldest listed pin with this number.</summary>
    public void ClosePin(int pinNumber)
    {
        _board.Enter(ApiCall.ControllerClosePin);

        // A test may still dispose what the program before a reboot had open.
        if (_boot == _board.Boots)
        {
            GpioPin pin = Find(pinNumber);
            pin.Release();
            Listed.Remove(pin);
        }
    }

    /// <summary>Whether anything has reserved the pin, an SPI bus included.</summary>
    public bool IsPinOpen(int pinNumber)
    {
        _board.EnterGpio(ApiCall.ControllerIsPinOpen);
        return _board.Kind.HasPin(pinNumber) ? _board.Pins.Held.Contains(pinNumber) : _board.Kind.IsEsp32;
    }

    /// <summary>Whether a pin can do a job. Only an ESP32's firmware looks at the pin's number.</summary>
    public bool IsPinModeSupported(int pinNumber, PinMode mode) =>
        !_board.Kind.IsEsp32 || (_board.Kind.HasPin(pinNumber) && (mode != PinMode.Output || _board.Kind.CanDrive(pinNumber)));

    /// <summary>Sets what an open pin does.</summary>
    public void SetPinMode(int pinNumber, PinMode mode) => Enter(ApiCall.ControllerSetPinMode, pinNumber).ApplyMode(mode);

    /// <summary>Reads an open pin.</summary>
    public PinValue Read(int pinNumber) => Enter(ApiCall.ControllerRead, pinNumber).Sample();

    /// <summary>Drives an open output.</summary>
    public void Write(int pinNumber, PinValue value) => Enter(ApiCall.ControllerWrite, pinNumber).Drive(value);

    /// <summary>What an open pin does.</summary>
    public PinMode GetPinMode(int pinNumber) => Find(pinNumber).GetPinMode();

    /// <summary>Has a method called when a button changes an open input's level in the given directions.</summary>
    public void RegisterCallbackForPinValueChangedEvent(
        int pinNumber, PinEventTypes eventTypes, PinChangeEventHandler callback) =>
        Find(pinNumber).Callbacks.Add((this, eventTypes, callback));

    /// <summary>Ends those calls.</summary>
    public void UnregisterCallbackForPinValueChangedEvent(int pinNumber, PinChangeEventHandler callback) =>
        Find(pinNumber).Callbacks.RemoveAll(registered => registered.Handler == callback);

    /// <summary>Disposes every pin that any controller has opened.</summary>
    public void Dispose()
    {
        _board.Enter(ApiCall.ControllerDispose);
        if (!_disposed)
        {
            _disposed = true;
            Listed.ForEach(pin => pin.Release());
        }
    }

    private GpioPin Open(int pinNumber, PinMode? mode)
    {
        _board.EnterGpio(ApiCall.ControllerOpenPin);
        if (!_board.Pins.TryReserve(pinNumber))
        {
            _board.Pins.Refused.Add(pinNumber);
            throw new InvalidOperationException($"Pin {pinNumber} is in use or does not exist.");
        }

        GpioPin pin = new(_board, pinNumber);
        if (mode is not null)
        {
            pin.ApplyMode(mode.Value);
        }

        Listed.Add(pin);
        return pin;
    }

    private GpioPin Enter(ApiCall call, int pinNumber)
    {
        _board.EnterGpio(call);
        ObjectDisposedException.ThrowIf(_disposed, this);
        return Find(pinNumber);
    }

    private GpioPin Find(int pinNumber) =>
        Listed.Find(pin => pin.PinNumber == pinNumber) ?? throw new InvalidOperationException($"Pin {pinNumber} is not open.");
}
