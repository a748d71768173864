using NfDisplayDrivers.Models;
using static Models.Tests.Ssd1783Rig;

namespace Models.Tests;

public class Ssd1783PictureTests
{
    private const int Red = 0xFF0000;
    private const int Green = 0x00FF00;
    private const int Blue = 0x0000FF;
    private const string RedThenGreen = "15 01 02; 75 08 09; 5C F8 00 07 E0";

    [Theory]
    [InlineData("BC 00 00 00; 5C F8 00 84 10", Red, 0x848284)]
    [InlineData("BC 00 00 01; 5C E0 56", Red, 0x49B6AA)]
    [InlineData("BC 00 00 02; 5C F0 01 23", Red, 0x112233)]
    [InlineData("BC 00 00 03; 5C FC 03 03 04 80 FF", Red, 0x0482FF)]
    [InlineData("BC 00 01 00; 5C F8 00 F8 00", Blue, Blue)]
    [InlineData("BC 00 02 00; 5C F8 00 F8 00", Red, Blue)]
    [InlineData("BC 00 00 05; CE 00*7 3F 10 20; 5C E1 02", 0xFF0041, 0x000082)]
    [InlineData("BC 00 00 04; CE 3F 00*31; 5C F8 20 00 40", 0x00FFFF, 0xFF00FF)]
    [InlineData("A6; 5C F8 00", 0x00FFFF, 0xFFFFFF)]
    public void PixelsAreDecoded(string script, int first, int second)
    {
        Ssd1783Model chip = Lit(script);
        Picture glass = chip.Render();

        Assert.Equal((first, second), (glass[0, 0], glass[1, 0]));
        chip.AssertClean();
    }

    [Theory]
    [InlineData("", 1, 8, 2, 8)]
    [InlineData("BC 01 00 00", 1, 159, 2, 159)]
    [InlineData("BC 02 00 00", 130, 8, 129, 8)]
    [InlineData("BC 06 00 00", 130, 8, 130, 9)]
    [InlineData("BB 02", 1, 71, 2, 71)]
    [InlineData("F1 E0 00 00", 1, 84, 2, 84)]
    [InlineData("F1 F0 00 00", 1, 4, 2, 4)]
    [InlineData("AA 00 29 29 03; AB 01", 1, 4, 2, 4)]
    [InlineData("AA 00 29 29 03; AB 28", 1, 16, 2, 16)]
    [InlineData("AA 03 29 29 02; AB 09", 1, 8, 2, 8)]
    public void AddressingPlacesPixels(string setting, int redX, int redY, int greenX, int greenY)
    {
        Picture glass = Lit($"{setting}; {RedThenGreen}").Render();

        Assert.Equal((Red, Green), (glass[redX, redY], glass[greenX, greenY]));
    }

    [Fact]
    public void GlassOffsetOrderAndMirrorApply()
    {
        Glass glass = FullGlass with { Width = 128, X = 2, Bgr = true, Mirrored = true };

        Assert.Equal(Blue, Lit("15 02 03; 5C F8 00", glass).Render()[127, 0]);
    }

    [Fact]
    public void TheDatasheetsScrollExampleTakesItsBottomBandFromTheEndOfRam()
    {
        Ssd1783Model chip = Lit("CA 00 1F 00; 75 A0 A1; 5C F8 00; 15 00 01; 75 0C 0D; 5C 07 E0; AA 02 27 1D 00; AB 03");

        Assert.Equal((Red, Green), (chip.Render()[0, 120], chip.Render()[0, 8]));
        chip.AssertClean();
    }

    [Theory]
    [InlineData("A8 04 1F", 3, 4)]
    [InlineData("A8 04 1F", 32, 31)]
    [InlineData("A8 04 1F; A9; CA 00 08 00", 36, 35)]
    public void UnscannedRowsAreDark(string setting, int dark, int lit)
    {
        Picture glass = Lit($"A6; {setting}").Render();

        Assert.Equal((0, 0xFFFFFF), (glass[0, dark], glass[0, lit]));
    }

    [Theory]
    [InlineData("95", "asleep")]
    [InlineData("D2", "oscillator")]
    [InlineData("20 0D", "voltage")]
    [InlineData("AE", "display off")]
    [InlineData("low", "reset")]
    public void DarkGlassIsBlackAndSaysWhy(string script, string reason)
    {
        Ssd1783Model chip = Lit(RedThenGreen);
        Assert.Null(chip.WhyDark());

        Assert.Contains(reason, chip.Play(script).WhyDark(), StringComparison.Ordinal);
        Assert.Equal(0, chip.Render()[1, 8]);
    }

    [Fact]
    public void RamStartsAsRepeatableNoise()
    {
        Ssd1783Model chip = Powered().Play("D1; 94; 20 0F; AF");

        Assert.NotEqual(chip.Render()[0, 0], chip.Render()[1, 0]);
        Assert.Equal(Powered().RamAt(5, 5), chip.RamAt(5, 5));
        Assert.Equal("nothing was written in view", chip.WhyDark());
    }

    [Theory]
    [InlineData("83 00 00 04 02 F8 00", 4, 2, Red)]
    [InlineData("BC 00 00 01; 83 00 00 01 01 12 F3", 1, 1, 0x112233)]
    [InlineData("84 00 00 02 02 F8 00 07 E0", 2, 1, Red)]
    [InlineData("84 00 00 02 02 F8 00 07 E0", 1, 1, 0)]
    [InlineData("92 01; 84 00 00 02 02 F8 00 07 E0", 1, 1, Green)]
    [InlineData("92 15; 84 00 00 20 20 01 01 F8 00", 9, 5, 0xEF0000)]
    [InlineData("92 01; 86 40 40 20 F8 00 07 E0", 96, 64, Red)]
    [InlineData("92 01; 86 40 40 20 F8 00 07 E0", 95, 64, Green)]
    [InlineData("92 01; 86 40 40 20 F8 00 07 E0", 95, 95, 0)]
    [InlineData("5C F8 00; 8A 00 00 01 01 09 09", 9, 9, Red)]
    [InlineData("5C F8 00; 8C 00 00 01 01; wait 2; 8C 00 00 01 01", 0, 0, 0xFFC0C0)]
    [InlineData("5C F8 00; 92 40; 8C 00 00 01 01", 0, 0, 0x3F0000)]
    [InlineData("5C F8 00; 8E 00 00 01 01", 0, 0, 0)]
    public void TheEngineDraws(string script, int x, int y, int color)
    {
        Ssd1783Model chip = Lit(script);

        Assert.Equal(color, chip.Render()[x, y]);
        chip.AssertClean();
    }

    [Fact]
    public void TheEngineLeavesItsOwnWindowBehind() => Assert.Equal(Red, Lit("8E 05 06 07 08; wait 4; 5C F8 00").Render()[5, 6]);

    [Fact]
    public void BusyLasts340NanosecondsAPixel()
    {
        Ssd1783Model chip = Lit("8E 00 00 09 09; wait 33");

        Assert.True(chip.SignalLevel);
        Assert.False(chip.Play("wait 1").SignalLevel);
    }

    [Fact]
    public void PixelsStreamWithoutAllocating()
    {
        Ssd1783Model chip = Lit("5C");

        Assert.Equal(0, chip.BytesAllocatedByData(1200));
        Assert.Equal((132 * 168) + (3 * 600), chip.PixelsWritten);
    }
}
