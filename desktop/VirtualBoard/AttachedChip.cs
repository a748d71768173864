using NfDisplayDrivers.Models;

namespace NfDisplayDrivers.Simulator;

/// <summary>A chip at the far end of its wires.</summary>
internal sealed class AttachedChip(ChipModel chip, ChipWires wiring)
{
    public ChipWires ChipWires => wiring;

    public SerialPort Port { get; } = new(chip, threeWire: wiring.DataCommand < 0, chipSelectTiedLow: wiring.ChipSelect < 0);

    /// <summary>Passes the pins' levels on. A floating pin counts as high, as on a module with pull-ups.</summary>
    public void Follow(PinBank pins)
    {
        Port.DataCommandPin = pins.LevelOf(wiring.DataCommand) ?? true;
        Port.SetChipSelectPin(pins.LevelOf(wiring.ChipSelect) ?? true);
        Port.SetResetPin(pins.LevelOf(wiring.Reset) ?? true);
    }

    /// <summary>Clocks a byte in and returns what the chip leaves on MISO.</summary>
    public byte Exchange(byte mosi)
    {
        byte reply = Port.Exchange(mosi, undriven: wiring.Replies == ReplyPath.SharedDataLine ? mosi : byte.MaxValue);
        return wiring.Replies == ReplyPath.None ? byte.MaxValue : reply;
    }
}
