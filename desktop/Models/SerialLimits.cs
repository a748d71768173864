namespace NfDisplayDrivers.Models;

/// <summary>What a chip asks of its serial port. All of them sample on the rising edge, so SPI modes 0 and 3 fit.</summary>
/// <param name="WriteHz">The fastest write clock.</param>
/// <param name="ReadHz">The fastest read clock; 0 if the chip cannot be read.</param>
/// <param name="AllowsChipSelectTiedLow">Whether the datasheet lets a module do without a CS pin.</param>
/// <param name="Section">Where the datasheet gives the timing.</param>
internal sealed record SerialLimits(int WriteHz, int ReadHz, bool AllowsChipSelectTiedLow, string Section)
{
    /// <summary>The fastest write clock that working drivers and boards use, if that is above the rating.</summary>
    public int ProvenWriteHz { get; init; }
}
