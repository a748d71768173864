namespace Bench.Tests;

/// <summary>
/// Cost follows what is visible. Each thing just covers the 240x320 screen, and is then enlarged about a point.
/// </summary>
public class OversizeTests
{
    private const ushort Ink = Rgb565.Orange;
    private const string Sentence = "Boiler 2: 64.5 C, pump runs on";

    // Each prepares outside the count, and returns the drawing.
    private static readonly Dictionary<string, Func<Zoom, Action<Surface>>> Things = new()
    {
        ["line"] = z => s => s.DrawLine(z.X(0), z.Y(0), z.X(240), z.Y(320), Ink),
        ["rectangle"] = z => s => s.DrawRectangle(z.X(0), z.Y(0), z.Of(240), z.Of(320), Ink),
        ["filled rectangle"] = z => s => s.FillRectangle(z.X(0), z.Y(0), z.Of(240), z.Of(320), Ink),

        // The corners keep their size, since a larger one would put more pixels in view.
        ["rounded rectangle"] = z => s => s.DrawRoundedRectangle(z.X(0), z.Y(0), z.Of(240), z.Of(320), 40, Ink),
        ["filled rounded rectangle"] = z => s => s.FillRoundedRectangle(z.X(-12), z.Y(-12), z.Of(264), z.Of(344), z.Of(40), Ink),
        ["circle"] = z => s => s.DrawCircle(z.X(120), z.Y(160), z.Of(200), Ink),
        ["filled circle"] = z => s => s.FillCircle(z.X(120), z.Y(160), z.Of(200), Ink),
        ["ellipse"] = z => s => s.DrawEllipse(z.X(120), z.Y(160), z.Of(170), z.Of(226), Ink),
        ["filled ellipse"] = z => s => s.FillEllipse(z.X(120), z.Y(160), z.Of(170), z.Of(226), Ink),
        ["triangle"] = z => s => s.DrawTriangle(z.X(0), z.Y(0), z.X(480), z.Y(0), z.X(0), z.Y(640), Ink),
        ["filled triangle"] = z => s => s.FillTriangle(z.X(0), z.Y(0), z.X(480), z.Y(0), z.X(0), z.Y(640), Ink),
        ["ring"] = z => s => s.FillArc(z.X(120), z.Y(160), z.Of(200), z.Of(100), 0, 360, Ink),
        ["pie"] = z => s => s.FillArc(z.X(120), z.Y(160), z.Of(200), z.Of(201), 20, 300, Ink),
        ["horizontal gradient"] = z => s => s.FillHorizontalGradient(z.X(0), z.Y(0), z.Of(240), z.Of(320), 0, Ink),
        ["vertical gradient"] = z => s => s.FillVerticalGradient(z.X(0), z.Y(0), z.Of(240), z.Of(320), 0, Ink),
        ["pixels"] = z =>
            Draws(new ushort[z.Of(240) * z.Of(320)], (s, pixels) => s.DrawPixels(z.X(0), z.Y(0), z.Of(240), z.Of(320), pixels)),

        // One column over the edge: an RGB565 image that needs no cropping is not copied row by row, and costs far less again.
        ["canvas"] = z => Shown(z, new Canvas(z.Of(241), z.Of(320)).Image),
        ["1-bit image"] = z => Shown(z, Indexed(z, 1)),
        ["4-bit image"] = z => Shown(z, Indexed(z, 4)),
        ["8-bit image"] = z => Shown(z, Indexed(z, 8)),
        ["run-length image"] = z => Shown(z, Samples.RunsOfTwenty(z.Of(240), z.Of(320))),
        ["flipped image"] = z => Draws(Indexed(z, 1), (s, image) => s.DrawImage(z.X(0), z.Y(0), image, Flip.Both)),
        ["scaled image"] = z =>
            Draws(Samples.RunsOfTwenty(120, 160), (s, image) => s.DrawImage(z.X(0), z.Y(0), image, scale: z.Of(2))),
        ["line of text"] = z => Written(z, Lines(z.Of(1), 1), 0),
        ["page of text"] = z => Written(z, Lines(z.Of(1), z.Of(20)), z.Y(0)),
        ["scaled text"] = z => Written(z, Lines(1, 10), z.Y(0), z.Of(2)),
    };

    public static TheoryData<string> Names => [.. Things.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void TenTimesLargerCostsTwiceAsMuchAtMost(string thing)
    {
        long covering = Counted.Run(Count, new Zoom(thing, 1, 0, 0)).Instructions;
        Assert.All([new Zoom(thing, 10, 120, 160), new Zoom(thing, 10, 0, 0)], zoom =>
        {
            Cost larger = Counted.Run(Count, zoom);
            Assert.True(larger.Instructions <= 2 * covering, $"{larger.Instructions} IL against {covering}:\n{larger.Profile}");
        });
    }

    private static Cost Count(Zoom zoom)
    {
        Simulation simulation = Target.Main.PowerOn();
        using Display display = simulation.Open();
        Action<Surface> draw = Things[zoom.Thing](zoom);
        return Cost.Of(simulation, () => draw(display));
    }

    private static Action<Surface> Draws<T>(T prepared, Action<Surface, T> draw) => surface => draw(surface, prepared);

    private static Action<Surface> Shown(Zoom zoom, Image image) => surface => surface.DrawImage(zoom.X(0), zoom.Y(0), image);

    private static Action<Surface> Written(Zoom zoom, string text, int y, int scale = 1) =>
        Draws(
            new TextStyle(Fonts.Fixed8x16()) { Scale = scale }, (surface, style) => surface.DrawText(zoom.X(0), y, text, style));

    private static Image Indexed(Zoom zoom, int bits) =>
        Image.FromIndexes(
            zoom.Of(240), zoom.Of(320), new byte[zoom.Of(240) * zoom.Of(320) * bits / 8], Samples.Colors(1 << bits));

    private static string Lines(int sentences, int lines) =>
        string.Join('\n', Enumerable.Repeat(string.Concat(Enumerable.Repeat(Sentence, sentences)), lines));

    private sealed record Zoom(string Thing, int Factor, int FixedX, int FixedY)
    {
        public int Of(int length) => length * Factor;

        public int X(int x) => FixedX + Of(x - FixedX);

        public int Y(int y) => FixedY + Of(y - FixedY);
    }
}
