using System.Device.Gpio;

namespace System.Device.Spi;

/// <summary>How to reach a device on an SPI bus.</summary>
/// <param name="busId">The bus, counted from 1.</param>
/// <param name="chipSelectLine">The CS pin; -1 for none.</param>
public sealed class SpiConnectionSettings(int busId, int chipSelectLine = -1)
{
    /// <summary>The bus, counted from 1.</summary>
    public int BusId { get; set; } = busId;

    /// <summary>The CS pin; -1 for none.</summary>
    public int ChipSelectLine { get; set; } = chipSelectLine;

    /// <summary>The clock's polarity and phase.</summary>
    public SpiMode Mode { get; set; }

    /// <summary>Ignored, as it is by the firmware.</summary>
    public int DataBitLength { get; set; } = 8;

    /// <summary>The clock to ask for, in hertz. The board's divider decides the real one.</summary>
    public int ClockFrequency { get; set; } = 500_000;

    /// <summary>The bit order.</summary>
    public DataFlow DataFlow { get; set; }

    /// <summary>The level of CS during a transfer.</summary>
    public PinValue ChipSelectLineActiveState { get; set; }

    /// <summary>Which data lines are used.</summary>
    public SpiBusConfiguration Configuration { get; set; }

    internal SpiConnectionSettings Copy() => (SpiConnectionSettings)MemberwiseClone();
}

/// <summary>The clock's polarity and phase.</summary>
public enum SpiMode
{
    /// <summary>Idle low, sampled on the rising edge.</summary>
    Mode0,

    /// <summary>Idle low, sampled on the falling edge.</summary>
    Mode1,

    /// <summary>Idle high, sampled on the falling edge.</summary>
    Mode2,

    /// <summary>Idle high, sampled on the rising edge.</summary>
    Mode3,
}

/// <summary>The bit order.</summary>
public enum DataFlow
{
    /// <summary>Most significant bit first.</summary>
    MsbFirst,

    /// <summary>Least significant bit first.</summary>
    LsbFirst,
}

/// <summary>Which data lines are used.</summary>
public enum SpiBusConfiguration
{
    /// <summary>MOSI and MISO together.</summary>
    FullDuplex,

    /// <summary>One direction at a time.</summary>
    HalfDuplex,

    /// <summary>One direction only; both firmwares refuse it.</summary>
    Simplex,
}
