namespace NfDisplayDrivers.Tool;

/// <summary>Reads a binary file, or a part of one. Whatever would lie beyond its end is refused as bad input.</summary>
/// <param name="path">The file, for messages.</param>
/// <param name="bytes">What to read.</param>
internal sealed class ByteReader(string path, ReadOnlyMemory<byte> bytes)
{
    private int _position;

    /// <summary>Whether numbers have their low byte first.</summary>
    public bool LowByteFirst { get; set; }

    public ReadOnlyMemory<byte> Rest => bytes[_position..];

    /// <summary>A reader of everything from an offset on, which counts from this reader's start.</summary>
    public ByteReader At(long offset) =>
        offset >= 0 && offset <= bytes.Length ? new ByteReader(path, bytes[(int)offset..]) : throw CutShort();

    /// <summary>A reader of the next bytes alone.</summary>
    public ByteReader Part(long length) => new(path, Bytes(length));

    public ReadOnlyMemory<byte> Bytes(long length)
    {
        ReadOnlyMemory<byte> taken = length >= 0 && length <= Rest.Length ? Rest[..(int)length] : throw CutShort();
        _position += taken.Length;
        return taken;
    }

    public ByteReader Skip(long length)
    {
        Bytes(length);
        return this;
    }

    public int U8() => (int)Number(1);

    public int U16() => (int)Number(2);

    public int S16() => (short)Number(2);

    public long U32() => Number(4);

    public BadInputException Damaged(string cause) => new(path, $"the file is damaged: {cause}");

    private BadInputException CutShort() => new(path, "the file is cut short or damaged");

    private long Number(int length)
    {
        ReadOnlySpan<byte> digits = Bytes(length).Span;
        long value = 0;
        for (int i = 0; i < length; i++)
        {
            value = (value << 8) | digits[LowByteFirst ? length - 1 - i : i];
        }

        return value;
    }
}
