using NfDisplayDrivers.Simulator;

namespace System;

/// <summary>nanoFramework's view of part of a byte array.</summary>
public readonly ref struct SpanByte
{
    private readonly byte[]? _array;
    private readonly int _start;

    /// <summary>Covers a whole array.</summary>
    public SpanByte(byte[]? array)
        : this(array, 0, array?.Length ?? 0)
    {
    }

    /// <summary>Covers part of an array.</summary>
    public SpanByte(byte[]? array, int start, int length)
    {
        CheckRange(start, length, array?.Length ?? 0);
        _array = array;
        _start = start;
        Length = length;
    }

    /// <summary>A span without an array.</summary>
    public static SpanByte Empty => default;

    /// <summary>The number of bytes.</summary>
    public int Length { get; }

    /// <summary>Whether there are no bytes.</summary>
    public bool IsEmpty => Length == 0;

    internal NativeBuffer Native => new(_array, _start, Length);

    /// <summary>One byte of the span.</summary>
    public byte this[int index]
    {
        get => At(index);
        set => At(index) = value;
    }

    /// <summary>Covers a whole array.</summary>
    public static implicit operator SpanByte(byte[]? array) => new(array);

    /// <summary>The rest of the span.</summary>
    public SpanByte Slice(int start) => Slice(start, Length - start);

    /// <summary>Part of the span.</summary>
    public SpanByte Slice(int start, int length)
    {
        CheckRange(start, length, Length);
        return new SpanByte(_array, _start + start, length);
    }

    /// <summary>Copies the bytes to the start of another span.</summary>
    public void CopyTo(SpanByte destination) =>
        _array.AsSpan(_start, Length).CopyTo(destination._array.AsSpan(destination._start, destination.Length));

    /// <summary>Copies the bytes to a new array.</summary>
    public byte[] ToArray() => _array.AsSpan(_start, Length).ToArray();

    private static void CheckRange(int start, int length, int available)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(start);
        ArgumentOutOfRangeException.ThrowIfNegative(length);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(length, available - start);
    }

    private ref byte At(int index)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(index, Length);
        return ref _array![_start + index];
    }
}
