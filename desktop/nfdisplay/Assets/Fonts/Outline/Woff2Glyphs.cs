namespace NfDisplayDrivers.Tool;

/// <summary>Rebuilds TrueType's "glyf" and "loca" tables from the seven streams of WOFF 2.0, sections 5.1 to 5.3.</summary>
internal sealed class Woff2Glyphs
{
    private const int HeaderLength = 36;

    // A point's flags in "glyf".
    private const byte OnCurve = 0x01;
    private const byte Overlaps = 0x40;

    // A component's flags in "glyf".
    private const int WordArguments = 0x0001;
    private const int OneScale = 0x0008;
    private const int MoreComponents = 0x0020;
    private const int TwoScales = 0x0040;
    private const int FourScales = 0x0080;
    private const int HasInstructions = 0x0100;

    private readonly List<byte> _outlines = [];
    private readonly ByteReader _pointCounts;
    private readonly ByteReader _flags;
    private readonly ByteReader _glyphs;
    private readonly ByteReader _components;
    private readonly ByteReader _boxes;
    private readonly ByteReader _instructions;

    public Woff2Glyphs(string path, ReadOnlyMemory<byte> table)
    {
        ByteReader header = new(path, table);
        bool listsOverlaps = (header.Skip(2).U16() & 1) != 0;
        int count = header.U16();
        header.Skip(2);
        ByteReader streams = header.At(HeaderLength);
        ByteReader contourCounts = NextStream();
        (_pointCounts, _flags, _glyphs) = (NextStream(), NextStream(), NextStream());
        (_components, _boxes, _instructions) = (NextStream(), NextStream(), NextStream());
        ReadOnlySpan<byte> hasBox = _boxes.Bytes((count + 31) / 32 * 4).Span;
        ReadOnlySpan<byte> overlaps = listsOverlaps ? streams.Bytes((count + 7) / 8).Span : new byte[hasBox.Length];

        LeftEdges = new short[count];
        List<byte> offsets = [0, 0, 0, 0];
        for (int glyph = 0; glyph < count; glyph++)
        {
            int contours = contourCounts.S16();
            int[]? box = IsSet(hasBox, glyph) ? [_boxes.S16(), _boxes.S16(), _boxes.S16(), _boxes.S16()] : null;
            LeftEdges[glyph] = (short)(contours switch
            {
                0 => 0,
                > 0 => AddSimple(contours, box, IsSet(overlaps, glyph)),
                _ => AddComposite(box ?? throw header.Damaged("a composite glyph has no box")),
            });
            _outlines.AddRange(new byte[-_outlines.Count & 3]);
            offsets.AddNumber(_outlines.Count, 4);
            Compressed.CheckLength(path, _outlines.Count, FontFile.MostBytes);
        }

        (Outlines, Offsets) = ([.. _outlines], [.. offsets]);

        ByteReader NextStream() => streams.Part(header.U32());
    }

    /// <summary>The "glyf" table.</summary>
    public byte[] Outlines { get; }

    /// <summary>The "loca" table, in its long form.</summary>
    public byte[] Offsets { get; }

    /// <summary>Each glyph's least x.</summary>
    public short[] LeftEdges { get; }

    private static bool IsSet(ReadOnlySpan<byte> bits, int index) => (bits[index / 8] & (0x80 >> (index % 8))) != 0;

    private static int[] Bounds((int X, int Y)[] steps)
    {
        (int x, int y) = (0, 0);
        (int X, int Y)[] points = [.. steps.Select(step => (x += step.X, y += step.Y)).DefaultIfEmpty()];
        return [points.Min(p => p.X), points.Min(p => p.Y), points.Max(p => p.X), points.Max(p => p.Y)];
    }

    /// <summary>Adds a glyph made of contours, with every step as two whole words, and returns its left edge.</summary>
    private int AddSimple(int contours, int[]? box, bool overlaps)
    {
        long total = 0;
        int[] ends = [.. Enumerable.Range(0, contours).Select(_ => (int)(total += Woff2.ReadShortNumber(_pointCounts)) - 1)];
        byte[] flags = total <= ushort.MaxValue ? _flags.Bytes(total).ToArray() : throw _flags.Damaged("a glyph is too large");
        (int X, int Y)[] steps = Array.ConvertAll(flags, flag => ReadStep(flag & 0x7F));
        box ??= Bounds(steps);
        _outlines.AddNumbers([contours, .. box, .. ends]);
        AddInstructions();
        _outlines.AddRange(flags.Select((flag, i) => (byte)((flag < 0x80 ? OnCurve : 0) | (overlaps && i == 0 ? Overlaps : 0))));
        _outlines.AddNumbers([.. steps.Select(step => step.X), .. steps.Select(step => step.Y)]);
        return box[0];
    }

    /// <summary>Adds a glyph made of other glyphs, and returns its left edge.</summary>
    private int AddComposite(int[] box)
    {
        _outlines.AddNumbers([-1, .. box]);
        bool hinted = false;
        for (int flags = MoreComponents; (flags & MoreComponents) != 0; hinted |= (flags & HasInstructions) != 0)
        {
            flags = _components.U16();
            int arguments = (flags & WordArguments) != 0 ? 4 : 2;
            int scales = (flags & OneScale) != 0 ? 1 : (flags & TwoScales) != 0 ? 2 : (flags & FourScales) != 0 ? 4 : 0;
            _outlines.AddNumbers(flags, _components.U16());
            _outlines.AddRange(_components.Bytes(arguments + (2 * scales)).Span);
        }

        if (hinted)
        {
            AddInstructions();
        }

        return box[0];
    }

    private void AddInstructions()
    {
        int length = Woff2.ReadShortNumber(_glyphs);
        _outlines.AddNumbers(length);
        _outlines.AddRange(_instructions.Bytes(length).Span);
    }

    /// <summary>Section 5.2's table as arithmetic: a point's kind gives the signs and the high bits of its step.</summary>
    private (int X, int Y) ReadStep(int kind)
    {
        if (kind < 20)
        {
            int along = Signed((kind % 10 / 2 * 256) + _glyphs.U8(), bit: 1);
            return kind < 10 ? (0, along) : (along, 0);
        }

        (int x, int y) = kind switch
        {
            < 84 => Add(Math.DivRem(_glyphs.U8(), 16), 1 + ((kind - 20) / 16 * 16), 1 + ((kind - 20) % 16 / 4 * 16)),
            < 120 => Add((_glyphs.U8(), _glyphs.U8()), 1 + ((kind - 84) / 12 * 256), 1 + ((kind - 84) % 12 / 4 * 256)),
            < 124 => Math.DivRem((_glyphs.U16() << 8) | _glyphs.U8(), 4096),
            _ => (_glyphs.U16(), _glyphs.U16()),
        };
        return (Signed(x, bit: 1), Signed(y, bit: 2));

        int Signed(int length, int bit) => (kind & bit) != 0 ? length : -length;

        static (int, int) Add((int X, int Y) low, int x, int y) => (low.X + x, low.Y + y);
    }
}
