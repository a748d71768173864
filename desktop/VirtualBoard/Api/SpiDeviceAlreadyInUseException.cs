namespace System.Device.Spi;

/// <summary>The bus already has a device with this CS pin, or the firmware does not support the configuration.</summary>
public class SpiDeviceAlreadyInUseException : Exception;
