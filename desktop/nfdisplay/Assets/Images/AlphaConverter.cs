using System.Numerics;

namespace NfDisplayDrivers.Tool;

/// <summary>Turns a picture into an image with alpha: version 2 of docs/formats.md.</summary>
internal static class AlphaConverter
{
    private const byte Version = 2;

    // What rounding leaves in a pixel that was stored multiplied by its alpha, in steps of 1/255.
    private const float RoundingError = 3;

    /// <summary>An icon if the picture has one colour, since that takes a third of the room; otherwise RGB565.</summary>
    public static Asset Convert(Raster raster, bool dither)
    {
        if (SoleColor(raster) is { } color)
        {
            return Write(raster, color, colors: null) with
            {
                Notes = [$"the picture has one colour, {color:X4}; change it with Image.Tint, or here with --tint"],
            };
        }

        return ToColors(raster, dither);
    }

    public static Asset ToColors(Raster raster, bool dither)
    {
        Raster solid = raster.Map(pixel => pixel.Alpha == 0 ? default : pixel with { Alpha = byte.MaxValue });
        return Write(raster, tint: 0, dither
            ? Array.ConvertAll(Ditherer.Dither(solid, color => color), color => color ?? 0)
            : Array.ConvertAll(solid.Pixels, pixel => pixel.ToRgb565()));
    }

    /// <summary>An icon of the picture's shape.</summary>
    public static Asset ToIcon(Raster raster, ushort tint)
    {
        if (raster.Pixels.Any(pixel => pixel.Alpha < byte.MaxValue))
        {
            return Write(raster, tint, colors: null) with
            {
                Notes = SoleColor(raster) is null ? ["the picture's colours are lost: an icon keeps only its shape"] : [],
            };
        }

        float paper = raster.Pixels[0].Lightness;
        float contrast = Math.Max(1, raster.Pixels.Max(pixel => Math.Abs(pixel.Lightness - paper)));
        Raster shape = raster.Map(pixel => Rgba.Round(default, byte.MaxValue * Math.Abs(pixel.Lightness - paper) / contrast));
        return Write(shape, tint, colors: null) with
        {
            Notes = ["the picture has no transparency, so whatever is lighter or darker than its top left pixel became the icon"],
        };
    }

    private static ushort? SoleColor(Raster raster)
    {
        Rgba ink = raster.Pixels.MaxBy(pixel => pixel.Alpha);
        return raster.Pixels.All(IsInk) ? ink.ToRgb565() : null;

        bool IsInk(Rgba pixel) => pixel.ToRgb565() == ink.ToRgb565()
            || (pixel.Alpha < byte.MaxValue && Vector3.Distance(pixel.Color, ink.Color) * pixel.Alpha / 255 <= RoundingError);
    }

    private static Asset Write(Raster raster, ushort tint, ushort[]? colors)
    {
        List<byte> file = [.. "NFI"u8, Version, (byte)(colors is null ? 0 : ImageWriter.Rgb565Bits), 0];
        file.AddNumbers(raster.Width, raster.Height, tint, Math.Min(CountSpans(raster), ushort.MaxValue));
        file.AddRange(raster.Pixels.Select(pixel => pixel.Alpha));
        file.AddRow(colors, ImageWriter.Rgb565Bits);
        byte[] data = [.. file];
        string summary = $"{raster.Width}x{raster.Height}, {(colors is null ? "an icon of one colour" : "RGB565")} with alpha";
        string remedy = "use a smaller --width, or --transparency key";
        return new(nameof(Image), data, Image.FromBytes, summary, remedy, () => ImageConverter.Preview(Image.FromBytes(data)))
        {
            CanStream = false,
        };
    }

    private static int CountSpans(Raster raster)
    {
        return Enumerable.Range(0, raster.Pixels.Length)
            .Count(i => Kind(i) != 0 && (i % raster.Width == 0 || Kind(i - 1) != Kind(i)));

        int Kind(int i) => raster.Pixels[i].IsPartlyTransparent ? 1 : raster.Pixels[i].Alpha;
    }
}
