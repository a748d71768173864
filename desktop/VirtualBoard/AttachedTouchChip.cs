using System.Device.Spi;
using NfDisplayDrivers.Models;

namespace NfDisplayDrivers.Simulator;

/// <summary>Which of the board's pins a touch chip is wired to.</summary>
/// <param name="ChipSelect">Its CS.</param>
/// <param name="Interrupt">Its PENIRQ; -1 for no wire.</param>
/// <param name="Clock">Its DCLK; -1 if the chip is on whichever bus is used while it is selected.</param>
/// <param name="Mosi">Its DIN, if the clock's pin is given.</param>
/// <param name="Miso">Its DOUT, likewise.</param>
internal sealed record TouchWires(int ChipSelect, int Interrupt = -1, int Clock = -1, int Mosi = -1, int Miso = -1);

/// <summary>An XPT2046 at the far end of its wires, which a bus may drive, or a program pin by pin.</summary>
internal sealed class AttachedTouchChip(Xpt2046Model chip, TouchWires wires)
{
    private bool _clockLevel;

    /// <summary>Raised after the chip has heard something, which may have changed its interrupt pin or broken a rule.</summary>
    public event Action? Heard;

    public Xpt2046Model Model => chip;

    public TouchWires Wires => wires;

    /// <summary>Passes the pins' levels on. CS has a pull-up.</summary>
    public void Follow(PinBank pins)
    {
        bool wasSelected = chip.IsSelected, clockLevel = pins.LevelOf(wires.Clock) ?? false;
        chip.SetChipSelectPin(pins.LevelOf(wires.ChipSelect) ?? true);
        if (clockLevel && !_clockLevel)
        {
            (chip.ClockHz, chip.Mode) = (0, 0);
            chip.RaiseClock(pins.LevelOf(wires.Mosi) ?? false);
        }
        else if (_clockLevel && !clockLevel)
        {
            chip.LowerClock();
        }

        _clockLevel = clockLevel;
        if (wasSelected || chip.IsSelected)
        {
            Heard?.Invoke();
        }
    }

    /// <summary>Clocks a byte along a bus, and returns what the chip leaves on that bus's MISO.</summary>
    public byte Exchange(SpiBus bus, byte value, int clockHz, SpiMode mode)
    {
        if (!chip.IsSelected)
        {
            return byte.MaxValue;
        }

        int[] pins = wires.Clock >= 0 && bus is Esp32SpiBus routed ? routed.PinMap : [wires.Mosi, wires.Miso, wires.Clock];
        if (pins[2] != wires.Clock)
        {
            return byte.MaxValue;
        }

        (chip.ClockHz, chip.Mode) = (clockHz, (int)mode);
        byte reply = chip.Exchange(pins[0] == wires.Mosi ? value : default);
        Heard?.Invoke();
        return pins[1] == wires.Miso ? reply : byte.MaxValue;
    }
}
