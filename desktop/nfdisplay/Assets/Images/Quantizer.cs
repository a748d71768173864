using System.Numerics;

namespace NfDisplayDrivers.Tool;

/// <summary>Chooses a palette: splits the colours where that removes most error, then refines the parts by k-means.</summary>
internal static class Quantizer
{
    private const int Refinements = 8;

    // The eye minds an error in green most, and in blue least.
    private static readonly Vector3 Weights = Vector3.SquareRoot(new Vector3(3, 4, 2));

    /// <param name="counts">How many pixels have each RGB565 colour: more colours than <paramref name="size"/>.</param>
    /// <param name="size">The most colours to give.</param>
    /// <param name="forDithering">Whether to include the darkest and lightest colours: mixing cannot reach them.</param>
    public static ushort[] Choose(Dictionary<ushort, int> counts, int size, bool forDithering)
    {
        Sample[] samples = [.. counts.OrderBy(pair => pair.Key).Select(pair => new Sample(ToPoint(pair.Key), pair.Value))];
        Vector3[] centers = Split(samples, size);
        for (int i = 0; i < Refinements; i++)
        {
            foreach (IGrouping<int, Sample> group in samples.GroupBy(sample => Nearest(centers, sample.Point)).ToArray())
            {
                centers[group.Key] = new Cluster([.. group]).Mean;
            }
        }

        if (forDithering && size > 1)
        {
            Vector3 darkest = Extreme([.. samples.OrderBy(sample => Lightness(sample.Point))]);
            Vector3 lightest = Extreme([.. samples.OrderByDescending(sample => Lightness(sample.Point))]);
            centers = [darkest, .. centers.OrderBy(Lightness).Skip(1).SkipLast(1), lightest];
        }

        return [.. centers.Select(center => Rgba.Round(center / Weights).ToRgb565()).Distinct()];
    }

    /// <summary>A function that gives the palette's nearest colour to any other.</summary>
    public static Func<ushort, ushort> Matcher(ushort[] palette)
    {
        Vector3[] points = Array.ConvertAll(palette, ToPoint);
        ushort?[] known = new ushort?[ushort.MaxValue + 1];
        return color => known[color] ??= palette[Nearest(points, ToPoint(color))];
    }

    private static Vector3 ToPoint(ushort color) => Rgba.FromRgb565(color).Color * Weights;

    private static float Lightness(Vector3 point) => point.X + point.Y + point.Z;

    /// <summary>The first colour after a few stray pixels.</summary>
    private static Vector3 Extreme(Sample[] ordered)
    {
        int strays = ordered.Sum(sample => sample.Count) / 500;
        return ordered.First(sample => (strays -= sample.Count) < 0).Point;
    }

    private static int Nearest(Vector3[] points, Vector3 wanted)
    {
        (int nearest, float least) = (0, float.MaxValue);
        for (int i = 0; i < points.Length; i++)
        {
            float distance = Vector3.DistanceSquared(points[i], wanted);
            if (distance < least)
            {
                (nearest, least) = (i, distance);
            }
        }

        return nearest;
    }

    private static Vector3[] Split(Sample[] samples, int size)
    {
        List<Cluster> clusters = [new(samples)];
        while (clusters.Count < size)
        {
            Cluster worst = clusters.Where(cluster => cluster.CanSplit).MaxBy(cluster => Vector3.Sum(cluster.Error))!;
            clusters.Remove(worst);
            clusters.AddRange(worst.Split());
        }

        return [.. clusters.Select(cluster => cluster.Mean)];
    }

    private readonly record struct Sample(Vector3 Point, int Count);

    private sealed class Cluster
    {
        private readonly Sample[] _samples;

        public Cluster(Sample[] samples)
        {
            _samples = samples;
            Mean = Sum(point => point) / samples.Sum(sample => sample.Count);
            Error = Sum(point => (point - Mean) * (point - Mean));
        }

        public Vector3 Mean { get; }

        /// <summary>The squared distances from the mean, along each axis.</summary>
        public Vector3 Error { get; }

        public bool CanSplit => _samples.Length > 1;

        public Cluster[] Split()
        {
            int axis = Enumerable.Range(0, 3).MaxBy(i => Error[i]);
            Sample[] ordered = [.. _samples.OrderBy(sample => sample.Point[axis])];
            int cut = Math.Clamp(ordered.Count(sample => sample.Point[axis] <= Mean[axis]), 1, ordered.Length - 1);
            return [new(ordered[..cut]), new(ordered[cut..])];
        }

        private Vector3 Sum(Func<Vector3, Vector3> term) =>
            _samples.Aggregate(Vector3.Zero, (sum, sample) => sum + (term(sample.Point) * sample.Count));
    }
}
