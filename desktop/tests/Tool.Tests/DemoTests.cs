namespace Tool.Tests;

public class DemoTests : ToolTest
{
    [Theory]
    [InlineData("esp32", "demo-esp32")]
    [InlineData("portable", "demo-esp32")]
    [InlineData("STM32", "demo-stm32")]
    public void RunsTheBoardsDemoOnThePanelAndRotationAskedFor(string board, string demo)
    {
        ToolRun run = ToolRun.Of("demo", "--board", board, "--panel", SmallPanel, "--rotation", "270", "--png", Png).AssertFine();

        (int width, int height, ushort[] pixels) = Pictures.Load(Png);
        Assert.Contains(demo, run.Output);
        Assert.Equal((160, 80), (width, height));
        Assert.True(pixels.Distinct().Count() > 3);
    }

    [Fact]
    public void UsesTheDemosOwnPanelByDefault()
    {
        ToolRun.Of("demo", "--png", Png).AssertFine();

        Panel panel = DemoEsp32.Program.DefaultPanel();
        (int width, int height, _) = Pictures.Load(Png);
        Assert.Equal((panel.Width, panel.Height), (width, height));
    }
}
