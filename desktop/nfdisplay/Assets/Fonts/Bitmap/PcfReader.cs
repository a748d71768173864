using System.Text;

namespace NfDisplayDrivers.Tool;

/// <summary>Reads X11's Portable Compiled Format: the tables that bdftopcf makes of a BDF.</summary>
internal sealed class PcfReader
{
    private const int PropertiesTable = 0x001;
    private const int AcceleratorsTable = 0x002;
    private const int MetricsTable = 0x004;
    private const int BitmapsTable = 0x008;
    private const int EncodingsTable = 0x020;
    private const int NamesTable = 0x080;
    private const int BdfAcceleratorsTable = 0x100;

    // Each table starts with a word that gives its form. Bits 0 and 1 are the padding of rows, 4 and 5 the size of a unit.
    private const int HighByteFirst = 0x004;
    private const int HighBitFirst = 0x008;
    private const int SmallMetrics = 0x100;

    private const int NoGlyph = 0xFFFF;
    private const int LongestString = 1024;

    private readonly ByteReader _file;
    private readonly BitmapFont _font;
    private readonly Dictionary<long, long> _offsets = [];

    private PcfReader(string path, byte[] file)
    {
        (_file, _font) = (new ByteReader(path, file) { LowByteFirst = true }, new BitmapFont(path));
        for (long count = _file.Skip(4).U32(); count > 0; count--)
        {
            // The stated sizes are not used: bdftopcf gives the last table more than the file holds.
            _offsets.TryAdd(_file.U32(), _file.Skip(8).U32());
        }
    }

    public static bool IsOne(ReadOnlySpan<byte> file) => file.StartsWith("\u0001fcp"u8);

    public static BitmapFont Read(string path, byte[] file) => new PcfReader(path, file).Read();

    private static string ReadString(ByteReader strings, long offset)
    {
        ReadOnlySpan<byte> text = strings.At(offset).Rest.Span;
        text = text[..Math.Min(text.Length, LongestString)];
        return Encoding.Latin1.GetString(text.IndexOf((byte)0) is >= 0 and int end ? text[..end] : text);
    }

    /// <summary>Reads a count and that many records, of which each takes some bytes: a false count soon meets the end.</summary>
    private static List<T> ReadList<T>(long count, Func<T> read)
    {
        List<T> list = [];
        while (list.Count < count)
        {
            list.Add(read());
        }

        return list;
    }

    private BitmapFont Read()
    {
        ReadProperties();
        int accelerators = _offsets.ContainsKey(BdfAcceleratorsTable) ? BdfAcceleratorsTable : AcceleratorsTable;
        ByteReader line = Open(accelerators, out _).Skip(8);
        (_font.Ascent, _font.Descent) = (Measure((int)line.U32()), Measure((int)line.U32()));

        List<Glyph> metrics = ReadMetrics();
        List<string> names = _offsets.ContainsKey(NamesTable) ? ReadNames() : [];
        ByteReader table = Open(BitmapsTable, out int form);
        List<long> starts = ReadList(table.U32(), table.U32);
        long[] sizes = [table.U32(), table.U32(), table.U32(), table.U32()];
        ByteReader bitmaps = table.Part(sizes[form & 3]);
        foreach ((int number, int index) in ReadEncodings())
        {
            Glyph glyph = index < Math.Min(metrics.Count, starts.Count)
                ? metrics[index]
                : throw _file.Damaged("a glyph is missing");
            ushort[] levels = ReadBitmap(bitmaps, starts[index], glyph, form);
            _font.Add(number, names.ElementAtOrDefault(index), glyph with { Levels = levels });
        }

        return _font;
    }

    private ByteReader Open(int type, out int form)
    {
        ByteReader table = _offsets.TryGetValue(type, out long offset)
            ? _file.At(offset)
            : throw _file.Damaged("a table is missing");
        table.LowByteFirst = true;
        form = (int)table.U32();
        table.LowByteFirst = (form & HighByteFirst) == 0;
        return table;
    }

