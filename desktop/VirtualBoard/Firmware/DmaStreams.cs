namespace NfDisplayDrivers.Simulator;

/// <summary>
/// Which of an STM32's peripherals hold their DMA streams. ChibiOS gives the second to ask for a stream a null pointer, and the
/// stock images write through it.
/// </summary>
internal sealed class DmaStreams(Stm32Image? image)
{
    // With an entry for each open device.
    private readonly List<string> _holders = [];
    private readonly SortedSet<string> _used = [];

    public void Take(string peripheral)
    {
        if (Rivals(peripheral).FirstOrDefault(pair => _holders.Contains(pair.Rival.Name)).Reason is { } reason)
        {
            throw new FirmwareFaultException($"{reason}. Put the display on the other SPI bus.");
        }

        _holders.Add(peripheral);
        _used.Add(peripheral);
    }

    public void Release(string peripheral) => _holders.Remove(peripheral);

    public void ReleaseAll() => _holders.Clear();

    /// <summary>What would clash with the SPI buses used so far, among the packages that a program has.</summary>
    public IEnumerable<string> RisksWith(Func<string, bool> hasPackage) => _used.SelectMany(Rivals)
        .Where(pair => pair.Rival.Package != Stm32Image.Spi && !_used.Contains(pair.Rival.Name) && hasPackage(pair.Rival.Package))
        .Select(pair => $"the project has {pair.Rival.Package}, and {pair.Reason}");

    private IEnumerable<(Stm32Image.Peripheral Rival, string Reason)> Rivals(string name) => image?.RivalsOf(name) ?? [];
}
