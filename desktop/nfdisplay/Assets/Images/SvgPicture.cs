using System.Text;
using System.Xml.Linq;
using SkiaSharp;
using Svg;
using Svg.Model;
using Svg.Skia;
using Svg.Skia.TypefaceProviders;

namespace NfDisplayDrivers.Tool;

/// <summary>An SVG, which Svg.Skia draws afresh at the size that is wanted.</summary>
internal sealed class SvgPicture : IPictureSource, ITypefaceProvider
{
    // Skia's edge pixels are estimates. Drawing larger and averaging brings them close to the true coverage.
    private const int MostSamplesAcross = 8;
    private const int MostSamples = 4_000_000;

    // CSS's size for a picture that states none.
    private const double UsualWidth = 300;
    private const double UsualHeight = 150;

    private static readonly SKTypeface OwnFont =
        SKTypeface.FromStream(typeof(SvgPicture).Assembly.GetManifestResourceStream("DejaVuSans-Latin1.ttf"));

    private readonly string _path;
    private readonly List<string> _notes = [];
    private readonly XElement _root;

    public SvgPicture(string path, byte[] file)
    {
        _path = path;
        _root = new SvgSource(path, file, _notes).Root;
        double[]? box = SvgNumbers.In((string?)_root.Attribute("viewBox")) is [_, _, > 0, > 0] numbers ? numbers : null;
        (double? width, double? height) = (Length("width"), Length("height"));
        Width = width ?? (height * box?[2] / box?[3]) ?? box?[2] ?? UsualWidth;
        Height = height ?? (width * box?[3] / box?[2]) ?? box?[3] ?? UsualHeight;
        if (!double.IsNormal(Width) || !double.IsNormal(Height))
        {
            throw new BadInputException(path, "the SVG's width, height or viewBox is out of range");
        }

        if (box is null)
        {
            _root.SetAttributeValue("viewBox", $"0 0 {Width} {Height}");
            _notes.AddRange(width is null || height is null ? [$"the SVG states no size, so {Width}x{Height} was assumed"] : []);
        }

        KeepTextToOwnFont();
        SvgMarkupRepairs.Apply(_root);
        _notes.AddRange(SvgDoubts.In(_root));
    }

    public double Width { get; }

    public double Height { get; }

    public IReadOnlyList<string> Notes => _notes;

    /// <summary>A few lines of filters or styles can ask for years of work, which no count of elements would show.</summary>
    public TimeSpan TimeLimit { get; init; } = TimeSpan.FromSeconds(30);

    public (Raster Raster, bool IsSoft) Decode(int width, int height)
    {
        // Svg.Skia cannot be interrupted, so a drawing that takes too long is left to end with the process.
        int samples = Math.Clamp((int)Math.Sqrt(MostSamples / (width * height)), 1, MostSamplesAcross);
        var drawing =
            Task.Factory.StartNew(() => Draw(width * samples, height * samples, samples), TaskCreationOptions.LongRunning);
        if (Task.WaitAny([drawing], TimeLimit) < 0)
        {
            throw new BadInputException(_path, $"it takes over {TimeLimit.TotalSeconds} seconds to draw; export it as a PNG");
        }

        Raster raster = drawing.GetAwaiter().GetResult().Resize(width, height);
        _notes.AddRange(raster.Pixels.All(pixel => pixel.Alpha == 0) ? ["the SVG draws nothing"] : []);
        return (raster, raster.Pixels.Any(pixel => pixel.IsPartlyTransparent));
    }

    public void Dispose()
    {
    }

    SKTypeface ITypefaceProvider.FromFamilyName(
        string family, SKFontStyleWeight weight, SKFontStyleWidth width, SKFontStyleSlant slant) => OwnFont;

    /// <summary>A letter and its accent become one character, which string.Normalize does not do without ICU.</summary>
    private static string ToLatin1(string text)
    {
        List<int> codes = [];
        foreach (Rune rune in text.EnumerateRunes())
        {
            if (codes is [.., int last] && HarfBuzzSharp.UnicodeFunctions.Default.TryCompose(last, rune.Value, out int both))
            {
                codes[^1] = both;
            }
            else
            {
                codes.Add(rune.Value);
            }
        }

        return string.Concat(codes.Select(code => code <= 0xFF ? (char)code : '?'));
    }

    /// <summary>The root's width or height in pixels, or null if it has none that stands by itself.</summary>
    private double? Length(string name) => SvgNumbers.Length((string?)_root.Attribute(name)) is > 0 and var size ? size : null;

    /// <summary>Any other family or character would send Svg.Skia to the PC's own fonts.</summary>
    private void KeepTextToOwnFont()
    {
        XText[] texts = [.. _root.Descendants().Where(element => element.Name.LocalName == "text")
            .SelectMany(element => element.DescendantNodes()).OfType<XText>()
            .Where(text => !string.IsNullOrWhiteSpace(text.Value))];
        if (texts.Any(text => text.Value.Contains('\uFFFD')))
        {
            _notes.Add("some text is not in the encoding that the file declares, or else UTF-8; save the file as UTF-8");
        }

        foreach (XText text in texts)
        {
            text.Value = ToLatin1(text.Value);
            string style = $"{(string?)text.Parent!.Attribute("style")};font-family:'{OwnFont.FamilyName}'";
            text.Parent.SetAttributeValue("style", style.TrimStart(';'));
        }

        if (texts is not [])
        {
            _notes.Add("text was drawn in DejaVu Sans, with ? beyond Latin-1; to keep its font, turn it into paths");
        }
    }

    private Raster Draw(int width, int height, int samples)
    {
        // Svg.Skia rounds the page to whole units, so the page is made about as large as the bitmap.
        double scale = Math.Max(width / Width, height / Height);
        _root.SetAttributeValue("width", Math.Round(Width * scale));
        _root.SetAttributeValue("height", Math.Round(Height * scale));
        using SKSvg svg = new();
        svg.Settings.TypefaceProviders = [this];
        svg.Settings.EnableBrokenImagePlaceholders = false;
        using SKBitmap bitmap = new(width, height, SKColorType.Rgba8888, SKAlphaType.Premul);
        using SKCanvas canvas = new(bitmap);
        canvas.Clear();
        if (Load(svg, samples) is { CullRect.IsEmpty: false } picture)
        {
            canvas.Scale(width / picture.CullRect.Width, height / picture.CullRect.Height);
            canvas.DrawPicture(picture);
        }

        return new Raster(width, height, Array.ConvertAll(Raster.PixelsOf(bitmap), pixel => pixel.Unpremultiply()));
    }

    private SKPicture? Load(SKSvg svg, int samples)
    {
        // SvgSource has cut the links that it knows. This stops any that it does not.
        SvgDocumentLoadOptions sealedOff = new()
        {
            ProcessingMode = SvgProcessingMode.SecureStatic,
            ExternalResources = SvgExternalResourcePolicy.SameDocumentAndDataOnly,
        };
        using MemoryStream text = new(Encoding.UTF8.GetBytes(_root.ToString(SaveOptions.DisableFormatting)));
        try
        {
            svg.Load(text, new SvgParameters(Entities: null, Css: null, CurrentColor: null, sealedOff));
            if (svg.Model is { } drawing)
            {
                SvgDrawingRepairs.Apply(drawing, samples);
            }

            return svg.RebuildFromModel();
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            // Svg.Skia has no exception of its own for a value that it cannot use.
            throw new BadInputException(_path, $"the SVG cannot be drawn: {error.Message.TrimEnd('.')}");
        }
    }
}
