using System.Globalization;
using System.Text;

namespace NfDisplayDrivers.Bench;

/// <summary>The tables that <c>nfdisplay bench</c> prints and docs/performance.md holds, in Markdown.</summary>
internal static class Report
{
    public static void Write(TextWriter output)
    {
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
                row.Name, row.Budget, ours.InstructionsPerUnit, cost.Calls, cost.Objects, cost.Transfers, cost.WireBytes,
                cost.Time,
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
        Row.All.Where(row => row is { Budget: not null, Preset: null, IsUnseen: false }).Select(row => targets
            .Select(target => row.Measure(target)!)
            .Select(each => Cell(each.InstructionsPerUnit) + (each.Cost.Objects == 0 ? "" : $" ({Cell(each.Cost.Objects)})"))
            .Prepend(row.Name)
            .ToArray()));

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
