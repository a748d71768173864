using NfDisplayDrivers.Models;

namespace NfDisplayDrivers.Simulator;

/// <summary>A chip at the far end of its wires.</summary>
internal sealed class AttachedChip(ChipModel chip, ChipWires wiring)
{
    private bool _isHeldInReset;

    public ChipWires ChipWires => wiring;

    /// <summary>Without power the chip hears nothing, and forgets everything.</summary>
    public bool IsPowered { get; private set; } = true;

    public SerialPort Port { get; } = new(chip, threeWire: wiring.DataCommand < 0, chipSelectTiedLow: wiring.ChipSelect < 0);

    /// <summary>Passes the pins' levels on. A floating pin counts as high, as on a module with pull-ups.</summary>
    public void Follow(PinBank pins)
    {
        Port.DataCommandPin = pins.LevelOf(wiring.DataCommand) ?? true;
        Port.SetChipSelectPin(pins.LevelOf(wiring.ChipSelect) ?? true);
        Port.SetResetPin(!_isHeldInReset && (pins.LevelOf(wiring.Reset) ?? true));
    }

    /// <summary>For a reset line that is on no pin of the board.</summary>
    public void HoldInReset(bool held) => Port.SetResetPin(!(_isHeldInReset = held));

    public void SwitchPower(bool on)
    {
        if (on != IsPowered)
        {
            IsPowered = on;
            chip.PowerCycle();
        }
    }

    /// <summary>Whether the chip has power, and its wires are on the pins that the bus drives.</summary>
    public bool Hears(SpiBus bus) => IsPowered && wiring.Bus == bus.Id
        && (bus is not Esp32SpiBus { PinMap: [int mosi, _, int clock] }
            || ((wiring.Mosi < 0 || wiring.Mosi == mosi) && (wiring.Clock < 0 || wiring.Clock == clock)));

    /// <summary>Clocks a byte in and returns what the chip leaves on MISO.</summary>
    public byte Exchange(byte mosi)
    {
        byte reply = Port.Exchange(mosi, undriven: wiring.Replies == ReplyPath.SharedDataLine ? mosi : byte.MaxValue);
        return wiring.Replies == ReplyPath.None ? byte.MaxValue : reply;
    }
}
