using System.Buffers.Binary;
using System.IO.Compression;

namespace NfDisplayDrivers.Tool;

/// <summary>Unpacks compressed input, under the size limit that it would have if it were not compressed.</summary>
internal static class Compressed
{
    /// <summary>A file's bytes, unpacked if it is gzipped.</summary>
    public static byte[] ReadAllBytes(string path, long mostBytes)
    {
        byte[] file = InputFile.ReadAllBytes(path, mostBytes);
        if (file is not [0x1F, 0x8B, _, _, ..])
        {
            return file;
        }

        // GZipStream takes a file that ends early for a whole one. A whole one ends with its unpacked length (RFC 1952).
        byte[] unpacked = Unpack(path, new GZipStream(new MemoryStream(file), CompressionMode.Decompress), mostBytes);
        return unpacked.Length == BinaryPrimitives.ReadUInt32LittleEndian(file.AsSpan(^4)) ? unpacked : throw Damaged(path);
    }

    /// <summary>A file's name without its folder and extension: "font" for both font.pcf and font.pcf.gz.</summary>
    public static string StemOf(string path) =>
        Path.GetFileNameWithoutExtension(path.EndsWith(".gz", StringComparison.OrdinalIgnoreCase) ? path[..^3] : path);

    /// <summary>Data whose file has said how long it will be.</summary>
    public static byte[] Exactly(string path, Stream decompressor, long length)
    {
        byte[] unpacked = Read(path, decompressor, length);
        return unpacked.Length == length ? unpacked : throw Damaged(path);
    }

    public static void CheckLength(string path, long length, long mostBytes)
    {
        if (length > mostBytes)
        {
            throw new BadInputException(path, $"unpacked, it is larger than the limit of {mostBytes / InputFile.Megabyte:N0} MB");
        }
    }

    private static byte[] Unpack(string path, Stream decompressor, long mostBytes)
    {
        byte[] unpacked = Read(path, decompressor, mostBytes);
        CheckLength(path, unpacked.Length, mostBytes);
        return unpacked;
    }

    /// <summary>Stops soon after <paramref name="mostBytes"/>, so a longer result shows that there is too much.</summary>
    private static byte[] Read(string path, Stream decompressor, long mostBytes)
    {
        using (decompressor)
        {
            using MemoryStream unpacked = new();
            byte[] buffer = new byte[16384];
            try
            {
                while (unpacked.Length <= mostBytes && decompressor.Read(buffer) is > 0 and int count)
                {
                    unpacked.Write(buffer, 0, count);
                }
            }
            catch (Exception error) when (error is InvalidDataException or InvalidOperationException or IOException)
            {
                throw Damaged(path);
            }

            return unpacked.ToArray();
        }
    }

    private static BadInputException Damaged(string path) => new(path, "the compressed data is cut short or damaged");
}
