using static NfDisplayDrivers.Widgets.EdgeInk;
using static NfDisplayDrivers.Widgets.Geometry;

namespace NfDisplayDrivers.Widgets
{
    /// <summary>The pixels within half a pixel of an arc's two flat ends, each worked out by itself.</summary>
    internal static class FlatEnds
    {
        internal static void Paint(EdgeInk ink, RingArc arc)
        {
            PaintEnd(ink, arc, arc.Start.Across, arc.Start.Down, false);
            PaintEnd(ink, arc, arc.End.Across, arc.End.Down, true);
        }

        private static double Share(double value) => value < 0 ? 0 : value > 1 ? 1 : value;

        private static double RingShare(double square, double radius) =>
            radius > 0 ? Share(((radius * (radius + 1)) - square) / (2 * radius)) : 0;

        // What the two ends leave of a pixel, given how far inside each it lies. Where they are nearly parallel, both count.
        private static double WedgeShare(int sweep, double fromStart, double fromEnd)
        {
            double first = Share(fromStart + 0.5);
            double second = Share(fromEnd + 0.5);
            return sweep <= Quarter ? Share(first + second - 1)
                : sweep >= 3 * Quarter ? Share(first + second)
                : (sweep <= 2 * Quarter) == (first < second) ? first : second;
        }

        private static void PaintEnd(EdgeInk ink, RingArc arc, double across, double down, bool isSecond)
        {
            double near = arc.Inner > 1 ? arc.Inner - 1 : 0;
            double far = arc.Outer + 0.5;
            int top = PixelAfter(arc.Y + (down * (down < 0 ? far : near)) - 0.6, ink.Top, ink.Bottom);
            int bottom = PixelFrom(arc.Y + (down * (down < 0 ? near : far)) + 0.6, top, ink.Bottom);
            int left = PixelAfter(arc.X + (across * (across < 0 ? far : near)) - 0.6, ink.Left, ink.Right);
            int right = PixelFrom(arc.X + (across * (across < 0 ? near : far)) + 0.6, left, ink.Right);
            Cut sides = arc.CutAlong(across, down);
            for (int row = top; row < bottom && left < right; row++)
            {
                int from = left;
                int to = right;
                sides.Narrow(row, ref from, ref to);
                for (; from < to; from++)
                {
                    PaintPixel(ink, arc, from, row, isSecond);
                }
            }
        }

        private static void PaintPixel(EdgeInk ink, RingArc arc, int column, int row, bool isSecond)
        {
            double x = (double)column - arc.X;
            double y = (double)row - arc.Y;
            double fromStart = (y * arc.Start.Across) - (x * arc.Start.Down);
            if (isSecond && Cut.IsWithinHalfAPixel(x, y, -arc.Start.Down, arc.Start.Across)
                && (x * arc.Start.Across) + (y * arc.Start.Down) >= 0)
            {
                return;
            }

            double square = (x * x) + (y * y);
            double wedge = square == 0
                ? (double)arc.Sweep / Turn
                : WedgeShare(arc.Sweep, fromStart, (x * arc.End.Down) - (y * arc.End.Across));
            double share = wedge * (RingShare(square, arc.Outer) - RingShare(square, arc.Inner));
            ink.Plot(row, ink.Origin + column + (row * ink.Stride), (share * Uncovered) + 0.5);
        }
    }
}
