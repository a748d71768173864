namespace Tool.Tests;

/// <summary>The capture is judged before the chip.</summary>
public class CaptureQualityTests : ReplayTest
{
    private const string Drawing = "R, 120ms, 11, 120ms, 3A 55, 21, 29, 2A 00000003, 2B 00000003, 2C F81F *16";

    private static readonly string[] St7789 = ["--panel", "st7789-240x320"];

    [Fact]
    public void ACaptureThatIsSampledTooSlowlyGetsNoVerdict()
    {
        ToolRun run = Run("replay", Sample("24msps.csv"), St7789).AssertFine();

        Assert.Contains("sampled too slowly: lower ClockHz", CauseIn(run));
        Assert.DoesNotMatch("asleep|D/C pin|rule", run.Output);
        Assert.Contains("No rule was broken", Run("replay", Sample("full-rate.csv"), St7789).Output);
    }

    [Theory]
    [InlineData(0, true)]
    [InlineData(3, true)]
    [InlineData(0, false)]
    public void AtAnyClockItIsReadRightOrSaidToBeTooSlow(int mode, bool showsChipSelect)
    {
        Analyzer wires = new(TraceOf(Drawing), mode);
        foreach (double megahertz in new[] { 1, 6, 8, 10, 11.9, 12.5, 13.33, 15, 16, 20, 24, 26.67, 32, 40, 48, 62.5, 80 })
        {
            string csv = CaptureFiles.At24Msps(wires, megahertz);
            ToolRun run = Replay("a.csv", csv, [.. St7789, "--cs", showsChipSelect ? "CS" : "none"]).AssertFine();

            bool isRight = megahertz < 12
                ? ColorsAt((3, 3))[0] == 0xF81F && run.Output.Contains("No rule was broken")
                : run.Output.Contains("no verdict") && CauseIn(run).Contains("sample rate");
            Assert.True(isRight, $"{megahertz} MHz:\n{run.Output}");
        }
    }

    [Theory]
    [InlineData(true, "add --three-wire")]
    [InlineData(false, "leave out --three-wire")]
    public void TheWrongWordLengthIsNamed(bool threeWire, string advice)
    {
        string csv = new Analyzer(TraceOf(Drawing), threeWire: threeWire).Saleae();

        Assert.Contains(advice, CauseIn(Replay("a.csv", csv, threeWire ? [] : ["--three-wire"]).AssertFine()));
    }

    [Fact]
    public void ACaptureOfPixelsAloneGetsNoVerdict()
    {
        ToolRun run = Replay("a.csv", new Analyzer("D f8 00 *20").Saleae()).AssertFine();

        Assert.Contains("holds no command", CauseIn(run));
        Assert.DoesNotMatch("asleep|rule", run.Output);
    }

    [Theory]
    [InlineData("R, 10ms, ", 0)]
    [InlineData("", 1)]
    public void ASpikeOnResetIsBrokenOnlyIfNoProperResetFollows(string reset, int status)
    {
        Analyzer wires = new(TraceOf($"10ms, {reset}11"));
        wires.Rows.InsertRange(1, [(1, "0,0,0,1,0"), (2, "0,0,0,1,1")]);

        Assert.Equal(status, Replay("a.csv", wires.Saleae()).Status);
    }

    [Theory]
    [InlineData(2e-8, 0, "working boards run it this fast")]
    [InlineData(1e-8, 1, "broken rule")]
    public void AClockAboveTheRatingIsBrokenOnlyIfNoBoardUsesIt(decimal secondsPerSample, int status, string words)
    {
        ToolRun run = Replay("a.csv", new Analyzer(TraceOf("36 00")).Saleae(secondsPerSample: secondsPerSample));

        Assert.Equal(status, run.Status);
        Assert.Contains(words, run.Output);
    }
}
