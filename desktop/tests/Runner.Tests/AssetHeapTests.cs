using System.Text.RegularExpressions;

namespace Runner.Tests;

/// <summary>The converters measure an asset on its own. Here a whole program uses the class that they have written.</summary>
public sealed class AssetHeapTests : ProgramTest
{
    private const string Icon = """
        <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 56 56"><circle cx="28" cy="28" r="24" fill="orange" /></svg>
        """;

    [Theory]
    [InlineData("--size", "16")]
    [InlineData("--size", "56", "--text", "0123456789")]
    public void AFontTakesWhatItsReportSays(params string[] flags) => AssertReportIsRight(
        ["font", Repository.PathOf("fonts/DejaVuSans-Latin1.ttf"), .. flags],
        "new Canvas(100, 100).DrawText(0, 0, \"0Aa\", new TextStyle((Font)Use.Kept));");

    [Theory]
    [InlineData("--transparency", "alpha")]
    [InlineData("--bits", "16", "--encoding", "packed")]
    [InlineData("--bits", "4", "--encoding", "packed")]
    public void AnImageTakesWhatItsReportSays(params string[] flags) => AssertReportIsRight(
        ["image", Folder.Write("icon.svg", Icon), .. flags], "new Canvas(100, 100).DrawImage(0, 0, (Image)Use.Kept);");

    private void AssertReportIsRight(string[] command, string draw)
    {
        string report = ToolRun.Of([.. command, "-o", Folder["Art.cs"]]).AssertFine().Output;
        long said = long.Parse(Regex.Match(report, @"RAM: +about ([\d,]+)").Groups[1].Value.Replace(",", ""), provider: null);

        // The large array makes the last moment the peak.
        long Peak(string main, params string[] files)
        {
            string path = Write($"{main} Use.Last = new byte[100_000];", "static class Use { public static object Kept, Last; }");
            ProgramSimulation program = Own(Simulation.Load([path, .. files]));
            program.Run(TimeSpan.FromSeconds(5));
            return program.PeakHeap;
        }

        string use = $"Use.Kept = Assets.Art.Load(); {draw}";
        long kept = Peak(use, Folder["Art.cs"]) - Peak($"{use} Use.Kept = null;", Folder["Art.cs"]);
        long tables = Peak("", Folder["Art.cs"]) - Peak("");

        // The report is rounded, and has the small tables that the asset shares with others of its depth.
        Assert.InRange(said - kept - tables, -150, 400);
    }
}
