using System.Buffers.Binary;
using System.Text;
using SkiaSharp;

namespace NfDisplayDrivers.Tool;

/// <summary>A TrueType or OpenType font, drawn by Skia. Glyphs go by number, so no installed font ever stands in.</summary>
internal sealed class OutlineFont : IFontSource
{
    private const uint NameTable = 0x6E616D65;

    private readonly string _path;
    private readonly SKTypeface _typeface;
    private readonly SKFont _font;

    public OutlineFont(string path, byte[] file, int size, int bits)
    {
        CheckComplete(path, file);
        using SKData data = SKData.CreateCopy(file);
        _path = path;
        _typeface = SKTypeface.FromData(data) ?? throw new BadInputException(path, "the font is damaged");

        // One bit needs stems snapped to whole pixels; grey levels look better with the shapes kept and only the heights snapped.
        _font = new SKFont(_typeface, size)
        {
            Edging = bits == 1 ? SKFontEdging.Alias : SKFontEdging.Antialias,
            Hinting = bits == 1 ? SKFontHinting.Full : SKFontHinting.Slight,
            EmbeddedBitmaps = bits == 1,
            Subpixel = false,
        };
        Bits = bits;
    }

    public int Bits { get; }

    public int Ascent => (int)MathF.Round(-_font.Metrics.Ascent);

    public int Descent => (int)MathF.Round(_font.Metrics.Descent);

    public IReadOnlyList<string> Credit => _typeface.TryGetTableData(NameTable, out byte[] table) ? [.. ReadCredit(table)] : [];

    /// <summary>Whether a file starts as a TTF, an OTF or a collection of them does.</summary>
    public static bool IsOne(ReadOnlySpan<byte> file) =>
        file is [0, 1, 0, 0, ..] || file.StartsWith("OTTO"u8) || file.StartsWith("true"u8) || file.StartsWith("ttcf"u8);

    public Glyph? Find(char character)
    {
        ushort[] id = [_font.GetGlyph(character)];
        if (id[0] == 0)
        {
            return null;
        }

        float[] advance = new float[1];
        SKRect[] bounds = new SKRect[1];
        _font.GetGlyphWidths(id, advance, bounds);
        SKRectI box = SKRectI.Ceiling(SKRect.Inflate(bounds[0], 1, 1), outwards: true);
        if (box.Width > 4 * FontWriter.LargestMeasure || box.Height > 4 * FontWriter.LargestMeasure)
        {
            throw new BadInputException(_path, $"{CharacterSet.Describe([character])} is too large; use a smaller --size");
        }

        return new Glyph((int)MathF.Round(advance[0]), box.Left, box.Top, box.Width, box.Height, Draw(id, box));
    }

    public void Dispose()
    {
        _font.Dispose();
        _typeface.Dispose();
    }

    // A rasteriser draws nothing for a glyph beyond the end of the file, and says nothing.
    private static void CheckComplete(string path, byte[] file)
    {
        const int headerLength = 12;
        const int recordLength = 16;
        long header = file.AsSpan().StartsWith("ttcf"u8) ? LongAt(12) : 0;
        long tables = LongAt(header + 4) >> 16;
        for (long record = header + headerLength; tables > 0; tables--, record += recordLength)
        {
            Need(LongAt(record + 8) + LongAt(record + 12));
        }

        long LongAt(long offset) => BinaryPrimitives.ReadUInt32BigEndian(file.AsSpan((int)Need(offset + 4) - 4));

        long Need(long length) => length <= file.Length ? length : throw new BadInputException(path, "the font is cut short");
    }

    /// <summary>The copyright and the licence's address, from the "name" table of the OpenType specification.</summary>
    private static IEnumerable<string> ReadCredit(byte[] table)
    {
        const int macintosh = 1;
        const int copyright = 0;
        const int licenseAddress = 14;
        const int recordLength = 12;
        HashSet<int> wanted = [copyright, licenseAddress];
        for (int record = 6, i = 0; record + recordLength <= table.Length && i < WordAt(2); record += recordLength, i++)
        {
            (int start, int length) = (WordAt(4) + WordAt(record + 10), WordAt(record + 8));
            if (WordAt(record) != macintosh && start + length <= table.Length && wanted.Remove(WordAt(record + 6)))
            {
                foreach (string line in Encoding.BigEndianUnicode.GetString(table, start, length).TrimEnd().Split('\n'))
                {
                    yield return line;
                }
            }
        }

        int WordAt(int offset) => BinaryPrimitives.ReadUInt16BigEndian(table.AsSpan(offset));
    }

    private ushort[] Draw(ushort[] id, SKRectI box)
    {
        using SKBitmap bitmap = new(box.Width, box.Height, SKColorType.Alpha8, SKAlphaType.Premul);
        using SKCanvas canvas = new(bitmap);
        using SKPaint paint = new() { Color = SKColors.White };
        using SKTextBlobBuilder builder = new();
        builder.AddRun(id, _font);
        using SKTextBlob? blob = builder.Build();
        canvas.Clear();
        if (blob is not null)
        {
            canvas.DrawText(blob, -box.Left, -box.Top, paint);
        }

        int fullInk = (1 << Bits) - 1;
        return Array.ConvertAll(bitmap.Bytes, coverage => (ushort)(((coverage * fullInk) + 127) / 255));
    }
}
