using NfDisplayDrivers.Models;
using static Models.Tests.Pt6891Rig;

namespace Models.Tests;

public class Pt6891PictureTests
{
    private const int Red = 0xFF0000;
    private const string RedDot = "80 02; 81 04; 83 F8 00";

    [Theory]
    [InlineData("83 84 10", 0x848284)]
    [InlineData("83 FF FF", 0xFFFFFF)]
    [InlineData("30; wait 9000; 83 FF 01 20", 0xFF0482)]
    [InlineData("83 F8 00; B3", 0x0000FF)]
    [InlineData("83 F8 00; 79", 0x00FFFF)]
    [InlineData("83 F8 00; 59", 0)]
    [InlineData("5A", 0xFFFFFF)]
    [InlineData("32; wait 9000; 82 00; 83 3F 01 20", 0xFF0482)]
    public void ColorGlassShows(string script, int color)
    {
        Pt6891Model chip = Lit(script);

        Assert.Equal(color, chip.Render()[0, 0]);
        chip.AssertClean();
    }

    [Theory]
    [InlineData("32; wait 9000; E0 5F; 80 5F; 83 20", 0, 95, 0x828282)]
    [InlineData("32; wait 9000; 80 5F; 83 20", 0, 95, 0)]
    [InlineData("33; wait 9000; 81 08; 82 00; 83 00 02", 9, 1, 0xFFFFFF)]
    [InlineData("33; wait 9000; 81 08; 82 00; 83 00 02", 14, 1, 0)]
    [InlineData("83 07 E0", 0, 1, 0xFFFFFF)]
    public void MonoGlassShows(string script, int x, int y, int color) =>
        Assert.Equal(color, Lit(script, MonoGlass).Render()[x, y]);

    [Fact]
    public void ALineWrapsWithinItsRowAndThenReturns()
    {
        Picture glass = Lit("81 7F; 82 01; 83 00 00 F8 00 07 E0").Render();

        Assert.Equal((Red, 0x00FF00), (glass[0, 0], glass[127, 1]));
    }

    [Theory]
    [InlineData("", 4, 2, Red)]
    [InlineData("69", 4, 29, Red)]
    [InlineData("6A", 123, 2, Red)]
    [InlineData("E0 0F; BD", 4, 13, 0x0000FF)]
    [InlineData("B4 01", 5, 2, Red)]
    [InlineData("E1 03; E2 05", 127, 31, Red)]
    [InlineData("E0 01", 4, 2, 0)]
    public void SettingsMoveThePicture(string setting, int x, int y, int color) =>
        Assert.Equal(color, Lit($"{RedDot}; {setting}").Render()[x, y]);

    [Theory]
    [InlineData("80 18; 81 21", 0, 0)]
    [InlineData("80 00; 81 7F", 94, 4)]
    [InlineData("6B; 80 08; 81 00", 94, 27)]
    [InlineData("6B; 80 07; 81 5E", 0, 0)]
    public void TheSmallModuleHasSplitRows(string address, int x, int y) =>
        Assert.Equal(Red, Lit($"E0 1B; {address}; 83 F8 00", ModuleGlass).Render()[x, y]);

    [Theory]
    [InlineData("72 00", 3, 1, 2, Red)]
    [InlineData("72 10; 73 01", 6, 7, 2, Red)]
    [InlineData("72 01; 74 01 08", 2, 4, 8, Red)]
    [InlineData("72 1A", 3, 7, 5, Red)]
    [InlineData("72 00; 74 03 08", 3, 4, 2, Red)]
    [InlineData("72 03", 8, 4, 2, 0x7F0000)]
    [InlineData("72 03", 32, 4, 2, 0)]
    [InlineData("72 04", 16, 4, 2, 0)]
    [InlineData("72 04", 32, 4, 2, Red)]
    [InlineData("72 05", 0, 4, 5, Red)]
    [InlineData("72 07", 3, 4, 2, Red)]
    public void EffectsFollowTheClock(string setting, int frames, int x, int y, int color)
    {
        Pt6891Model chip = Lit($"{RedDot}; {setting}; 71; wait {((frames + 1) * FrameMicroseconds) + 10}");

        Assert.Equal(color, chip.Render()[x, y]);
        Assert.Equal(Red, chip.Play("70").Render()[4, 2]);
        chip.AssertClean();
    }

    [Fact]
    public void PixelsStreamWithoutAllocating()
    {
        Pt6891Model chip = Lit("83");

        Assert.Equal(0, chip.BytesAllocatedByData(1200));
        Assert.Equal((128 * 32) + (3 * 600), chip.PixelsWritten);
    }

    [Fact]
    public void ColorGlassOfMoreThan32RowsIsRefused() =>
        Assert.Throws<ArgumentException>(() => new Pt6891Model(ColorGlass with { Height = 33 }, new VirtualClock()));
}
