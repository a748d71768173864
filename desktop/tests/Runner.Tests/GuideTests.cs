using System.Diagnostics;
using System.Text.RegularExpressions;

namespace Runner.Tests;

/// <summary>Follows the guide block by block. A block of C#, or a diff, names its file in its first line.</summary>
public partial class GuideTests : ProgramTest
{
    private const string Guide = "docs/guide.md";
    private const string Typeface = "DejaVuSans-Latin1.ttf";

    private readonly List<string> _pictures = [];
    private string _workingFolder = "";
    private string _report = "";

    [Fact]
    public void TheGuideWorksAndHasTheCurrentPicturesAndCosts()
    {
        Dotnet("new", "install", Repository.PathOf("templates/display"));

        string current = Block().Replace(Stored.Page(Guide), block => Follow(block.Groups["kind"].Value, block.Value));

        // The half of the sensor that only a board compiles.
        string sensor = Folder.Write("OnBoard.cs", "#undef NFDISPLAY\n" + File.ReadAllText(PathOf("Sensor.cs")));
        Own(Simulation.Load(Write("new Sensor().ReadTenths();"), sensor));

        Assert.SkipUnless(OperatingSystem.IsLinux(), "The guide works, but its fonts' pixels and costs are those of Linux.");
        Assert.All(_pictures, name => Assert.Equal(
            Film.Of(Stored.Picture($"docs/pictures/guide/{name}", PathOf(name))).Frames[0].Pixels,
            Film.Of(PathOf(name)).Frames[0].Pixels));
        Assert.Equal(_pictures, ShownPicture().Matches(current).Select(link => link.Value));
        Stored.AssertPage(Guide, current);
    }

    /// <summary>Does what a block says, and returns what it should hold.</summary>
    private string Follow(string kind, string block)
    {
        string[] lines = block.Split('\n')[..^1];
        switch (kind)
        {
            case "sh":
                Array.ForEach(lines, line => Enter(line.Split(' ')));
                break;
            case "csharp":
                File.WriteAllText(FileNamedBy(lines[0]), block);
                break;
            case "diff":
                Array.ForEach(string.Join('\n', lines[1..]).Split("\n\n"), hunk => Patch(FileNamedBy(lines[0]), hunk));
                break;
            case "xml":
                const string Listed = """<Compile Include="Program.cs" />""";
                ReplaceOnce(Directory.GetFiles(PathOf("."), "*.nfproj").Single(), Listed, Listed + block);
                break;
            default:
                Assert.Equal("text", kind);
                return string.Concat(CostLine().Matches(_report).Select(line => line.Value + "\n"));
        }

        return block;
    }

    private void Enter(string[] words)
    {
        switch (words)
        {
            case ["dotnet", .. var arguments]:
                Dotnet(arguments);
                break;
            case ["cd", var project]:
                _workingFolder = project;
                File.Copy(Repository.PathOf($"fonts/{Typeface}"), PathOf(Typeface));
                break;
            default:
                Assert.Equal("nfdisplay", words[0]);
                ToolRun run = ToolRun.Of([.. words[1..].Select(word => FileName().IsMatch(word) ? PathOf(word) : word)]);
                Assert.Equal("", run.AssertFine().Error);
                Assert.DoesNotMatch("(?i)Lines that allocate|note at|warning", run.Output);
                _report = run.Output;
                _pictures.AddRange(words.Where(word => word.EndsWith(".png", StringComparison.Ordinal)));
                break;
        }
    }

    // With a list of templates of its own, so that the user's is neither used nor changed.
    private void Dotnet(params string[] arguments)
    {
        using var process = Process.Start(new ProcessStartInfo("dotnet", [.. arguments, "--debug:custom-hive", Folder["hive"]])
        {
            WorkingDirectory = PathOf("."),
            RedirectStandardError = true,
        });
        string error = process.StandardError.ReadToEnd();
        process.WaitForExit();
        Assert.True(process.ExitCode == 0, error);
    }

    private static void Patch(string path, string hunk)
    {
        string Without(char mark) =>
            string.Concat(hunk.Split('\n').Where(line => line[0] != mark).Select(line => line[1..] + "\n"));

        ReplaceOnce(path, Without('+'), Without('-'));
    }

    private static void ReplaceOnce(string path, string old, string replacement)
    {
        string[] around = File.ReadAllText(path).Split(old);
        Assert.True(around.Length == 2, $"{path} has this {around.Length - 1} times:\n{old}");
        File.WriteAllText(path, string.Join(replacement, around));
    }

    private string FileNamedBy(string comment) => PathOf(comment.TrimStart(' ', '/'));

    private string PathOf(string name) => Path.GetFullPath(Folder[Path.Join(_workingFolder, name)]);

    [GeneratedRegex(@"(?<=^```(?<kind>\w+)\n).*?(?=^```$)", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Block();

    [GeneratedRegex(@"^\.$|\.(cs|png|ttf)$")]
    private static partial Regex FileName();

    [GeneratedRegex(@"^(( +instructions|first paint|worst frame) .*|Peak heap: .*?\))", RegexOptions.Multiline)]
    private static partial Regex CostLine();

    [GeneratedRegex(@"(?<=\(pictures/guide/)[^)]+")]
    private static partial Regex ShownPicture();
}
