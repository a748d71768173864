using Apps.Settings;
using Apps.Thermostat;
using static NfDisplayDrivers.Bench.Jobs;

namespace NfDisplayDrivers.Bench;

/// <summary>The rows for text. Where the glass is too narrow, a line is cut down to fit.</summary>
internal static class TextJobs
{
    private const string MixedLine = "Boiler 2: 64.5 C, pump running";
    private const string TallLine = "WARNING#48@QUEUE$0963%BUSY&MAX";

    public static Row[] Rows =>
    [
        new("8x16 text, a glyph: mixed line", MixedText, 600),
        new("8x16 text, a glyph: capitals and digits", TallText, 700),
        new("five-digit field, one digit changed", Field, 1_875) { Reached = 2_650 },
        new("five-digit field, one digit changed, from a TextBuffer", BufferedField),
        new("8x16 text, a glyph: scaled by 2", display => ScaledText(display, MixedLine, 2), 1_450),
        new("8x16 text, a glyph: capitals scaled by 2", display => ScaledText(display, TallLine, 2), 1_625) { Reached = 1_750 },
        new("8x16 text, a glyph: scaled by 3", display => ScaledText(display, MixedLine, 3)),
        new("8x16 text, a glyph: transparent", TransparentText),
        new("8x16 text, a glyph: transparent, on a canvas", _ => OnCanvas(MixedLine, Fonts.Fixed8x16()), 900) { IsUnseen = true },
        new("8x16 text, a glyph: transparent capitals, on a canvas", _ => OnCanvas(TallLine, Fonts.Fixed8x16()), 950)
        {
            IsUnseen = true,
        },
        new("16 px smooth text, a glyph", SmoothText),
        new("16 px smooth text, a glyph: transparent, on a canvas", _ => OnCanvas(MixedLine, MenuFont.Load()))
        {
            IsUnseen = true,
        },
        new("64 px smooth field, one digit changed, the costliest", LargeField, 8_750)
        {
            Preset = "st7789-240x240",
            Reached = 9_200,
        },
        new("64 px smooth field on a gradient, the same", LargeFieldOnGradient) { Preset = "st7789-240x240" },
        new("64 px smooth field on a backdrop of one colour, the same", LargeFieldOnOneColor) { Preset = "st7789-240x240" },
        new("64 px smooth field with digits from a .bin file, the same", LargeFieldOfBitmaps) { Preset = "st7789-240x240" },
        new("a line of text outside the clip rectangle, the costliest", HiddenText, 80) { IsUnseen = true },
        new("Fonts.Fixed8x16()", _ => new Work(() => Fonts.Fixed8x16()), 2_000) { IsUnseen = true, MayAllocate = true },
        new("loading 96 smooth glyphs of 16 px", _ => new Work(() => MenuFont.Load())) { IsUnseen = true, MayAllocate = true },
        new("loading 64 px smooth digits from a .bin file", _ => new Work(() => BigDigits.Load()))
        {
            IsUnseen = true,
            MayAllocate = true,
        },
        new("change of text colour, and one glyph", RecoloredGlyph),
        new("console line, scrolled by the chip", ConsoleLine),
        new("console line, scrolled by redrawing", RedrawnConsoleLine),
    ];

    private static Work MixedText(Display display) => OpaqueText(display, MixedLine);

    private static Work TallText(Display display) => OpaqueText(display, TallLine);

    private static Work TransparentText(Display display) =>
        Text(display, MixedLine, new TextStyle(Fonts.Fixed8x16(), Ink, Paper) { Transparent = true });

    private static Work ScaledText(Display display, string line, int scale) =>
        Text(display, line, new TextStyle(Fonts.Fixed8x16(), Ink, Paper) { Scale = scale });

    private static Work SmoothText(Display display) => Text(display, MixedLine, new TextStyle(MenuFont.Load(), Ink, Paper));

    private static Work OnCanvas(string line, Font font)
    {
        Canvas canvas = new(320, font.LineHeight);
        canvas.FillVerticalGradient(0, 0, canvas.Width, canvas.Height, Rgb565.Red, Rgb565.Green);
        return Text(canvas, line, new TextStyle(font, Ink, Paper) { Transparent = true });
    }

