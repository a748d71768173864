using System.Numerics;

namespace Library.Tests;

/// <summary>
/// Shapes worked out one pixel at a time, by the textbook steps that Arduino's libraries take, without any clipping.
/// </summary>
internal static class PlainShapes
{
    public static IEnumerable<(int X, int Y)> Box(int x, int y, int width, int height) =>
        from row in Enumerable.Range(y, Math.Max(0, height))
        from column in Enumerable.Range(x, Math.Max(0, width))
        select (column, row);

    public static IEnumerable<(int X, int Y)> Frame(int x, int y, int width, int height) =>
        Box(x, y, width, height).Except(Box(x + 1, y + 1, width - 2, height - 2));

    public static IEnumerable<(int X, int Y)> Line(int x0, int y0, int x1, int y1) =>
        Math.Abs(y1 - y0) > Math.Abs(x1 - x0) ? Line(y0, x0, y1, x1).Select(p => (p.Y, p.X))
        : x0 > x1 ? Line(x1, y1, x0, y0)
        : ShallowLine(x0, y0, x1, y1);

    /// <summary>Whether a pixel is on <see cref="Line"/>, for ends too far away to walk from.</summary>
    public static bool IsOnLine(BigInteger x, BigInteger y, BigInteger x0, BigInteger y0, BigInteger x1, BigInteger y1)
    {
        BigInteger length = x1 - x0, rise = BigInteger.Abs(y1 - y0);
        if (rise > BigInteger.Abs(length) || length < 0)
        {
            return rise > BigInteger.Abs(length) ? IsOnLine(y, x, y0, x0, y1, x1) : IsOnLine(x, y, x1, y1, x0, y0);
        }

        BigInteger error = (length / 2) - ((x - x0) * rise) + ((y1 > y0 ? y - y0 : y0 - y) * length);
        return x >= x0 && x <= x1 && (length == 0 ? y == y0 : error >= 0 && error < length);
    }

    public static IEnumerable<(int X, int Y)> Circle(int x, int y, int radius) => radius < 0 ? [] :
        Quarter(radius).Concat([(0, radius), (radius, 0)]).SelectMany(p => Corners(x, y, x, y, p));

    public static IEnumerable<(int X, int Y)> Disc(int x, int y, int radius) =>
        Circle(x, y, radius).SelectMany(p => Box(p.X, y - Math.Abs(p.Y - y), 1, (2 * Math.Abs(p.Y - y)) + 1));

    public static IEnumerable<(int X, int Y)> RoundedFrame(int x, int y, int width, int height, int radius)
    {
        int r = Math.Max(0, Math.Min(radius, Math.Min(width, height) / 2));
        return width <= 0 || height <= 0 ? [] : Quarter(r)
            .SelectMany(p => Corners(x + r, y + r, x + width - 1 - r, y + height - 1 - r, p))
            .Concat(Box(x + r, y, width - (2 * r), 1)).Concat(Box(x + r, y + height - 1, width - (2 * r), 1))
            .Concat(Box(x, y + r, 1, height - (2 * r))).Concat(Box(x + width - 1, y + r, 1, height - (2 * r)));
    }

    public static IEnumerable<(int X, int Y)> RoundedBox(int x, int y, int width, int height, int radius)
    {
        int r = Math.Max(0, Math.Min(radius, Math.Min(width, height) / 2));
        return Quarter(r).Where(p => p.X > 0)
            .SelectMany(p => new[] { x + r - p.X, x + width - 1 - r + p.X }
                .SelectMany(column => Box(column, y + r - p.Y, 1, height - (2 * (r - p.Y)))))
            .Concat(Box(x + r, y, width - (2 * r), height));
    }

    public static bool IsInTriangle(int x, int y, params (BigInteger X, BigInteger Y)[] corners)
    {
        (BigInteger X, BigInteger Y)[] c = [.. corners.OrderBy(corner => corner.Y)];
        if (y < c[0].Y || y > c[2].Y)
        {
            return false;
        }

        BigInteger Edge(int from, int to) => c[from].X + ((c[to].X - c[from].X) * (y - c[from].Y) / (c[to].Y - c[from].Y));
        BigInteger[] ends = c[0].Y == c[2].Y
            ? [c[0].X, c[1].X, c[2].X]
            : [Edge(0, 2), y < c[1].Y || c[1].Y == c[2].Y ? Edge(0, 1) : Edge(1, 2)];
        return x >= ends.Min() && x <= ends.Max();
    }

    private static IEnumerable<(int X, int Y)> ShallowLine(int x0, int y0, int x1, int y1)
    {
        for (int x = x0, y = y0, error = (x1 - x0) / 2; x <= x1; x++)
        {
            yield return (x, y);
            error -= Math.Abs(y1 - y0);
            if (error < 0)
            {
                (y, error) = (y + Math.Sign(y1 - y0), error + x1 - x0);
            }
        }
    }

    // The midpoint algorithm's steps after the first pixel, each with its mirror image in the diagonal.
    private static IEnumerable<(int X, int Y)> Quarter(int radius)
    {
        for (int x = 0, y = radius, decision = 1 - radius; x < y;)
        {
            decision -= decision >= 0 ? 2 * --y : 0;
            decision += (2 * ++x) + 1;
            yield return (x, y);
            yield return (y, x);
        }
    }

    private static (int X, int Y)[] Corners(int left, int top, int right, int bottom, (int X, int Y) p) =>
        [(left - p.X, top - p.Y), (right + p.X, top - p.Y), (left - p.X, bottom + p.Y), (right + p.X, bottom + p.Y)];
}
