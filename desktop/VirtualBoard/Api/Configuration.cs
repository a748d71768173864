using System.Diagnostics.CodeAnalysis;
using NfDisplayDrivers.Simulator;

namespace nanoFramework.Hardware.Esp32;

/// <summary>Routes an ESP32's peripherals to its pins.</summary>
public class Configuration
{
    /// <summary>Assigns a pin to a signal of an SPI bus. Call it before the bus's first device is opened.</summary>
    public static void SetPinFunction(int pin, DeviceFunction value)
    {
        ref int assigned = ref PinOf(value);
        bool isOutput = value is not (DeviceFunction.SPI1_MISO or DeviceFunction.SPI2_MISO);
        if (isOutput && !(Board.Current.Kind.HasPin(pin) && Board.Current.Kind.CanDrive(pin)))
        {
            throw new ArgumentException($"Pin {pin} cannot drive {value}.", nameof(pin));
        }

        assigned = pin;
    }

    /// <summary>The pin assigned to a signal; -1 for none.</summary>
    public static int GetFunctionPin(DeviceFunction function) => PinOf(function);

    private static ref int PinOf(DeviceFunction function)
    {
        Board board = Board.Current;
        if (!board.Kind.IsEsp32)
        {
            throw new FirmwareFaultException($"nanoFramework.Hardware.Esp32 does not load on {board.Kind.Name}.");
        }

        var bus = (Esp32SpiBus)board.Bus(((int)function >> 8) & 0xFF);
        return ref bus.PinMap[(int)function & 0xFF];
    }
}

/// <summary>A signal that can be routed to a pin.</summary>
[SuppressMessage("Naming", "CA1707", Justification = "These are nanoFramework's names.")]
public enum DeviceFunction
{
    /// <summary>Bus 1's data out.</summary>
    SPI1_MOSI = 0x10100,

    /// <summary>Bus 1's data in.</summary>
    SPI1_MISO,

    /// <summary>Bus 1's clock.</summary>
    SPI1_CLOCK,

    /// <summary>Bus 2's data out.</summary>
    SPI2_MOSI = 0x10200,

    /// <summary>Bus 2's data in.</summary>
    SPI2_MISO,

    /// <summary>Bus 2's clock.</summary>
    SPI2_CLOCK,
}
