namespace NfDisplayDrivers.Widgets
{
    /// <summary>
    /// A rectangle with round corners, filled or as an outline: straight bars, and a quarter ring at each corner.
    /// </summary>
    internal static class RoundedBox
    {
        internal static void Draw(
            Surface surface, EdgeInk ink, QuarterRing ring, long left, long top, int width, int height, int radius, int thickness,
            int color, int background)
        {
            long right = left + width;
            long bottom = top + height;
            if (width <= 0 || height <= 0 || thickness <= 0
                || left >= surface.ClipRight || right <= surface.ClipLeft || top >= surface.ClipBottom
                || bottom <= surface.ClipTop)
            {
                return;
            }

            // Where the shorter side is odd and wholly round, its middle pixel belongs to the bars.
            int side = width < height ? width : height;
            int diameter = Numbers.Clamp(2L * radius, 0, side);
            int corner = diameter / 2;
            if (thickness >= side - (side / 2))
            {
                thickness = side;
                surface.FillBox(left + corner, top, right - corner, bottom, color);
            }
            else
            {
                surface.FillBox(left + corner, top, right - corner, top + thickness, color);
                surface.FillBox(left + corner, bottom - thickness, right - corner, bottom, color);
                surface.FillBox(left + corner, top + thickness, left + thickness, bottom - thickness, color);
                surface.FillBox(right - thickness, top + thickness, right - corner, bottom - thickness, color);
            }

            int bar = thickness < corner ? thickness : corner;
            surface.FillBox(left, top + corner, left + bar, bottom - corner, color);
            surface.FillBox(right - bar, top + corner, right, bottom - corner, color);

            ring.Set(diameter * 0.5, (diameter * 0.5) - thickness, (diameter & 1) == 0 ? 0.5 : 1);
            for (int way = -1; way <= 1; way += 2)
            {
                long x = way < 0 ? left : right - corner;
                if (x >= surface.ClipRight || x + corner <= surface.ClipLeft)
                {
                    continue;
                }

                bool more = ink.Begin(surface, x - 1, top - 1, x + corner, bottom, color, background);
                for (x = way < 0 ? x + corner - 1 : x; more; more = ink.NextStrip())
                {
                    int upperEnd = Numbers.Clamp(top + corner, ink.Top, ink.Bottom);
                    int lowerStart = Numbers.Clamp(bottom - corner, ink.Top, ink.Bottom);
                    ring.Paint(ink, x, top + corner - 1, way, -1, ink.Left, ink.Top, ink.Right, upperEnd, null);
                    ring.Paint(ink, x, bottom - corner, way, 1, ink.Left, lowerStart, ink.Right, ink.Bottom, null);
                }
            }
        }
    }
}
