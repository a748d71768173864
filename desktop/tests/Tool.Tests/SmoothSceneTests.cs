using NfDisplayDrivers.Widgets;

namespace Tool.Tests;

public class SmoothSceneTests : ToolTest
{
    [Theory]
    [InlineData("esp32")]
    [InlineData("stm32")]
    [InlineData("portable")]
    public void EachVerbBlendsWithWhatTheSceneDrewBefore(string board)
    {
        Run("draw", Sample("smooth.scene"), "--board", board).AssertFine();

        AssertShows(canvas =>
        {
            canvas.FillVerticalGradient(0, 0, 80, 160, 0x0010, 0xA000);
            canvas.FillSmoothRoundedRectangle(4, 4, 72, 50, 12, new SmoothBrush(0x4208));
            canvas.FillSmoothCircle(40, 44, 20, new SmoothBrush(0x07E0));
            canvas.DrawSmoothLine(6, 150, 70, 20, 3, new SmoothBrush(0xFFFF));
            canvas.FillSmoothArc(40, 112, 34, 9, -50, 250, new SmoothBrush(0xFFE0));
            canvas.SetClip(0, 140, 40, 20);
            canvas.FillSmoothCircle(40, 160, 15, new SmoothBrush(0x07FF));
        });
    }

    // As release 1.1.0 drew it. Never regenerate the picture.
    [Fact]
    public void TheStoredSceneStillGivesItsPicture()
    {
        Run("draw", Sample("smooth.scene")).AssertFine();

        Pictures.AssertSame(Sample("smooth.png"), Png);
    }

    [Fact]
    public void TheOtherVerbsSendWhatTheyDoWithoutASmoothOne()
    {
        const string Plain = "fillcircle 30 30 20 f800\ntext 1 60 ffff 001f \"Hi\"\n";
        Draw(Plain, "--trace", Folder["plain.trace"]).AssertFine();
        Draw("smoothcircle -50 -50 9 ffff\n" + Plain, "--trace", Folder["smooth.trace"]).AssertFine();

        Assert.Equal(File.ReadAllText(Folder["plain.trace"]), File.ReadAllText(Folder["smooth.trace"]));
    }

    private static string Sample(string name) => Repository.PathOf($"desktop/tests/Tool.Tests/Samples/{name}");
}
