using System.IO.Compression;

namespace NfDisplayDrivers.Tool;

/// <summary>Reads the W3C's WOFF File Format 1.0: a font with each table compressed by zlib.</summary>
internal static class Woff
{
    private const int HeaderLength = 44;

    /// <param name="path">The file, for messages.</param>
    /// <param name="file">The file, read as far as its signature.</param>
    public static Sfnt Read(string path, ByteReader file)
    {
        Sfnt font = new(path, file.U32());
        int count = file.Skip(4).U16();
        ByteReader directory = file.At(HeaderLength);
        long total = 0;
        for (int i = 0; i < count; i++)
        {
            string tag = Sfnt.ReadTag(directory);
            ReadOnlyMemory<byte> stored = file.At(directory.U32()).Bytes(directory.U32());
            long length = directory.U32();
            directory.Skip(4);
            Compressed.CheckLength(path, total += Math.Max(length, stored.Length), FontFile.MostBytes);
            font.Set(tag, length == stored.Length ? stored : Compressed.Exactly(path, Inflate(stored), length));
        }

        return font;
    }

    private static ZLibStream Inflate(ReadOnlyMemory<byte> stored) =>
        new(new MemoryStream(stored.ToArray()), CompressionMode.Decompress);
}
