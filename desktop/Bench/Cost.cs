namespace NfDisplayDrivers.Bench;

/// <summary>What some drawing took.</summary>
/// <param name="Instructions">IL instructions, the driver's and the framework's.</param>
/// <param name="Calls">Calls of any kind, those of native methods included.</param>
/// <param name="Objects">Heap objects, by nanoCLR's rules.</param>
/// <param name="Transfers">Calls to the SPI device.</param>
/// <param name="Commands">Commands other than the ST7789's padding, 00h.</param>
/// <param name="WireBytes">Everything that was clocked out.</param>
/// <param name="Pixels">Pixels that the chip stored.</param>
/// <param name="WireTime">How long the clock ran, without the gaps between transfers.</param>
/// <param name="Profile">The methods that took the most instructions.</param>
internal sealed record Cost(
    long Instructions, long Calls, long Objects, long Transfers, long Commands, long WireBytes, long Pixels,
    TimeSpan WireTime, string Profile)
{
    /// <summary>What was copied or cleared natively.</summary>
    public long CopiedBytes { get; init; }

    public ModelledTime Time => ModelledTime.Of(Processor.Esp32, Instructions, Calls, Objects, CopiedBytes, Transfers, WireTime);

    /// <summary>Counts some work. It has to be called through <see cref="Counted.Run"/>.</summary>
    public static Cost Of(Simulation simulation, Action work)
    {
        if (!Counted.IsActive)
        {
            throw new InvalidOperationException("This copy of the library is not instrumented.");
        }

        long commands = 0;
        long pixels = simulation.Model.PixelsWritten;
        simulation.Board.ResetCounters();
        simulation.Port.Received += CountCommand;
        var tally = Tally.Of(work);
        simulation.Port.Received -= CountCommand;
        Counters wire = simulation.Board.Counters;
        pixels = simulation.Model.PixelsWritten - pixels;
        if (simulation.Violations is [Finding broken, ..])
        {
            throw new InvalidOperationException($"The work that was counted broke a rule: {broken}");
        }

        return new Cost(
            tally.Instructions, tally.Calls, tally.Objects, wire.Transfers, commands, wire.WireBytes, pixels, wire.WireTime,
            tally.Profile)
        {
            CopiedBytes = tally.CopiedBytes,
        };

        void CountCommand(SerialEvent received) =>
            commands += received is { Kind: SerialEventKind.Command, Value: not 0 } ? 1 : 0;
    }
}
