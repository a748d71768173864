using System.Globalization;
using System.Text;

namespace NfDisplayDrivers.Bench;

/// <summary>The tables that <c>nfdisplay bench</c> prints, and the summary that docs/performance.md holds, in Markdown.</summary>
internal static class Report
{
    private const string Legend = """
        These are counts on the virtual board, for an ST7789 on an ESP32 unless a table says otherwise. Times are modelled.
        Each job starts with the chip's window elsewhere, and with its fonts, styles and images made. A row for an update is the
        costliest step of a whole cycle. Text styles, sprites and the RGB565 image have been drawn once before.

        - Budget: the most instructions that a test allows. A job that has missed it is held to what it takes today.
        - IL: instructions in the library and in the framework methods that it calls, without the caller's own.
        - Calls, Objects, Transfers, Bytes, Modelled ms: for the whole job, even where IL is for a glyph or a pixel.
        - Commands: commands to the chip, without padding. A test allows 2 more than LovyanGFX sends.
        - Floor: two bytes for each pixel that a call paints. A test keeps the pixel bytes within 5% of it.
        - Wire ms: the bytes at 40 MHz, without the gaps between transfers.
        - Usual: a conventional driver, with GpioPin.Write, SpanByte and a line buffer that is filled pixel by pixel.
        - Lovyan, Adafruit: recorded over a mock bus from LovyanGFX 1.2.20, and Adafruit GFX 1.12.6 with ST77xx 1.11.0.
        - Buffers: the contents of arrays. Heap in all adds objects and headers, as a 32-bit board lays them out.


        """;

    private static readonly string[] JobsInEveryWay =
        ["clear, new colour", "8x16 text, a glyph: mixed line", "RGB565 image 100x100"];

    private static readonly string[] EverydayJobs =
    [
        "one pixel, new row and column", "fill 50x30, new colour", "filled circle, radius 50",
        "smooth disc, radius 50, on a display", "8x16 text, a glyph: transparent", "16 px smooth text, a glyph",
        "five-digit field, one digit changed", "64 px smooth field, one digit changed, the costliest",
        "console line, scrolled by the chip", "console line, scrolled by redrawing", "smooth icon 40x40",
        "smooth icon 40x40, on a canvas", "bar 200x12: a step of 1%", "ring, radius 100: a step of 1%",
        "list of 5 rows: a move", "chart 120x60: a sample",
    ];

    /// <summary>The few figures that help to plan a screen.</summary>
    public static string Summary() =>
        Table(["Job", "Instructions"], EverydayJobs.Select(name => OnEach(Row.Named(name), [Target.Main])))
        + Table(
            ["Instructions (objects)", .. Target.Ways.Select(target => target.Name)],
            JobsInEveryWay.Select(name => OnEach(Row.Named(name), Target.Ways)))
        + Table(
            ["What", "Heap in bytes"],
            Footprint.OfText().Take(2).Prepend((Name: "display", Footprint: Footprint.OfDisplay(Target.Main)))
                .Concat(Footprint.OfAssets().Take(2))
                .Select(item => new object[] { item.Name, item.Footprint.HeapBytes }));

    public static void Write(TextWriter output)
    {
        output.Write(Legend);
        foreach ((string title, Row[] rows) in Row.Groups)
        {
            output.Write(Jobs(title, rows));
        }

        output.Write(Baseline());
        output.Write(Budgets("The same jobs in other ways: IL (objects)", Target.Ways));
        output.Write(Budgets("The same jobs on the other chips, cut to their glass: IL (objects)", Target.OtherChips));
        output.Write(Depths());
        output.Write(Scenes());
        output.Write(Peers());
        output.Write(Memory());
    }

    /// <summary>The counts of some rows, with the methods that take the most instructions.</summary>
    public static void Profile(TextWriter output, IEnumerable<Row> rows)
    {
        foreach (Row row in rows)
        {
            Outcome outcome = row.Measure(Target.Main)!;
            Cost cost = outcome.Cost;
            output.WriteLine(
                $"{row.Name}: {Cell(outcome.InstructionsPerUnit)} IL; in all {Cell(cost.Calls)} calls, "
                + $"{Cell(cost.Objects)} objects, {Cell(cost.Transfers)} transfers, {cost.Time} ms (modelled)");
            output.WriteLine(cost.Profile);
        }
    }

    private static string Jobs(string title, Row[] rows) => Table(
        title,
        ["Job", "Budget", "IL", "Calls", "Objects", "Transfers", "Bytes", "Modelled ms"],
        rows.Select(row =>
        {
            Outcome ours = row.Measure(Target.Main)!;
            Cost cost = ours.Cost;
            return new object?[]
            {
                row.Name, Cell(row.Budget) + (row.Reached is null ? "" : ", missed"), ours.InstructionsPerUnit, cost.Calls,
                cost.Objects, cost.Transfers, cost.WireBytes, cost.Time,
            };
        }));

