namespace Tool.Tests;

public class DrawTests : ToolTest
{
    private const string Probe = "testpicture\nline 1 20 30 3 07ff\nvgradient 3 3 5 9 f800 001f\nfillrect 40 2 50 20 1234\n";

    private static readonly Dictionary<string, Action<Surface>> Calls = new()
    {
        ["clear 1234"] = s => s.Clear(0x1234),
        ["pixel 3 +4 F800"] = s => s.DrawPixel(3, 4, 0xF800),
        ["line -5 2 70 90 07e0"] = s => s.DrawLine(-5, 2, 70, 90, 0x07E0),
        ["rect 1 2 30 40 001f"] = s => s.DrawRectangle(1, 2, 30, 40, 0x001F),
        ["fillrect -9 2 2147483647 4 001f"] = s => s.FillRectangle(0, 2, 80, 4, 0x001F),
        ["roundrect 1 2 30 40 7 ffff"] = s => s.DrawRoundedRectangle(1, 2, 30, 40, 7, 0xFFFF),
        ["fillroundrect 1 2 30 40 7 ffff"] = s => s.FillRoundedRectangle(1, 2, 30, 40, 7, 0xFFFF),
        ["circle 20 30 9 ffff"] = s => s.DrawCircle(20, 30, 9, 0xFFFF),
        ["fillcircle 20 30 9 ffff"] = s => s.FillCircle(20, 30, 9, 0xFFFF),
        ["ellipse 20 30 9 15 ffff"] = s => s.DrawEllipse(20, 30, 9, 15, 0xFFFF),
        ["fillellipse 20 30 9 15 ffff"] = s => s.FillEllipse(20, 30, 9, 15, 0xFFFF),
        ["triangle 1 2 50 9 20 70 ffff"] = s => s.DrawTriangle(1, 2, 50, 9, 20, 70, 0xFFFF),
        ["filltriangle 1 2 50 9 20 70 ffff"] = s => s.FillTriangle(1, 2, 50, 9, 20, 70, 0xFFFF),
        ["arc 40 50 30 6 45 200 ffff"] = s => s.FillArc(40, 50, 30, 6, 45, 200, 0xFFFF),
        ["hgradient 1 2 30 40 f800 001f"] = s => s.FillHorizontalGradient(1, 2, 30, 40, 0xF800, 0x001F),
        ["vgradient 1 2 30 40 f800 001f"] = s => s.FillVerticalGradient(1, 2, 30, 40, 0xF800, 0x001F),
        ["text 2 3 ffff 001f \"#1 \"\"é\"\"\" # note"] = s =>
            s.DrawText(2, 3, "#1 \"é\"", new(Fonts.Fixed8x16(), 0xFFFF, 0x001F)),
        ["clip 1 2 3 4\nclear ffff"] = s => s.FillRectangle(1, 2, 3, 4, 0xFFFF),
        ["clip 1 2 3 4\nnoclip\nclear ffff"] = s => s.Clear(0xFFFF),
        ["# nfdisplay scene 1\ntestpicture"] = s => s.DrawTestPicture(),
        [""] = s => s.Clear(),
    };

    public static TheoryData<string> Scenes => [.. Calls.Keys];

    public static TheoryData<string> AllPresets => [.. Presets.Names];

    [Theory]
    [MemberData(nameof(Scenes))]
    public void EachVerbMakesItsCall(string scene)
    {
        Draw(scene).AssertFine();
        AssertShows(Calls[scene]);
    }

    [Theory]
    [MemberData(nameof(AllPresets))]
    public void ItsTraceReplaysToTheSamePictureWithNoRuleBroken(string preset)
    {
        string[][] runs = [["esp32", "90"], ["stm32", "180"], ["portable", "270"], ["stm32", "0", "--three-wire"]];
        foreach (string[] run in runs)
        {
            string[] glass = ["--panel", preset, "--rotation", run[1]];
            Draw(Probe, [.. glass, "--board", run[0], "--trace", Folder["out.trace"], .. run[2..]]).AssertFine();
            byte[] drawn = File.ReadAllBytes(Png);
            File.Delete(Png);

            Assert.Contains("Likeliest cause: none", Run("replay", Folder["out.trace"], glass).AssertFine().Output);
            Assert.Equal(drawn, File.ReadAllBytes(Png));
        }
    }

