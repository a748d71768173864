using CsCheck;

namespace Library.Tests;

/// <summary>Properties of shapes in one colour, each case under a random <see cref="View"/>.</summary>
internal static class ShapeChecks
{
    /// <summary>Its two bytes differ, so a wrong order shows.</summary>
    public const ushort Ink = Rgb565.Orange;

    public static Gen<int[]> Near { get; } = Gen.OneOf(Gen.Int[-30, 70], Gen.Int[0, 6]).Array[6];

    public static Gen<int[]> Anywhere { get; } = DrawCall.AnyNumber.Array[6];

    public static void HoldsInAnyView<T>(this Gen<T> cases, Action<T, View> property, int count = 1000) =>
        Gen.Select(cases, View.Any).Holds(test => property(test.Item1, test.Item2), count);

    public static void Paints(this View view, Action<Surface> draw, IEnumerable<(int X, int Y)> pixels, int mostPaints = 1)
    {
        HashSet<(int X, int Y)> set = [.. pixels];
        view.Paints(draw, (x, y) => set.Contains((x, y)), mostPaints);
    }

    public static void Paints(this View view, Action<Surface> draw, Func<int, int, bool> isSet, int mostPaints = 1) =>
        view.Check(draw, (x, y) => isSet(x, y) ? Ink : StrictSurface.Untouched, mostPaints);
}
