using NfDisplayDrivers.Models;
using static Models.Tests.Pt6891Rig;

namespace Models.Tests;

public class Pt6891RuleTests
{
    [Theory]
    [InlineData("25", "not a command")]
    [InlineData("00; 80 00", "not a command")]
    [InlineData("C4 55 AA 01", "never be sent")]
    [InlineData("C0 02", "never be sent")]
    [InlineData("80; 81 00", "but got 0")]
    [InlineData("B8 01; B8 01 02 03", "but got 1")]
    [InlineData("B8 01 02 03 03", "got more")]
    [InlineData("80 01 02", "got more")]
    [InlineData("83 12 34; 42; data 12", "got more")]
    [InlineData("A5; data 12", "no command")]
    [InlineData("80 20", "last row in this colour mode is 31")]
    [InlineData("E0 5F", "last row")]
    [InlineData("32; E1 60", "is 95")]
    [InlineData("33; 82 7F", "multiple of 8")]
    [InlineData("81 03; 33; 83", "left over")]
    [InlineData("80 1F; 82 00; 83 FF*4", "past the last pixel")]
    [InlineData("83 FF; 42", "middle of a pixel")]
    [InlineData("83 FF; 83", "middle of a pixel")]
    [InlineData("83 FF FF; 33; 83", "left over")]
    [InlineData("74 05 04", "start <= end")]
    [InlineData("74 00 20", "<= 31")]
    [InlineData("E5 23", "at least 4")]
    [InlineData("BA 01 02 02 80", "TH1")]
    [InlineData("BA 01 02 03 81", "TH1")]
    [InlineData("28 05*64", "does not rise")]
    [InlineData("28 01 02; 2B", "takes 64")]
    [InlineData("49; wait 9000; 5B", "ignored in standby")]
    [InlineData("49; wait 9000; A5", "ignored in standby")]
    [InlineData("49; wait 8000; AA", "before standby had begun")]
    [InlineData("58; 49; wait 100; AA", "before standby had begun")]
    [InlineData("49; wait 9000; AA; wait 49; 5B", "within 50 us")]
    [InlineData("49; wait 9000; AA; AA", "within 50 us")]
    [InlineData("low; wait 14; high; wait 100; 58", "shorter than")]
    [InlineData("low; wait 15; high; wait 99; 58", "100 us of a reset")]
    public void BadTrafficIsAViolation(string script, string text) => Lit(script).AssertViolation(text);

    [Theory]
    [InlineData("83 FF FF; 83", "rewind")]
    [InlineData("82 00; 83 FF FF; 81 00; 83", "rewind")]
    [InlineData("30; 83", "new colour mode")]
    [InlineData("58; wait 9000; 32; E0 5F", "new colour mode")]
    [InlineData("D8 4E 00", "too short")]
    [InlineData("58; 33; 5B", "nearly dark")]
    [InlineData("33; 28 01 02; 29 01 02", "only one waiting")]
    [InlineData("71; 72 01", "running effect")]
    [InlineData("71; 83", "while an effect runs")]
    [InlineData("A5; 58", "software reset")]
    [InlineData("49; wait 9000; low; wait 15; high", "nothing in standby")]
    [InlineData("B8 01; AA; wait 50; A5", "restarts")]
    [InlineData("83 FF; 00; data 00; AA; low; wait 15; high", "restarts")]
    [InlineData("49; wait 9000; 00; 00; AA; wait 50; A5", "restarts")]
    public void DoubtfulTrafficIsACaution(string script, string text) => Lit(script).AssertOnlyCaution(text);

    [Theory]
    [InlineData("80; 80 05 05; 81; 81 07 07; 82; 82 01 01; 83; 83 FF*4")]
    [InlineData("42; 80 05 05; 42; 83 FF*256; 42; 80 09; 83 FF FF")]
    [InlineData("49; 49; wait 9000; 42; AA; wait 50; 5B; 5B")]
    [InlineData("58; wait 9000; 49; wait 93; AA")]
    [InlineData("AA; AA; 5B")]
    [InlineData("D8 4F 00")]
    public void PaddingAndProperWaitsAreClean(string script) => Lit(script).AssertClean();

    [Fact]
    public void OnlyStrayBytesAndWakeUpMayFollowPowerOnAtOnce()
    {
        Pt6891Model chip = Powered().Play("data 00; 00; AA");
        chip.AssertClean();

        chip.Play("wait 699; 58").AssertViolation("power-on");
    }

    [Fact]
    public void StandbyKeepsRamAndRegistersThroughAResetPulseButWakesDark()
    {
        Pt6891Model chip = Lit("83 F8 00; 49; wait 9000; low; wait 15; high");
        Assert.Contains("standby", chip.WhyDark(), StringComparison.Ordinal);

        Assert.Contains("display off", chip.Play("AA; wait 50").WhyDark(), StringComparison.Ordinal);
        Assert.Equal(0xFF0000, chip.Play("5B").Render()[0, 0]);
    }