    [Fact]
    public void TheTraceMarksItsVersionAndTheScenesStartAndFoldsRuns()
    {
        Draw("fillrect 1 2 10 3 f81f", "--board", "portable", "--trace", Folder["out.trace"]).AssertFine();

        string trace = File.ReadAllText(Folder["out.trace"]);
        Assert.StartsWith("# nfdisplay trace 1\n", trace);
        Assert.EndsWith("\n# scene\nC 2a\nD 00 19 00 22\nC 2b\nD 00 02 00 04\nC 2c\nD f8 1f *30\n", trace);
    }

    [Fact]
    public void ThePictureIsUprightAndScaled()
    {
        Draw("pixel 150 1 f800", "--rotation", "90", "--scale", "2").AssertFine();
        Pictures.AssertShows(Png, 320, 160, s => s.FillRectangle(300, 2, 2, 2, 0xF800));
    }

    [Theory]
    [InlineData("blob 1 2", "'blob' is not a verb")]
    [InlineData("pixel 1 2", "pixel takes 3 values, not 2: pixel x y C")]
    [InlineData("pixel 1 2 ffff 3", "not 4")]
    [InlineData("pixel 1 2147483648 ffff", "y is '2147483648'")]
    [InlineData("pixel 1.5 2 ffff", "x is '1.5'")]
    [InlineData("clear fff", "the colour 'fff'")]
    [InlineData("clear 0xff", "the colour '0xff'")]
    [InlineData("text 1 2 ffff 0000 \"open", "double quotes")]
    [InlineData("# nfdisplay scene 2", "version 2")]
    [InlineData("# nfdisplay trace 1", "a trace, not a scene")]
    [InlineData("\u001B[2J", "'?[2J'")]
    public void ABadLineIsNamedAndNothingIsWritten(string line, string cause)
    {
        Draw($"clear ffff\n\n{line}\n").AssertRefused("in.scene:3: ", cause);
        Assert.Equal(["in.scene"], Folder.Names);
    }

    [Fact]
    public void TooManyCallsAreRefused() =>
        Draw(string.Concat(Enumerable.Repeat("noclip\n", Scene.MostCalls + 1))).AssertRefused(":200001: ", "200,000 calls");

    [Theory]
    [InlineData("--panel", "st7789", "no panel 'st7789'")]
    [InlineData("--rotation", "45", "--rotation takes 0|90|180|270, not '45'")]
    [InlineData("--board", "pico", "--board takes esp32|stm32|portable")]
    public void ABadFlagIsRefused(string flag, string value, string cause) => Draw("", flag, value).AssertRefused(cause);

    [Fact]
    public void TheScenesOfTheRepositoryLoad()
    {
        string[] paths = Directory.GetFiles(Repository.PathOf("desktop/scenes"), "*.scene");

        Assert.NotEmpty(paths);
        Assert.All(paths, path => Assert.NotEmpty(Scene.Load(path).Calls));
    }

    [Fact]
    public void APanelMayHaveItsNameInCSharp()
    {
        Draw("clear f800", "--panel", nameof(Panels.St7789_135x240)).AssertFine();
        Pictures.AssertShows(Png, 135, 240, surface => surface.Clear(Rgb565.Red));
    }

    [Fact]
    public void WithNothingToSaveItNamesTheFlag()
    {
        string scene = Folder.Write("in.scene", "clear f800");

        Assert.Contains("no picture was saved; add --png", ToolRun.Of("draw", scene, "--panel", SmallPanel).AssertFine().Output);
        Assert.Equal(["in.scene"], Folder.Names);
        Assert.DoesNotContain("--png", Run("draw", scene).AssertFine().Output);
    }

    [Fact]
    public void AWebColorIsExplained() => Draw("clear #ff0000").AssertRefused("takes 1 value, not 0", "# starts a comment");
}
