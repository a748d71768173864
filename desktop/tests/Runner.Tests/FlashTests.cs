namespace Runner.Tests;

/// <summary>The C# that the converters write with --in-flash, compiled and run as for a board.</summary>
public class FlashTests : ProgramTest
{
    private const string Loop = "while (true) { display.DrawImage(0, 0, page); Thread.Sleep(100); }";

    private static readonly string Picture = Repository.PathOf("examples/OwnChip/picture.png");

    [Theory]
    [InlineData(0, "later frames. A larger FlashCache.Shared.Size")]
    [InlineData(60_000, "in the first paint, and none since.")]
    public void AMissIsReportedAsAMissAndNotAsALineThatAllocates(int size, string words)
    {
        string main = Write(
            $"{Open} NfDisplayDrivers.Widgets.FlashCache.Shared.Size = {size}; var page = Assets.Page.Load(); {Loop}");

        string report = ToolRun.Of("run", main, Convert(Picture, "--in-flash"), "--seconds", "1").AssertFine().Output;

        Assert.Contains(words, report);
        Assert.Contains("No line allocates in the loop.", report);
        Assert.Equal(size > 0, System.Text.RegularExpressions.Regex.IsMatch(report, @"worst frame +[\d,]+ +0 "));
    }

    [Fact]
    public void AFailureDuringAMissNamesTheLineThatDraws()
    {
        string main = Folder.Write("Program.cs", """
            using NfDisplayDrivers;
            Display display = Display.Open(Panels.St7789_240x320(), new Wiring(spiBus: 1, dataCommand: 16));
            NfDisplayDrivers.Widgets.FlashCache.Shared.Size = 60_000;
            Image page = Assets.Page.Load();
            display.DrawImage(0, 0, page);
            """);
        string page = Convert(Picture, "--in-flash");
        File.WriteAllText(page, File.ReadAllText(page).Replace(" 2 => new ushort[]", " 2 => new ushort[50_000] ?? new ushort[]"));

        ToolRun run = ToolRun.Of("run", main, page, "--seconds", "1", "--heap", "100000");

        Assert.Contains("Program.cs:5: out of memory", run.Error);
        Assert.Matches("Peak heap: .* in Program.cs:5", run.Output);
    }

    [Fact]
    public void AResourceIsFoundOnlyByTheNameThatABuildGivesIt()
    {
        Write($"Assets.Page.Load(); {Forever}");
        Convert(Picture, "--resource");

        Assert.Contains(
            "would store FlashAssets.resx as App.FlashAssets. Add ManifestResourceName=\"FlashAssets\"",
            RunWith("""<EmbeddedResource Include="FlashAssets.resx" />""").Error);
    }

    [Fact]
    public void AssetsShareTheOneResourceFileThatAProjectMayHave()
    {
        Write($"Debug.WriteLine(Assets.Page.Load().Width + \" and \" + Art.Small.Load().Width); {Forever}");
        Convert(Picture, "--resource", "--width", "50");
        ToolRun.Of("image", Picture, "--resource", "--width", "7", "--namespace", "Art", "-o", Folder["Small.cs"]).AssertFine();
        Convert(Picture, "--resource", "--width", "9");
        string line = SharedResx.ProjectLine("FlashAssets.resx");

        Assert.Contains("9 and 7", RunWith(line).AssertFine().Output);

        Folder.Write("Texts.resx", """<root><data name="Title"><value>Hello</value></data></root>""");
        Assert.Contains("only one .resx file", RunWith(line + """<EmbeddedResource Include="Texts.resx" />""").Error);
    }

    // As version 3.0.100 of the metadata processor numbers them.
    [Theory]
    [InlineData("Assets_Pic", -12759)]
    [InlineData("Assets_Body", 26788)]
    public void AResourceHasTheNumberThatABuildGivesIt(string key, short id) => Assert.Equal(id, SharedResx.IdOf(key));

