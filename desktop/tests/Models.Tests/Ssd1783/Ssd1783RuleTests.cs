using NfDisplayDrivers.Models;
using static Models.Tests.Ssd1783Rig;

namespace Models.Tests;

public class Ssd1783RuleTests
{
    [Theory]
    [InlineData("CC 01", "not a command")]
    [InlineData("00; AF", "not a command")]
    [InlineData("F8", "never be sent")]
    [InlineData("F6 13 0A", "never be sent")]
    [InlineData("A2", "never be sent")]
    [InlineData("5D", "serial port")]
    [InlineData("81 14; 25", "takes 2 parameters but got 1")]
    [InlineData("15; 15 00 01", "but got 0")]
    [InlineData("FB 02 02", "got more")]
    [InlineData("FB 02 00; 25", "got more")]
    [InlineData("5C 12 34; 25; data 12 34", "got more")]
    [InlineData("CE 01*16; 25", "takes 32")]
    [InlineData("low; wait 10; high; data 12 34", "no command")]
    [InlineData("low; AF", "reset pin was low")]
    [InlineData("low; wait 9; high; D1", "shorter than 10 us")]
    [InlineData("15 05 04", "start <= end")]
    [InlineData("15 00 84", "<= 131")]
    [InlineData("75 00 A8", "<= 167")]
    [InlineData("15 00 01; 75 00 01; 5C FF*10", "past the last pixel")]
    [InlineData("15 00 01; 75 00 01; 5C 00*40", "past the last pixel")]
    [InlineData("5C FF; 25", "middle of a pixel")]
    [InlineData("CA 00 06 00", "32 to 160")]
    [InlineData("CA 01 27 00", "no such pattern")]
    [InlineData("F7 28 8F 05", "no such pattern")]
    [InlineData("F1 80 00 00", "no such pattern")]
    [InlineData("F2 10 10", "no such pattern")]
    [InlineData("FB 08", "no such pattern")]
    [InlineData("F4 08 00 58 04", "no such pattern")]
    [InlineData("81 31 05", "above the maximum")]
    [InlineData("81 30 05; D6", "above the maximum")]
    [InlineData("20 0C; 81 3F 07; 20 0F", "22.29 V")]
    [InlineData("81 00 00; D7", "end stop")]
    [InlineData("F2 08 0F", "polarity")]
    [InlineData("AE; CA 00 10 00; AF", "polarity")]
    [InlineData("A8 05 A0", "<= 159")]
    [InlineData("AB 01", "AAh must come first")]
    [InlineData("AA 05 05 05 00", "top < bottom")]
    [InlineData("AA 00 27 27 03", "bottom = count = 41")]
    [InlineData("AA 01 29 29 03", "top = 0")]
    [InlineData("AA 02 29 29 02; AB 01", "blocks 2 to 41")]
    [InlineData("83 00 05 09 05 FF FF", "y1 < y2")]
    [InlineData("84 05 00 05 09 FF*4", "x1 < x2")]
    [InlineData("8E 00 00 83 A7", "<= 159")]
    [InlineData("86 10 10 00 FF*4", "radius")]
    [InlineData("92 05; 84 00 00 09 09 FF*4", "gradient")]
    [InlineData("8E 00 00 09 09; wait 33; 5C", "engine had finished")]
    public void BadTrafficIsAViolation(string script, string text) => Lit(script).AssertViolation(text);

    [Theory]
    [InlineData("15 05 05", "start < end")]
    [InlineData("5C FF FF; 5C", "go back to its start")]
    [InlineData("BC 00 00 04; 5C", "not loaded")]
    [InlineData("BC 00 00 02; 15 00 02; 75 00 02; 5C FF*14; 25", "pairs")]
    [InlineData("BC 00 00 02; 15 00 02; 75 00 02; 5C FF*15; 25", "pairs")]
    [InlineData("8E 00 00 09 09; wait 34; 15 00 01; 5C", "not set again")]
    [InlineData("8E 00 00 09 09; 15 00 01", "still have been busy")]
    [InlineData("83 00 00 09 09 FF FF; wait 4; 8E 00 00 01 01", "still have been busy")]
    [InlineData("BC 01 00 00; 8E 00 00 09 09", "scan directions")]
    [InlineData("BC 00 00 04; 8E 00 00 09 09", "look-up table")]
    [InlineData("95; 8E 00 00 09 09", "in sleep")]
    [InlineData("86 FF FF 05 FF*4", "clip")]
    [InlineData("8A 00 00 02 02 01 01", "overlaps")]
    [InlineData("92 02", "bit 1")]
    [InlineData("81 30 05", "tolerance")]
    [InlineData("20 03", "4X booster")]
    [InlineData("F4 08 00 58 03; 82 01", "overriding")]
    [InlineData("AA 02 27 1D 00", "add up")]
    [InlineData("AA 00 29 29 03; AB 29", "last block")]
    [InlineData("81 14; low; wait 10; high; D1", "restarts")]
    [InlineData("5C FF; 00; 00; low; wait 10; high; D1", "restarts")]
    [InlineData("8E; data 00*6; low; wait 10; high; D1", "restarts")]
    [InlineData("15 00 01; 75 00 01; 5C FF*8; data 00 00; wait 5000; D1", "restarts")]
    public void DoubtfulTrafficIsACaution(string script, string text) => Lit(script).AssertOnlyCaution(text);

    [Theory]
    [InlineData("25; 15 00 01; 25; 75 00 01; 25; 5C FF*8; 25; 25; 5C FF*8")]
    [InlineData("low; high; low; wait 10; high; D1")]
    [InlineData("AE; F2 08 0F; CA 00 26 00; AF")]
    [InlineData("AA 00 29 29 03; AB 28; AA 00 00 00 03")]
    [InlineData("8E 00 00 09 09; 25; wait 34; 15 00 01; 75 00 01; 5C FF*8")]
    public void GoodTrafficIsClean(string script) => Lit(script).AssertClean();

    [Fact]
    public void StrayBytesAfterPowerOnAreIgnored() => Powered().Play("data 00 00; 00; data 00; D1").AssertClean();

    [Fact]
    public void ResetRestoresTheDefaults()
    {
        Ssd1783Model chip = Lit("FB 05; F2 00 00; 82 00; CA 00 1F 00; low; wait 10; high");

        Assert.Equal((true, false, 12, 160), (chip.IsAsleep, chip.IsDisplayOn, chip.BitsPerPixel, chip.ScannedRows));
        Assert.Equal((9, 75, 17, -0.23), (chip.BiasDivisor, chip.FrameRateHz, chip.InversionLines, chip.TemperatureSlope));
        Assert.Equal([32, 0], chip.Register(0x81));
    }

    [Fact]
    public void SettingsAreDecoded()
    {
        Ssd1783Model chip = Lit("FB 05; F2 0F 0C; 82 03; D6; D6; D7; 20 0B");

        Assert.Equal((12, 103, 13, -0.30), (chip.BiasDivisor, chip.FrameRateHz, chip.InversionLines, chip.TemperatureSlope));
        Assert.Equal((21, 6), (chip.Contrast, chip.BoostFactor));
        Assert.Equal(11.37 * 1.7 * 0.8, chip.Volts, 6);
    }

    [Fact]
    public void AnyTrafficCanBeJudgedAndRendered() => Lit().AssertSurvivesNoise();

    [Fact]
    public void GlassLargerThanTheChipIsRefused() =>
        Assert.Throws<ArgumentException>(() => new Ssd1783Model(FullGlass with { X = 1 }, new VirtualClock()));
}
