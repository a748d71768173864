using Clock;
using NfDisplayDrivers.Widgets;
using Settings;
using Thermostat;

namespace NfDisplayDrivers.Bench;

/// <summary>
/// The rows for the screens in examples/, and for the smooth shapes. A row for a step is the dearest step of a whole cycle.
/// Only the library's work is counted, so the arrays that an example's own code makes at a cache miss are not.
/// </summary>
internal static class WidgetJobs
{
    private const string Square = "st7789-240x240";
    private const string Tall = "st7789-240x320";
    private const int FirstPaint = 200_000;

    private static readonly int[] Zigzag = [.. Enumerable.Range(1, 11).SelectMany(i => new[] { 10 * i, 10 + (i % 2 * 3) })];

    public static Row[] Rows =>
    [
        new("thermostat example: first paint", ThermostatPaint, FirstPaint) { Preset = Square, Reached = 353_000 },
        new("thermostat example: one 64 px digit", Digit, 25_000) { Preset = Square, Reached = 40_000 },
        new("thermostat example: the ring moves one step", RingStep, 12_000) { Preset = Square, Reached = 15_600 },
        new("clock example: first paint", ClockPaint, FirstPaint) { Preset = Square },
        new("clock example: the second hand moves", SecondHand, 35_000) { Preset = Square, Reached = 53_000 },
        new("clock example: all three hands move", ThreeHands) { Preset = Square },
        new("settings example: first paint", display => new Work(new SettingsScreen(display).Draw), 250_000)
        {
            Preset = Tall,
            MayAllocate = true,
        },
        new("settings example: the highlight moves one row", Highlight, 30_000) { Preset = Tall, Reached = 86_500 },
        new("settings example: a chart sample", ChartSample, 5_000) { Preset = Tall },
        new("settings example: a step of the bar", BarStep, 4_000) { Preset = Tall },
        StartUp("thermostat", Square, display => new ThermostatScreen(display)),
        StartUp("clock", Square, display => new ClockScreen(display)),
        StartUp("settings", Tall, display => new SettingsScreen(display)),
        new("QR code of 42 bytes, worked out and drawn", NewQrCode),
        OnCanvas("smooth disc, radius 50", 22_000, (canvas, brush) => canvas.FillSmoothCircle(60, 60, 50, brush)),
        OnCanvas("smooth arc, radius 50, 270 degrees", 66_000, (s, brush) => s.FillSmoothArc(60, 60, 50, 8, 225, 270, brush)),
        OnCanvas("smooth line, 100 long, 3 wide", 19_500, (canvas, brush) => canvas.DrawSmoothLine(10, 10, 70, 90, 3, brush)),
        OnCanvas("smooth line, 10 long, 2 wide", 3_200, (canvas, brush) => canvas.DrawSmoothLine(10, 10, 20, 13, 2, brush)),
        OnCanvas("smooth polyline of 10 such lines", 60_000, (canvas, brush) => canvas.DrawSmoothPolyline(Zigzag, 2, brush)),
        OnCanvas("smooth box 100x40, radius 8", 3_800, (s, brush) => s.FillSmoothRoundedRectangle(9, 9, 100, 40, 8, brush)),
        new("smooth disc, radius 50, on a display", DiscOnDisplay, 58_000),
        new("round sprite 32x32, turned on a canvas", TurnedSprite) { IsUnseen = true },
    ];

    private static Work Once<T>(T made, Action<T> draw) => new(() => draw(made));

    public static Work Through(IEnumerable<int> values, Action<int> show)
    {
        Queue<int> queue = new(values);
        show(queue.Dequeue());
        return new Work(() => show(queue.Dequeue())) { Steps = queue.Count };
    }

    // From the first to the last and back, and one more so that the picture has changed.
    public static IEnumerable<int> UpAndDown(int first, int last) =>
        [.. Enumerable.Range(first, last - first), .. Enumerable.Range(first, last - first + 1).Reverse(), first + 1];

    private static Row StartUp(string example, string preset, Func<Display, object> make) =>
        new($"{example} example: start-up, with its fonts", display => new Work(() => make(display)))
        {
            Preset = preset,
            MayAllocate = true,
            IsUnseen = true,
        };

    private static Work NewQrCode(Display display) =>
        Once(new QrCode(display, 0, 0, 111), code => code.Show("WIFI:T:WPA;S:Thermostat-4F2A;P:setup1234;;"));

    private static Row OnCanvas(string name, int budget, Action<Canvas, SmoothBrush> draw) =>
        new($"{name}, on a canvas", _ => Once((new Canvas(120, 120), ColdBrush()), it => draw(it.Item1, it.Item2)), budget)
        {
            IsUnseen = true,
        };

    // Brushes share what they know of the last ring, so another one makes a row's cost the same whatever ran before it.
    private static SmoothBrush ColdBrush()
    {
        SmoothBrush brush = new();
        new Canvas(4, 4).FillSmoothArc(1, 1, 1, 1, 1, 1, brush);
        return brush;
    }

    private static Work DiscOnDisplay(Display display) =>
        Once(new SmoothBrush(), brush => display.FillSmoothCircle(60, 60, 50, brush));

    private static Work TurnedSprite(Display display)
    {
        Canvas ball = new(32, 32);
        ball.FillCircle(16, 16, 15, Rgb565.Orange);
        ball.Image.ColorKey = Rgb565.Black;
        Canvas canvas = new(60, 60);
        return Once(new TurningSprite(ball.Image, 16, 16), sprite => canvas.DrawTurned(30, 30, sprite, 300));
    }

    // 28.8 has the most ink of any reading.
    private static Work ThermostatPaint(Display display) => Once(new ThermostatScreen(display), screen => screen.Draw(288));

    private static Work Digit(Display display)
    {
        ThermostatScreen screen = new(display);
        screen.Draw(200);
        IEnumerable<int> readings = Enumerable.Range(200, 10);
        return Through(readings.SelectMany(one => readings.SelectMany(other => new[] { one, other })), screen.ShowReading);
    }

    private static Work RingStep(Display display)
    {
        ThermostatScreen screen = new(display);
        screen.Draw(288);
        return Through(UpAndDown(100, 300), screen.ShowOnRing);
    }

    // Hands that stand upright cross the most rows, which makes them the dearest.
    private static Work ClockPaint(Display display) => Once(new ClockScreen(display), screen => screen.Draw(0));

    // ExampleBudgetTests tries the other places of the hour and minute hands.
    private static Work SecondHand(Display display) => ClockThrough(display, Enumerable.Range(0, 60));

    private static Work ThreeHands(Display display) => ClockThrough(display, [59, 60]);

    private static Work ClockThrough(Display display, IEnumerable<int> seconds)
    {
        ClockScreen screen = new(display);
        screen.Draw(0);
        return Through(seconds, screen.Show);
    }

    private static SettingsScreen DrawnSettings(Display display)
    {
        SettingsScreen screen = new(display);
        screen.Draw();
        return screen;
    }

    private static Work Highlight(Display display) => Through(UpAndDown(0, 8), DrawnSettings(display).Select);

    // As the example makes them up.
    public static int Sample(int tick) => 55 + Trig.Sine(tick * 50, 25) + Trig.Sine(tick * 190, 9);

    private static Work ChartSample(Display display) =>
        Through(Enumerable.Range(0, 361).Select(Sample), DrawnSettings(display).ShowSample);

    private static Work BarStep(Display display) => Through(UpAndDown(0, 100), DrawnSettings(display).ShowOnBar);
}
