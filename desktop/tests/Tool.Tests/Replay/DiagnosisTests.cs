namespace Tool.Tests;

public class DiagnosisTests : ReplayTest
{
    private const string Start = "R, 120ms, 11, 120ms, 3A 55, 21, 29";
    private const string Square = "2A 00000001, 2B 00000001";
    private const string Whole = "2A 000000EF, 2B 0000013F, 2C F800 *76800";
    private const string St7789 = "--panel st7789-240x320";

    [Theory]
    [InlineData(St7789, "R, 4ms, 11, 120ms, 29", "after the reset pulse")]
    [InlineData(St7789, "R, 120ms, 11, 4ms, 29", "after SLPOUT")]
    [InlineData(St7789, $"{Start}, 10, 50ms, 11, 120ms", "after SLPIN")]
    [InlineData(St7789, $"{Start}, FA 5A69EE04", "NVM")]
    [InlineData(St7789, $"{Start}, 3A 52", "no pixel format")]
    [InlineData(St7789, $"{Start}, C3 30", "reserved")]
    [InlineData(St7789, $"{Start}, B0 11F0", "RGB")]
    [InlineData(St7789, $"{Start}, 2A 00EF00F0, 2C F800 *2", "outside the RAM")]
    [InlineData(St7789, $"{Start}, 2A 00050004, 2C F800", "backwards")]
    [InlineData(St7789, $"{Start}, {Square}, 2C F800 07E0 001F *2", "overwrote the start")]
    [InlineData(St7789, $"{Start}, 2A 00000001, 2B 00000001 F800 *100", "pixels need RAMWR")]
    [InlineData(St7789, $"{Start}, F8, 00, F8, 00, F8, 00, F8, 00", "D/C")]
    [InlineData(St7789, $"{Start}, 33 000000F00000, 37 0010", "320 rows")]
    [InlineData("--panel st7735r-red-128x160", $"{Start}, 2C, 3C F800 *100", "pixels need RAMWR")]
    [InlineData("--panel gc9102-128x160", $"{Start}, A4 09", "locked")]
    [InlineData("--panel gc9a01-240x240", $"{Start}, C3 13", "locked")]
    [InlineData("--panel gc9a01-240x240", "R, 0.5ms, FE, EF", "after the reset pulse")]
    [InlineData("--panel gc9a01-240x240", $"{Start}, 00, 29", "malfunction")]
    [InlineData("--panel gc9a01-240x240", $"{Start}, 2A 00000001, 2C F800", "half a window")]
    [InlineData("--panel ili9341-240x320", $"{Start}, D0 A4A1", "NVM")]
    [InlineData("--panel pt6891-95x28", "R, 10ms, B8 01, 5B", "takes 3")]
    public void BadTrafficIsStillBroken(string flags, string traffic, string words)
    {
        ToolRun run = Play(traffic, flags);

        Assert.Equal(1, run.Status);
        Assert.Matches($"broken rule at .*{words}", run.Output);
        Assert.DoesNotContain("none", CauseIn(run));
    }

    [Fact]
    public void HarmlessTrafficCannotCrowdOutABrokenRule()
    {
        ToolRun run = Play($"{Start}, {string.Join(", ", Enumerable.Repeat("B6 00", 1100))}, FE", St7789);

        Assert.Equal(1, run.Status);
        Assert.Contains("NVM", CauseIn(run));
    }

    [Theory]
    [InlineData("R, 120ms, 3A 55, 29", "asleep", "")]
    [InlineData($"{Start}, {Whole}, 20", "negative", "st7789-tn-240x320, or the glass that --inverted no")]
    [InlineData($"{Start}, 36 08, {Whole}", "red and blue", "--order bgr")]
    [InlineData($"{Start}, 36 40, {Whole}", "mirror image", "--mirrored yes")]
    [InlineData($"{Start}, {Whole}, 39", "eight colours", "")]
    [InlineData($"{Start}, 3A 66, {Whole}", "16-bit pixels, but COLMOD (3Ah) has the chip take 18", "")]
    [InlineData($"{Start}, {Square}, 2C FC0004 *4", "18-bit pixels, but COLMOD (3Ah) has the chip take 16", "")]
    [InlineData($"{Start}, 2A 0000013F, 2B 000000EF, 2C F800 *76800", "suspect the rotation", "")]
    [InlineData($"{Start}, 2A 000000EF, 2B 000000EF, 2C F800 *57600", "19,200 pixels", "the preset st7789-240x240")]
    [InlineData($"{Start}, {Square}, 2C F800 *4", "not cleared", "")]
    [InlineData($"{Start}, {Whole}, 2A 000A001E, 2B 000A0013, 2C 07E0 *200", "21x10 got the pixels of 20x10", "")]
    [InlineData($"{Start}, {Whole}, 2A 000A001E, 2B 000A0014, 2C 07E0 *200", "one pixel too wide", "")]
    [InlineData($"{Start}, {Whole}, 2A 000A001C, 2B 000A0013, 2C 07E0 *200", "one pixel too narrow", "")]
    [InlineData($"{Start}, 2A 000000F0, 2B 00000140, 2C F800 *76800", "241x321 got the pixels of 240x320", "")]
    [InlineData($"{Start}, {Whole}, {Square}, 2C 07E0", "none", "")]
    [InlineData($"{Start}, {Whole}, 2A 000A001D, 2B 000A013F, 2C 07E0 *200", "none", "")]
    [InlineData($"{Start}, 36 60, 2A 0000013F, 2B 000000EF, 2C F800 *76800", "none", "")]
    public void AWrongPictureGetsItsCause(string traffic, string cause, string fits)
    {
        ToolRun run = Play(traffic, St7789);

        Assert.Contains(cause, CauseIn(run));
        Assert.Matches(fits == "" ? @"\A(?!(?s).*traffic fits)" : $"traffic fits .*{fits}", run.Output);
    }

