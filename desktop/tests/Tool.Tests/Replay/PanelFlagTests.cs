namespace Tool.Tests;

public class PanelFlagTests : ReplayTest
{
    [Theory]
    [InlineData("st7735r-ips-80x160", "--chip st7735r --size 80x160 --ram 132x162 --offset 26,1 --order bgr --inverted yes")]
    [InlineData("st7789-135x240", "--panel st7789-240x320 --size 135x240 --offset 52,40")]
    [InlineData("ili9341-240x320", "--chip ili9341 --size 240x320 --order bgr --mirrored yes")]
    [InlineData("pt6891-95x28", "--chip pt6891 --size 95x28 --offset 33,0 --wrapped-rows 4 --order bgr")]
    public void FlagsDescribeWhatAPresetDoes(string preset, string flags) =>
        Assert.Equal(TraceWith($"--panel {preset}"), TraceWith(flags));

    [Theory]
    [InlineData("--panel st7789-76x284 --depth rgb666", "C 3a\nD (66|06)")]
    [InlineData("--panel st7789-76x284 --init-table bb,01,1f,00", "C bb\nD 1f")]
    [InlineData("--chip custom --size 40x30 --ram 50x60 --settle-ms 300 --missing 00,01 --whole-window", "W 30\\d\n")]
    public void FlagsReachTheDriver(string flags, string traffic) => Assert.Matches(traffic, TraceWith(flags));

    [Fact]
    public void TheDemoTakesThemToo()
    {
        ToolRun.Of("demo", "--chip", "st7735s", "--size", "100x120", "--png", Png).AssertFine();

        Assert.Equal(100, Pictures.Load(Png).Width);
    }

    [Fact]
    public void OurOwnDriverIsHeldToTheRating() =>
        Assert.Equal(1, Draw("clear 001f", "--clock-hz", "20000000", "--overclock").Status);

    [Theory]
    [InlineData("--chip st7789", "--panel is required, or else --chip and --size")]
    [InlineData("--chip st9 --size 1x1", "--chip takes st7735r|")]
    [InlineData("--chip st7789 --size 240", "--size takes two whole numbers")]
    [InlineData("--chip st7789 --size 240x240 --offset 1,0", "--offset")]
    [InlineData("--chip st7789 --size 240x240 --ram 240x240", "240x320")]
    [InlineData("--panel st7735r-red-128x160 --clock-hz 40000000", "--overclock")]
    [InlineData("--panel ili9341-240x320 --depth rgb444", "ILI9341")]
    [InlineData("--panel st7789-240x320 --init-table b", "two hex digits")]
    [InlineData("--panel st7789-240x320 --refused d0", "needs --chip custom")]
    [InlineData("--chip custom --size 40x30 --refused d0 --init-table d0,00,00", "D0")]
    public void AModuleThatCannotBeIsRefused(string flags, string cause) =>
        ToolRun.Of(["draw", Folder.Write("a.scene", ""), .. flags.Split(' ')]).AssertRefused(cause);

    [Theory]
    [InlineData("bgr.trace", "--three-wire")]
    [InlineData("bgr.trace", "--clock CLK")]
    [InlineData("bgr.trace", "--sample-rate 5")]
    [InlineData("bgr.trace", "--depth rgb666")]
    [InlineData("bgr.trace", "--spi-mode 3")]
    [InlineData("bgr.trace", "--scale 2")]
    [InlineData("full-rate.csv", "--sample-rate 5")]
    [InlineData("full-rate.csv", "--clock-hz 1000000")]
    [InlineData("full-rate.csv", "--dc DC --three-wire")]
    [InlineData("tiny.vcd", "--sample-rate 5")]
    public void NoFlagIsIgnoredWithoutAWord(string file, string flags) => Assert.Contains(
        $"note: {flags.Split(' ')[0]} has no effect",
        ToolRun.Of(["replay", Sample(file), "--panel", SmallPanel, .. flags.Split(' ')]).Output);

    private string TraceWith(string flags)
    {
        string scene = Folder.Write("a.scene", "pixel 1 2 f800");
        ToolRun.Of(["draw", scene, "--trace", Folder["a.trace"], .. flags.Split(' ')]).AssertFine();
        return File.ReadAllText(Folder["a.trace"]);
    }
}
