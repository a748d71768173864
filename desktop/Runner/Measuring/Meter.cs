using System.Runtime.CompilerServices;

namespace NfDisplayDrivers.Runner;

/// <summary>
/// What linked code calls at the start of each block. It counts the block, lets its modelled time pass, and is where a thread
/// is paused. The runner's own calls into a program, to read a property, are not counted.
/// </summary>
internal static class Meter
{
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
        if (objects > 0 && fiber.Place is { } place)
        {
            fiber.Work.Allocate((place, fiber.Doing), objects);
        }

        fiber.Machine.Board.Clock.AdvanceNanoseconds(ModelledTime.Interpreting(instructions, calls, objects));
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
}
