using System.Text.RegularExpressions;

namespace Bench.Tests;

public class DocumentTests
{
    private const string Refresh = "UPDATE_FIGURES";

    private static readonly string[] Headliners = ["Hello", "Sprites", "Thermostat", "Clock", "Settings"];

    [Fact]
    public void ThePerformancePageHasTheCurrentFiguresAndExemptions()
    {
        using StringWriter figures = new();
        Report.Write(figures);
        AssertCurrent(
            "docs/performance.md", page => Filled(Filled(page, "figures", figures.ToString()), "exemptions", Exemptions()));
    }

    [Fact]
    public void TheReadmeHasTheCurrentHeadlines() =>
        AssertCurrent("README.md", page => Filled(page, "headlines", Headlines()));

    private static void AssertCurrent(string name, Func<string, string> refresh)
    {
        string path = Repository.PathOf(name);
        string page = File.ReadAllText(path).ReplaceLineEndings("\n");
        string current = refresh(page);
        if (Environment.GetEnvironmentVariable(Refresh) == "1")
        {
            File.WriteAllText(path, page = current);
        }

        Assert.True(
            page == current,
            $"Refresh {name}: dotnet test desktop/tests/Bench.Tests -e {Refresh}=1\n"
                + string.Join('\n', current.Split('\n').Except(page.Split('\n'))));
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

    private static string Exemptions() => "| When | Where |\n| --- | --- |\n" + string.Concat(Exemption.All.Select(exemption =>
        $"| {exemption.When} | {string.Join(", ", exemption.Places.Select(place => $"`{place}`"))} |\n")) + "\n";

    private static string Filled(string page, string part, string content)
    {
        Regex between = new($"(?<=<!-- {part} -->\n).*(?=<!-- end of {part} -->)", RegexOptions.Singleline);
        Assert.Matches(between, page);
        return between.Replace(page, _ => "\n" + content);
    }
}
