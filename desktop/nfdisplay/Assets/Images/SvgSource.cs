using System.Text;
using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;
using SkiaSharp;

namespace NfDisplayDrivers.Tool;

/// <summary>Parses an SVG, and takes out all that would read another file, reach the network or repeat without end.</summary>
internal sealed partial class SvgSource
{
    public const long MostBytes = 16 * InputFile.Megabyte;

    private const int DeepestNesting = 128;
    private const int MostElements = 100_000;
    private const int MostNamedLinks = 3;

    private static readonly XNamespace Svg = "http://www.w3.org/2000/svg";

    private readonly string _path;
    private readonly List<string> _leftOut = [];
    private readonly Dictionary<XElement, (int Count, int Depth)> _expanded = [];
    private long _embeddedPixels;

    public SvgSource(string path, byte[] file, List<string> notes)
    {
        _path = path;
        if (file.Length > MostBytes)
        {
            throw new BadInputException(path, $"the SVG is larger than the limit of {MostBytes / InputFile.Megabyte} MB");
        }

        Root = Parse(file);
        Remove(notes, "scripts were not run", "script");
        Remove(notes, "animation was left out", "animate", "animateColor", "animateMotion", "animateTransform", "set");
        Remove(notes, "HTML and flowed text were left out; turn them into paths", "foreignObject", "flowRoot");
        foreach (XElement element in Root.DescendantsAndSelf().ToArray())
        {
            CutLinks(element);
        }

        if (_leftOut.Distinct().ToArray() is [_, ..] links)
        {
            notes.Add($"only the SVG itself and the pixel pictures in it are read, so this was left out: "
                + string.Join(", ", links.Take(MostNamedLinks).Select(link => BadInputException.Quote(link)))
                + (links.Length > MostNamedLinks ? $" and {links.Length - MostNamedLinks:N0} more" : ""));
        }

        Expand(Root, Root.DescendantsAndSelf().ToLookup(element => (string?)element.Attribute("id")), depth: 0);
    }

    public XElement Root { get; }

    public static bool IsOne(byte[] file) =>
        TextFile.StartOf(file).TrimStart() is ['<', ..] text && SvgTag().IsMatch(text) && !HtmlTag().IsMatch(text);

    private static bool IsLink(XAttribute attribute) =>
        attribute.Name.LocalName.ToUpperInvariant() is "HREF" or "SRC" or "BASE" && !attribute.IsNamespaceDeclaration;

    // Illustrator's files need the entities of their DTD. With no resolver, those that name a file stand for nothing.
    private static XmlReader Read(string text) => XmlReader.Create(new StringReader(text), new XmlReaderSettings
    {
        DtdProcessing = DtdProcessing.Parse,
        XmlResolver = null,
        MaxCharactersFromEntities = InputFile.Megabyte,
        MaxCharactersInDocument = 2 * MostBytes,
        IgnoreComments = true,
    });

    /// <summary>A declaration that can be read byte by byte names the encoding. A byte-order mark outranks it.</summary>
    private string Decode(byte[] file)
    {
        string name = Declaration().Match(Encoding.Latin1.GetString(file, 0, Math.Min(file.Length, 1024))).Groups[1].Value;
        if (name == "" || name.StartsWith("UTF", StringComparison.OrdinalIgnoreCase) || Ascii.IsValid(file))
        {
            return TextFile.TextOf(file, file.Length);
        }

        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        try
        {
            return Encoding.GetEncoding(name).GetString(file);
        }
        catch (ArgumentException)
        {
            throw new BadInputException(_path, $"the encoding {BadInputException.Quote(name)} is unknown; save it as UTF-8");
        }
    }

    private XElement Parse(byte[] file)
    {
        string text = Decode(file).TrimStart();
        try
        {
            // Counted first, because building a very deep tree takes very long.
            using XmlReader survey = Read(text);
            for (int count = 0; survey.Read(); count += survey.NodeType == XmlNodeType.Element ? 1 : 0)
            {
                Check(count, survey.Depth);
            }

            using XmlReader reader = Read(text);
            XDocument document = XDocument.Load(reader, LoadOptions.PreserveWhitespace);
            XProcessingInstruction[] instructions = [.. document.DescendantNodes().OfType<XProcessingInstruction>()];
            _leftOut.AddRange(instructions.Where(node => node.Target == "xml-stylesheet").Select(node => node.Data));
            instructions.Remove();
            return WithNamespace(document.Root!);
        }
        catch (XmlException error)
        {
            throw new BadInputException(_path, $"the SVG is cut short or damaged: {error.Message.TrimEnd('.')}");
        }
    }

    /// <summary>An SVG that was copied out of a web page names no namespace.</summary>
    private XElement WithNamespace(XElement root)
    {
        foreach (XElement element in root.DescendantsAndSelf().Where(element => element.Name.Namespace == XNamespace.None))
        {
            element.Name = Svg + element.Name.LocalName;
            element.Attribute("xmlns")?.Remove();
        }

        return root.Name == Svg + "svg"
            ? root
            : throw new BadInputException(
                _path, $"this is XML of the kind {BadInputException.Quote(root.Name.ToString())}, not an SVG");
    }

