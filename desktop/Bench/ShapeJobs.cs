using static NfDisplayDrivers.Bench.Jobs;

namespace NfDisplayDrivers.Bench;

/// <summary>The rows for fills and shapes.</summary>
internal static class ShapeJobs
{
    public static Row[] Rows =>
    [
        new("clear, new colour", Clear, 1_625),
        new("one pixel, new row and column", Pixel, 230),
        new("fill 50x30, new colour", Fill, 1_200),
        new("line (0,0)-(239,59)", Line, 20_000),
        new("one pixel, new row, column and colour", PixelInNewColor),
        new("circle, radius 50", Circle),
        new("filled circle, radius 50", FilledCircle),
        new("arc step: 3 degrees, 12 thick, radius 100", ArcStep, 5_600),
        OnCanvas("filled circle, radius 50", s => s.FillCircle(60, 60, 50, Ink), 4_000),
        OnCanvas("circle, radius 50", s => s.DrawCircle(60, 60, 50, Ink)),
        OnCanvas("filled ellipse 101x61", s => s.FillEllipse(60, 60, 50, 30, Ink)),
        OnCanvas("filled rounded rectangle 100x40", s => s.FillRoundedRectangle(10, 10, 100, 40, 8, Ink)),
        OnCanvas("filled triangle, 100 rows", s => s.FillTriangle(60, 10, 10, 80, 110, 109, Ink)),
        OnCanvas("line (0,0)-(119,59)", s => s.DrawLine(0, 0, 119, 59, Ink)),
        OnCanvas("ring of 270 degrees, radius 50", s => s.FillArc(60, 60, 50, 10, -135, 270, Ink)),
        OnCanvas("vertical gradient 120x120", s => s.FillVerticalGradient(0, 0, 120, 120, Paper, Ink)),
        OnCanvas("dithered vertical gradient 120x120", s => s.FillVerticalGradient(0, 0, 120, 120, Paper, Ink, true)),
        new("on a canvas: translucent rectangle 100x40", Veiled, 40_000) { IsUnseen = true },
        new("line (20,20)-(100,50), 5 thick", display => Drawing(display, s => s.DrawThickLine(20, 20, 100, 50, 5, Ink))),
        new("filled star of 10 corners, 60 rows", Star),
        new("any shape outside the clip rectangle", Unseen, 100) { IsUnseen = true },
        new("arc above or below the clip rectangle, whose ring meets it", UnseenArc, 230) { IsUnseen = true },
        new("whole frame in bands of 16 rows", BandedFrame),
    ];

    private static Row OnCanvas(string name, Action<Surface> draw, int? budget = null) =>
        new("on a canvas: " + name, _ => Drawing(new Canvas(120, 120), draw), budget) { IsUnseen = true };

    private static Work Drawing(Surface surface, Action<Surface> draw) => new(() => draw(surface));

    private static Work Clear(Display display) => new(() => display.Clear(Ink), usual => usual.Clear(Ink));

    private static Work Pixel(Display display) =>
        new(() => display.DrawPixel(20, 10, LastColor), usual => usual.DrawPixel(20, 10, LastColor));

    private static Work PixelInNewColor(Display display) =>
        new(() => display.DrawPixel(20, 10, Ink), usual => usual.DrawPixel(20, 10, Ink));

    private static Work Fill(Display display) =>
        new(() => display.FillRectangle(20, 1, 50, 30, Ink), usual => usual.FillRectangle(20, 1, 50, 30, Ink));

    private static Work Line(Display display) =>
        new(() => display.DrawLine(0, 0, 239, 59, Ink), usual => usual.DrawLine(0, 0, 239, 59, Ink));

    private static Work Circle(Display display) =>
        new(() => display.DrawCircle(60, 60, 50, Ink), usual => usual.DrawCircle(60, 60, 50, Ink));

    private static Work FilledCircle(Display display) =>
        new(() => display.FillCircle(60, 60, 50, Ink), usual => usual.FillCircle(60, 60, 50, Ink));

    private static Work ArcStep(Display display) => new(() => display.FillArc(120, 120, 100, 12, 315, 3, Ink));

    private static Work Veiled(Display display)
    {
        Translucency veil = new(128);
        return Drawing(new Canvas(120, 120), s => veil.Over(s).FillRectangle(10, 10, 100, 40, Ink));
    }

    private static Work Star(Display display)
    {
        Polygon star = new(32, 0, 40, 22, 64, 23, 45, 37, 52, 60, 32, 47, 12, 60, 19, 37, 0, 23, 24, 22);
        return new Work(() => display.FillPolygon(0, 0, star, Ink));
    }

