using System.Device.Gpio;
using System.Device.Spi;
using System.Runtime.CompilerServices;
using NfDisplayDrivers.Models;

namespace NfDisplayDrivers.Simulator;

/// <summary>
/// A board's touch screen, which lies on its first display. An XPT2046 is wired to it where a known board has one, where the
/// user says, and on any SPI device that is spoken to like one.
/// </summary>
internal sealed class TouchGlass
{
    private static readonly ConditionalWeakTable<Board, TouchGlass> ByBoard = [];

    private readonly Board _board;
    private readonly HashSet<AttachedTouchChip> _guessed = [];
    private readonly HashSet<Finding> _passedOn = [];
    private readonly HashSet<int> _reportedLow = [];

    private TouchGlass(Board board)
    {
        _board = board;
        Finger = new VirtualFinger(this, board.Clock);
        board.OtherDeviceAsked += WireIfAskedForTouch;
        board.Slept += Follow;
    }

    /// <summary>
    /// Told each interrupt pin and whether it is low, whenever that may have changed. Without it there is no thread for pin
    /// events, so they are raised at once, and only for what the finger does.
    /// </summary>
    public Action<int, bool>? InterruptWatcher { get; set; }

    /// <summary>The sheets, if they are not those of the board.</summary>
    public TouchPlates? Plates { get; set; }

    public VirtualFinger Finger { get; }

    /// <summary>The module under the glass; null until there is one.</summary>
    public Simulation? Module { get; private set; }

    public bool HasChip => _board.TouchChips.Count > 0;

    /// <summary>Whether a chip has been asked where the finger is.</summary>
    public bool WasRead => _board.TouchChips.Exists(chip => chip.Model.ChannelsRead.Count > 1);

    /// <summary>The pins on which the program listens to a chip that it has spoken to.</summary>
    public IEnumerable<int> OutputsInUse => _board.TouchChips.Where(chip => chip.Model.ChannelsRead.Count > 0)
        .SelectMany(chip => new[] { chip.Wires.Interrupt, chip.Wires.Miso });

    public static TouchGlass Of(Board board) => ByBoard.GetValue(board, each => new TouchGlass(each));

    public void AddModule(Simulation module)
    {
        Module ??= module;
        if (Module == module && TouchModules.Beside(module.Model.Glass, module.Wiring, _board) is var (wires, plates))
        {
            Wire(wires, plates);
        }
    }

    /// <summary>Wires a chip by its pins. One that is there with those pins already stays, as on a known board.</summary>
    public void AddChip(int chipSelect, int interrupt)
    {
        if (!_board.Kind.HasPin(chipSelect) || !_board.Kind.CanDrive(chipSelect))
        {
            throw new ArgumentException($"The {_board.Kind} cannot drive pin {chipSelect} as a touch chip's CS.");
        }

        if (interrupt != Wiring.NoPin && (interrupt == chipSelect || !_board.Kind.HasPin(interrupt)))
        {
            throw new ArgumentException($"The {_board.Kind} cannot have a touch chip's interrupt on pin {interrupt}.");
        }

        if (ChipOn(chipSelect) is not { } present || (interrupt != Wiring.NoPin && interrupt != present.Wires.Interrupt))
        {
            Wire(new TouchWires(chipSelect, interrupt), TouchModules.UsualPlates);
        }
    }

    /// <summary>Takes up what has happened to the finger.</summary>
    public void Follow()
    {
        _ = Finger.Feel();
        foreach (AttachedTouchChip chip in _board.TouchChips.ToArray())
        {
            TouchConverter converter = chip.Model.Converter;
            (converter.Noise, converter.Settling, converter.Plates) = (Finger.Noise, Finger.Settling, Plates ?? converter.Plates);
            FollowChip(chip);
            (int pin, bool isLow) = (chip.Wires.Interrupt, !chip.Model.InterruptLevel);
            if (InterruptWatcher is null && (isLow ? _reportedLow.Add(pin) : _reportedLow.Remove(pin)))
            {
                _board.Pins.Listed.FindLast(each => each.PinNumber == pin)
                    ?.Raise(isLow ? PinEventTypes.Falling : PinEventTypes.Rising);
            }
        }
    }

    private void FollowChip(AttachedTouchChip chip)
    {
        // One byte may only look like a control byte, and another chip is not held to this one's rules.
        if (Module is not null && (!_guessed.Contains(chip) || chip.Model.ChannelsRead.Count > 1))
        {
            chip.Model.Violations.Where(_passedOn.Add).ToList().ForEach(Module.Model.AddViolation);
            chip.Model.Cautions.Where(_passedOn.Add).ToList().ForEach(Module.Model.AddCaution);
        }

        if (chip.Wires.Interrupt >= 0)
        {
            InterruptWatcher?.Invoke(chip.Wires.Interrupt, !chip.Model.InterruptLevel);
        }
    }

    private AttachedTouchChip? ChipOn(int chipSelect) => _board.TouchChips.Find(chip => chip.Wires.ChipSelect == chipSelect);

    private void WireIfAskedForTouch(SpiConnectionSettings device, Transfer transfer)
    {
        // Either of the first two bytes: a word may go out in either order.
        byte[] first = transfer.Write.Memory[..Math.Min(2, transfer.Write.Memory.Length)].ToArray();
        if (device.ChipSelectLine >= 0 && ChipOn(device.ChipSelectLine) is null
            && Array.Exists(first, value => new ControlByte(value) is { HasStartBit: true, ReadsPlates: true }))
        {
            _guessed.Add(Wire(new TouchWires(device.ChipSelectLine), TouchModules.UsualPlates));
        }
    }

    private AttachedTouchChip Wire(TouchWires wires, TouchPlates plates)
    {
        AttachedTouchChip chip = new(new Xpt2046Model(new TouchConverter(plates, Finger.Feel), _board.Clock), wires);
        _board.TouchChips.RemoveAll(other => other.Wires.ChipSelect == wires.ChipSelect);
        _board.TouchChips.Add(chip);
        chip.Follow(_board.Pins);
        chip.Heard += () => FollowChip(chip);
        Follow();
        return chip;
    }
}
