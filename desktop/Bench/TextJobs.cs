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
        new("8x16 text, a glyph: capitals and digits", TallText, 600),
        new("five-digit field, one digit changed", Field, 1_500),
        new("8x16 text, a glyph: transparent", TransparentText),
        new("8x16 text, a glyph: scaled by 3", ScaledText),
        new("8x16 text, a glyph: anti-aliased, 4 bits", SmoothText),
        new("change of text colour, and one glyph", RecoloredGlyph),
        new("console line, scrolled by the chip", ConsoleLine),
        new("console line, scrolled by redrawing", RedrawnConsoleLine),
    ];

    private static Work MixedText(Display display) => OpaqueText(display, MixedLine);

    private static Work TallText(Display display) => OpaqueText(display, TallLine);

    private static Work TransparentText(Display display) =>
        Text(display, MixedLine, new TextStyle(Fonts.Fixed8x16(), Ink, Paper) { Transparent = true });

    private static Work ScaledText(Display display) =>
        Text(display, MixedLine, new TextStyle(Fonts.Fixed8x16(), Ink, Paper) { Scale = 3 });

    private static Work SmoothText(Display display) => Text(display, MixedLine, new TextStyle(Samples.SmoothFont(), Ink, Paper));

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
}
