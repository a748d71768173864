namespace NfDisplayDrivers.Bench;

/// <summary>The RAM that some of the library's objects hold, found by following their fields.</summary>
/// <param name="BufferBytes">The contents of arrays of numbers.</param>
/// <param name="HeapBytes">Those, with every object and header, as a 32-bit nanoCLR lays them out.</param>
internal sealed record Footprint(int BufferBytes, int HeapBytes)
{
    public static Footprint OfDisplay(Target target)
    {
        using Display display = target.PowerOn().Open();
        return Of(display);
    }

    /// <summary>The things that text is drawn with, each without its font and the layout that all share.</summary>
    public static IEnumerable<(string Name, Footprint Footprint)> OfText()
    {
        using Display display = Target.Main.PowerOn().Open();
        Font font = Fonts.Fixed8x16();
        TextStyle style = new(font);
        yield return ("text style", Of(style, font, style.Layout));
        yield return ("field 240 wide, with its style",
            Of(new TextField(display, 0, 0, 240, style), font, display, style.Layout));
        yield return ("8x16 console, scrolled by the chip", Of(new TextConsole(display, style), font, display, style.Layout));
        display.Rotation = Rotation.Degrees90;
        yield return ("8x16 console, scrolled by redrawing", Of(new TextConsole(display, style), font, display, style.Layout));
    }

    /// <summary>Fonts and images, with all that they keep for drawing quickly.</summary>
    public static IEnumerable<(string Name, Footprint Footprint)> OfAssets()
    {
        Font digits = ConvertedDigits.Load();
        Canvas sprite = new(32, 32);
        Image paletteSprite = Image.FromIndexes(32, 32, new byte[32 * 16], new ushort[16]);
        yield return ("the 8x16 font", Of(Fonts.Fixed8x16()));
        yield return ("64 px smooth digits", Of(digits));
        yield return ("text style for those digits", Of(new TextStyle(digits), digits, TextLayout.Shared));
        yield return ("canvas 32x32", Of(sprite));
        yield return ("4-bit image 32x32", Of(paletteSprite));
        sprite.Image.ColorKey = paletteSprite.ColorKey = Rgb565.Black;
        yield return ("canvas 32x32 with a colour key", Of(sprite));
        yield return ("4-bit image 32x32 with a colour key", Of(paletteSprite));
        yield return ("smooth icon 40x40", Of(Samples.RingIcon(40)));
    }

    /// <summary>Measures what <paramref name="root"/> holds and the <paramref name="apart"/> objects do not.</summary>
    public static Footprint Of(object root, params object[] apart)
    {
        ObjectLayout layout = new(type => RunsOnBoard(type.Assembly.GetName().Name) ? null : type.FullName);
        HashSet<object> seen = new(ReferenceEqualityComparer.Instance);
        Visit([.. apart], layout, seen);
        return Visit([root], layout, seen);
    }

    private static bool RunsOnBoard(string? assembly) => Counted.IsLibrary(assembly) || assembly == "NfDisplayDrivers.Demos";

    private static Footprint Visit(List<object?> found, ObjectLayout layout, HashSet<object> seen)
    {
        long buffers = 0, heap = 0;
        for (int next = 0; next < found.Count; next++)
        {
            // The strings that the library keeps are literals.
            if (found[next] is string)
            {
                heap += HeapBlocks.Literal;
            }
            else if (found[next] is { } item && seen.Add(item))
            {
                heap += layout.Measure(item, found);
                buffers += item is Array numbers && item.GetType().GetElementType()!.IsPrimitive ? Buffer.ByteLength(numbers) : 0;
            }
        }

        return new Footprint((int)buffers, (int)heap);
    }
}