    private static string Baseline() => Table(
        "Some of the same jobs with the usual driver",
        ["Job", "IL", "Calls", "Objects", "Modelled ms"],
        from row in Row.All
        where row.Preset is null
        let usual = row.Measure(Target.Main, usually: true)
        where usual is not null
        select new object?[] { row.Name, usual.InstructionsPerUnit, usual.Cost.Calls, usual.Cost.Objects, usual.Cost.Time });

    private static string Budgets(string title, IReadOnlyList<Target> targets) => Table(
        title,
        ["Job", .. targets.Select(target => target.Name)],
        Row.All.Where(row => row is { Budget: not null, Preset: null, IsUnseen: false }).Select(row => OnEach(row, targets)));

    private static string[] OnEach(Row row, IEnumerable<Target> targets) =>
    [
        row.Name,
        .. targets.Select(target => row.Measure(target)!)
            .Select(each => Cell(each.InstructionsPerUnit) + (each.Cost.Objects == 0 ? "" : $" ({Cell(each.Cost.Objects)})")),
    ];

    private static string Depths() => Table(
        "Where pixels are converted: IL of budget",
        ["Job", .. DepthRow.Targets.Select(target => target.Name)],
        DepthRow.All.Select(row => DepthRow.Targets
            .Zip(row.Budgets, (target, budget) => (Row.Named(row.Name).Measure(target)!.InstructionsPerUnit, budget))
            .Select(cell => $"{Cell(cell.InstructionsPerUnit)} of {Cell(cell.budget)}")
            .Prepend(row.Name)
            .ToArray()));

    private static string Scenes() => Table(
        "Scenes: interpreter",
        ["Scene", "IL", "Objects", "Transfers", "Usual IL", "Usual objects", "Usual transfers"],
        ReferenceScene.All.Select(scene =>
        {
            Cost ours = scene.Ours.Cost;
            Cost usual = scene.Usual.Cost;
            return new object[]
            {
                scene.Name, ours.Instructions, ours.Objects, ours.Transfers, usual.Instructions, usual.Objects, usual.Transfers,
            };
        }));

    private static string Peers() => Table(
        "Scenes: wire",
        [
            "Scene", "Floor", "Pixel bytes", "Bytes", "Lovyan bytes", "Adafruit bytes",
            "Commands", "Lovyan commands", "Adafruit commands", "Wire ms",
        ],
        ReferenceScene.All.Select(scene => new object[]
        {
            scene.Name, scene.FloorBytes, 2 * scene.Ours.Cost.Pixels,
            scene.Ours.Cost.WireBytes, scene.LovyanBytes, scene.AdafruitBytes,
            scene.Ours.Cost.Commands, scene.LovyanCommands, scene.AdafruitCommands, scene.Ours.Cost.WireTime,
        }));

    private static string Memory() => Table(
        "RAM in bytes",
        ["What", "Buffers", "Heap in all"],
        Target.Ways.Concat(Target.OtherChips)
            .Select(target => (Name: $"display: {target.Name}", Footprint: Footprint.OfDisplay(target)))
            .Concat(Footprint.OfText())
            .Concat(Footprint.OfAssets())
            .Select(item => new object[] { item.Name, item.Footprint.BufferBytes, item.Footprint.HeapBytes }));

    private static string Cell(object? value) => value switch
    {
        TimeSpan time => time.TotalMilliseconds.ToString("N2", CultureInfo.InvariantCulture),
        double ratio and < 100 => ratio.ToString("N1", CultureInfo.InvariantCulture),
        IFormattable number => number.ToString("N0", CultureInfo.InvariantCulture),
        _ => value?.ToString() ?? "",
    };

    private static string Table(string title, string[] headings, IEnumerable<object?[]> rows) =>
        $"### {title}\n\n{Table(headings, rows)}";

    public static string Table(string[] headings, IEnumerable<object?[]> rows)
    {
        List<string[]> lines = [headings, .. rows.Select(row => row.Select(Cell).ToArray())];
        int[] widths = [.. headings.Select((_, column) => lines.Max(line => line[column].Length))];
        lines.Insert(1, [.. widths.Select((width, column) => column == 0 ? new string('-', width) : ":".PadLeft(width, '-'))]);
        StringBuilder table = new();
        foreach (string[] line in lines)
        {
            IEnumerable<string> cells =
                line.Select((cell, column) => column == 0 ? cell.PadRight(widths[0]) : cell.PadLeft(widths[column]));
            table.Append("| ").AppendJoin(" | ", cells).Append(" |\n");
        }

        return table.Append('\n').ToString();
    }
}
