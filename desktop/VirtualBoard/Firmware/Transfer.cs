using System.Runtime.InteropServices;

namespace NfDisplayDrivers.Simulator;

/// <summary>The arguments of the firmware's one transfer function.</summary>
internal readonly record struct Transfer(NativeBuffer Write, NativeBuffer Read, bool Words = false, bool FullDuplex = false)
{
    public int BytesPerElement => Words ? 2 : 1;
}

/// <summary>A pointer into a managed array and a count of elements. The firmware checks neither against the array.</summary>
internal readonly record struct NativeBuffer(Array? Array, int Start, int Length)
{
    /// <summary>Stands for whatever lies in memory that the program does not own.</summary>
    public const byte Junk = 0xA5;

    /// <summary>It is a local of the firmware's, which is gone once its own transfer is over.</summary>
    public bool IsOnStack { get; init; }

    public bool IsNull => Array is null;

    /// <summary>The memory from the pointer to the end of the array.</summary>
    public Span<byte> Memory => Array is ushort[] words ? MemoryMarshal.AsBytes(words.AsSpan()) : ((byte[]?)Array).AsSpan(Start);

    public static NativeBuffer Of(ushort[]? words) => new(words, 0, words?.Length ?? 0);
}