    [Fact]
    public void ResetKeepsRamButPowerCyclingDoesNot()
    {
        Pt6891Model chip = Lit("83 F8 00; 69; A5; wait 100; 5B");
        Assert.Equal((18, true, 0xFB0000), (chip.BitsPerPixel, chip.IsSelected(0x68), chip.Render()[0, 0]));

        chip.PowerCycle();
        Assert.Equal("nothing was written in view", chip.Play("wait 700; 5B").WhyDark());
    }

    [Theory]
    [InlineData("31", 15, 3, 4)]
    [InlineData("30", 31, 0, 31)]
    public void OnlyAChangeOfModeResetsTheRowSettings(string mode, int rowCount, int panRow, int lastRow)
    {
        Pt6891Model chip = Lit($"E0 0F; E1 03; 74 00 04; {mode}");

        Assert.Equal([rowCount, panRow, 0, lastRow], [.. chip.Register(0xE0), .. chip.Register(0xE1), .. chip.Register(0x74)]);
    }

    [Fact]
    public void AGammaTableOf63BytesIsTakenButReported()
    {
        Pt6891Model chip = Lit($"2A {Gamma(10, 63)}; 2B");

        Assert.Equal(72, chip.Gamma(0x2A)[^1]);
        chip.AssertViolation("the maker sends 64");
    }

    [Fact]
    public void GammaWaitsForItsUpdateAndDropsTheExcess()
    {
        Pt6891Model chip = Lit($"2A {Gamma(9, 65)}");
        Assert.Equal(63, chip.Gamma(0x2A)[^1]);

        Assert.Equal(72, chip.Play("2B").Gamma(0x2A)[^1]);
        chip.AssertClean();
        chip.Play($"29 {Gamma(150)}; 2B").AssertOnlyCaution("too short");
    }

    [Fact]
    public void ThePanelSupplyMustWaitForTheLogicSupply()
    {
        Pt6891Model chip = Powered();
        chip.SetPanelSupply(true);

        chip.AssertViolation("VHA rose");
        chip.PowerCycle();
        Assert.Equal("VDD fell before VHA", Assert.Single(chip.Cautions).Message);
    }

    [Fact]
    public void ThePanelSupplyIsSwitchedOnlyWhileTheScanIsStopped()
    {
        Pt6891Model chip = Lit("58; wait 9000");
        chip.SetPanelSupply(false);
        chip.AssertClean();

        chip.Play("5B").AssertOnlyCaution("before VHA");
        Assert.Contains("VHA", chip.WhyDark(), StringComparison.Ordinal);
        chip.Play("58").SetPanelSupply(true);
        chip.AssertOnlyCaution("being scanned");
    }

    [Fact]
    public void FrameRateFollowsRowsLineTimeDividerAndDummyScan() =>
        Assert.Equal(3e6 / (358 * 85 * 2), Lit("E0 1B; D8 25 01; 45; E7").FrameRateHz, 6);

    [Fact]
    public void TheFramePulseLastsOneLine()
    {
        Assert.False(Lit().SignalLevel);
        Pt6891Model chip = Lit("43; wait 83");

        Assert.True(chip.SignalLevel);
        Assert.False(chip.Play("wait 1").SignalLevel);
        Assert.True(chip.Play($"wait {FrameMicroseconds - 80}").SignalLevel);
    }

    [Theory]
    [InlineData("31", "12 34 56 78", "12345678")]
    [InlineData("30", "01 02 3F", "C1C2FF")]
    [InlineData("32", "15", "D5")]
    [InlineData("33", "A3 01", "A301")]
    public void RamReadsBack(string mode, string written, string read)
    {
        Pt6891Model chip = Lit($"{mode}; wait 9000; 83 {written}; 81 00; 84");

        Assert.Equal(read, Convert.ToHexString(chip.Read(read.Length / 2)));
        chip.AssertClean();
    }

    [Fact]
    public void RegistersReadBackInTheDatasheetsOrder()
    {
        Pt6891Model chip = Lit($"B8 01 02 83; E2 09; 29 {Gamma(4)}; 2B; CE");
        byte[] reply = chip.Read(285);

        int[] places = [3, 6, 7, 18, 21, 26, 29, 36, 40, 42, 96, 159, 284];
        Assert.Equal([1, 0x7F, 3, 5, 3, 0x42, 0x32, 0xB9, 9, 0x0A, 1, 5, 63], places.Select(place => reply[place]));
        chip.AssertClean();
        chip.Play("CE").Read(290);
        chip.AssertViolation("read ran past");
    }

    [Fact]
    public void AnyTrafficCanBeJudgedAndRendered() => Lit(glass: ModuleGlass).AssertSurvivesNoise();

    [Fact]
    public void TheScanLineReadsBack() => Assert.Equal([48], Lit("wait 4010; CF").Read(1));
}
