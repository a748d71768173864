using NfDisplayDrivers.Widgets;
using static NfDisplayDrivers.Bench.Jobs;
using static NfDisplayDrivers.Bench.WidgetJobs;

namespace NfDisplayDrivers.Bench;

/// <summary>
/// The rows for each part with no setting changed, on a backdrop of one colour where it needs one. Each is the dearest step of
/// a whole cycle.
/// </summary>
internal static class PartJobs
{
    private static readonly string[] Menu =
        ["Wi-Fi", "Bluetooth", "Brightness", "Automatic time zone", "Units", "Sound", "Language", "Update", "About"];

    public static Row[] Rows =>
    [
        new("ring, radius 100: a step of 1%", Ring, 16_000),
        new("bar 200x12: a step of 1%", Bar, 4_000),
        new("needle, 90 long: a step of 3 degrees", Pointer, 30_000),
        new("clock hands, 90 long: a second", Seconds, 37_000),
        new("list of 5 rows: a move", display => List(new(display, 0, 0, 224, 120, Menu, Fonts.Fixed8x16())), 55_000),
        new("list on a backdrop: a move", display => List(new(Plain(display), 0, 0, 224, 120, Menu, Fonts.Fixed8x16())), 80_000),
        new("chart 120x60: a sample", display => Samples(new Chart(display, 0, 0, 120, 60)), 4_500),
        new("chart on a backdrop: a sample", display => Samples(new Chart(Plain(display), 0, 0, 120, 60)), 9_000),
        new("chart 241x40 on a backdrop: two new curves of 25 samples", TwoCurves, 230_000),
        new("scrolling label, 200 wide: a step", Label, 36_000),
        new("image box 48x48: another image", Images, 2_500),
        new("a change of page, with a bar and three fields", Pages, 50_000),
    ];

    private static Backdrop Plain(Display display) => new(display, Paper);

    private static Work Ring(Display display) =>
        Through(UpAndDown(0, 100), new RingGauge(Plain(display), 120, 120, 100, 8).Show);

    private static Work Bar(Display display) => Through(UpAndDown(0, 100), new ProgressBar(Plain(display), 0, 0, 200, 12).Show);

    private static Work Pointer(Display display) =>
        Through(Enumerable.Range(0, 120).Select(step => 30 * step), new Needle(Plain(display), 120, 120, 90).Show);

    private static Work Seconds(Display display)
    {
        ClockHands hands = new(Plain(display), 120, 120, 90);
        return Through(Enumerable.Range(0, 60), second => hands.Show(10, 9, second));
    }

    private static Work List(ScrollingList list) => Through(UpAndDown(0, 8), list.Show);

    private static Work Samples(Chart chart) => Through(Enumerable.Range(0, 200).Select(Sample), chart.Show);

    private static Work TwoCurves(Display display)
    {
        Chart chart = new(Plain(display), 0, 0, 241, 40, 0, 100, ChartMotion.Scroll, 10);
        ChartSeries other = chart.AddSeries(Ink, 20, 90);
        return Through([0, 25], start =>
        {
            chart.Clear();
            for (int i = start; i < start + 25; i++)
            {
                chart.Add(Sample(3 * i));
                other.Add(Sample(2 * i));
            }

            chart.Show();
        });
    }

    private static Work Label(Display display)
    {
        ScrollingLabel label = new(Plain(display), 0, 0, 200, new TextStyle(Fonts.Fixed8x16()));
        label.Show("A song whose title is much too long to fit");
        return Through(Enumerable.Repeat(7, 60), label.Step);
    }

    private static Work Images(Display display)
    {
        Canvas[] pictures = [new(48, 48), new(48, 48)];
        pictures[1].Clear(Ink);
        ImageBox box = new(Plain(display), 0, 0, 48, 48);
        return Through([0, 1], index => box.Show(pictures[index].Image));
    }

    private static Work Pages(Display display)
    {
        Backdrop[] backdrops = [new(display, Ink), Plain(display)];
        PageSet pages = new(backdrops);
        TextStyle style = new(Fonts.Fixed8x16());
        new ProgressBar(backdrops[1], 20, 200, 200, 12).Show(50);
        for (int i = 0; i < 3; i++)
        {
            new TextField(backdrops[1], 20, 20 + (40 * i), 100, style).Show(12345);
        }

        return Through([0, 1], index => pages.Show(backdrops[index]));
    }
}
