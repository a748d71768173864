namespace NfDisplayDrivers
{
    /// <summary>Draws a <see cref="Polygon"/> at any place: x and y are added to every corner.</summary>
    public static class Polygons
    {
        /// <summary>Outlines a polygon.</summary>
        public static void DrawPolygon(this Surface surface, int x, int y, Polygon polygon, ushort color) =>
            (polygon ?? throw Require.Missing(nameof(polygon))).Paint(surface, x, y, false, color);

        /// <summary>
        /// Fills a polygon. A corner is the top left of its pixel, as for <see cref="Surface.FillRectangle"/>, so polygons that
        /// share an edge neither overlap nor leave a gap. Where the edges cross, what they enclose twice stays empty.
        /// </summary>
        public static void FillPolygon(this Surface surface, int x, int y, Polygon polygon, ushort color) =>
            (polygon ?? throw Require.Missing(nameof(polygon))).Paint(surface, x, y, true, color);
    }
}
