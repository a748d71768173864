using SkiaSharp;

namespace Runner.Tests;

public class PictureTests : ProgramTest
{
    [Fact]
    public void AGifHasEachFrameForAsLongAsItShowedAndEndsAsThePng()
    {
        Tool(
            $"{Open} display.DrawTestPicture(); "
            + $"for (int i = 0; ; i++) {{ Thread.Sleep(500); display.FillRectangle(i, 0, 1, 9, 0x1234); }}",
            "--seconds", "3", "--scale", "2", "--gif", Folder["a.gif"], "--png", Folder["a.png"]).AssertFine();
        var gif = Film.Of(Folder["a.gif"]);

        Assert.Equal(160, gif.Width);
        Assert.InRange(gif.Frames.Count, 5, 6);
        Assert.All(gif.Frames.SkipLast(1), frame => Assert.InRange(frame.Duration, 480, 520));
        Assert.Equal(Film.Of(Folder["a.png"]).Frames[0].Pixels, gif.Frames[^1].Pixels);
    }

    [Theory]
    [InlineData(1, 0)]
    [InlineData(3, 0)]
    [InlineData(255, 0)]
    [InlineData(1024, 24)]
    public void NoiseSurvivesCompressionExactlyUnlessItHasTooManyColours(int colors, int tolerance)
    {
        Random random = new(colors);
        Picture picture = new(200, 150);
        int[] pixels = [.. Enumerable.Range(0, 200 * 150).Select(_ => random.Next(colors))
            .Select(n => ((n / 32) << 19) | ((n % 32) << 3))];
        Enumerable.Range(0, pixels.Length).ToList().ForEach(i => picture[i % 200, i / 200] = pixels[i]);
        GifWriter gif = new(1);
        gif.Add(picture, TimeSpan.Zero);

        SKColor[] read = Film.Of(Folder.Write("a.gif", gif.Finish())).Frames.Single().Pixels;

        Assert.InRange(
            pixels.Zip(read).Max(pair => Math.Max(
                Math.Abs((pair.First >> 16) - pair.Second.Red), Math.Abs((pair.First & 255) - pair.Second.Blue))),
            0,
            tolerance);
    }

    [Fact]
    public void AFailedProgramStillGivesItsPictureAsItWasAtTheThrow()
    {
        ToolRun run = Tool(
            $"{Open} display.Clear(Rgb565.Red);\ntry {{ throw new Exception(\"bad\\u001b\"); }} finally {{ display.Clear(); }}",
            "--png", Folder["a.png"]);

        Assert.Equal((1, "nfdisplay: Program.cs:2: Exception was thrown and not caught: bad?\n"), (run.Status, run.Error));
        Assert.Equal(SKColors.Red, Film.Of(Folder["a.png"]).Frames[0].Pixels[0]);
    }

    [Fact]
    public void APinOfAnStm32SuggestsThatBoard()
    {
        const string main = "new GpioController().OpenPin(149);";

        Assert.Contains("add --board stm32", Tool(main, "--seconds", "1").Output);
        Tool(main, "--seconds", "1", "--board", "stm32").AssertFine();
    }

    [Fact]
    public void ABrokenRuleAMissingDisplayAndAnUnusedPressAreReported()
    {
        ToolRun broken = Tool($"{Open} display.SendCommand(0x3A, 0); display.Clear();", "--seconds", "1");
        ToolRun none = Tool("", "--png", Folder["a.png"], "--press", "7@1");

        Assert.Equal((1, 1), (broken.Status, none.Status));
        Assert.Contains("broken rule", broken.Output);
        Assert.Contains("Main and its threads had all returned", none.Output);
        Assert.Contains("Pin 7 was pressed, but", none.Output);
        Assert.Contains("a.png: the program opened no display", none.Error);
    }
}
