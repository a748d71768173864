using System.Runtime.CompilerServices;

namespace NfDisplayDrivers.Runner;

/// <summary>
/// What linked code calls at the start of each block. It counts the block, lets its modelled time pass, and is where a thread
/// is paused. The runner's own calls into a program, to read a property, are not counted.
/// </summary>
internal static class Meter
{
    private const string SendsBytes = "which sends bytes as exact commands and byte transfers do";

    public static void Add(string method, int instructions, int calls, int objects)
    {
        if (Fiber.Running is not { } fiber)
        {
            return;
        }

        while (fiber.Machine.Scheduler.IsDue)
        {
            fiber.HandBack();
        }

        fiber.Work.Add(method, instructions, calls, objects);
        if (fiber.Account is { } place)
        {
            fiber.Work.Blame(place, instructions);
            if (objects > 0)
            {
                fiber.Work.Allocate((place, CauseOf(method, fiber.Doing)), objects);
            }
        }

        fiber.Machine.Board.Clock.AdvanceNanoseconds(fiber.Machine.Pace.Nanoseconds(instructions, calls, objects));
    }

    public static void Copied(Array array, int elements)
    {
        if (Fiber.Running is { } fiber)
        {
            long bytes = CopyCounter.BytesOf(array, elements);
            fiber.Work.CopiedBytes += bytes;
            fiber.Machine.Board.Clock.AdvanceNanoseconds(fiber.Machine.Pace.Nanoseconds(copiedBytes: bytes));
        }
    }

    public static void Unpriced(string method) => Fiber.Running?.Work.Unpriced.Add(method);

    public static void At(string place, string doing)
    {
        if (Fiber.Running is { IsHalted: false } fiber)
        {
            (fiber.Place, fiber.Doing) = (place, doing);
            if (!RuntimeHelpers.TryEnsureSufficientExecutionStack())
            {
                fiber.Machine.Stop("calls are nested thousands deep, which would use up a board's memory");
            }
        }
    }

    public static string? Place() => Fiber.Running?.Place;

    public static string? Doing() => Fiber.Running?.Doing;

    /// <summary>After a method of the user's: what its caller does next is for the line that was running before it.</summary>
    public static void Return(string? place, string? doing)
    {
        if (place is not null && Fiber.Running is { IsHalted: false } fiber)
        {
            (fiber.Place, fiber.Doing) = (place, doing!);
        }
    }

    // Nothing in the user's line shows why drawing allocates when the library has to send bytes.
    private static string CauseOf(string method, string doing) =>
        method.StartsWith("SpiDevice.", StringComparison.Ordinal) && !doing.Contains("SpiDevice.", StringComparison.Ordinal)
            ? $"{doing}, {SendsBytes}"
            : doing;
}
