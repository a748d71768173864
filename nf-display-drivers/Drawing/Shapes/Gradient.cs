namespace NfDisplayDrivers
{
    /// <summary>
    /// Fills what <see cref="Surface.TryCrop"/> found with a colour that changes along one axis. Each line of pixels has the
    /// colour that <see cref="Rgb565.Blend"/> gives for its share of the way, rounded to 255ths.
    /// </summary>
    internal static class Gradient
    {
        /// <summary>Fills the crop, whose first line is line <paramref name="first"/> of <paramref name="length"/>.</summary>
        internal static void Fill(Surface surface, bool vertical, long first, long length, ushort from, ushort to)
        {
            long start = Channels.Spread(from) * Channels.PerAmount;
            long change = (Channels.Spread(to) * Channels.PerAmount) - start;
            start = (start * 255) + Channels.Half;
            long last = length > 1 ? length - 1 : 1;
            long way = (first * 255) + (last / 2);
            int left = surface.CropLeft;
            int top = surface.CropTop;
            int width = surface.CropWidth;
            int height = surface.CropHeight;
            ushort[] scratch = surface.BorrowScratch();
            int order = surface.PixelOrder;

            // Equal rows are one fill. Columns make a row in the scratch buffer, which is written each time that it is full.
            for (int line = 0, end = vertical ? height : width, held = 0; line < end;)
            {
                int run = line;
                long mix = (start + (way / last * change)) & Channels.Whole;
                while (++line < end && ((start + ((way += 255) / last * change)) & Channels.Whole) == mix)
                {
                }

                int color = (ushort)((mix * Channels.Spacing) >> 48);
                if (vertical)
                {
                    surface.FillArea(left, top + run, width, line - run, color);
                    continue;
                }

                for (color = (color * order) >> 8; run < line;)
                {
                    scratch[held++] = (ushort)color;
                    if (++run == end || held == scratch.Length)
                    {
                        surface.OpenArea(left + run - held, top, held, height);
                        Blitter.WriteRowRepeatedly(surface, scratch, held, height);
                        held = 0;
                    }
                }
            }
        }
    }
}
