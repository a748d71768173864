namespace NfDisplayDrivers.Bench;

/// <summary>One line of the tables: a job, and for some the most instructions that a unit of it may take.</summary>
internal sealed record Row(string Name, Func<Display, Work> Prepare, int? Budget = null)
{
    public static IReadOnlyList<Row> All { get; } =
    [
        new("clear, new colour", Jobs.Clear, 1_300),
        new("one pixel, new row and column", Jobs.Pixel, 230),
        new("fill 50x30, new colour", Jobs.Fill, 1_200),
        new("line (0,0)-(239,59)", Jobs.Line, 20_000),
        new("8x16 text, a glyph: mixed line", Jobs.MixedText, 600),
        new("8x16 text, a glyph: capitals and digits", Jobs.TallText, 600),
        new("five-digit field, one digit changed", Jobs.Field, 1_500),
        new("RGB565 image 100x100", Jobs.Blit, 800),
        new("1-bit image 100x100, a pixel", Jobs.OneBitImage, 5),
        new("one pixel, new row, column and colour", Jobs.PixelInNewColor),
        new("1-bit icon 16x16, a pixel", Jobs.OneBitIcon),
        new("4-bit image 100x100, a pixel", Jobs.FourBitImage),
        new("8-bit image 100x100, a pixel", Jobs.EightBitImage),
        new("run-length image 100x100, a pixel", Jobs.RunLengthImage),
        new("RGB565 image 100x100, cropped to 99 columns", Jobs.CroppedBlit),
        new("DrawPixels 100x100 from an array", Jobs.PlainPixels),
        new("round sprite 32x32 with a colour key", Jobs.Sprite),
        new("circle, radius 50", Jobs.Circle),
        new("filled circle, radius 50", Jobs.FilledCircle),
        new("arc step: 3 degrees, 12 thick, radius 100", Jobs.ArcStep),
        new("8x16 text, a glyph: transparent", Jobs.TransparentText),
        new("8x16 text, a glyph: scaled by 3", Jobs.ScaledText),
        new("8x16 text, a glyph: anti-aliased, 4 bits", Jobs.SmoothText),
        new("change of text colour, and one glyph", Jobs.RecoloredGlyph),
        new("console line, scrolled by the chip", Jobs.ConsoleLine),
        new("console line, scrolled by redrawing", Jobs.RedrawnConsoleLine),
        new("whole frame in bands of 16 rows", Jobs.BandedFrame),
    ];

    public static Row Named(string name) => All.Single(row => row.Name == name);

    /// <summary>Counts the row with the library, or with the baseline driver; null if that cannot draw it.</summary>
    public Outcome? Measure(Target target, bool usually = false) =>
        Counted.Run(static job => Named(job.Row).MeasureHere(job.Target, job.Usually), new Job(Name, target, usually));

    private Outcome? MeasureHere(Target target, bool usually)
    {
        Simulation simulation = target.PowerOn();
        using Display display = simulation.Open();
        display.Clear(Jobs.Backdrop);
        Work work = Prepare(display);

        // No job starts on this row or column, so each has to send the whole window.
        display.DrawPixel(display.Width - 1, display.Height - 1, Jobs.LastColor);
        return Outcome.Of(simulation, display, work, usually);
    }

    private sealed record Job(string Row, Target Target, bool Usually);
}