    [Theory]
    [InlineData("st7789-135x240", Whole, "st7789-240x320")]
    [InlineData("st7789-240x240", "2A 003400BA, 2B 00280117, 2C F800 *32400", "st7789-135x240")]
    [InlineData("st7789-240x240", "36 60, 2A 00140117, 2B 000000EF, 2C FF *124800, 2A 0118012B, 2C FF *9600", "st7789-240x280")]
    [InlineData("st7735r-black-128x160", "20, 36 C8, 2A 00020081, 2B 000100A0, 2C F800 *20480", "st7735r-green-128x160")]
    public void TrafficForAnotherPresetNamesIt(string given, string traffic, string meant) =>
        Assert.Contains($"fits the preset {meant}", Play($"{Start}, {traffic}", $"--panel {given}").Output);

    [Fact]
    public void ATableForAnotherChipNamesIt() => Assert.Contains(
        "st7789",
        CauseIn(Play($"{Start}, B7 35, C2 01FF, C3 10, C4 20, C6 0F, D0 A4A1, D6 A1", "--panel ili9341-240x320")));

    [Theory]
    [InlineData("ili9341-driver-on-st7796.trace", "st7796-320x480", "fit the chip of ili9341-240x320; and 76,800 pixels")]
    [InlineData("st7789-driver-on-gc9a01.trace", "gc9a01-240x240", "another chip's")]
    public void AnotherChipsStartUpIsTheCause(string file, string preset, string cause) =>
        Assert.Contains(cause, CauseIn(Run("replay", Sample(file), "--panel", preset).AssertFine()));

    [Fact]
    public void ATableFromBeforeTheRecordingIsNotMissed() =>
        Assert.DoesNotContain("another chip's", Play("11, 120ms, 29", "--panel gc9a01-240x240").Output);

    [Theory]
    [InlineData("offset.trace", "st7789-135x240", "15,800 pixels in view were never written.*suspect the offset", "--offset 0,0")]
    [InlineData("bgr.trace", SmallPanel, "MADCTL's colour order is BGR", "--order bgr")]
    [InlineData("st7735s-scroll.trace", "st7735r-black-128x160", "scrolls", "--chip st7735s")]
    public void TheFlagsThatItOffersMendThePicture(string file, string preset, string cause, string flags)
    {
        ToolRun wrong = Run("replay", Sample(file), "--panel", preset).AssertFine();
        ToolRun right = Run("replay", Sample(file), ["--panel", preset, .. flags.Split(' ')]).AssertFine();

        Assert.Matches(cause, CauseIn(wrong));
        Assert.Contains(flags, wrong.Output);
        Assert.Contains("none", CauseIn(right));
        Assert.Equal([Rgb565.Red, Rgb565.Red], ColorsAt((0, -8), (-1, -1)));
    }

    [Theory]
    [InlineData("madctl-first.csv", "auto")]
    [InlineData("late.trace", "auto")]
    [InlineData("late.trace", "running")]
    public void ALateStartShowsItsDrawingAndNamesAGuess(string file, string start)
    {
        string output = Run("replay", Sample(file), "--panel", "st7789-240x320", "--start", start).AssertFine().Output;

        Assert.Equal([Rgb565.Red, Rgb565.Black], ColorsAt((1, 1), (2, 2)));
        Assert.DoesNotContain("asleep", output);
        Assert.Equal(start == "auto", output.Contains("guess") && output.Contains("--start power-on"));
    }

    [Fact]
    public void WhatRestsOnAGuessIsNoVerdict()
    {
        const string landscape = "2A 01000101, 2B 00000001, 2C F800 *4";

        Assert.Contains("may be no fault", Play(landscape, St7789).AssertFine().Output);
        Assert.Equal(1, Play($"36 00, {landscape}", St7789).Status);

        Assert.Contains("not certain", CauseIn(Play($"{Square}, 2C FC0004 *4", St7789).AssertFine()));
        Assert.Contains("none", CauseIn(Play($"{Square}, 2C FC0004 *4", $"{St7789} --depth rgb666")));

        ToolRun halfAStartUp = Play("B7 35, 3A 55, 29", St7789);
        Assert.Contains("--start running", CauseIn(halfAStartUp));
        Assert.DoesNotContain("shows no picture", halfAStartUp.Output);
    }

    [Theory]
    [InlineData("ssd1783-132x160")]
    [InlineData("pt6891-95x28")]
    public void TheChipsOutsideDcsAreDiagnosedToo(string preset)
    {
        Draw("clear f800", "--panel", preset, "--trace", Folder["a.trace"]).AssertFine();
        Panel panel = Presets.Find(preset);
        string Cause(params string[] flags) => CauseIn(Run("replay", Folder["a.trace"], ["--panel", preset, .. flags]));

        Assert.Contains("negative", Cause("--inverted", panel.NeedsInversion ? "no" : "yes"));
        Assert.Contains("red and blue", Cause("--order", panel.SubpixelOrder == SubpixelOrder.Bgr ? "rgb" : "bgr"));
    }
}
