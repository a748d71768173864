using System.Globalization;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Runner.Tests;

public partial class GalleryTests : ProgramTest
{
    private const string BoardsPage = "docs/run.md";

    private static readonly string[] Names =
        [.. Directory.GetDirectories(Repository.PathOf("examples")).Select(Path.GetFileName).Order()];

    // Each example is run once, for its own test and for the table of heaps.
    private static readonly Dictionary<string, Lazy<Showing>> Showings =
        Names.ToDictionary(name => name, name => new Lazy<Showing>(() => Show(name)));

    public static TheoryData<string> Examples => [.. Names];

    [Theory]
    [MemberData(nameof(Examples))]
    public void AnExampleRunsCleanlyAndItsPictureStartsAsItsCommandDrawsIt(string name)
    {
        (ToolRun run, string picture, byte[] bytes) = Showings[name].Value;
        string drawn = Folder.Write(Path.GetFileName(picture), bytes), stored = Stored.Picture(picture, drawn);

        Assert.Equal("", run.Error);
        Assert.DoesNotMatch("Lines that allocate|was pressed, but|had all returned|note at", run.Output);

        // The first frame alone, since any change of the library's speed moves the later ones a little.
        (Film expected, Film actual) = (Film.Of(stored), Film.Of(drawn));
        Assert.Equal((expected.Width, expected.Frames.Count > 1), (actual.Width, actual.Frames.Count > 1));
        Assert.Equal(expected.Frames[0].Pixels, actual.Frames[0].Pixels);
    }

    [Fact]
    public void TheTableOfBoardsHasTheToolsHeapsAndTheExamplesThatFitEach()
    {
        string page = Stored.Page(BoardsPage);
        List<string> tooLarge = [.. Names];
        string Fitting(Match row)
        {
            string[] fit = [.. tooLarge.Where(name => HeapOf(name) <= BytesIn(row))];
            string smaller = tooLarge.Count < Names.Length ? "also " : "";
            tooLarge.RemoveAll(fit.Contains);
            return tooLarge is [] ? "all" : fit is [] ? "the same" : smaller + string.Join(", ", fit);
        }

        Assert.Equal(StockHeap.All.SkipLast(1).Select(heap => heap.Bytes), ExamplesOfABoard().Matches(page).Select(BytesIn));
        Stored.AssertPage(BoardsPage, ExamplesOfABoard().Replace(page, Fitting));
    }

    [Theory]
    [InlineData("demo-esp32", "ESP32")]
    [InlineData("demo-stm32", "STM32")]
    public void ADemoRunsFromItsProject(string folder, string board)
    {
        string report = ToolRun.Of("run", Repository.PathOf(folder), "--seconds", "1").AssertFine().Output;

        Assert.Contains($"on a virtual {board}.", report);
        Assert.Contains("first paint ", report);
        Assert.DoesNotContain("no picture", report);
    }

    [Fact]
    public void TheTemplateOffersEveryBoardAndPanelAndNamesThisVersion()
    {
        string Template(string file) => File.ReadAllText(Repository.PathOf($"templates/display/{file}"));
        string version = typeof(Display).Assembly.GetName().Version.ToString(3);

        Assert.Equal(
            typeof(Esp32Board).GetMethods().Concat(typeof(Panels).GetMethods()).Where(method => method.IsStatic)
                .Select(method => method.Name).Append("none").Order(),
            Choice().Matches(Template(".template.config/template.json")).Select(match => match.Groups[1].Value).Order());
        Assert.Contains($"\"nf-display-drivers\" version=\"{version}\"", Template("packages.config"));
        Assert.Contains($@"nf-display-drivers.{version}\lib", Template("Display-App.nfproj"));
        Assert.Contains($"\"nf-display-drivers.Widgets\" version=\"{version}\"", Template("packages.config"));
        Assert.Contains($@"nf-display-drivers.Widgets.{version}\lib", Template("Display-App.nfproj"));
    }

    [Fact]
    public void TheTemplateTakesTheToolsSpellingOfEveryPreset()
    {
        JsonNode symbols = JsonNode.Parse(
            File.ReadAllText(Repository.PathOf("templates/display/.template.config/template.json")))["symbols"];
        string InCSharp(string name) => symbols["preset"]["parameters"]["steps"].AsArray()
            .Aggregate(name, (text, step) => Regex.Replace(text, (string)step["regex"], (string)step["replacement"]));
        string[] choices = [.. symbols["panel"]["choices"].AsArray().Select(choice => (string)choice["choice"])];

        Assert.Empty(Presets.Names.Except(choices));
        Assert.All(choices, name => Assert.NotNull(typeof(Panels).GetMethod(InCSharp(name))));
    }

    [Fact]
    public void TheManualsTestOfAWholeProgramIsTheOneThatRuns() => Assert.Contains(
        File.ReadAllText(Repository.PathOf("desktop/tests/Runner.Tests/LogConsoleTests.cs")),
        File.ReadAllText(Repository.PathOf("docs/testing-screens.md")));

    private static Showing Show(string name)
    {
        string[] command = File.ReadLines(Repository.PathOf("examples/README.md"))
            .Single(line => line.StartsWith($"nfdisplay run examples/{name} ", StringComparison.Ordinal)).Split(' ');
        using TempFolder folder = new();
        string drawn = folder[Path.GetFileName(command[^1])];
        ToolRun run = ToolRun.Of(["run", Repository.PathOf(command[2]), .. command[3..^1], drawn]).AssertFine();
        return new Showing(run, command[^1], File.ReadAllBytes(drawn));
    }

    private static long HeapOf(string name) => BytesIn(PeakHeap().Match(Showings[name].Value.Run.Output));

    private static long BytesIn(Match match) =>
        long.Parse(match.Groups["bytes"].Value, NumberStyles.AllowThousands, CultureInfo.InvariantCulture);

    [GeneratedRegex(@"Peak heap: (?<bytes>[\d,]+)")]
    private static partial Regex PeakHeap();

    [GeneratedRegex(@"(?<=\| (about )?(?<bytes>\d+,\d+) \| )[^|]+(?= \|)")]
    private static partial Regex ExamplesOfABoard();

    [GeneratedRegex("\"choice\": \"(\\w+)\"")]
    private static partial Regex Choice();

    private sealed record Showing(ToolRun Run, string Picture, byte[] Drawn);
}
