using NfDisplayDrivers.Simulator;

namespace System.Device.Gpio;

/// <summary>An open pin of the virtual board.</summary>
public sealed class GpioPin : IDisposable
{
    private readonly Board _board;
    private PinMode _mode;
    private bool _disposed;

    internal GpioPin(Board board, int pinNumber)
    {
        _board = board;
        PinNumber = pinNumber;
    }

    /// <summary>Raised when a touch or a button changes an input's level. Only a whole program has buttons.</summary>
    public event PinValueChangedEventHandler? ValueChanged;

    /// <summary>The pin's number.</summary>
    public int PinNumber { get; }

    /// <summary>How long a new level has to last before <see cref="ValueChanged"/> reports it.</summary>
    public TimeSpan DebounceTimeout { get; set; }

    internal bool IsInput => !_disposed && _mode != PinMode.Output;

    internal bool HasListeners => ValueChanged is not null || Callbacks.Count > 0;

    /// <summary>The callbacks that were registered through a controller.</summary>
    internal List<(GpioController Sender, PinEventTypes Edges, PinChangeEventHandler Handler)> Callbacks { get; } = [];

    /// <summary>What the pin does.</summary>
    public PinMode GetPinMode() => _mode;

    /// <summary>Whether the pin can do a job.</summary>
    public bool IsPinModeSupported(PinMode pinMode) => pinMode != PinMode.Output || _board.Kind.CanDrive(PinNumber);

    /// <summary>Sets what the pin does. An output goes low, even if it was an output already.</summary>
    public void SetPinMode(PinMode value)
    {
        Enter(ApiCall.PinSetMode);
        ApplyMode(value);
    }

    /// <summary>Reads the level. On ESP32 an output always reads low.</summary>
    public PinValue Read()
    {
        Enter(ApiCall.PinRead);
        return Sample();
    }

    /// <summary>Drives an output.</summary>
    public void Write(PinValue value)
    {
        Enter(ApiCall.PinWrite);
        Drive(value);
    }

    /// <summary>Inverts an output; does nothing to an input.</summary>
    public void Toggle()
    {
        Enter(ApiCall.PinToggle);
        _board.Counters.Toggles++;
        if (_mode == PinMode.Output)
        {
            _board.Pins.Set(PinNumber, _board.Pins.LevelOf(PinNumber) != true);
        }
    }

    /// <summary>Frees the pin and lets it float. It stays in the controllers' list.</summary>
    public void Dispose()
    {
        _board.Enter(ApiCall.PinDispose);
        Release();
    }

    internal void ApplyMode(PinMode mode)
    {
        if (mode == PinMode.Output && !_board.Kind.CanDrive(PinNumber))
        {
            throw new ArgumentException($"Pin {PinNumber} is an input only.");
        }

        _mode = mode;
        _board.Pins.Set(PinNumber, mode == PinMode.Input ? null : mode == PinMode.InputPullUp);
    }

    internal PinValue Sample() => _board.Pins.Sample(PinNumber) && (_mode != PinMode.Output || _board.Kind.ReadsOutputs);

    internal void Drive(PinValue value)
    {
        if (_mode != PinMode.Output)
        {
            throw new ArgumentException($"Pin {PinNumber} is not an output.");
        }

        _board.Counters.GpioWrites++;
        _board.Pins.Set(PinNumber, (bool)value);
    }

    internal void Raise(PinEventTypes edge)
    {
        if (IsInput)
        {
            PinValueChangedEventArgs change = new(edge, PinNumber);
            ValueChanged?.Invoke(this, change);
            Callbacks.FindAll(callback => callback.Edges.HasFlag(edge)).ForEach(each => each.Handler(each.Sender, change));
        }
    }

    /// <summary>The program that held the pin is gone.</summary>
    internal void Abandon() => _disposed = true;

    internal void Release()
    {
        if (!_disposed)
        {
            _disposed = true;
            _board.Pins.Set(PinNumber, null);
            _board.Pins.Release(PinNumber);
        }
    }

    private void Enter(ApiCall call)
    {
        _board.EnterGpio(call);
        ObjectDisposedException.ThrowIf(_disposed, this);
    }
}
