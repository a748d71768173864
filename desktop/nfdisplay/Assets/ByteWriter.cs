namespace NfDisplayDrivers.Tool;

/// <summary>The ways in which docs/formats.md and TrueType store numbers.</summary>
internal static class ByteWriter
{
    /// <summary>Adds a number, high byte first.</summary>
    public static void AddNumber(this List<byte> bytes, int value, int length)
    {
        for (int shift = 8 * (length - 1); shift >= 0; shift -= 8)
        {
            bytes.Add((byte)(value >> shift));
        }
    }

    /// <summary>Adds numbers of two bytes each.</summary>
    public static void AddNumbers(this List<byte> bytes, params ReadOnlySpan<int> values)
    {
        foreach (int value in values)
        {
            bytes.AddNumber(value, 2);
        }
    }

    /// <summary>Adds a row of pixels, the leftmost in the highest bits, and fills its last byte with zeros.</summary>
    public static void AddRow(this List<byte> bytes, ReadOnlySpan<ushort> values, int bits)
    {
        int pending = 0;
        int pendingBits = 0;
        foreach (ushort value in values)
        {
            pending = (pending << bits) | value;
            pendingBits += bits;
            if (pendingBits >= 8)
            {
                bytes.AddNumber(pending, pendingBits / 8);
                (pending, pendingBits) = (0, 0);
            }
        }

        if (pendingBits > 0)
        {
            bytes.Add((byte)(pending << (8 - pendingBits)));
        }
    }
}
