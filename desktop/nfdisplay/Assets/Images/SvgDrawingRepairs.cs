using System.Collections;
using System.Reflection;
using ShimSkiaSharp;

namespace NfDisplayDrivers.Tool;

/// <summary>
/// Corrects the drawing commands that Svg.Skia 5.2 makes of an SVG. These faults are mended here and not in the markup,
/// since a style sheet can bring any of them about.
/// </summary>
internal static class SvgDrawingRepairs
{
    /// <param name="drawing">The commands.</param>
    /// <param name="samples">How many times too large they will be drawn.</param>
    public static void Apply(SKPicture drawing, int samples)
    {
        foreach (object part in AllOf(drawing))
        {
            switch (part)
            {
                case SKPicture { Commands: { } commands }:
                    MendFilterLayers(commands);
                    break;
                case SKPaint { IsStrokeNonScaling: true } paint:
                    paint.StrokeWidth *= samples;
                    break;
            }
        }
    }

    /// <summary>Every picture, paint and filter that can be reached from one, each once.</summary>
    private static HashSet<object> AllOf(object start)
    {
        HashSet<object> found = new(ReferenceEqualityComparer.Instance);
        Stack<object> waiting = new([start]);
        while (waiting.TryPop(out object? part))
        {
            if (found.Add(part))
            {
                IEnumerable inner = part as IEnumerable ?? part.GetType().GetProperties().Select(one => one.GetValue(part));
                foreach (object one in inner.OfType<object>().Where(one => one is SKPicture or IEnumerable<CanvasCommand>
                    or CanvasCommand or SKPaint or PictureShader or SKImageFilter or SKImageFilter[]))
                {
                    waiting.Push(one);
                }
            }
        }

        return found;
    }

    private static void MendFilterLayers(IList<CanvasCommand> commands)
    {
        // From the end, so that a layer is right before the one around it is copied.
        for (int start = commands.Count - 1; start >= 0; start--)
        {
            if (commands[start] is SaveLayerCanvasCommand { Paint.ImageFilter: { } filter } layer)
            {
                MaskAfterFiltering(commands, start);
                CanvasCommand[] content = [.. Children(commands, start)
                    .Where(child => commands[child.First] is not SetMatrixCanvasCommand)
                    .SelectMany(child => commands.Skip(child.First).Take(child.Count))];
                SKPaint paint = layer.Paint.Clone();
                paint.ImageFilter = Mend(filter, content, new(ReferenceEqualityComparer.Instance));
                commands[start] = layer with { Paint = paint };
            }
        }
    }

    /// <summary>An element's mask is drawn inside its filter's layer, where it does nothing or is filtered too.</summary>
    private static void MaskAfterFiltering(IList<CanvasCommand> commands, int layer)
    {
        (int first, int count) = Children(commands, layer)
            .FirstOrDefault(child => commands[child.First] is SaveLayerCanvasCommand { Paint.BlendMode: SKBlendMode.DstIn });

        // A layer that is filtered in the page's coordinates changes them first, and has a Save of its own around it.
        int end = EndOf(commands, layer) + (commands[layer + 1] is SetMatrixCanvasCommand ? 1 : 0);
        for (int i = 0; i < count; i++)
        {
            commands.Insert(end + 1, commands[first]);
            commands.RemoveAt(first);
        }
    }

    /// <summary>A mended copy, since elements can share a filter, and a filter's steps can share an input.</summary>
    private static SKImageFilter Mend(SKImageFilter filter, CanvasCommand[] content, Dictionary<object, SKImageFilter> mended)
    {
        if (!mended.TryGetValue(filter, out SKImageFilter? copy))
        {
            copy = filter with { };
            foreach (PropertyInfo property in filter.GetType().GetProperties())
            {
                property.SetValue(copy, property.GetValue(filter) switch
                {
                    SKImageFilter input => Mend(input, content, mended),
                    SKImageFilter[] inputs => Array.ConvertAll(inputs, input => Mend(input, content, mended)),
                    var other => other,
                });
            }

            mended[filter] = copy = WithTrueShadow(WithTrueSource(copy, content));
        }

        return copy;
    }

    /// <summary>
    /// A filter works on a picture of the element, which is clipped too soon and lacks the opacity, masks and filters of its
    /// children. Among the filter's other pictures, it is known by the shape that it starts with.
    /// </summary>
    private static SKImageFilter WithTrueSource(SKImageFilter filter, CanvasCommand[] content) =>
        filter is PictureImageFilter { Picture: { Commands: { } commands } picture } source
        && FirstShapeOf(commands) is { } shape && shape == FirstShapeOf(content)
            ? source with { Picture = new SKPicture(picture.CullRect, content) }
            : filter;

    private static string? FirstShapeOf(IEnumerable<CanvasCommand> commands) => commands
        .Where(command => command is not (SaveCanvasCommand or SaveLayerCanvasCommand or RestoreCanvasCommand
            or SetMatrixCanvasCommand or ClipPathCanvasCommand or ClipRectCanvasCommand))
        .Select(command => command.SourceElementAddress).FirstOrDefault();

    /// <summary>A drop shadow is cropped before it is moved, and fades to black as its colour is multiplied by alpha.</summary>
    private static SKImageFilter WithTrueShadow(SKImageFilter filter) => filter is ColorFilterImageFilter
    {
        Input: OffsetImageFilter { Input: BlurImageFilter { Input: ColorFilterImageFilter } blur } offset,
        ColorFilter: ColorMatrixColorFilter
        {
            Matrix: [0, 0, 0, var red, 0, 0, 0, 0, var green, 0, 0, 0, 0, var blue, 0, 0, 0, 0, var alpha, 0],
        },
    } shadow
        ? shadow with
        {
            Input = offset with { Input = blur with { Clip = null } },
            ColorFilter = new ColorMatrixColorFilter([0, 0, 0, 0, red, 0, 0, 0, 0, green, 0, 0, 0, 0, blue, 0, 0, 0, alpha, 0]),
        }
        : filter;

    /// <summary>What stands between a Save and its Restore: single commands, and whole spans of the same kind.</summary>
    private static IEnumerable<(int First, int Count)> Children(IList<CanvasCommand> commands, int save)
    {
        for (int first = save + 1, end = EndOf(commands, save), last; first < end; first = last + 1)
        {
            last = EndOf(commands, first);
            yield return (first, last + 1 - first);
        }
    }

    private static int EndOf(IList<CanvasCommand> commands, int first)
    {
        int last = first;
        for (int depth = 0; last < commands.Count - 1; last++)
        {
            depth += commands[last] is SaveCanvasCommand or SaveLayerCanvasCommand ? 1
                : commands[last] is RestoreCanvasCommand ? -1
                : 0;
            if (depth == 0)
            {
                break;
            }
        }

        return last;
    }
}
