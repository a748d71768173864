namespace Tool.Tests;

public class TraceTests : ToolTest
{
    /// <summary>The mini panel's glass starts at column 24, so this ends with a red square in its top left corner.</summary>
    public const string RedSquare = """
        R
        W 120
        C 11
        W 120
        C 3a
        D 06
        C 2c
        D 00 00 00 *20480
        C 29
        C 2a
        D 00 18 00 1b
        C 2b
        D 00 00 00 03
        C 2c
        D fc 00 00 *16

        """;

    public static TheoryData<string, int> Recordings => new MatrixTheoryData<string, int>(
        [
            "st7735r-black-128x160", "st7735r-green-128x160", "st7735r-mini-80x160",
            "st7789-135x240", "st7789-240x240", "st7789-240x320",
        ],
        [0, 1, 2, 3]);

    [Theory]
    [MemberData(nameof(Recordings))]
    public void AdafruitsRecordingsReplayToTheirPictures(string panel, int rotation)
    {
        string recording = Repository.Reference($"traces/{panel}-r{rotation}");

        ToolRun run = Run("replay", recording + ".trace", "--panel", panel, "--rotation", $"{(rotation + 2) % 4 * 90}");

        Assert.Contains("No rule was broken", run.AssertFine().Output);
        Pictures.AssertSame(recording + ".png", Png);
    }

    [Fact]
    public void ListsCommandsByNameWithPaddingAndPixelsFolded()
    {
        string output = Replay("a.trace", RedSquare + "C 00\nC 00\nC 13\nC 13\n").AssertFine().Output;

        Assert.Matches(@"\n +120\.02\d ms  SLPOUT \(11h\)\n", output);
        Assert.Contains("CASET (2Ah) 00 18 00 1b\n", output);
        Assert.Contains("... 61,440 bytes\n", output);
        Assert.Matches(@"48 bytes\n.*NORON \(13h\)\nNot listed without --all: 1 NOP", output);
        AssertShows(s => s.FillRectangle(0, 0, 4, 4, Rgb565.Red));
    }

    [Theory]
    [InlineData(10)]
    [InlineData(25, "--all")]
    public void AFrequentCommandIsListedTenTimesUnlessAllAreAskedFor(int listed, params string[] flags)
    {
        string output = Replay("a.trace", string.Concat(Enumerable.Repeat("C 36\nD 00\n", 25)), flags).AssertFine().Output;

        Assert.Equal(listed, output.AsSpan().Count("ms  MADCTL"));
    }

    [Fact]
    public void ABrokenRuleGivesStatusOneAndStillThePicture()
    {
        ToolRun run = Replay("a.trace", RedSquare.Replace("R\nW 120", "R\nW 2.5"));

        Assert.Equal(1, run.Status);
        Assert.Matches(@"broken rule at 2\.52\d ms: SLPOUT \(11h\) came .*\(ST7735R ", run.Output);
        AssertShows(s => s.FillRectangle(0, 0, 4, 4, Rgb565.Red));
    }

    [Fact]
    public void ACautionIsOnlyANote() =>
        Assert.Matches("note at .*got 1 of its 4", Replay("a.trace", RedSquare + "C 2a\nD 00\nC 13").AssertFine().Output);

    [Fact]
    public void TrafficGoesOnAfterAReadCommand() =>
        Assert.Contains("display off", Replay("a.trace", RedSquare + "C 04\nD 00 00 00\nC 28").AssertFine().Output);

    [Theory]
    [InlineData("C 11", "asleep")]
    [InlineData("C 29", "display off")]
    [InlineData("D fc 00 00 *16", "every pixel in view is black")]
    public void SaysWhyTheGlassIsDark(string missing, string reason) =>
        Assert.Contains($"The glass shows no picture: {reason}", Replay("a.trace", RedSquare.Replace(missing, "")).Output);

    [Theory]
    [InlineData("X 00", "'X' is not an event")]
    [InlineData("R 1", "R takes no value")]
    [InlineData("C 2a 00", "C takes one byte")]
    [InlineData("C 100", "'100' is not a byte")]
    [InlineData("D", "one byte or more")]
    [InlineData("D *4", "'*4' is not a byte")]
    [InlineData("D 00 *0", "the repeat '*0'")]
    [InlineData("D 00 *99999999999", "the repeat")]
    [InlineData("D 00 00 *50000001", "100,000,000 bytes")]
    [InlineData("W -1", "the wait '-1'")]
    [InlineData("W 1000000001", "the wait")]
    [InlineData("# nfdisplay trace 2", "version 2")]
    public void ABadLineIsNamedAndNothingIsWritten(string line, string cause)
    {
        Replay("a.trace", $"R\n{line}").AssertRefused("a.trace:2: ", cause);
        Assert.Equal(["a.trace"], Folder.Names);
    }
}
