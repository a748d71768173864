namespace NfDisplayDrivers.Bench;

/// <summary>
/// The work of each <see cref="Row"/>, through the public API. Fonts, styles and images are made beforehand, as a program makes
/// them once. On glass that is too small for a job, text and images are cut down to fit and the rest is clipped.
/// </summary>
internal static class Jobs
{
    /// <summary>What the screen holds beforehand. No job draws in it.</summary>
    public const ushort Backdrop = 0x18C3;

    /// <summary>The colour that the driver has just drawn in. For every job but <see cref="Pixel"/> the colour is new.</summary>
    public const ushort LastColor = Rgb565.Cyan;

    private const string MixedLine = "Boiler 2: 64.5 C, pump running";
    private const string TallLine = "WARNING#48@QUEUE$0963%BUSY&MAX";
    private const int Side = 100;
    private const ushort Ink = Rgb565.Orange;
    private const ushort Paper = Rgb565.Blue;

    public static Work Clear(Display display) => new(() => display.Clear(Ink), usual => usual.Clear(Ink));

    public static Work Pixel(Display display) =>
        new(() => display.DrawPixel(20, 10, LastColor), usual => usual.DrawPixel(20, 10, LastColor));

    public static Work PixelInNewColor(Display display) =>
        new(() => display.DrawPixel(20, 10, Ink), usual => usual.DrawPixel(20, 10, Ink));

    public static Work Fill(Display display) =>
        new(() => display.FillRectangle(20, 1, 50, 30, Ink), usual => usual.FillRectangle(20, 1, 50, 30, Ink));

    public static Work Line(Display display) =>
        new(() => display.DrawLine(0, 0, 239, 59, Ink), usual => usual.DrawLine(0, 0, 239, 59, Ink));

    public static Work Circle(Display display) =>
        new(() => display.DrawCircle(60, 60, 50, Ink), usual => usual.DrawCircle(60, 60, 50, Ink));

    public static Work FilledCircle(Display display) =>
        new(() => display.FillCircle(60, 60, 50, Ink), usual => usual.FillCircle(60, 60, 50, Ink));

    public static Work ArcStep(Display display) => new(() => display.FillArc(120, 120, 100, 12, 315, 3, Ink));

    public static Work MixedText(Display display) => OpaqueText(display, MixedLine);

    public static Work TallText(Display display) => OpaqueText(display, TallLine);

    public static Work TransparentText(Display display) =>
        Text(display, MixedLine, new TextStyle(Fonts.Fixed8x16(), Ink, Paper) { Transparent = true });

    public static Work ScaledText(Display display) =>
        Text(display, MixedLine, new TextStyle(Fonts.Fixed8x16(), Ink, Paper) { Scale = 3 });

    public static Work SmoothText(Display display) => Text(display, MixedLine, new TextStyle(Samples.SmoothFont(), Ink, Paper));

    public static Work RecoloredGlyph(Display display)
    {
        TextStyle style = UsedStyle(display);
        string letter = "A";
        return new Work(() =>
        {
            style.Color = Rgb565.White;
            display.DrawText(0, 0, letter, style);
        });
    }

    // The dearest digit to change is one in the middle, since both ends have to be compared.
    public static Work Field(Display display)
    {
        TextStyle style = UsedStyle(display);
        style.Alignment = TextAlignment.Right;
        TextField field = new(display, 0, 8, 48, style);
        field.Show(12345);
        byte[] glyphs = Samples.PlainGlyphs();
        string digits = "12845";
        return new Work(() => field.Show(12845), usual => usual.DrawText(8, 8, digits, glyphs, Ink, Paper));
    }

    public static Work ConsoleLine(Display display)
    {
        TextStyle style = new(Fonts.Fixed8x16(), Ink, Paper);
        TextConsole console = new(display, style);
        string line = Fitted(MixedLine, style, display);
        for (int y = 0; y < display.Height; y += 16)
        {
            console.WriteLine(Fitted(TallLine, style, display));
        }

        return new Work(() => console.WriteLine(line));
    }