    [Fact]
    public void AResourceDrawsWhatTheClassWould()
    {
        string main = Write($"{Open} display.DrawImage(0, 0, Assets.Page.Load()); {Forever}");
        string project = Folder.Write("App.nfproj", """
            <Project><PropertyGroup><OutputType>Exe</OutputType></PropertyGroup><ItemGroup>
            <Compile Include="Program.cs" /><Compile Include="Page.cs" />
            <EmbeddedResource Include="FlashAssets.resx" ManifestResourceName="FlashAssets" />
            </ItemGroup></Project>
            """);

        ToolRun.Of("run", main, Convert(Picture), "--seconds", "1", "--png", Folder["ram.png"]).AssertFine();
        Assert.DoesNotContain("new ushort[]", File.ReadAllText(Convert(Picture, "--resource")));
        ToolRun.Of("run", project, "--seconds", "1", "--png", Folder["resource.png"]).AssertFine();

        Assert.Equal(File.ReadAllBytes(Folder["ram.png"]), File.ReadAllBytes(Folder["resource.png"]));
    }

    [Theory]
    [InlineData("Weather", "esp32", 70_000)]
    [InlineData("Panel", "esp32", 70_000)]
    [InlineData("Weather", "stm32", 140_000)]
    public void AWholePageIsLoadedAndDrawnWithinItsBudget(string app, string board, int budget)
    {
        string picture = Repository.Reference($"{app}/picture.png", "apps");
        string open = board == "esp32"
            ? "Esp32Board.Sunton2432S028().Open((pin, use) => Configuration.SetPinFunction(pin, (DeviceFunction)use))"
            : "Display.Open(Panels.St7789_240x320(), new Wiring(Platform.Stm32, 2, 21) { ChipSelect = 5 })";
        string main = Folder.Write("Program.cs", $$"""
            using NfDisplayDrivers; {{(board == "esp32" ? "using nanoFramework.Hardware.Esp32;" : "")}}
            Display display = {{open}};
            display.Rotation = Rotation.Degrees90;
            display.DrawImage(0, 0, Assets.Page.Load());
            System.Threading.Thread.Sleep(-1);
            """);

        ProgramSimulation program = Own(Simulation.Load(main, Convert(picture, "--in-flash", "--board", board)));
        program.Run(TimeSpan.FromSeconds(1));

        Assert.InRange(program.FirstPaint.Instructions, 1, budget);
        Assert.InRange(program.PeakHeap, 1, 46 * 1024);
    }

    [Fact]
    public void MorePiecesThanABoardsSwitchCanHoldAreAllReached()
    {
        Array[] pieces = [.. Enumerable.Range(0, 600).Select(number => new ushort[] { (ushort)number, 0, 0 })];
        Asset asset = Asset.InFlash(pieces, _ => null, "Many", "", () => null);
        string members = string.Join('\n', FlashCode.InClass(asset, "Many")).Replace("private", "public");

        string printed = Printed(
            1,
            "int n = 0; while (n < 600 && ((ushort[])Many.ManyPiece(n))[0] == n) { n++; } Debug.WriteLine(n.ToString());",
            $"class Many {{ {members} }}");

        Assert.Equal("600", printed);
    }

    [Fact]
    public void TheRoomThatIsLeftForArraysIsToldByTheConverterAndByRun()
    {
        string values = string.Join(',', Enumerable.Repeat(7, 15_000));
        string main = Write(Forever, $"class Table {{ static int[] Get() => new int[] {{ {values} }}; }}");
        string project =
            Folder.Write("App.nfproj", """<Project><ItemGroup><Compile Include="Program.cs" /></ItemGroup></Project>""");
        string font = Repository.PathOf("fonts/DejaVuSans-Latin1.ttf");

        Assert.Matches(@"Program has 5,\d\d\d bytes left", ToolRun.Of("run", main, "--seconds", "1").Output);
        Assert.Matches(@"Left:  about [34],\d00 bytes in App.nfproj", Font("--text", "A"));
        Assert.Contains($"over in {Path.GetFileName(project)}, and a board would not load that; use --resource", Font());

        string Font(params string[] flags) =>
            ToolRun.Of(["font", font, "--size", "20", "-o", Folder["Body.cs"], .. flags]).AssertFine().Output;
    }

    private ToolRun RunWith(string resources)
    {
        string project = Folder.Write("App.nfproj", $"""
            <Project><PropertyGroup><RootNamespace>App</RootNamespace></PropertyGroup>
            <ItemGroup><Compile Include="*.cs" />{resources}</ItemGroup></Project>
            """);
        return ToolRun.Of("run", project, "--seconds", "1");
    }

    private string Convert(string picture, params string[] flags)
    {
        ToolRun.Of(["image", picture, "-o", Folder["Page.cs"], .. flags]).AssertFine();
        return Folder["Page.cs"];
    }
}
