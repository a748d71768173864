using System.Buffers.Binary;
using System.IO.Compression;

namespace NfDisplayDrivers.Simulator;

/// <summary>Saves pictures as PNG: RGB, 8 bits a channel, with no gamma or colour profile.</summary>
/// <remarks>No library is used, so that the simulator brings no other package and no native code into a user's tests.</remarks>
public static class Png
{
    /// <summary>Saves the picture. An old file is replaced only once the new one is complete.</summary>
    /// <exception cref="IOException">The file cannot be written.</exception>
    public static void SavePng(this Picture picture, string path)
    {
        ArgumentNullException.ThrowIfNull(picture);
        ArgumentException.ThrowIfNullOrEmpty(path);
        try
        {
            new OutputFiles().Add(path, Encode(picture)).Commit();
        }
        catch (BadInputException error)
        {
            throw new IOException(error.Message, error);
        }
    }

    /// <summary>The file's bytes, with each pixel as a square of side <paramref name="scale"/>.</summary>
    internal static byte[] Encode(Picture picture, int scale = 1)
    {
        const byte bitsPerChannel = 8;
        const byte rgb = 2;
        using MemoryStream file = new();
        file.Write([0x89, .. "PNG\r\n\u001A\n"u8]);
        byte[] size = [.. Word(picture.Width * scale), .. Word(picture.Height * scale)];
        WriteChunk(file, [.. "IHDR"u8, .. size, bitsPerChannel, rgb, 0, 0, 0]);
        WriteChunk(file, [.. "IDAT"u8, .. CompressRows(picture, scale)]);
        WriteChunk(file, "IEND"u8);
        return file.ToArray();
    }

    private static byte[] CompressRows(Picture picture, int scale)
    {
        using MemoryStream compressed = new();
        using (ZLibStream zlib = new(compressed, CompressionLevel.Optimal))
        {
            // A row's first byte names its filter; 0 is none.
            byte[] row = new byte[1 + (3 * picture.Width * scale)];
            for (int y = 0; y < picture.Height * scale; y++)
            {
                for (int x = 0, i = 1; i < row.Length; x++, i += 3)
                {
                    int color = picture[x / scale, y / scale];
                    (row[i], row[i + 1], row[i + 2]) = ((byte)(color >> 16), (byte)(color >> 8), (byte)color);
                }

                zlib.Write(row);
            }
        }

        return compressed.ToArray();
    }

    private static void WriteChunk(Stream file, ReadOnlySpan<byte> typeAndData)
    {
        file.Write(Word(typeAndData.Length - 4));
        file.Write(typeAndData);
        file.Write(Word((int)Crc32(typeAndData)));
    }

    private static uint Crc32(ReadOnlySpan<byte> bytes)
    {
        const uint polynomial = 0xEDB88320;
        uint crc = uint.MaxValue;
        foreach (byte value in bytes)
        {
            crc ^= value;
            for (int bit = 0; bit < 8; bit++)
            {
                crc = (crc >> 1) ^ ((crc & 1) * polynomial);
            }
        }

        return ~crc;
    }

    private static byte[] Word(int value)
    {
        byte[] bytes = new byte[4];
        BinaryPrimitives.WriteInt32BigEndian(bytes, value);
        return bytes;
    }
}
