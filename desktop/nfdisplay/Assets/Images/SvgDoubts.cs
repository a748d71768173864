using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace NfDisplayDrivers.Tool;

/// <summary>Finds what Svg.Skia 5.2 draws otherwise than a browser, and no repair covers.</summary>
internal static partial class SvgDoubts
{
    /// <summary>A note that names it all, if there is any.</summary>
    public static IEnumerable<string> In(XElement root)
    {
        bool hasContextPaint = root.Descendants().Any(element => ContextPaint().IsMatch(PropertiesOf(element)));
        string doubts = string.Join(", ", root.DescendantsAndSelf().SelectMany(one => About(one, hasContextPaint)).Distinct());
        return doubts == "" ? [] : [$"a browser may draw this otherwise: {doubts}; check the --preview, or convert a PNG"];
    }

    private static IEnumerable<string> About(XElement element, bool hasContextPaint)
    {
        string name = element.Name.LocalName;
        string? Value(string attribute) => (string?)element.Attribute(attribute);
        string css = PropertiesOf(element);
        bool isInMarker = element.Ancestors(element.Name.Namespace + "marker").Any();
        (bool Applies, string What)[] doubts =
        [
            (name is "feConvolveMatrix" or "feDiffuseLighting" or "feSpecularLighting" or "feTile", name),
            (name == "feImage" && element.Attributes().Any(one => one.Name.LocalName == "href" && one.Value.StartsWith('#')),
                "feImage of an element"),
            (name == "feMorphology" && !SvgNumbers.In(Value("radius")).All(double.IsInteger), "feMorphology by a fraction"),
            (element.Parent?.Name.LocalName == "filter" && (IsBackground(Value("in")) || IsBackground(Value("in2"))),
                "a filter of the background"),
            (name == "radialGradient" && Value("gradientUnits") == "userSpaceOnUse" && HasFocusOutside(element),
                "a gradient's focus outside its circle"),
            (name is "linearGradient" or "radialGradient" && css.Contains("transform-origin"), "a gradient's transform-origin"),
            (Marker().IsMatch(css) && isInMarker, "a marker on a marker"),
            (hasContextPaint && (name == "use" || Marker().IsMatch(css)) && PaintLink().IsMatch(css),
                "a gradient or pattern as context-fill or -stroke"),
            (name.StartsWith("fe", StringComparison.Ordinal) && InheritedColor().IsMatch(css), "a filter's inherited colour"),
            (OtherTransform().IsMatch(css), "a transform in CSS"),
            (OtherColor().IsMatch(css), "colours in lab(), lch() or color-mix()"),
        ];
        return doubts.Where(doubt => doubt.Applies).Select(doubt => doubt.What);
    }

    /// <summary>A style sheet's text, or else the element's style and attributes as if they were one.</summary>
    private static string PropertiesOf(XElement element) => element.Name.LocalName == "style"
        ? element.Value
        : string.Join(';', element.Attributes()
            .Where(one => one.Name.LocalName is not ("href" or "d" or "id" or "class") && one.Name.Namespace == XNamespace.None)
            .Select(one => one.Name == "style" ? one.Value : $"{one.Name}:{one.Value}"));

    private static bool IsBackground(string? input) => input is "BackgroundImage" or "BackgroundAlpha";

    // Editors put it on the circle, give or take their rounding.
    private static bool HasFocusOutside(XElement gradient)
    {
        double? Of(string name) => SvgNumbers.Length((string?)gradient.Attribute(name));

        return double.Hypot((Of("fx") - Of("cx")) ?? 0, (Of("fy") - Of("cy")) ?? 0) > 1.01 * Of("r");
    }

    [GeneratedRegex(@"marker(-start|-mid|-end)?\s*:\s*url")]
    private static partial Regex Marker();

    [GeneratedRegex(@"(fill|stroke)\s*:\s*url")]
    private static partial Regex PaintLink();

    [GeneratedRegex("context-(fill|stroke)")]
    private static partial Regex ContextPaint();

    [GeneratedRegex(@"(flood|lighting)-color\s*:\s*inherit")]
    private static partial Regex InheritedColor();

    // All but what the attribute can say too.
    [GeneratedRegex(@"(?<![\w-])(transform\s*:[^;}]*(%|em\b|3d|(ate|ale)[XYZ])|(translate|rotate)\s*:[^;}]*(px|%|deg))")]
    private static partial Regex OtherTransform();

    [GeneratedRegex(@"\b((ok)?l(ab|ch)|color-mix)\(")]
    private static partial Regex OtherColor();
}
