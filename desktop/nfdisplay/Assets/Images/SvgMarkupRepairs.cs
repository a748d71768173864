using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace NfDisplayDrivers.Tool;

/// <summary>Rewrites what Svg.Skia 5.2 misreads in terms that it reads rightly.</summary>
internal static partial class SvgMarkupRepairs
{
    private const int MatrixColumns = 5;

    private static readonly string[] Region = ["x=-10%", "y=-10%", "width=120%", "height=120%"];

    // For each kind of definition: the attribute that chooses its units, and its default lengths.
    private static readonly Dictionary<string, (string Units, string[] Lengths)> Definitions = new()
    {
        ["linearGradient"] = ("gradientUnits", ["x1=0%", "y1=0%", "x2=100%", "y2=0%"]),
        ["radialGradient"] = ("gradientUnits", ["cx=50%", "cy=50%", "r=50%"]),
        ["pattern"] = ("patternUnits", ["x=0", "y=0"]),
        ["filter"] = ("filterUnits", Region),
        ["mask"] = ("maskUnits", Region),
    };

    /// <param name="root">An SVG that has a viewBox, and no loop of references.</param>
    public static void Apply(XElement root)
    {
        XElement[] elements = [.. root.DescendantsAndSelf()];
        ILookup<string?, XElement> byId = elements.ToLookup(element => (string?)element.Attribute("id"));
        Array.ForEach(elements, element => Inherit(element, byId));
        foreach (XElement element in elements)
        {
            ResolvePercentages(element);
            ScaleColorOffsets(element);
            SquareCorners(element);
            TurnMarkerInDegrees(element);
            DropUnitsOfTransforms(element);
            TransformBeforeClipping(element);
        }
    }

    private static string Text(double number) => number.ToString(CultureInfo.InvariantCulture);

    /// <summary>Svg.Skia takes a gradient's units from the gradient itself when it asks whether a line can have it.</summary>
    private static void Inherit(XElement element, ILookup<string?, XElement> byId)
    {
        XElement? TemplateOf(XElement one) =>
            one.Attributes().Where(attribute => attribute.Name.LocalName == "href")
                .SelectMany(link => byId[link.Value.Trim().TrimStart('#')]).FirstOrDefault();

        if (!Definitions.TryGetValue(element.Name.LocalName, out var kind) || element.Name.LocalName == "mask")
        {
            return;
        }

        for (XElement? template = TemplateOf(element);
            template is not null && Definitions.GetValueOrDefault(template.Name.LocalName).Units == kind.Units;
            template = TemplateOf(template))
        {
            foreach (XAttribute attribute in template.Attributes().Where(attribute => element.Attribute(attribute.Name) is null))
            {
                string name = attribute.Name.ToString();
                if (name.EndsWith("Units", StringComparison.Ordinal) || (template.Name == element.Name && Length().IsMatch(name)))
                {
                    element.SetAttributeValue(name, attribute.Value);
                }
            }
        }
    }

    /// <summary>In user space a percentage is of the viewport. Svg.Skia takes it of the shape, or of the outermost SVG.</summary>
    private static void ResolvePercentages(XElement element)
    {
        bool isInUserSpace = element.Name.LocalName == "circle"
            || (element.Parent is { Name.LocalName: "filter" } filter
                && (string?)filter.Attribute("primitiveUnits") != "objectBoundingBox");
        if (Definitions.TryGetValue(element.Name.LocalName, out var kind))
        {
            isInUserSpace = (string?)element.Attribute(kind.Units) == "userSpaceOnUse";
            foreach (string[] length in kind.Lengths.Select(length => length.Split('=')))
            {
                element.SetAttributeValue(length[0], (string?)element.Attribute(length[0]) ?? length[1]);
            }
        }

        foreach (XAttribute length in element.Attributes().Where(one => isInUserSpace && Length().IsMatch(one.Name.ToString())))
        {
            if (length.Value.TrimEnd().EndsWith('%') && ViewportOf(element) is var (width, height))
            {
                double whole = length.Name.LocalName switch
                {
                    "r" or "fr" => double.Hypot(width, height) / Math.Sqrt(2),
                    "y" or "y1" or "y2" or "cy" or "fy" or "height" => height,
                    _ => width,
                };
                length.Value = Text(SvgNumbers.Length(length.Value, whole) ?? 0);
            }
        }
    }