    private void ReadProperties()
    {
        ByteReader table = Open(PropertiesTable, out _);
        List<(long Name, bool IsText, long Value)> properties =
            ReadList(table.U32(), () => (table.U32(), table.U8() != 0, table.U32()));
        ByteReader strings = table.Part(table.Skip(-properties.Count & 3).U32());
        _font.Credit.AddRange(((string[])[Text("COPYRIGHT"), Text("NOTICE")]).Where(line => line != ""));
        _font.UseCharacterSet(Text("CHARSET_REGISTRY"), Text("CHARSET_ENCODING"));

        string Text(string name) => properties.Where(property => property.IsText && ReadString(strings, property.Name) == name)
            .Select(property => ReadString(strings, property.Value)).FirstOrDefault("");
    }

    private List<Glyph> ReadMetrics()
    {
        ByteReader table = Open(MetricsTable, out int form);
        bool small = (form & SmallMetrics) != 0;
        return ReadList(Math.Min(small ? table.U16() : table.U32(), NoGlyph), () =>
        {
            (int left, int right, int advance, int ascent, int descent) = (Next(), Next(), Next(), Next(), Next());
            table.Skip(small ? 0 : 2);
            return right >= left && ascent + descent >= 0
                ? new Glyph(advance, left, -ascent, right - left, ascent + descent, [])
                : throw _file.Damaged("a glyph has a negative size");
        });

        int Next() => small ? table.U8() - 0x80 : Measure(table.S16());
    }

    private List<string> ReadNames()
    {
        ByteReader table = Open(NamesTable, out _);
        List<long> starts = ReadList(table.U32(), table.U32);
        ByteReader strings = table.Part(table.U32());
        return [.. starts.Take(NoGlyph).Select(start => ReadString(strings, start))];
    }

    /// <summary>Each character's number and its glyph's index, from a grid of high bytes by low bytes.</summary>
    private IEnumerable<(int Number, int Index)> ReadEncodings()
    {
        ByteReader table = Open(EncodingsTable, out _);
        (int firstLow, int lastLow, int firstHigh, int lastHigh) = (table.U16(), table.U16(), table.U16(), table.U16());
        table.Skip(2);
        for (int high = firstHigh; high <= lastHigh; high++)
        {
            for (int low = firstLow; low <= lastLow; low++)
            {
                if (table.U16() is not NoGlyph and int index)
                {
                    yield return ((high << 8) | low, index);
                }
            }
        }
    }

    private ushort[] ReadBitmap(ByteReader bitmaps, long start, Glyph glyph, int form)
    {
        int padding = 1 << (form & 3);
        int stride = (((glyph.Width + 7) / 8) + padding - 1) / padding * padding;

        // Where bytes and bits run in opposite directions, the bytes of each unit are in reverse.
        bool highBitFirst = (form & HighBitFirst) != 0;
        int reversal = highBitFirst == ((form & HighByteFirst) != 0) ? 0 : (1 << ((form >> 4) & 3)) - 1;
        ReadOnlySpan<byte> bytes = bitmaps.Rest.Span;
        ushort[] levels = new ushort[glyph.Width * glyph.Height];
        for (int i = 0; i < levels.Length; i++)
        {
            (int y, int x) = Math.DivRem(i, glyph.Width);
            long at = (start + (y * stride) + (x / 8)) ^ reversal;
            int stored = at < bytes.Length ? bytes[(int)at] : throw _file.Damaged("a glyph's pixels are missing");
            levels[i] = (ushort)((stored >> (highBitFirst ? 7 - (x % 8) : x % 8)) & 1);
        }

        return levels;
    }

    private int Measure(int pixels) =>
        pixels is >= -BitmapFont.LargestMeasure and <= BitmapFont.LargestMeasure
            ? pixels
            : throw _file.Damaged($"it has a size of {pixels:N0} pixels");
}
