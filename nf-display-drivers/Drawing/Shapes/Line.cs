namespace NfDisplayDrivers
{
    /// <summary>
    /// Bresenham's line. It is made of runs along its long, major axis, each one step further along the minor axis. Divisions
    /// find the first and last pixels in view however far away the ends are; products of two 32-bit distances need all 64 bits,
    /// hence <see cref="ulong"/>.
    /// </summary>
    internal static class Line
    {
        internal static void Draw(Surface surface, long x0, long y0, long x1, long y1, int color)
        {
            long length = x1 > x0 ? x1 - x0 : x0 - x1;
            long rise = y1 > y0 ? y1 - y0 : y0 - y1;
            int side = x1 > x0 == y1 > y0 ? 1 : -1;
            bool steep = rise > length;

            // Always from the lower end of the major axis, so that a line has the same pixels in both directions.
            if (steep ? y0 > y1 : x0 > x1)
            {
                x0 = x1;
                y0 = y1;
            }

            if (length == 0 || rise == 0)
            {
                surface.FillBox(x0, y0, x0 + length + 1, y0 + rise + 1, color);
                return;
            }

            // The pixels in view are first to end - 1, and the runs in view firstRun to lastRun.
            long first, end, firstRun, lastRun;
            if (steep)
            {
                first = length;
                length = rise;
                rise = first;
                first = surface.ClipTop - y0;
                end = surface.ClipBottom - y0;
                firstRun = side > 0 ? surface.ClipLeft - x0 : x0 - surface.ClipRight + 1;
                lastRun = firstRun + (surface.ClipRight - surface.ClipLeft - 1);
            }
            else
            {
                first = surface.ClipLeft - x0;
                end = surface.ClipRight - x0;
                firstRun = side > 0 ? surface.ClipTop - y0 : y0 - surface.ClipBottom + 1;
                lastRun = firstRun + (surface.ClipBottom - surface.ClipTop - 1);
            }

            long error = length >> 1;
            if (firstRun > 0)
            {
                long start = firstRun > rise ? end : (long)((ulong)(((firstRun - 1) * length) + error) / (ulong)rise) + 1;

                if (first < start)
                {
                    first = start;
                }
            }

            if (lastRun < rise)
            {
                long stop = lastRun < 0 ? 0 : (long)((ulong)((lastRun * length) + error) / (ulong)rise) + 1;

                if (end > stop)
                {
                    end = stop;
                }
            }
            else if (end > length)
            {
                end = length + 1;
            }

            if (first >= end || end <= 0)
            {
                return;
            }

            if (first > 0)
            {
                long run = (long)((ulong)((first * rise) + length - 1 - error) / (ulong)length);
                error += (run * length) - (first * rise);
                x0 += steep ? run * side : first;
                y0 += steep ? first : run * side;
                end -= first;
            }

            int count = (int)end;
            ushort[]? ram = surface.IsWatched ? null : surface.Ram;

            // Runs of fewer than eight pixels are quicker to store than to fill.
            if (ram == null || length >> 3 >= rise)
            {
                for (int done = 0, size, x = (int)x0, y = (int)y0; done < count; done += size, error += length)
                {
                    size = ((end = error / rise) < count ? (int)end + 1 : count) - done;
                    if (steep)
                    {
                        surface.FillArea(x, y + done, 1, size, color);
                        x += side;
                    }
                    else
                    {
                        surface.FillArea(x + done, y, size, 1, color);
                        y += side;
                    }
                }

                return;
            }

            int step = surface.RamStride;
            int at = surface.RamOrigin + (int)x0 + ((int)y0 * step);
            if (!steep)
            {
                side *= step;
                step = 1;
            }

            // The last run ends where the line or the clip rectangle does, and the others where the error runs out.
            ushort pixel = ByteOrder.Convert(color, surface.PixelOrder);
            int turns = (int)((((end - 1) * rise) + length - 1 - error) / length);
            at -= step;
            int last = at + (count * step) + (turns * side);
            for (; turns != 0; turns--, at += side, error += length)
            {
                do
                {
                    ram[at += step] = pixel;
                }
                while ((error -= rise) >= 0);
            }

            do
            {
                ram[at += step] = pixel;
            }
            while (at != last);
        }
    }
}
