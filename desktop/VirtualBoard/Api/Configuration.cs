using System.Diagnostics.CodeAnalysis;
using NfDisplayDrivers.Simulator;

namespace nanoFramework.Hardware.Esp32;

/// <summary>Routes an ESP32's peripherals to its pins.</summary>
public class Configuration
{
    /// <summary>Assigns a pin to a signal. Call it before the bus's first device, or the PWM channel, is opened.</summary>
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

        // The second byte counts the devices of a kind from 1, and the first a device's signals from 0.
        int device = ((int)function >> 8) & 0xFF;
        if (function is >= DeviceFunction.PWM1 and <= DeviceFunction.PWM16)
        {
            return ref board.Pins.PwmMap[device - 1];
        }

        var bus = (Esp32SpiBus)board.Bus(device);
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

    /// <summary>PWM channel 1.</summary>
    PWM1 = 0x40100,

    /// <summary>PWM channel 2.</summary>
    PWM2 = 0x40200,

    /// <summary>PWM channel 3.</summary>
    PWM3 = 0x40300,

    /// <summary>PWM channel 4.</summary>
    PWM4 = 0x40400,

    /// <summary>PWM channel 5.</summary>
    PWM5 = 0x40500,

    /// <summary>PWM channel 6.</summary>
    PWM6 = 0x40600,

    /// <summary>PWM channel 7.</summary>
    PWM7 = 0x40700,

    /// <summary>PWM channel 8.</summary>
    PWM8 = 0x40800,

    /// <summary>PWM channel 9.</summary>
    PWM9 = 0x40900,

    /// <summary>PWM channel 10.</summary>
    PWM10 = 0x40A00,

    /// <summary>PWM channel 11.</summary>
    PWM11 = 0x40B00,

    /// <summary>PWM channel 12.</summary>
    PWM12 = 0x40C00,

    /// <summary>PWM channel 13.</summary>
    PWM13 = 0x40D00,

    /// <summary>PWM channel 14.</summary>
    PWM14 = 0x40E00,

    /// <summary>PWM channel 15.</summary>
    PWM15 = 0x40F00,

    /// <summary>PWM channel 16.</summary>
    PWM16 = 0x41000,
}
