// The part of nanoFramework.Hardware.Esp32 1.6.40 that the virtual board has. Signatures only; never shipped.
namespace nanoFramework.Hardware.Esp32
{
    public enum DeviceFunction
    {
        SPI1_MOSI = 0x10100,
        SPI1_MISO,
        SPI1_CLOCK,
        SPI2_MOSI = 0x10200,
        SPI2_MISO,
        SPI2_CLOCK,
    }

    public class Configuration
    {
        public static extern void SetPinFunction(int pin, DeviceFunction value);
        public static extern int GetFunctionPin(DeviceFunction function);
    }
}
