using System.Diagnostics.CodeAnalysis;
using System.Runtime.InteropServices;
using NfDisplayDrivers.Simulator;

namespace nanoFramework.Hardware.Esp32;

/// <summary>Routes an ESP32's peripherals to its pins.</summary>
public class Configuration
{
    /// <summary>Assigns a pin to a signal. Call it before the bus's first device, or the PWM channel, is opened.</summary>
    public static void SetPinFunction(int pin, DeviceFunction value)
    {
        ref int assigned = ref PinOf(value);
        bool isOutput = value is not (DeviceFunction.SPI1_MISO or DeviceFunction.SPI2_MISO
            or DeviceFunction.COM1_RX or DeviceFunction.COM2_RX or DeviceFunction.COM3_RX
            or DeviceFunction.COM1_CTS or DeviceFunction.COM2_CTS or DeviceFunction.COM3_CTS);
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

        if (function >= DeviceFunction.I2C1_DATA)
        {
            board.Pins.OtherFunctions.TryAdd((int)function, -1);
            return ref CollectionsMarshal.GetValueRefOrNullRef(board.Pins.OtherFunctions, (int)function);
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

    /// <summary>I2C bus 1's data.</summary>
    I2C1_DATA = 0x20100,

    /// <summary>I2C bus 1's clock.</summary>
    I2C1_CLOCK,

    /// <summary>I2C bus 2's data.</summary>
    I2C2_DATA = 0x20200,

    /// <summary>I2C bus 2's clock.</summary>
    I2C2_CLOCK,

    /// <summary>Serial port 1's TX.</summary>
    COM1_TX = 0x30100,

    /// <summary>Serial port 1's RX.</summary>
    COM1_RX,

    /// <summary>Serial port 1's RTS.</summary>
    COM1_RTS,

    /// <summary>Serial port 1's CTS.</summary>
    COM1_CTS,

    /// <summary>Serial port 2's TX.</summary>
    COM2_TX = 0x30200,

    /// <summary>Serial port 2's RX.</summary>
    COM2_RX,

    /// <summary>Serial port 2's RTS.</summary>
    COM2_RTS,

    /// <summary>Serial port 2's CTS.</summary>
    COM2_CTS,

    /// <summary>Serial port 3's TX.</summary>
    COM3_TX = 0x30300,

    /// <summary>Serial port 3's RX.</summary>
    COM3_RX,

    /// <summary>Serial port 3's RTS.</summary>
    COM3_RTS,

    /// <summary>Serial port 3's CTS.</summary>
    COM3_CTS,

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
