using static NfDisplayDrivers.Bench.Jobs;

namespace NfDisplayDrivers.Bench;

/// <summary>The rows for fills and shapes.</summary>
internal static class ShapeJobs
{
    public static Row[] Rows =>
    [
        new("clear, new colour", Clear, 1_300),
        new("one pixel, new row and column", Pixel, 230),
        new("fill 50x30, new colour", Fill, 1_200),
        new("line (0,0)-(239,59)", Line, 20_000),
        new("one pixel, new row, column and colour", PixelInNewColor),
        new("circle, radius 50", Circle),
        new("filled circle, radius 50", FilledCircle),
        new("arc step: 3 degrees, 12 thick, radius 100", ArcStep),
        new("whole frame in bands of 16 rows", BandedFrame),
    ];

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