    // The chips scroll along their rows only.
    public static Work RedrawnConsoleLine(Display display)
    {
        display.Rotation = Rotation.Degrees90;
        return ConsoleLine(display);
    }

    public static Work Blit(Display display)
    {
        int height = HeightOn(display);
        ushort[] pixels = Samples.Colors(Side * height);
        var image = Image.FromPixels(Side, height, pixels);

        // The first draw puts the image in the board's byte order.
        display.DrawImage(0, 0, image);
        display.FillRectangle(0, 0, Side, height, Paper);
        return new Work(() => display.DrawImage(0, 0, image), usual => usual.DrawPixels(0, 0, Side, height, pixels));
    }

    public static Work CroppedBlit(Display display)
    {
        var image = Image.FromPixels(Side, Side, Samples.Colors(Side * Side));
        return new Work(() => display.DrawImage(-1, 0, image));
    }

    public static Work PlainPixels(Display display)
    {
        ushort[] pixels = Samples.Colors(Side * Side);
        return new Work(() => display.DrawPixels(0, 0, Side, Side, pixels), usual => usual.DrawPixels(0, 0, Side, Side, pixels));
    }

    public static Work OneBitImage(Display display) => Bitmap(display, Side, HeightOn(display));

    public static Work OneBitIcon(Display display) => Bitmap(display, 16, 16);

    public static Work FourBitImage(Display display) =>
        Picture(display, Image.FromIndexes(Side, Side, Samples.Bytes(Side * Side / 2), Samples.Colors(16)));

    public static Work EightBitImage(Display display) =>
        Picture(display, Image.FromIndexes(Side, Side, Samples.Bytes(Side * Side), Samples.Colors(256)));

    public static Work RunLengthImage(Display display) => Picture(display, Samples.RunsOfTwenty(Side, Side));

    public static Work Sprite(Display display)
    {
        Canvas ball = new(32, 32);
        ball.FillCircle(16, 16, 15, Ink);
        ball.Image.ColorKey = Rgb565.Black;
        return new Work(() => display.DrawCanvas(0, 0, ball));
    }

    public static Work BandedFrame(Display display)
    {
        BandRenderer bands = new(display, 16);
        TextStyle style = UsedStyle(display);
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

    private static int HeightOn(Display display) => display.Height < Side ? display.Height : Side;

    // A style makes its table of patterns when it is first drawn with.
    private static TextStyle UsedStyle(Display display) => Used(display, new TextStyle(Fonts.Fixed8x16(), Ink, Paper));

    private static TextStyle Used(Display display, TextStyle style)
    {
        display.DrawNumber(0, display.Height - 1, 0, style);
        return style;
    }

    private static string Fitted(string line, TextStyle style, Display display) =>
        style.MeasureWidth(line) <= display.Width ? line : Fitted(line.Substring(0, line.Length - 1), style, display);

    private static Work Text(Display display, string line, TextStyle style)
    {
        line = Fitted(line, Used(display, style), display);
        return new Work(() => display.DrawText(0, 0, line, style), null, line.Length);
    }

    private static Work OpaqueText(Display display, string line)
    {
        Work work = Text(display, line, UsedStyle(display));
        byte[] glyphs = Samples.PlainGlyphs();
        return new Work(work.Draw, usual => usual.DrawText(0, 0, line, glyphs, Ink, Paper), work.Units);
    }

    private static Work Picture(Display display, Image image) =>
        new(() => display.DrawImage(0, 0, image), null, image.Width * image.Height);

    private static Work Bitmap(Display display, int width, int height)
    {
        byte[] bits = Samples.Bytes((width + 7) / 8 * height);
        Work work = Picture(display, Image.FromIndexes(width, height, bits, [Paper, Ink]));
        return new Work(work.Draw, usual => usual.DrawBitmap(0, 0, width, height, bits, Ink, Paper), work.Units);
    }
}
