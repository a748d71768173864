using System.Device.Gpio;

namespace NfDisplayDrivers.Simulator;

/// <summary>The board's pins: which are reserved, and their levels. A level of null means that the pin floats.</summary>
internal sealed class PinBank(Board board)
{
    /// <summary>Modelled, not measured: enough for a polling loop to end.</summary>
    public static readonly TimeSpan ReadTime = TimeSpan.FromMicroseconds(10);

    private readonly SortedSet<int> _held = [];
    private readonly SortedDictionary<int, double> _duties = [];
    private readonly bool?[] _levels = new bool?[256];

    /// <summary>Raised with the pin and its new level.</summary>
    public event Action<int, bool?>? Changed;

    /// <summary>Raised with the pin whenever a PWM channel sets it.</summary>
    public event Action<int>? DutyChanged;

    /// <summary>For each pin with a PWM channel, the share of the time for which it is high.</summary>
    public IReadOnlyDictionary<int, double> Duties => _duties;

    /// <summary>The pin that is assigned to each of an ESP32's PWM channels; -1 for none.</summary>
    public int[] PwmMap { get; } = [.. Enumerable.Repeat(-1, 16)];

    /// <summary>The pins assigned to an ESP32's other signals, which are only remembered.</summary>
    public Dictionary<int, int> OtherFunctions { get; } = [];

    /// <summary>Stands for what is wired to the inputs: gives the level of one from its number and its own pull.</summary>
    public Func<int, bool?, bool>? Outside { get; set; }

    /// <summary>The pins reserved as GPIO, as CS or by a bus.</summary>
    public IReadOnlySet<int> Held => _held;

    /// <summary>The static list of <see cref="GpioController"/>, which keeps a disposed pin until it is closed.</summary>
    public List<GpioPin> Listed { get; } = [];

    /// <summary>The pins that did not open. Each has left a <see cref="GpioPin"/> for the garbage collector.</summary>
    public List<int> Refused { get; } = [];

    /// <summary>The level that the board gives the pin.</summary>
    public bool? LevelOf(int pin) => (uint)pin < _levels.Length ? _levels[pin] : null;

    public bool IsFree(int pin) => board.Kind.HasPin(pin) && !_held.Contains(pin);

    public bool TryReserve(int pin) => IsFree(pin) && Stm32Image.Of(board.Kind) is { } image && pin > image.LastPin
        ? throw new FirmwareFaultException(
            $"Pin {pin} crashes the image {image.Name}, whose ports end at {(char)('A' + (image.LastPin / 16))}, "
            + $"with pin {image.LastPin}.")
        : IsFree(pin) && _held.Add(pin);

    public void Release(int pin) => _held.Remove(pin);

    /// <summary>The finalizer of a pin that did not open frees it and lets it float, whoever owns it.</summary>
    public void CollectGarbage()
    {
        foreach (int pin in Refused.Where(board.Kind.HasPin))
        {
            Set(pin, null);
            Release(pin);
        }

        Refused.Clear();
    }

    public void ReleaseAll(bool keepLevels)
    {
        Refused.Clear();
        Listed.ForEach(pin => pin.Abandon());
        Listed.Clear();
        _held.Clear();
        _duties.Clear();
        OtherFunctions.Clear();
        Array.Fill(PwmMap, -1);
        for (int pin = 0; pin < _levels.Length && !keepLevels; pin++)
        {
            Set(pin, null);
        }
    }

    public void Set(int pin, bool? level)
    {
        if (_levels[pin] == level)
        {
            return;
        }

        _levels[pin] = level;
        foreach (AttachedChip chip in board.Chips)
        {
            chip.Follow(this);
        }

        foreach (AttachedTouchChip chip in board.TouchChips)
        {
            chip.Follow(this);
        }

        Changed?.Invoke(pin, level);
    }

    public void SetDuty(int pin, double? duty)
    {
        _duties.Remove(pin);
        if (duty is not null)
        {
            _duties[pin] = duty.Value;
        }

        DutyChanged?.Invoke(pin);
    }

    /// <summary>Reads a chip's output if one is wired to the pin, else the pin's own level; a floating pin reads low.</summary>
    public bool Sample(int pin)
    {
        board.Clock.Advance(ReadTime);
        foreach (AttachedChip chip in board.Chips)
        {
            if (chip.ChipWires.Signal == pin)
            {
                return chip.Port.Chip.SignalLevel;
            }
        }

        foreach (AttachedTouchChip chip in board.TouchChips)
        {
            if (chip.Wires.Miso == pin && chip.Model.DataOut is { } level)
            {
                return level;
            }

            // PENIRQ has a pull-up, so a button can pull it down too.
            if (chip.Wires.Interrupt == pin)
            {
                return chip.Model.InterruptLevel && Outside?.Invoke(pin, true) != false;
            }
        }

        return Outside?.Invoke(pin, _levels[pin]) ?? _levels[pin] ?? false;
    }
}
