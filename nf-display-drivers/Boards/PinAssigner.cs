namespace NfDisplayDrivers
{
    /// <summary>
    /// Routes a signal of an ESP32's SPI bus to a pin. Pass
    /// <c>(pin, function) => Configuration.SetPinFunction(pin, (DeviceFunction)function)</c>.
    /// </summary>
    /// <param name="pin">The GPIO number.</param>
    /// <param name="function">A value of nanoFramework.Hardware.Esp32's <c>DeviceFunction</c>.</param>
    public delegate void PinAssigner(int pin, int function);
}