    // Each shape lies within 20 pixels of a point, which goes round the clip rectangle, a few pixels too far away.
    private static Work Unseen(Display display)
    {
        Polygon polygon = new(-20, 0, 0, -20, 20, 0, 0, 20);
        Action<int, int>[] shapes =
        [
            (x, y) => display.DrawPixel(x, y, Ink),
            (x, y) => display.DrawLine(x - 20, y - 20, x + 20, y + 20, Ink),
            (x, y) => display.DrawLine(x + 20, y + 20, x - 20, y - 20, Ink),
            (x, y) => display.DrawRectangle(x - 20, y - 20, 40, 40, Ink),
            (x, y) => display.FillRectangle(x - 20, y - 20, 40, 40, Ink),
            (x, y) => display.DrawRoundedRectangle(x - 20, y - 20, 40, 40, 5, Ink),
            (x, y) => display.FillRoundedRectangle(x - 20, y - 20, 40, 40, 5, Ink),
            (x, y) => display.DrawCircle(x, y, 20, Ink),
            (x, y) => display.FillEllipse(x, y, 20, 19, Ink),
            (x, y) => display.DrawTriangle(x - 20, y - 20, x + 20, y - 20, x, y + 20, Ink),
            (x, y) => display.FillTriangle(x + 20, y + 20, x - 20, y + 20, x, y - 20, Ink),
            (x, y) => display.FillArc(x, y, 20, 5, 10, 300, Ink),
            (x, y) => display.FillHorizontalGradient(x - 20, y - 20, 40, 40, Ink, Paper),
            (x, y) => display.FillVerticalGradient(x - 20, y - 20, 40, 40, Ink, Paper, dithered: false),
            (x, y) => display.FillVerticalGradient(x - 20, y - 20, 40, 40, Ink, Paper, dithered: true),
            (x, y) => display.DrawThickLine(x - 15, y - 15, x + 15, y + 15, 6, Ink),
            (x, y) => display.DrawThickRectangle(x - 20, y - 20, 40, 40, 3, Ink),
            (x, y) => display.DrawThickRectangle(x - 20, y - 20, 40, 40, 3, Ink, 5),
            (x, y) => display.DrawThickCircle(x, y, 20, 3, Ink),
            (x, y) => display.DrawThickCircle(x, y, 20, 1, Ink),
            (x, y) => display.DrawThickEllipse(x, y, 20, 19, 3, Ink),
            (x, y) => display.FillPolygon(x, y, polygon, Ink),
        ];

        return Around(display, [.. shapes, .. OnDials((x, y, angle) => display.DrawRadialLine(x, y, 90, 110, angle, Ink))]);
    }

    private static Work UnseenArc(Display display)
    {
        display.SetClip(0, 100, display.Width, 16);
        return Drawing(display, s => s.FillArc(120, 120, 100, 12, 315, 3, Ink));
    }

    // Draws around the centres of dials that have the point on their rim, 100 pixels out, at various angles.
    private static IEnumerable<Action<int, int>> OnDials(Action<int, int, int> draw) =>
        from turn in Enumerable.Range(-6, 12)
        let angle = (turn * 60) + 15
        let rim = double.SinCosPi(angle / 180.0)
        select (Action<int, int>)((x, y) => draw(x - (int)(100 * rim.SinPi), y + (int)(100 * rim.CosPi), angle));

    private static Work Around(Display display, Action<int, int>[] shapes)
    {
        (int X, int Y)[] places = [(8, 40), (72, 40), (40, 8), (40, 72), (8, 8), (72, 72)];
        int step = 0;
        display.SetClip(30, 30, 20, 20);
        return new Work(() =>
        {
            (int x, int y) = places[step % places.Length];
            shapes[step++ / places.Length](x, y);
        })
        { Steps = shapes.Length * places.Length };
    }

    private static Work BandedFrame(Display display)
    {
        BandRenderer bands = new(display, 16);
        TextStyle style = TextJobs.UsedStyle(display);
        string label = "Boiler 2: 64.5 C";
        DrawHandler frame = surface =>
        {
            surface.FillRoundedRectangle(10, 10, 220, 60, 8, Paper);
            surface.DrawText(20, 32, label, style);
            surface.FillCircle(120, 190, 80, Rgb565.Gray);
            surface.DrawLine(120, 190, 170, 135, Ink);
        };
        return new Work(() => bands.Draw(frame));
    }
}
