namespace NfDisplayDrivers.Runner;

/// <summary>What linked code calls to tell the <see cref="HeapMeter"/> of its calls, its variables and its new objects.</summary>
internal static class HeapProbes
{
    public static CallFrame Enter(int bytes, int slots) =>
        (Fiber.Running is { } fiber ? fiber.Calls ??= new CallStack(fiber.Machine.Heap) : new CallStack(null)).Push(bytes, slots);

    public static void Leave(CallFrame frame) => frame.Stack.MoveTo(frame.Caller!);

    /// <summary>An exception has ended the calls above this one, and emptied its evaluation stack.</summary>
    public static void Unwind(CallFrame frame, int variables)
    {
        frame.Stack.MoveTo(frame);
        Array.Clear(frame.Slots, variables, frame.Used - variables);
    }

    public static void Keep(object? item, CallFrame frame, int slot) => frame.Slots[slot] = item;

    /// <summary>The program needs all that is alive now, and so many bytes more inside the framework.</summary>
    public static void Need(CallFrame frame, int bytes) => frame.Stack.Heap?.Need(frame, bytes);

    /// <summary>An object is new, or has come out of the framework and may be.</summary>
    public static void Made(object? item, CallFrame frame) => frame.Stack.Heap?.Made(frame, item);

    public static void Literal(string text, CallFrame frame) => frame.Stack.Heap?.Literal(text);

    /// <summary>One of the framework's objects may have taken more heap for itself.</summary>
    public static void Grew(CallFrame frame) => frame.Stack.Heap?.Grew(frame);

    /// <summary>A span cannot be boxed, so its array is kept in its place.</summary>
    public static object? ArrayOf(SpanByte span) => span.Native.Array;
}
