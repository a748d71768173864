namespace System.Device.I2c;

/// <summary>The clock of an I2C bus.</summary>
public enum I2cBusSpeed
{
    /// <summary>100 kHz.</summary>
    StandardMode,

    /// <summary>400 kHz.</summary>
    FastMode,

    /// <summary>1 MHz.</summary>
    FastModePlus,
}

/// <summary>Where an I2C device is.</summary>
public sealed class I2cConnectionSettings(int busId, int deviceAddress, I2cBusSpeed busSpeed)
{
    /// <summary>For <see cref="I2cBusSpeed.FastMode"/>.</summary>
    public I2cConnectionSettings(int busId, int deviceAddress)
        : this(busId, deviceAddress, I2cBusSpeed.FastMode)
    {
    }

    /// <summary>The bus's number, counted from 1.</summary>
    public int BusId => busId;

    /// <summary>The chip's address.</summary>
    public int DeviceAddress => deviceAddress;

    /// <summary>The clock.</summary>
    public I2cBusSpeed BusSpeed => busSpeed;
}