    private void Remove(List<string> notes, string note, params string[] names)
    {
        // Editors put a foreignObject first in a switch, and a drawing of the same thing after it.
        XElement[] found = [.. Root.Descendants().Where(element => names.Contains(element.Name.LocalName))];
        notes.AddRange(found.Any(element => element.Parent?.Name.LocalName != "switch") ? [note] : []);
        found.Remove();
    }

    private void CutLinks(XElement element)
    {
        foreach (XAttribute attribute in element.Attributes().Where(attribute => !attribute.IsNamespaceDeclaration).ToArray())
        {
            if (!IsLink(attribute))
            {
                attribute.Value = CutLinks(attribute.Value);
            }
            else if (element.Name.LocalName == "a")
            {
                attribute.Remove();
            }
            else if (!attribute.Value.TrimStart().StartsWith('#') && !IsEmbeddedPicture(attribute.Value))
            {
                _leftOut.Add(attribute.Value);
                attribute.Remove();
            }
        }

        if (element.Name.LocalName == "style")
        {
            element.Value = CutLinks(element.Value);
        }
    }

    private string CutLinks(string css) => OutsideLink().Replace(css, link =>
    {
        _leftOut.Add(link.Value);
        return link.Value[0] is 'u' or 'U' ? "none" : "";
    });

    // An embedded SVG is not taken: it would be a document that none of these checks has seen.
    private bool IsEmbeddedPicture(string link)
    {
        byte[] bytes = new byte[link.Length];
        if (PictureData().Match(link) is not { Success: true } start
            || !Convert.TryFromBase64Chars(link.AsSpan(start.Length), bytes, out int length))
        {
            return false;
        }

        using SKData data = SKData.CreateCopy(bytes.AsSpan(0, length));
        using SKCodec? codec = SKCodec.Create(data);
        _embeddedPixels += codec is null ? 0 : (long)codec.Info.Width * codec.Info.Height;
        return _embeddedPixels <= ImageDecoder.MostPixels
            ? codec is not null
            : throw new BadInputException(_path, $"the pictures in it are over the limit of {ImageDecoder.MostPixels:N0} pixels");
    }

    /// <summary>Measures an element with all that it refers to put in its place. A loop shows as endless depth.</summary>
    private (int Count, int Depth) Expand(XElement element, ILookup<string?, XElement> byId, int depth)
    {
        Check(0, depth);
        if (!_expanded.TryGetValue(element, out (int Count, int Depth) size))
        {
            IEnumerable<string> ids = element.Attributes().SelectMany(attribute => IsLink(attribute)
                ? [attribute.Value.Trim().TrimStart('#')]
                : InsideLink().Matches(attribute.Value).Select(link => link.Groups[1].Value));
            size = (element.Name.LocalName == "stop" ? 0 : 1, 0);
            foreach (XElement part in element.Elements().Concat(ids.SelectMany(id => byId[id].Take(1))))
            {
                (int count, int below) = Expand(part, byId, depth + 1);
                size = (size.Count + count, Math.Max(size.Depth, below + 1));
                Check(size.Count, size.Depth);
            }

            _expanded[element] = size;
        }

        return size;
    }

    private void Check(int count, int depth)
    {
        if (count > MostElements || depth > DeepestNesting)
        {
            throw new BadInputException(_path, count > MostElements
                ? $"the SVG draws more than the limit of {MostElements:N0} elements; export it as a PNG"
                : $"the SVG refers to itself, or nests deeper than the limit of {DeepestNesting}");
        }
    }

    [GeneratedRegex("""\A\s*<\?xml\s[^>]*\bencoding\s*=\s*["']([^"']*)""")]
    private static partial Regex Declaration();

    [GeneratedRegex(@"<(\w+:)?svg[\s>/]")]
    private static partial Regex SvgTag();

    [GeneratedRegex(@"\A(<[?!][^>]*>\s*)*<(html|head|body)", RegexOptions.IgnoreCase | RegexOptions.NonBacktracking)]
    private static partial Regex HtmlTag();

    // Svg.Skia lets a style set any attribute, href included.
    [GeneratedRegex("""@import[^;]*;?|@font-face[^}]*}?|href\s*:[^;}]*|url\((?>[\s"']*)(?!#)[^)]*\)?""", RegexOptions.IgnoreCase)]
    private static partial Regex OutsideLink();

    [GeneratedRegex("""url\([\s"']*#([^\s"')]+)""", RegexOptions.IgnoreCase)]
    private static partial Regex InsideLink();

    [GeneratedRegex(@"\Adata:image/(png|jpe?g|gif|webp|bmp);base64,", RegexOptions.IgnoreCase)]
    private static partial Regex PictureData();
}
