using System.IO.Compression;

namespace NfDisplayDrivers.Tool;

/// <summary>Reads the W3C's WOFF File Format 2.0: one Brotli stream of tables, some of them rearranged to pack better.</summary>
internal static class Woff2
{
    private const int HeaderLength = 48;
    private const int CollectionFlavor = 0x74746366;
    private const int SpelledOutTag = 63;

    // Section 4.1: the tags that a table's entry gives by number, four characters each.
    private const string KnownTags =
        "cmapheadhheahmtxmaxpnameOS/2postcvt fpgmglyflocaprepCFF VORGEBDTEBLCgasphdmxkernLTSHPCLTVDMXvheavmtxBASEGDEFGPOSGSUBEBSC"
        + "JSTFMATHCBDTCBLCCOLRCPALSVG sbixacntavarbdatblocbslncvarfdscfeatfmtxfvargvarhstyjustlcarmortmorxopbdproptrakZapfSilf"
        + "GlatGlocFeatSill";

    /// <param name="path">The file, for messages.</param>
    /// <param name="file">The file, read as far as its signature.</param>
    public static Sfnt[] ReadAll(string path, ByteReader file)
    {
        long flavor = file.U32();
        int count = file.Skip(4).U16();
        long packedLength = file.Skip(6).U32();
        ByteReader body = file.At(HeaderLength);
        Table[] tables = [.. Enumerable.Range(0, count).Select(_ => ReadEntry(body))];
        (long Flavor, Table[] Tables)[] faces = flavor == CollectionFlavor ? ReadFaces(body, tables) : [(flavor, tables)];

        long length = tables.Sum(table => table.Length);
        Compressed.CheckLength(path, length, FontFile.MostBytes);
        BrotliStream brotli = new(new MemoryStream(body.Bytes(packedLength).ToArray()), CompressionMode.Decompress);
        ByteReader data = new(path, Compressed.Exactly(path, brotli, length));
        foreach (Table table in tables)
        {
            table.Data = data.Bytes(table.Length);
        }

        return [.. faces.Select(face => Assemble(path, face.Flavor, face.Tables))];
    }

    /// <summary>Section 3.1's 255UInt16: one byte, or an escape and one or two more.</summary>
    public static int ReadShortNumber(ByteReader reader) => reader.U8() switch
    {
        253 => reader.U16(),
        254 => reader.U8() + (2 * 253),
        255 => reader.U8() + 253,
        int small => small,
    };

    /// <summary>Section 3.1's UIntBase128: seven bits a byte, for as long as the top bit is set.</summary>
    private static long ReadLongNumber(ByteReader reader)
    {
        long value = 0;
        for (int i = 0; i < 5; i++)
        {
            int next = reader.U8();
            value = (value * 128) + (next & 0x7F);
            if (next < 0x80)
            {
                return value;
            }
        }

        throw reader.Damaged("a table's length has too many digits");
    }

    private static Table ReadEntry(ByteReader directory)
    {
        (int transform, int known) = Math.DivRem(directory.U8(), 64);
        string tag = known == SpelledOutTag ? Sfnt.ReadTag(directory) : KnownTags.Substring(4 * known, 4);
        long length = ReadLongNumber(directory);
        bool transformed = transform != (tag is "glyf" or "loca" ? 3 : 0);
        return !transformed || (tag, transform) is ("glyf" or "loca", 0) or ("hmtx", 1)
            ? new Table(tag, transformed, transformed ? ReadLongNumber(directory) : length)
            : throw directory.Damaged($"the {BadInputException.Quote(tag)} table is packed in an unknown way");
    }

    private static (long, Table[])[] ReadFaces(ByteReader directory, Table[] tables)
    {
        int count = ReadShortNumber(directory.Skip(4));
        return count is >= 1 and <= Sfnt.MostFaces
            ? [.. Enumerable.Range(0, count).Select(_ => ReadFace(ReadShortNumber(directory)))]
            : throw directory.Damaged($"it claims {count:N0} fonts");

        (long, Table[]) ReadFace(int tableCount) =>
            (directory.U32(), [.. Enumerable.Range(0, tableCount).Select(_ => Pick(ReadShortNumber(directory)))]);

        Table Pick(int index) => index < tables.Length ? tables[index] : throw directory.Damaged("a font's table is missing");
    }

    private static Sfnt Assemble(string path, long flavor, Table[] tables)
    {
        Sfnt font = new(path, flavor);
        foreach (Table table in tables)
        {
            font.Set(table.Tag, table.Data);
        }

        Table? glyf = tables.FirstOrDefault(table => table is { Tag: "glyf", IsTransformed: true });
        Table? hmtx = tables.FirstOrDefault(table => table is { Tag: "hmtx", IsTransformed: true });
        if (glyf is not null)
        {
            // The fonts of a collection may share a table, which is then rebuilt once.
            Woff2Glyphs glyphs = glyf.Glyphs ??= new Woff2Glyphs(path, glyf.Data);
            font.Set("glyf", glyphs.Outlines);
            font.Set("loca", glyphs.Offsets);
            font.Set("head", WithLongOffsets(font.Read("head")));
        }

        if (hmtx is not null)
        {
            short[] leftEdges = glyf?.Glyphs?.LeftEdges ?? throw font.Read("hmtx").Damaged("its metrics refer to no outlines");
            font.Set("hmtx", RebuildMetrics(font, leftEdges));
        }

        return font;
    }

    private static byte[] WithLongOffsets(ByteReader head)
    {
        const int indexToLocFormat = 50;
        return [.. head.Bytes(indexToLocFormat).Span, 0, 1, .. head.Skip(2).Rest.Span];
    }

    /// <summary>Section 5.4: advances come first, and left bearings are left out where they equal the outlines' edges.</summary>
    private static byte[] RebuildMetrics(Sfnt font, short[] leftEdges)
    {
        const int numberOfHMetrics = 34;
        int advanceCount = font.Read("hhea").At(numberOfHMetrics).U16();
        ByteReader stored = font.Read("hmtx");
        int flags = stored.U8();
        ByteReader advances = stored.Part(2 * advanceCount);
        List<byte> metrics = [];
        for (int glyph = 0; glyph < leftEdges.Length; glyph++)
        {
            bool hasAdvance = glyph < advanceCount;
            bool leftOut = (flags & (hasAdvance ? 1 : 2)) != 0;
            metrics.AddRange(advances.Bytes(hasAdvance ? 2 : 0).Span);
            metrics.AddNumbers(leftOut ? leftEdges[glyph] : stored.S16());
        }

        return [.. metrics];
    }

    private sealed record Table(string Tag, bool IsTransformed, long Length)
    {
        public ReadOnlyMemory<byte> Data { get; set; }

        public Woff2Glyphs? Glyphs { get; set; }
    }
}
