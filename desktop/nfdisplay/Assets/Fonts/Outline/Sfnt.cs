using System.Numerics;
using System.Text;

namespace NfDisplayDrivers.Tool;

/// <summary>One font as its named tables, whatever they came in: a TTF, an OTF, a collection, a WOFF or a WOFF2.</summary>
/// <param name="path">The file, for messages.</param>
/// <param name="flavor">The first four bytes of a plain font, which tell its kind of outline.</param>
internal sealed class Sfnt(string path, long flavor)
{
    public const int MostFaces = 1024;

    // Real fonts have about 20.
    private const int MostTables = 256;
    private const int HeaderLength = 12;
    private const int RecordLength = 16;

    private readonly SortedDictionary<string, ReadOnlyMemory<byte>> _tables = new(StringComparer.Ordinal);

    public static bool IsOne(ReadOnlySpan<byte> file) =>
        file is [0, 1, 0, 0, ..] || (file.Length >= 4 && Tag(file[..4]) is "OTTO" or "true" or "ttcf" or "wOFF" or "wOF2");

    /// <summary>Every font in a file.</summary>
    public static Sfnt[] ReadAll(string path, byte[] file)
    {
        ByteReader reader = new(path, file);
        return ReadTag(reader) switch
        {
            "wOFF" => [Woff.Read(path, reader)],
            "wOF2" => Woff2.ReadAll(path, reader),
            "ttcf" => ReadCollection(path, reader),
            _ => [ReadPlain(path, reader, 0)],
        };
    }

    public static string ReadTag(ByteReader reader) => Tag(reader.Bytes(4).Span);

    public bool Has(string tag) => _tables.TryGetValue(tag, out ReadOnlyMemory<byte> table) && !table.IsEmpty;

    public ByteReader Read(string tag) => _tables.TryGetValue(tag, out ReadOnlyMemory<byte> table)
        ? new ByteReader(path, table)
        : throw new BadInputException(path, $"the font is damaged: it has no '{tag}' table");

    public void Set(string tag, ReadOnlyMemory<byte> table)
    {
        _tables[tag] = table;
        if (_tables.Count > MostTables)
        {
            throw new BadInputException(path, $"the font is damaged: it has more than {MostTables} tables");
        }
    }

    /// <summary>The font as a plain TTF or OTF, the one form that every system's engine opens.</summary>
    public byte[] ToFile()
    {
        // Tables may overlap in the file that they came from, so together they can be larger than it.
        Compressed.CheckLength(path, _tables.Values.Sum(table => (long)table.Length), FontFile.MostBytes);
        int levels = BitOperations.Log2((uint)_tables.Count);
        List<byte> file = [];
        file.AddNumber((int)flavor, 4);
        file.AddNumbers(_tables.Count, RecordLength << levels, levels, RecordLength * (_tables.Count - (1 << levels)));
        int offset = HeaderLength + (RecordLength * _tables.Count);
        foreach ((string tag, ReadOnlyMemory<byte> table) in _tables)
        {
            file.AddRange(Encoding.Latin1.GetBytes(tag));
            file.AddNumber(Checksum(table.Span), 4);
            file.AddNumber(offset, 4);
            file.AddNumber(table.Length, 4);
            offset += table.Length + (-table.Length & 3);
        }

        foreach (ReadOnlyMemory<byte> table in _tables.Values)
        {
            file.AddRange(table.Span);
            file.AddRange(new byte[-table.Length & 3]);
        }

        return [.. file];
    }

    private static string Tag(ReadOnlySpan<byte> bytes) => Encoding.Latin1.GetString(bytes);

    private static int Checksum(ReadOnlySpan<byte> table)
    {
        int sum = 0;
        for (int i = 0; i < table.Length; i++)
        {
            sum += table[i] << (8 * (3 - (i % 4)));
        }

        return sum;
    }

    private static Sfnt[] ReadCollection(string path, ByteReader file)
    {
        long count = file.Skip(4).U32();
        return count is >= 1 and <= MostFaces
            ? [.. Enumerable.Range(0, (int)count).Select(_ => ReadPlain(path, file, file.U32()))]
            : throw file.Damaged($"it claims {count:N0} fonts");
    }

    // Every table must be whole: a rasteriser draws nothing for a glyph beyond the end of the file, and says nothing.
    private static Sfnt ReadPlain(string path, ByteReader file, long start)
    {
        ByteReader directory = file.At(start);
        Sfnt font = new(path, directory.U32());
        int count = directory.U16();
        directory.Skip(6);
        for (int i = 0; i < count; i++)
        {
            font.Set(ReadTag(directory), file.At(directory.Skip(4).U32()).Bytes(directory.U32()));
        }

        return font;
    }
}
