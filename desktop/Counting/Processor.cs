namespace NfDisplayDrivers.Counting;

/// <summary>How quickly a kind of board runs the interpreter, as a range. docs/performance.md gives the method.</summary>
internal sealed record Processor(Pace Quick, Pace Slow)
{
    // Processor instructions for each byte of a copy: with a C library that moves words, and with one that moves bytes.
    private const double ByWords = 0.75;
    private const double ByBytes = 5;

    /// <summary>
    /// The published speeds of two firmware images are 7 and 21 ns for an instruction of the interpreter's. The loop of a copy
    /// stays in the cache, and so runs at the 240 MHz of the clock.
    /// </summary>
    public static Processor Esp32 { get; } = new(Esp32Pace(7, ByWords), Esp32Pace(21, ByBytes));

    public Pace Middle { get; } = new(
        (Quick.Instruction + Slow.Instruction) / 2, (Quick.Call + Slow.Call) / 2, (Quick.Object + Slow.Object) / 2,
        (Quick.CopiedByte + Slow.CopiedByte) / 2, (Quick.Transfer + Slow.Transfer) / 2);

    /// <summary>The stock images keep their heap in uncached SDRAM, where an instruction takes about 3 to 6 cycles.</summary>
    public static Processor Stm32(int megahertz) =>
        new(Stm32Pace(3_000.0 / megahertz, ByWords), Stm32Pace(6_000.0 / megahertz, ByBytes));

    // Counted on x86-64. Whole screens average 58 for an IL instruction, though the simplest take 47.
    private static Pace Esp32Pace(double nanoseconds, double perByte) =>
        new(58 * nanoseconds, 700 * nanoseconds, 900 * nanoseconds, perByte * 1_000 / 240, Transfer: 10_000);

    // Counted in Thumb-2, where the simplest take 40. A transfer's is what it takes beyond its own IL and calls.
    private static Pace Stm32Pace(double nanoseconds, double perByte) =>
        new(49 * nanoseconds, 415 * nanoseconds, 770 * nanoseconds, perByte * nanoseconds, 1_540 * nanoseconds);
}

/// <summary>The nanoseconds that each kind of work takes.</summary>
/// <param name="Instruction">An IL instruction.</param>
/// <param name="Call">A call, on top of its instruction.</param>
/// <param name="Object">A new object.</param>
/// <param name="CopiedByte">A byte that is copied or cleared natively, on top of the call.</param>
/// <param name="Transfer">Setting up a transfer, without its time on the wire.</param>
internal sealed record Pace(double Instruction, double Call, double Object, double CopiedByte, double Transfer)
{
    public long Nanoseconds(long instructions = 0, long calls = 0, long objects = 0, long copiedBytes = 0, long transfers = 0) =>
        (long)Math.Round(
            (Instruction * instructions) + (Call * calls) + (Object * objects) + (CopiedByte * copiedBytes)
            + (Transfer * transfers));
}
