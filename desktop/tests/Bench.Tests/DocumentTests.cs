using System.Text.RegularExpressions;
using Tool.Tests;

namespace Bench.Tests;

public class DocumentTests
{
    private const string Performance = "docs/performance.md", Readme = "README.md";

    private static readonly string[] Headliners = ["Hello", "Clock", "Thermostat", "Weather"];

    [Fact]
    public void ThePerformancePageHasTheCurrentFiguresAndExemptions() => Stored.AssertPage(
        Performance, Filled(Filled(Stored.Page(Performance), "figures", Report.Summary()), "exemptions", Exemptions()));

    [Fact]
    public void TheReadmeHasTheCurrentHeadlines() =>
        Stored.AssertPage(Readme, Filled(Stored.Page(Readme), "headlines", Headlines()));

    [Fact]
    public void TheWholeReportHasEveryJobAndScene()
    {
        using StringWriter output = new();
        Report.Write(output);
        string report = output.ToString();

        Assert.All(
            Row.All.Select(row => row.Name).Concat(ReferenceScene.All.Select(scene => scene.Name)),
            name => Assert.Contains($"| {name} ", report));
    }

    private static string Headlines() => Report.Table(
        ["Example", "Peak heap, KiB", "First paint, instructions", "Modelled ms", "Typical frame, instructions", "Modelled ms"],
        from name in Headliners
        let run = ProgramCost.OfExample(name)
        select new object[]
        {
            name, Math.Ceiling(run.PeakHeap / 1024m), run.FirstPaint.Instructions, TimeOf(run.FirstPaint),
            run.TypicalFrame.Instructions, TimeOf(run.TypicalFrame),
        });

    private static ModelledTime TimeOf(FrameCost frame) => new(frame.LeastTime, frame.MostTime);

    private static string Exemptions() => string.Concat(Exemption.All.Select(exemption => $"- {exemption.When}\n")) + "\n";

    private static string Filled(string page, string part, string content)
    {
        Regex between = new($"(?<=<!-- {part} -->\n).*(?=<!-- end of {part} -->)", RegexOptions.Singleline);
        Assert.Matches(between, page);
        return between.Replace(page, _ => "\n" + content);
    }
}
