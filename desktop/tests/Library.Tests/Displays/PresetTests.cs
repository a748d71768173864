namespace Library.Tests;

/// <summary>
/// The simulator builds a module from the panel that it is given, so a wrong preset would agree with itself there.
/// Here presets are held to the offsets that other drivers publish for MADCTL 00h, 60h, C0h and A0h,
/// or on mirrored glass 40h, 20h, 80h and E0h.
/// </summary>
public class PresetTests
{
    [Theory]
    [InlineData("st7735r-black-128x160", "0,0 0,0 0,0 0,0", 0x00, 0x20)]
    [InlineData("st7735r-red-128x160", "0,0 0,0 0,0 0,0", 0x08, 0x20)]
    [InlineData("st7735r-green-128x160", "2,1 1,2 2,1 1,2", 0x08, 0x20)]
    [InlineData("st7735r-green-rgb-128x160", "2,1 1,2 2,1 1,2", 0x00, 0x20)]
    [InlineData("st7735r-green-128x128", "2,1 1,2 2,3 3,2", 0x08, 0x20)]
    [InlineData("st7735r-gap-128x128", "0,0 0,0 0,32 32,0", 0x08, 0x20)]
    [InlineData("st7735r-mini-80x160", "24,0 0,24 24,0 0,24", 0x00, 0x20)]
    [InlineData("st7735r-ips-80x160", "26,1 1,26 26,1 1,26", 0x08, 0x21)]
    [InlineData("st7735s-ips-128x128", "2,1 1,2 2,3 3,2", 0x08, 0x21)]
    [InlineData("st7789-135x240", "52,40 40,53 53,40 40,52", 0x00, 0x21)]
    [InlineData("st7789-240x240", "0,0 0,0 0,80 80,0", 0x00, 0x21)]
    [InlineData("st7789-172x320", "34,0 0,34 34,0 0,34", 0x00, 0x21)]
    [InlineData("st7789-240x280", "0,20 20,0 0,20 20,0", 0x00, 0x21)]
    [InlineData("st7789-170x320", "35,0 0,35 35,0 0,35", 0x00, 0x21)]
    [InlineData("st7789-240x320", "0,0 0,0 0,0 0,0", 0x00, 0x21)]
    [InlineData("st7789-tn-240x320", "0,0 0,0 0,0 0,0", 0x00, 0x20)]
    [InlineData("st7789-76x284", "82,18 18,82 82,18 18,82", 0x00, 0x20)]
    [InlineData("gc9102-128x160", "0,0 0,0 0,0 0,0", 0x08, 0x20)]
    [InlineData("ili9341-240x320", "0,0 0,0 0,0 0,0", 0x48, 0x20)]
    [InlineData("ili9342c-320x240", "0,0 0,0 0,0 0,0", 0x08, 0x21)]
    [InlineData("ili9342e-320x240", "0,0 0,0 0,0 0,0", 0x08, 0x21)]
    [InlineData("gc9a01-240x240", "0,0 0,0 0,0 0,0", 0x48, 0x21)]
    [InlineData("gc9107-128x128", "0,32 32,0 0,0 0,0", 0x08, 0x20)]
    [InlineData("gc9107-inset-128x128", "2,1 1,2 2,1 1,2", 0x08, 0x20)]
    [InlineData("st7796-320x480", "0,0 0,0 0,0 0,0", 0x48, 0x20)]
    public void SendsThePublishedOffsetsOrderAndInversion(string preset, string offsets, int upright, byte inversion)
    {
        Simulation simulation = Glasses.Wire(Presets.Find(preset));
        var traffic = new Traffic(simulation);
        using Display display = simulation.Open();
        List<string> sent = [];
        foreach ((Rotation rotation, int madctl) in Glasses.Rotations.Zip([0x00, 0x60, 0xC0, 0xA0]))
        {
            display.Rotation = rotation;
            display.DrawPixel(0, 0, Rgb565.Red);
            Assert.Equal(madctl ^ upright, Convert.ToInt32(traffic.DataAfter(0x36), 16));
            sent.Add($"{Convert.ToInt32(traffic.DataAfter(0x2A)[..4], 16)},{Convert.ToInt32(traffic.DataAfter(0x2B)[..4], 16)}");
        }

        Assert.Equal(offsets, string.Join(' ', sent));
        Assert.Equal(inversion, traffic.Opcodes.Last(opcode => opcode is 0x20 or 0x21));
    }

    [Theory]
    [MemberData(nameof(PresetPictureTests.AllPresets), MemberType = typeof(PresetPictureTests))]
    public void IsNamedForItsChipAndSize(string preset)
    {
        Panel panel = Presets.Find(preset);

        Assert.Matches($"(?i)^{panel.Chip}-(.+-)?{panel.Width}x{panel.Height}$", preset);
    }

    [Theory]
    [InlineData(Chip.St7735S, typeof(St7735S))]
    [InlineData(Chip.Gc9102, typeof(Gc9102))]
    public void APresetsGlassCanBePutOnAnotherChip(Chip chip, Type driver)
    {
        Panel preset = Panels.St7735R_Green_128x160();
        Panel panel = preset.WithChip(chip);
        Simulation simulation = Glasses.Wire(panel);

        using Display display = simulation.Open();

        Assert.IsType(driver, display);
        Assert.Equal((Chip.St7735R, 2, 1, 162), (preset.Chip, panel.OffsetX, panel.OffsetY, panel.RamHeight));
        simulation.AssertShows(128, 160, (_, _) => Rgb565.Black);
    }

    [Fact]
    public void LilyGosGlassHasItsOwnTableAndStillMovesToAnSt7735S()
    {
        Panel preset = Panels.Gc9107_Inset_128x128();
        Simulation simulation = Glasses.Wire(preset);
        var traffic = new Traffic(simulation);
        simulation.Open().Dispose();
        Assert.Equal(("2A", "0000FF"), (traffic.DataAfter(0xE8), traffic.DataAfter(0xF4)));

        Panel moved = preset.WithChip(Chip.St7735S);
        Glasses.Wire(moved).Open().Dispose();
        Assert.Equal((132, 130), (moved.RamHeight, preset.WithChip(Chip.Gc9107).RamHeight));
    }
}
