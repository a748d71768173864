using System.Text.RegularExpressions;

namespace Tool.Tests;

public partial class ManualTests
{
    [Fact]
    public void EveryPictureIsWhatItsCommandDraws()
    {
        using var folder = new TempFolder();
        string[] commands = [.. File.ReadLines(Repository.PathOf("docs/pictures/README.md"))
            .Where(line => line.StartsWith("nfdisplay ", StringComparison.Ordinal))];
        foreach (string command in commands)
        {
            ToolRun.Of([.. command.Split(' ')[1..].Select(word => Path.GetExtension(word) switch
            {
                ".png" or ".trace" => folder[Path.GetFileName(word)],
                ".scene" => Repository.PathOf(word),
                _ => word,
            })]).AssertFine();
        }

        string[] pictures = Directory.GetFiles(Repository.PathOf("docs/pictures"), "*.png");
        Assert.NotEmpty(pictures);
        Assert.All(
            pictures.Select(Path.GetFileName),
            name => Pictures.AssertSame(Stored.Picture($"docs/pictures/{name}", folder[name]), folder[name]));
    }

    [Fact]
    public void EveryLinkLeadsToAFileAndAHeading()
    {
        string[] pages = [Repository.PathOf("README.md"), .. new[] { "docs", "demo-esp32", "demo-stm32", "examples", "fonts" }
            .SelectMany(folder => Directory.GetFiles(Repository.PathOf(folder), "*.md", SearchOption.AllDirectories))];
        var links = pages.SelectMany(page => RelativeLink().Matches(File.ReadAllText(page)).Select(link => (
            Target: link.Groups[1].Length == 0 ? page : Path.GetFullPath(link.Groups[1].Value, Path.GetDirectoryName(page)),
            Anchor: link.Groups[2].Value))).ToList();

        Assert.NotEmpty(links);
        Assert.All(links, link =>
            Assert.True(Path.Exists(link.Target) && (link.Anchor.Length == 0 || HasHeading(link.Target, link.Anchor))));
    }

    [Fact]
    public void ThePresetTableIsTheLibrarys() => Assert.Equal(
        Presets.Names.Order(),
        TableRows("docs/panels.md").Where(cells => cells is [['`', ..], _])
            .Select(cells => cells[0].Trim('`').Replace('_', '-').ToLowerInvariant()).Order());

    private static IEnumerable<string[]> TableRows(string page) => File.ReadLines(Repository.PathOf(page))
        .Where(line => line.StartsWith('|'))
        .Select(line => line.Split('|', StringSplitOptions.TrimEntries)[1..^1]);

    private static bool HasHeading(string page, string anchor) => File.ReadLines(page).Any(line =>
        line.StartsWith('#')
            && NotInAnAnchor().Replace(line.TrimStart('#', ' ').ToLowerInvariant(), "").Replace(' ', '-') == anchor);

    [GeneratedRegex(@"\]\(([^):#]*)#?([^):]*)\)")]
    private static partial Regex RelativeLink();

    [GeneratedRegex(@"[^\w -]")]
    private static partial Regex NotInAnAnchor();
}
