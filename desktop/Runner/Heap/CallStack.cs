namespace NfDisplayDrivers.Runner;

/// <summary>
/// One thread's calls. A board keeps them in the heap, and their variables keep objects alive. The PC's own stack cannot be
/// read, so linked code keeps this copy of it.
/// </summary>
internal sealed class CallStack
{
    private readonly CallFrame _bottom;

    /// <param name="heap">Null for a call that is not part of a program.</param>
    public CallStack(HeapMeter? heap)
    {
        Heap = heap;
        Top = _bottom = new CallFrame(this, caller: null) { BytesSoFar = HeapBlocks.Thread };
        heap?.CallBytes += HeapBlocks.Thread;
    }

    public HeapMeter? Heap { get; }

    public CallFrame Top { get; private set; }

    public CallFrame Push(int bytes, int slots)
    {
        CallFrame frame = Top.Callee ??= new CallFrame(this, Top);
        frame.Reset(slots);
        frame.BytesSoFar = Top.BytesSoFar + bytes;
        MoveTo(frame);
        return frame;
    }

    public void MoveTo(CallFrame frame)
    {
        Heap?.CallBytes += frame.BytesSoFar - Top.BytesSoFar;
        Top = frame;
    }

    /// <summary>Adds what the calls keep alive, the oldest call first.</summary>
    public void AddRoots(List<object?> roots)
    {
        for (CallFrame frame = _bottom; frame != Top.Callee; frame = frame.Callee!)
        {
            roots.AddRange(frame.Slots.AsSpan(0, frame.Used));
        }
    }
}

/// <summary>A call that is under way. Each is used again for the next call at its depth.</summary>
internal sealed class CallFrame(CallStack stack, CallFrame? caller)
{
    public CallStack Stack => stack;

    public CallFrame? Caller => caller;

    public CallFrame? Callee { get; set; }

    /// <summary>The heap that the thread takes, with this call and those that led to it.</summary>
    public long BytesSoFar { get; set; }

    /// <summary>The method's arguments and locals that refer to objects, and then its evaluation stack.</summary>
    public object?[] Slots { get; private set; } = [];

    public int Used { get; private set; }

    public void Reset(int slots)
    {
        Array.Clear(Slots, 0, Used);
        Slots = Slots.Length < slots ? new object?[slots] : Slots;
        Used = slots;
    }
}
