using SkiaSharp;

namespace NfDisplayDrivers.Tool;

/// <summary>Draws a font's glyphs with Skia. They go by number, so no installed font ever stands in.</summary>
internal sealed class Rasterizer : IDisposable
{
    private const int LargestSide = 4 * FontWriter.LargestMeasure;

    // The ink of a colour glyph's black parts. With none, a black glyph would vanish; with all, each would be a blob.
    private const float InkOfBlack = 0.2f;

    private readonly string _path;
    private readonly int _bits;
    private readonly SKTypeface _typeface;
    private readonly SKFont _font;

    public Rasterizer(string path, byte[] file, int size, int bits, (string Axis, float Value)[] design)
    {
        using SKData data = SKData.CreateCopy(file);
        (_path, _bits) = (path, bits);
        _typeface = SKTypeface.FromData(data) ?? throw new BadInputException(path, "the font is damaged");
        if (design is not [])
        {
            using SKTypeface usual = _typeface;
            SKFontVariationPositionCoordinate[] position = Array.ConvertAll(design, Coordinate);
            _typeface = usual.Clone(position) ?? throw new BadInputException(path, "this system cannot vary the font");
        }

        _font = new SKFont(_typeface, size)
        {
            Edging = bits == 1 ? SKFontEdging.Alias : SKFontEdging.Antialias,
            EmbeddedBitmaps = bits == 1,
            Subpixel = false,
            Hinting = TextHinting,
        };
        (Ascent, Descent) = ((int)MathF.Round(-_font.Metrics.Ascent), (int)MathF.Round(_font.Metrics.Descent));
    }

    public int Ascent { get; }

    public int Descent { get; }

    // One bit needs stems snapped to whole pixels. Grey levels look better with the shapes kept and only the heights snapped;
    // macOS snaps nothing, and takes any hinting as a request to thicken the strokes.
    private SKFontHinting TextHinting =>
        _bits == 1 ? SKFontHinting.Full : OperatingSystem.IsMacOS() ? SKFontHinting.None : SKFontHinting.Slight;

    /// <summary>The number of a character's glyph, or 0.</summary>
    public ushort GlyphOf(int character) => _font.GetGlyph(character);

    /// <summary>The glyph, with the advance that hinting or its stored bitmap gives it.</summary>
    /// <param name="glyph">Its number.</param>
    /// <param name="isIcon">Whether it is a picture, which the rules for hinting letters would bend.</param>
    public Glyph Draw(ushort glyph, bool isIcon)
    {
        _font.Hinting = isIcon && _bits > 1 ? SKFontHinting.None : TextHinting;
        float[] advance = new float[1];
        SKRect[] bounds = new SKRect[1];
        _font.GetGlyphWidths([glyph], advance, bounds);
        SKRectI box = SKRectI.Ceiling(SKRect.Inflate(bounds[0], 1, 1), outwards: true);
        return box is { Width: > 0 and <= LargestSide, Height: > 0 and <= LargestSide }
            ? new Glyph(Glyph.Round(advance[0]), box.Left, box.Top, box.Width, box.Height, Draw(glyph, box))
            : throw new BadInputException(_path, "a glyph is too large; use a smaller --size");
    }

    public void Dispose()
    {
        _font.Dispose();
        _typeface.Dispose();
    }

    private static SKFontVariationPositionCoordinate Coordinate((string Axis, float Value) setting) =>
        new() { Axis = SKFourByteTag.Parse(setting.Axis), Value = setting.Value };

    private ushort[] Draw(ushort glyph, SKRectI box)
    {
        // Skia bends the coverage of text to suit a PC's screen, unless it has a filter. This filter changes nothing.
        using SKMaskFilter? plain = _bits == 1 ? null : SKMaskFilter.CreateGamma(1);
        using SKPaint paint = new() { Color = SKColors.White, MaskFilter = plain };
        using SKBitmap bitmap = new(box.Width, box.Height, SKColorType.Rgba8888, SKAlphaType.Premul);
        using SKCanvas canvas = new(bitmap);
        using SKTextBlobBuilder builder = new();
        builder.AddRun([glyph], _font);
        using SKTextBlob? blob = builder.Build();
        canvas.Clear();
        if (blob is not null)
        {
            canvas.DrawText(blob, -box.Left, -box.Top, paint);
        }

        return Array.ConvertAll(Raster.PixelsOf(bitmap), pixel => (ushort)Glyph.Round(Ink(pixel) * ((1 << _bits) - 1)));
    }

    /// <summary>From 0 to 1: the coverage of a plain glyph's pixel, and less for the dark parts of a colour glyph.</summary>
    private static float Ink(Rgba premultiplied) => float.Lerp(premultiplied.Lightness, premultiplied.Alpha, InkOfBlack) / 255;
}
