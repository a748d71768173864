using System.IO.Compression;
using System.Runtime.InteropServices;
using SkiaSharp;

namespace Tool.Tests;

/// <summary>Runs the converters on files in a temporary folder.</summary>
internal sealed class Workbench : IDisposable
{
    public static readonly string DejaVu = Repository.PathOf("fonts/DejaVuSans-Latin1.ttf");

    public TempFolder Folder { get; } = new();

    /// <summary>The report of the last conversion that worked.</summary>
    public string Report { get; private set; }

    public static string Sample(string name) => Repository.PathOf($"desktop/tests/Tool.Tests/Assets/Samples/{name}");

    /// <summary>The image's pixels, row by row, as the library draws them; null where it draws nothing.</summary>
    public static ushort?[] Draw(Image image) =>
        [.. DrawOver(image, Rgb565.Black).Zip(DrawOver(image, Rgb565.White), (one, other) => one == other ? one : (ushort?)null)];

    public static ushort[] DrawOver(Image image, ushort color)
    {
        Canvas canvas = new(image.Width, image.Height);
        canvas.Clear(color);
        canvas.DrawImage(0, 0, image);
        return [.. Pixels(canvas)];
    }

    public static int Width(Font font, string text) => new TextStyle(font).MeasureWidth(text);

    public static int Kerning(Font font, string pair) => Width(font, pair) - Width(font, pair[..1]) - Width(font, pair[1..]);

    /// <summary>The text's levels from 1 to 15, overhang and all, at each place from the pen on the baseline.</summary>
    public static Dictionary<(int X, int Y), int> Ink(Font font, string text)
    {
        const int margin = 24;
        Canvas canvas = new(Width(font, text) + (2 * margin), font.LineHeight);
        canvas.DrawText(margin, 0, text, new TextStyle(font));
        return Pixels(canvas).Index().Where(pixel => pixel.Item != 0).ToDictionary(
            pixel => ((pixel.Index % canvas.Width) - margin, (pixel.Index / canvas.Width) - font.Baseline),
            pixel => (int)Math.Round(Rgba.FromRgb565(pixel.Item).Green / 17.0));
    }

    public static byte[] Gzip(byte[] file)
    {
        using MemoryStream packed = new();
        using (GZipStream gzip = new(packed, CompressionLevel.Fastest))
        {
            gzip.Write(file);
        }

        return packed.ToArray();
    }

    public static Canvas Draw(Font font, string text)
    {
        TextStyle style = new(font);
        Canvas canvas = new(style.MeasureWidth(text), font.LineHeight);
        canvas.DrawText(0, 0, text, style);
        return canvas;
    }

    /// <summary>The text's rows, with # for ink.</summary>
    public static string[] Grid(Font font, string text)
    {
        Canvas canvas = Draw(font, text);
        return [.. Pixels(canvas).Select(color => color == 0 ? '.' : '#').Chunk(canvas.Width).Select(row => new string(row))];
    }

    public static IEnumerable<ushort> Pixels(Canvas canvas) =>
        Enumerable.Range(0, canvas.Width * canvas.Height).Select(i => canvas.GetPixel(i % canvas.Width, i / canvas.Width));

    public string WritePng(int width, int height, Func<int, int, Rgba> pixel, string name = "picture.png")
    {
        Rgba[] pixels = [.. Enumerable.Range(0, width * height).Select(i => pixel(i % width, i / width))];
        using SKBitmap bitmap = new(width, height, SKColorType.Rgba8888, SKAlphaType.Unpremul);
        MemoryMarshal.AsBytes(pixels.AsSpan()).CopyTo(bitmap.GetPixelSpan());
        using SKData png = bitmap.Encode(SKEncodedImageFormat.Png, 100);
        return Folder.Write(name, png.ToArray());
    }

    public ToolRun Run(string command, string file, params string[] options) =>
        ToolRun.Of([command, file, "-o", Folder["out.bin"], .. options]);

    public byte[] Convert(string command, string file, params string[] options)
    {
        Report = Run(command, file, options).AssertFine().Output;
        return File.ReadAllBytes(Folder["out.bin"]);
    }

    public Image ToImage(string file, params string[] options) => Image.FromBytes(Convert("image", file, options));

    public Font ToFont(string file, params string[] options) => Font.FromBytes(Convert("font", file, options));

    /// <summary>The last report has a note with these words; or, given null, no note.</summary>
    public void AssertNote(string words) =>
        Assert.True(words is null ? !Report.Contains("Note:") : Report.Contains(words), Report);

    public void Dispose() => Folder.Dispose();
}
