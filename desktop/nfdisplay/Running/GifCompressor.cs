namespace NfDisplayDrivers.Tool;

/// <summary>LZW with codes of growing width, as appendix F of the GIF89a specification has it.</summary>
internal static class GifCompressor
{
    private const int MostCodes = 1 << 12;

    public static List<byte> Compress(byte[] pixels, int bitsPerPixel)
    {
        int clear = 1 << bitsPerPixel, end = clear + 1;
        Dictionary<(int Prefix, byte Pixel), int> known = [];
        List<byte> bytes = [];
        int pending = 0, pendingBits = 0;

        // A code is as wide as the highest one that has been defined.
        void Put(int code, int highest)
        {
            pending |= code << pendingBits;
            for (pendingBits += int.Log2(highest) + 1; pendingBits >= 8; pendingBits -= 8, pending >>= 8)
            {
                bytes.Add((byte)pending);
            }
        }

        Put(clear, end);
        int run = pixels[0];
        foreach (byte pixel in pixels.AsSpan(1))
        {
            if (known.TryGetValue((run, pixel), out int longer))
            {
                run = longer;
                continue;
            }

            int next = end + 1 + known.Count;
            Put(run, next - 1);
            known[(run, pixel)] = next;
            run = pixel;
            if (next == MostCodes - 1)
            {
                Put(clear, next);
                known.Clear();
            }
        }

        // The reader defines one more code after the last run.
        Put(run, end + known.Count);
        Put(end, end + known.Count + 1);
        return pendingBits > 0 ? [.. bytes, (byte)pending] : bytes;
    }
}
