using NfDisplayDrivers.Simulator;

namespace System.Device.Pwm;

/// <summary>A pin of the virtual board that is pulsed, as a dimmed backlight is.</summary>
public sealed class PwmChannel : IDisposable
{
    private readonly PinBank _pins = Board.Current.Pins;
    private readonly int _pin;
    private bool _isStarted;
    private bool _disposed;

    private PwmChannel(int pin) => _pin = pin;

    /// <summary>The pulses in a second.</summary>
    public int Frequency
    {
        get;
        set
        {
            ArgumentOutOfRangeException.ThrowIfNegativeOrZero(value, nameof(Frequency));
            field = value;
        }
    }

    /// <summary>The share of the time for which the pin is high, from 0 to 1.</summary>
    public double DutyCycle
    {
        get;
        set
        {
            field = value is >= 0 and <= 1
                ? value
                : throw new ArgumentOutOfRangeException(nameof(DutyCycle), "It is not 0 to 1.");
            Drive(_isStarted);
        }
    }

    /// <summary>A stopped channel on the pin. On an ESP32 it is null unless the pin has been assigned a PWM function.</summary>
    public static PwmChannel? CreateFromPin(int pin, int frequency = 400, double dutyCyclePercentage = 0.5) =>
        Board.Current is var board && board.Kind.HasPin(pin) && (!board.Kind.IsEsp32 || board.Pins.PwmMap.Contains(pin))
            ? new PwmChannel(pin) { Frequency = frequency, DutyCycle = dutyCyclePercentage }
            : null;

    /// <summary>Starts the pulses.</summary>
    public void Start() => Drive(true);

    /// <summary>Stops them, and leaves the pin low.</summary>
    public void Stop() => Drive(false);

    /// <summary>Gives the pin up.</summary>
    public void Dispose()
    {
        _disposed = true;
        _pins.SetDuty(_pin, null);
    }

    private void Drive(bool started)
    {
        ObjectDisposedException.ThrowIf(_disposed, this);
        _isStarted = started;
        _pins.SetDuty(_pin, started ? DutyCycle : 0);
    }
}
