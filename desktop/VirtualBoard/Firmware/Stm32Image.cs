namespace NfDisplayDrivers.Simulator;

/// <summary>What a stock STM32 image fixes when it is built: its ports, and each peripheral's DMA streams (mcuconf.h).</summary>
/// <param name="Name">The image.</param>
/// <param name="LastPin">The last of its last port. The firmware takes higher numbers without a check.</param>
/// <param name="Peripherals">Its SPI buses, and those others that have pins and a stream of theirs.</param>
internal sealed record Stm32Image(string Name, int LastPin, params Stm32Image.Peripheral[] Peripherals)
{
    public const string Spi = "System.Device.Spi";

    private const string Adc = "System.Device.Adc";
    private const string Ports = "System.IO.Ports";

    public static Stm32Image F429 { get; } = new(
        "ST_STM32F429I_DISCOVERY",
        LastPin: 143,
        new("SPI bus 4", Spi, "DMA2 stream 0", "DMA2 stream 1"),
        new("SPI bus 5", Spi, "DMA2 stream 3", "DMA2 stream 4"),
        new("ADC1", Adc, "DMA2 stream 4"),
        new("ADC3", Adc, "DMA2 stream 1"));

    public static Stm32Image F769 { get; } = new(
        "ST_STM32F769I_DISCOVERY",
        LastPin: 175,
        new("SPI bus 2", Spi, "DMA1 stream 1", "DMA1 stream 6"),
        new("SPI bus 5", Spi, "DMA2 stream 3", "DMA2 stream 4"),
        new("I2C bus 1", "System.Device.I2c", "DMA1 stream 0", "DMA1 stream 6"),
        new("ADC1", Adc, "DMA2 stream 4"),
        new("the second DAC channel", "System.Device.Dac", "DMA1 stream 6"),
        new("COM7", Ports, "DMA1 stream 3", "DMA1 stream 1"),
        new("COM8", Ports, "DMA1 stream 6", "DMA1 stream 0"));

    /// <summary>Null for an ESP32. An STM32 of no named kind counts as an F769.</summary>
    public static Stm32Image? Of(BoardKind kind) =>
        kind.IsEsp32 ? null : kind == BoardKind.Stm32F4 || kind == BoardKind.StockStm32F429 ? F429 : F769;

    /// <summary>The peripherals that cannot be in use beside one, each with the reason in words.</summary>
    public IEnumerable<(Peripheral Rival, string Reason)> RivalsOf(string name) =>
        from own in Peripherals
        where own.Name == name
        from other in Peripherals
        where other != own
        from stream in own.Streams.Intersect(other.Streams)
        select (other, $"{name} and {other.Name} both take {stream} in the image {Name}, which crashes when both are in use");

    /// <summary>Something that moves its data by DMA.</summary>
    /// <param name="Name">What messages call it.</param>
    /// <param name="Package">The assembly through which a program reaches it.</param>
    /// <param name="Streams">What it holds while it is in use.</param>
    internal sealed record Peripheral(string Name, string Package, params string[] Streams);
}
