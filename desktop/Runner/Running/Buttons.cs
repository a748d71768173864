using System.Device.Gpio;

namespace NfDisplayDrivers.Runner;

/// <summary>
/// A button on every input pin. Pressing one gives the pin the opposite of its resting level, which is high unless the pin has
/// a pull-down: a button on a plain input nearly always has a pull-up on the circuit board.
/// </summary>
internal sealed class Buttons
{
    private readonly Machine _machine;
    private readonly HashSet<int> _pressed = [];
    private readonly HashSet<int> _pulledLow = [];
    private readonly HashSet<int> _reportedPressed = [];
    private readonly Dictionary<int, int> _changes = [];
    private readonly HashSet<int> _noticed = [];
    private readonly HashSet<int> _everPressed = [];

    public Buttons(Machine machine)
    {
        _machine = machine;
        machine.Board.Pins.Outside = (pin, pull) => (pull ?? true) != IsPressed(pin);
        machine.Touch.InterruptWatcher = (pin, isLow) => Change(_pulledLow, pin, isLow);
    }

    /// <summary>The pins that the program reads or is woken by, but for those that a display drives.</summary>
    public IEnumerable<int> Pins => Inputs.Select(pin => pin.PinNumber)
        .Concat(_machine.DeepSleep.Triggers.Values.SelectMany(trigger => trigger.Pins))
        .Except(_machine.Screens.All.Select(screen => screen.Wiring.Signal)).Order();

    /// <summary>The pins that have changed, though never while the program had them as inputs.</summary>
    public IEnumerable<int> Unnoticed => _everPressed.Except(_noticed).Order();

    private IEnumerable<GpioPin> Inputs => _machine.Board.Pins.Listed.Where(pin => pin.IsInput);

    /// <summary>Whether its button is down. A touch chip's interrupt counts as one.</summary>
    public bool IsPressed(int pin) => _pressed.Contains(pin) || _pulledLow.Contains(pin);

    public void Set(int number, bool pressed)
    {
        if (pressed != _pressed.Contains(number))
        {
            _everPressed.Add(number);
            _noticed.UnionWith(Pins.Where(pin => pin == number));
            Change(_pressed, number, pressed);
        }
    }

    private void Change(HashSet<int> cause, int number, bool pressed)
    {
        bool wasPressed = IsPressed(number);
        _ = pressed ? cause.Add(number) : cause.Remove(number);
        if (IsPressed(number) == wasPressed)
        {
            return;
        }

        int change = _changes[number] = _changes.GetValueOrDefault(number) + 1;
        _machine.DeepSleep.FollowButtons();
        GpioPin? pin = Inputs.FirstOrDefault(input => input.PinNumber == number);
        if (pin?.DebounceTimeout > TimeSpan.Zero)
        {
            _machine.Scheduler.At(_machine.Board.Clock.Now + pin.DebounceTimeout, ReportIfSteady);
        }
        else
        {
            ReportIfSteady();
        }

        void ReportIfSteady()
        {
            if (change == _changes[number] && (pressed ? _reportedPressed.Add(number) : _reportedPressed.Remove(number))
                && pin is { HasListeners: true })
            {
                bool high = cause == _pulledLow ? !pressed : pressed != (_machine.Board.Pins.LevelOf(number) ?? true);
                _machine.Boot.PostPinEvent(() => pin.Raise(high ? PinEventTypes.Rising : PinEventTypes.Falling));
            }
        }
    }
}