    /// <summary>Null inside a symbol that takes its size from each use.</summary>
    private static (double Width, double Height)? ViewportOf(XElement element)
    {
        XElement? page = element.Ancestors().FirstOrDefault(one => one.Name.LocalName is "svg" or "symbol");
        if (SvgNumbers.In((string?)page?.Attribute("viewBox")) is [_, _, > 0 and var width, > 0 and var height])
        {
            return (width, height);
        }

        return page?.Name.LocalName == "svg" && ViewportOf(page) is var (outerWidth, outerHeight)
            ? (SvgNumbers.Length((string?)page.Attribute("width"), outerWidth) ?? outerWidth,
                SvgNumbers.Length((string?)page.Attribute("height"), outerHeight) ?? outerHeight)
            : null;
    }

    /// <summary>Svg.Skia multiplies the last column by 255, which only an earlier Skia wanted.</summary>
    private static void ScaleColorOffsets(XElement element)
    {
        if (element.Name.LocalName == "feColorMatrix"
            && SvgNumbers.In((string?)element.Attribute("values")) is { Length: 4 * MatrixColumns } matrix)
        {
            IEnumerable<double> scaled = matrix.Select((value, i) => (i + 1) % MatrixColumns == 0 ? value / 255 : value);
            element.SetAttributeValue("values", string.Join(' ', scaled.Select(Text)));
        }
    }

    /// <summary>Svg.Skia takes a radius of 0 for none, and so uses the other.</summary>
    private static void SquareCorners(XElement element)
    {
        XAttribute[] radii = [.. element.Attributes("rx"), .. element.Attributes("ry")];
        if (element.Name.LocalName == "rect" && radii.Any(radius => SvgNumbers.In(radius.Value) is [0]))
        {
            radii.Remove();
        }
    }

    private static void TurnMarkerInDegrees(XElement element)
    {
        if (element.Attribute("orient") is { } orient)
        {
            orient.Value = WithoutUnits(orient.Value);
        }
    }

    /// <summary>Svg.Skia ignores a transform in CSS unless it is written as the attribute would be.</summary>
    private static void DropUnitsOfTransforms(XElement element)
    {
        static string Mend(string css) => CssTransform().Replace(css, transform => WithoutUnits(transform.Value));

        if (element.Attribute("style") is { } style)
        {
            style.Value = Mend(style.Value);
        }

        if (element.Name.LocalName == "style")
        {
            element.Value = Mend(element.Value);
        }
    }

    private static string WithoutUnits(string text) => NumberWithUnit().Replace(text, match => Text(
        SvgNumbers.In(match.Value)[0] * match.Groups["unit"].Value switch
        {
            "turn" => 360,
            "grad" => 0.9,
            "rad" => 180 / Math.PI,
            _ => 1,
        }));

    /// <summary>Svg.Skia moves what an inner SVG holds, but not the edge that clips it.</summary>
    private static void TransformBeforeClipping(XElement element)
    {
        if (element is { Name.LocalName: "svg", Parent: not null } && element.Attribute("transform") is { } transform)
        {
            XElement group = new(element.Name.Namespace + "g");
            element.AddBeforeSelf(group);
            element.Remove();
            transform.Remove();
            group.Add(transform, element);
        }
    }

    [GeneratedRegex(@"\A([cf]?[xy]|[xy][12]|f?r|width|height)\z")]
    private static partial Regex Length();

    [GeneratedRegex(@"(?<![\w-])transform\s*:[^;}]*")]
    private static partial Regex CssTransform();

    [GeneratedRegex(@"(?<![0-9.])[0-9]*\.?[0-9]+(?<unit>px|deg|grad|rad|turn)\b")]
    private static partial Regex NumberWithUnit();
}
