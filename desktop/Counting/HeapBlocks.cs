namespace NfDisplayDrivers.Counting;

/// <summary>
/// The sizes of things in the heap of a 32-bit nanoCLR, in bytes. They are those of the structures that the comments name, in
/// nf-interpreter at a3e8139a1, with the debugger that stock firmware has.
/// </summary>
internal static class HeapBlocks
{
    /// <summary>CLR_RT_HeapBlock. It holds one field, local or reference, and everything is a whole number of these.</summary>
    public const int Block = 12;

    /// <summary>A literal's characters stay in flash, but each evaluation makes a block that points at them.</summary>
    public const int Literal = Block;

    /// <summary>CLR_RT_HeapBlock_Delegate.</summary>
    public const int Delegate = 3 * Block;

    /// <summary>CLR_RT_Thread, its CLR_RT_SubThread, and the delegate that it runs.</summary>
    public const int Thread = (32 * Block) + (4 * Block) + Delegate;

    /// <summary>CLR_RT_HeapBlock_Finalizer, which each object of a type with a finalizer has.</summary>
    public const int Finalizer = 2 * Block;

    /// <summary>The frame of a native method, and the least that any method takes.</summary>
    public const int SmallestFrame = (FrameHeaderBlocks + LeastFrameSlots) * Block;

    // CLR_RT_StackFrame, and what its Push adds to a method's own evaluation stack.
    private const int FrameHeaderBlocks = 7;
    private const int LeastFrameSlots = 10;
    private const int SpareFrameSlots = 3;

    // CLR_RT_HeapBlock_Array, CLR_RT_HeapBlock_Delegate_List and CLR_RT_Assembly.
    private const int ArrayHeader = 20;
    private const int DelegateListHeader = 24;
    private const int AssemblyHeader = 140;

    /// <summary>An object, a struct or a boxed number. A field takes a block whatever its type.</summary>
    public static int Object(int fields) => (1 + fields) * Block;

    public static long Array(long length, int elementBytes = Block) => Whole(ArrayHeader + (length * elementBytes));

    /// <summary>A string that was made while the program ran. It is in UTF-8, with a zero at its end.</summary>
    public static long String(int utf8Bytes) => Block + Whole(utf8Bytes + 1);

    public static int DelegateList(int delegates) => DelegateListHeader + (delegates * (Block + Delegate));

    /// <summary>A call that is under way. Its arguments lie on its caller's evaluation stack.</summary>
    public static int Frame(int locals, int stackDepth) =>
        Math.Max(SmallestFrame, (FrameHeaderBlocks + locals + stackDepth + SpareFrameSlots) * Block);

    /// <summary>What CLR_RT_Assembly::CreateInstance sets aside for the tables of an assembly.</summary>
    /// <param name="references">The assemblies, types, fields and methods that it uses of others.</param>
    /// <param name="types">Its own types.</param>
    /// <param name="fields">Its fields, the static ones included.</param>
    /// <param name="staticFields">Its static fields.</param>
    /// <param name="methods">Its methods.</param>
    public static long Assembly(int references, int types, int fields, int staticFields, int methods) => Whole(
        AssemblyHeader + (4 * references) + (8 * types) + Aligned(2 * fields) + (Block * staticFields)
        + Aligned(2 * methods) + Aligned(methods));

    private static long Whole(long bytes) => (bytes + Block - 1) / Block * Block;

    private static int Aligned(int bytes) => (bytes + 3) / 4 * 4;
}
