using static NfDisplayDrivers.Widgets.EdgeInk;

namespace NfDisplayDrivers.Widgets
{
    /// <summary>
    /// A short line one pixel wide, for a dial's many small marks. Each slice across it shares its ink between two pixels, as in
    /// Xiaolin Wu's method, which takes a third of the instructions that a <see cref="Stroke"/> does.
    /// </summary>
    internal static class Hairline
    {
        /// <summary>Paints a line in the ink's strip, from its middle, its direction and half its length.</summary>
        internal static void Paint(EdgeInk ink, double x, double y, double across, double down, double halfLength)
        {
            bool isSteep = down * down > across * across;
            double along = isSteep ? down : across;
            double slope = (isSteep ? across : down) / along;
            along = along < 0 ? -along : along;
            double middle = isSteep ? y : x;
            double reach = (halfLength * along) + 0.5;
            int end = isSteep ? ink.Bottom : ink.Right;
            int slice = Geometry.PixelAfter(middle - reach, isSteep ? ink.Top : ink.Left, end);
            int least = isSteep ? ink.Left : ink.Top;
            int most = isSteep ? ink.Right : ink.Bottom;
            int sliceStep = isSteep ? ink.Stride : 1;
            int pixelStep = isSteep ? 1 : ink.Stride;

            // A slanting line has more ink in a slice. Places are one more than they should be, to keep them positive.
            double wholeInk = Uncovered / along;
            double side = (isSteep ? x : y) + 1;
            for (double offset; slice < end && (offset = slice - middle) < reach; slice++)
            {
                double inside = reach - (offset < 0 ? -offset : offset);
                double amount = inside < 1 ? inside * wholeInk : wholeInk;
                double place = side + (offset * slope);
                int second = (int)place;
                double share = (place - second) * amount;
                int at = ink.Origin + (slice * sliceStep) + (second * pixelStep);
                if (second >= least && second < most && place > 0)
                {
                    ink.Plot(isSteep ? slice : second, at, share);
                }

                if (second > least && second <= most)
                {
                    ink.Plot(isSteep ? slice : second - 1, at - pixelStep, amount - share);
                }
            }
        }
    }
}
