namespace NfDisplayDrivers
{
    /// <summary>
    /// Bresenham's line, as runs. Each run's end comes from a division, so the work starts at the first visible run however
    /// far away the line starts. Products of two 32-bit distances need all 64 bits, hence <see cref="ulong"/>.
    /// </summary>
    internal static class Line
    {
        internal static void Draw(Surface surface, long x0, long y0, long x1, long y1, int color)
        {
            long across = x1 > x0 ? x1 - x0 : x0 - x1;
            long down = y1 > y0 ? y1 - y0 : y0 - y1;
            bool steep = down > across;

            // Always from the lower end of the long axis, so that a line has the same pixels in both directions.
            if (steep ? y0 > y1 : x0 > x1)
            {
                Draw(surface, x1, y1, x0, y0, color);
            }
            else if (across == 0 || down == 0)
            {
                surface.FillBox(x0, y0, x1 + 1, y1 + 1, color);
            }
            else if (steep)
            {
                DrawRuns(surface, true, y0, x0, (ulong)down, (ulong)across, x1 > x0 ? 1 : -1, color);
            }
            else
            {
                DrawRuns(surface, false, x0, y0, (ulong)across, (ulong)down, y1 > y0 ? 1 : -1, color);
            }
        }

        // "Major" is the long axis, along which runs lie; each run is one step further along the minor axis.
        private static void DrawRuns(
            Surface surface, bool steep, long major, long minor, ulong length, ulong rise, int step, int color)
        {
            long first = Numbers.Max(0, (steep ? surface.ClipTop : surface.ClipLeft) - major);
            long last = Numbers.Min((long)length, (steep ? surface.ClipBottom : surface.ClipRight) - 1 - major);
            if (first > last)
            {
                return;
            }

            long nearEdge = (steep ? surface.ClipLeft : surface.ClipTop) - minor;
            long farEdge = (steep ? surface.ClipRight : surface.ClipBottom) - 1 - minor;
            long run = Numbers.Max(RunOf(first, length, rise), step > 0 ? nearEdge : -farEdge);
            long lastRun = Numbers.Min(RunOf(last, length, rise), step > 0 ? farEdge : -nearEdge);
            if (run > lastRun)
            {
                return;
            }

            ulong error = ((ulong)run * length) + (length / 2);
            int start = (int)(major + (run == 0 ? first : Numbers.Max(first, (long)((error - length) / rise) + 1)));
            int across = (int)(minor + (run * step));
            for (int runsLeft = (int)(lastRun - run); runsLeft >= 0; runsLeft--)
            {
                long runLast = (long)(error / rise);
                int end = (int)(major + (runLast < last ? runLast : last)) + 1;
                if (steep)
                {
                    surface.FillArea(across, start, 1, end - start, color);
                }
                else
                {
                    surface.FillArea(start, across, end - start, 1, color);
                }

                start = end;
                across += step;
                error += length;
            }
        }

        private static long RunOf(long pixel, ulong length, ulong rise) =>
            (long)((((ulong)pixel * rise) + length - 1 - (length / 2)) / length);
    }
}