    private static Work BufferedField(Display display)
    {
        TextField field = new(display, 0, 8, 48, UsedStyle(display));
        TextBuffer time = new(5);
        field.Show(time.Append(12).Append(':').Append(4, width: 2, padding: '0'));
        return new Work(() => field.Show(time.Clear().Append(12).Append(':').Append(5, width: 2, padding: '0')));
    }

    private static Work LargeField(Display display) => EachLastDigit(new TextField(display, 20, 80, 200, LargeStyle()));

    private static Work LargeFieldOnGradient(Display display) => EachLastDigit(new TextField(
        new Backdrop(display, band => band.FillVerticalGradient(0, 0, 240, 240, Paper, Rgb565.Red)), 20, 80, 200, LargeStyle()));

    private static Work LargeFieldOnOneColor(Display display) =>
        EachLastDigit(new TextField(new Backdrop(display, Paper), 20, 80, 200, LargeStyle()));

    private static Work LargeFieldOfBitmaps(Display display) =>
        EachLastDigit(new TextField(display, 20, 80, 200, LargeStyle(BigDigits.Load())));

    private static TextStyle LargeStyle(Font? font = null) =>
        new(font ?? ConvertedDigits.Load(), Ink, Paper) { Alignment = TextAlignment.Center };

    private static Work EachLastDigit(TextField field)
    {
        int step = 0;
        field.Show(219, 1);
        return new Work(() => field.Show(210 + (step++ % 10), 1)) { Steps = 11 };
    }

    private static Work HiddenText(Display display)
    {
        TextStyle style = new(Fonts.Fixed8x16());
        TextBuffer buffer = new TextBuffer(40).Append(MixedLine);
        Canvas canvas = new(100, 100);
        (int X, int Y)[] places = [(0, -16), (0, 100), (100, 0), (-240, 0)];
        Action[] calls =
        [
            .. places.SelectMany(at => new Action[]
            {
                () => canvas.DrawText(at.X, at.Y, MixedLine, style),
                () => canvas.DrawText(at.X, at.Y, buffer, style),
                () => canvas.DrawText(at.X, at.Y, 240, 16, MixedLine, style),
                () => canvas.DrawNumber(at.X, at.Y, 2150, style, 2),
            }),
        ];
        return Work.DearestOf(calls);
    }

    private static Work RecoloredGlyph(Display display)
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
    private static Work Field(Display display)
    {
        TextStyle style = UsedStyle(display);
        style.Alignment = TextAlignment.Right;
        TextField field = new(display, 0, 8, 48, style);
        field.Show(12345);
        byte[] glyphs = Samples.PlainGlyphs();
        string digits = "12845";
        return new Work(() => field.Show(12845), usual => usual.DrawText(8, 8, digits, glyphs, Ink, Paper));
    }

    private static Work ConsoleLine(Display display)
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
    private static Work RedrawnConsoleLine(Display display)
    {
        display.Rotation = Rotation.Degrees90;
        return ConsoleLine(display);
    }

    // A style makes its table of patterns when it is first drawn with.
    public static TextStyle UsedStyle(Display display) => Used(display, new TextStyle(Fonts.Fixed8x16(), Ink, Paper));

    private static TextStyle Used(Surface surface, TextStyle style)
    {
        surface.DrawNumber(0, surface.Height - 1, 0, style);
        return style;
    }

    private static string Fitted(string line, TextStyle style, Surface surface) =>
        style.MeasureWidth(line) <= surface.Width ? line : Fitted(line.Substring(0, line.Length - 1), style, surface);

    private static Work Text(Surface surface, string line, TextStyle style)
    {
        line = Fitted(line, Used(surface, style), surface);
        return new Work(() => surface.DrawText(0, 0, line, style), null, line.Length);
    }

    private static Work OpaqueText(Display display, string line)
    {
        Work work = Text(display, line, UsedStyle(display));
        byte[] glyphs = Samples.PlainGlyphs();
        return new Work(work.Draw, usual => usual.DrawText(0, 0, line, glyphs, Ink, Paper), work.Units);
    }
}
