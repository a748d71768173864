namespace NfDisplayDrivers.Tool;

/// <summary>Turns a picture into a stored image, in the best form that the options allow.</summary>
/// <param name="path">The picture's file, for messages.</param>
/// <param name="bits">Bits a pixel, or null for any depth that loses no RGB565 colour.</param>
/// <param name="runLength">Whether rows are run-length coded, or null for either.</param>
/// <param name="dither">Whether to spread the error of each pixel's colour over its neighbours.</param>
internal sealed class ImageConverter(string path, int? bits, bool? runLength, bool dither)
{
    private const string Remedy = "use fewer --bits or a smaller --width";
    private const int MostListedColors = 4;
    private const int CheckerSide = 4;

    // Half of an assembly's table of arrays. Above that, room matters more than speed.
    private const int MostPixelsAsWords = 128 * 128;

    private static readonly int[] Depths = [1, 2, 4, 8, ImageWriter.Rgb565Bits];

    /// <summary>The order in which the board sends a word's bytes.</summary>
    public bool LowByteFirst { get; init; } = true;

    /// <summary>Whether the result goes into C#, where packed RGB565 is ready to send when it is loaded.</summary>
    public bool IsForCSharp { get; init; }

    public Asset Convert(Raster raster)
    {
        List<string> notes = [];
        ushort?[] colors = ReduceColors(raster, notes);
        ushort? key = colors.Contains(null) ? ChooseKey(colors) : null;
        ushort[] pixels = Array.ConvertAll(colors, color => color ?? key!.Value);
        ImageWriter writer = new(raster.Width, pixels, key);
        (int depth, bool coded, byte[] data) = Smallest(writer);
        if (IsWorthWords(pixels.Length, depth, data.Length))
        {
            (int smallest, string flags) = (data.Length, $"--bits {depth} --encoding {(coded ? "run-length" : "packed")}");
            (depth, coded, data) = (ImageWriter.Rgb565Bits, false, writer.Write(ImageWriter.Rgb565Bits, false));
            if (smallest < data.Length)
            {
                notes.Add($"this form loads and draws fastest; {flags} would take {smallest:N0} bytes");
            }
        }

        bool hasPalette = depth < ImageWriter.Rgb565Bits;
        if (raster.Pixels.Any(pixel => pixel.IsPartlyTransparent))
        {
            notes.Add("partly transparent pixels became opaque or clear; --transparency alpha or --background keeps them");
        }

        if (coded && !hasPalette && runLength is null)
        {
            notes.Add($"with --encoding packed it would load and draw faster, and take {2 * pixels.Length:N0} bytes");
        }

        if (hasPalette && writer.Colors.Length <= MostListedColors)
        {
            notes.Add($"the palette, from index 0, is {string.Join(", ", writer.Colors.Select(color => $"{color:X4}"))}");
        }

        string summary = $"{raster.Width}x{raster.Height}, {(hasPalette ? $"{depth}-bit palette" : "RGB565")}, "
            + (coded ? "run-length" : "packed") + (key is null ? "" : $", colour key {key:X4}");
        return new Asset(nameof(Image), data, Image.FromBytes, summary, Remedy, () => Preview(Image.FromBytes(data)))
        {
            Notes = notes,
            Prepared = hasPalette || coded ? null : new ImageWords(raster.Width, pixels, key, LowByteFirst),
        };
    }

    /// <summary>The image over a grey chequerboard, which shows through where it is transparent.</summary>
    public static Canvas Preview(Image image)
    {
        Canvas canvas = new(image.Width, image.Height);
        for (int y = 0; y < image.Height; y += CheckerSide)
        {
            for (int x = 0; x < image.Width; x += CheckerSide)
            {
                byte gray = (x + y) / CheckerSide % 2 == 0 ? (byte)0x68 : (byte)0x98;
                canvas.FillRectangle(x, y, CheckerSide, CheckerSide, Rgb565.FromRgb(gray, gray, gray));
            }
        }

        canvas.DrawImage(0, 0, image);
        return canvas;
    }

    /// <summary>Each pixel's RGB565 colour, or null where it is transparent.</summary>
    public ushort?[] ReduceColors(Raster raster, List<string> notes)
    {
        ushort?[] plain = Array.ConvertAll(raster.Pixels, pixel => pixel.IsTransparent ? (ushort?)null : pixel.ToRgb565());
        if (bits is null or ImageWriter.Rgb565Bits)
        {
            return dither ? Ditherer.Dither(raster, color => color) : plain;
        }

        Dictionary<ushort, int> counts = plain.OfType<ushort>().CountBy(color => color).ToDictionary();
        int room = (1 << bits.Value) - (plain.Contains(null) ? 1 : 0);
        if (counts.Count <= room)
        {
            return plain;
        }

        ushort[] palette = Quantizer.Choose(counts, room, dither);
        notes.Add($"{counts.Count:N0} colours became {palette.Length}");
        Func<ushort, ushort> match = Quantizer.Matcher(palette);
        return dither
            ? Ditherer.Dither(raster, match)
            : Array.ConvertAll(plain, color => color is { } value ? match(value) : color);
    }

    /// <summary>Magenta, or the next colour after it that no pixel has.</summary>
    private ushort ChooseKey(ushort?[] colors)
    {
        HashSet<ushort?> used = [.. colors];
        return Enumerable.Range(Rgb565.Magenta, ushort.MaxValue + 1).Select(color => (ushort?)(ushort)color)
            .FirstOrDefault(color => !used.Contains(color))
            ?? throw new BadInputException(path, "every RGB565 colour is used, so none is left for a key; give a --background");
    }

    // Runs and palettes cost instructions for each pixel of a photograph, which is too much for saving less than half of it.
    private bool IsWorthWords(int pixels, int depth, int bytes) =>
        IsForCSharp && runLength is null && bits is null or ImageWriter.Rgb565Bits
        && depth >= 8 && pixels <= MostPixelsAsWords && bytes > pixels;

    private (int Bits, bool RunLength, byte[] Data) Smallest(ImageWriter writer)
    {
        // The deepest form can beat a palette, on a small picture of many colours. No depth between the two can.
        int[] depths = bits is { } given ? [given] : [Depths.First(depth => writer.Colors.Length <= 1 << depth), Depths[^1]];
        bool[] codings = runLength is { } chosen ? [chosen] : [false, true];
        return depths.Distinct()
            .SelectMany(depth => codings.Select(coded => (depth, coded, data: writer.Write(depth, coded))))
            .MinBy(form => form.data.Length);
    }
}
