using nanoFramework.Hardware.Esp32;
using NfDisplayDrivers;

Configuration.SetPinFunction(18, DeviceFunction.SPI1_CLOCK);
Configuration.SetPinFunction(23, DeviceFunction.SPI1_MOSI);
Configuration.SetPinFunction(19, DeviceFunction.SPI1_MISO);
var wiring = new Wiring(Platform.Esp32, 1, 21) { ChipSelect = 5, Reset = 22 };
Apps.Clock.ClockScreen.Run(Display.Open(Panels.St7789_240x240(), wiring));
