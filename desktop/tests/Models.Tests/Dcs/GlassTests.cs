using NfDisplayDrivers.Models;
using static Models.Tests.Dcs.Host;

namespace Models.Tests.Dcs;

public class GlassTests
{
    private const int Red = 0xFF0000;
    private const int Green = 0x00FF00;
    private const int Blue = 0x0000FF;

    [Theory]
    [InlineData(St7735, "2C F800 07E0", Red, Green)]
    [InlineData(Gc9102, "2C F8, + 00 07, + E0", Red, Green)]
    [InlineData(Gc9102, "3A 03, 2C F0000F", Red, Blue)]
    [InlineData(St7735, "3A 06, 2C FF0303 0480FC", Red, 0x0482FF)]
    [InlineData(St7789, "3A 67, 2C FF0000 0000FF", Red, Blue)]
    [InlineData(St7789, "B0 00F8, 2C 00F8 E007", Red, Green)]
    [InlineData(St7789, "2C F800, 00, 3C 07E0", Red, Green)]
    [InlineData(St7789, "2A 0000 0001, 2B 0000 0000, 2C F800 07E0 001F", Blue, Green)]
    [InlineData(St7789, "2A 0000 0001, 2B 0000 0000, 2C F800 07E0, 3C 001F", Red, Green)]
    [InlineData(St7789, "2C F800 07E0, reset, 120ms, 11, 5ms, 29", Red, Green)]
    [InlineData(Gc9102, "2C F800 07E0, 36 C8", Blue, Green)]
    [InlineData(St7735, "2C F800 07E0, 21", 0x00FFFF, 0xFF00FF)]
    [InlineData(St7735, "2C 83EF 7C10, 39", Red, 0x00FFFF)]
    [InlineData(St7789, "C0 0C, 2C F800 07E0", Blue, Green)]
    [InlineData(St7789, "C0 0C, 36 08, 2C F800 07E0", Red, Green)]
    [InlineData(St7789, "C0 3C, 21, 2C F800 07E0", Red, Green)]
    [InlineData(St7789, "2C F800 07E0, 28", 0, 0)]
    [InlineData(St7789, "2C F800 07E0, 21, 10", 0, 0)]
    public void TheFirstTwoPixelsShow(string chip, string traffic, int first, int second) =>
        Assert.Equal([first, second], Started(chip).Send(traffic).TopRow(2));

    [Fact]
    public void EveryRgb565ColorShowsWithItsTopBitsRepeated()
    {
        DcsModel chip = Started(St7789).Send("2C " + CountingColors(0, 65536));
        Picture picture = chip.Render();

        for (int color = 0; color < 65536; color++)
        {
            (int r, int g, int b) = (color >> 11, (color >> 5) & 63, color & 31);
            Assert.Equal(((r * 33 / 4) << 16) | ((g * 65 / 16) << 8) | (b * 33 / 4), picture[color % 240, color / 240]);
        }

        Assert.Equal(65536, chip.PixelsWritten);
    }

    [Theory]
    [InlineData(St7735, "36 00", 1, 2)]
    [InlineData(St7735, "36 40", 130, 2)]
    [InlineData(St7735, "36 80", 1, 159)]
    [InlineData(St7735, "36 14", 1, 2)]
    [InlineData(Gc9102, "36 20", 2, 1)]
    [InlineData(Gc9102, "36 60", 129, 1)]
    [InlineData(Gc9102, "36 A0", 2, 160)]
    [InlineData(St7789, "36 E0", 237, 318)]
    [InlineData(St7789, "C0 6C", 1, 317)]
    [InlineData(St7789, "C0 24", 238, 2)]
    [InlineData(St7789, "C0 2E", 2, 1)]
    [InlineData(St7789, "C0 2D", 1, 317)]
    [InlineData(St7789, "C0 2D, E4 270011", 1, 2)]
    [InlineData(Ili9341, "B6 0AA227", 238, 2)]
    [InlineData(Ili9341, "B6 0AC227", 1, 317)]
    [InlineData(Ili9341, "F6 410000", 238, 2)]
    [InlineData(Ili9342, "C8 FF9342, B6 0AA21D", 318, 2)]
    [InlineData(Gc9A01, "B6 0020", 238, 2)]
    [InlineData(Gc9A01, "B6 0020, 36 40", 1, 2)]
    [InlineData(St7796, "F0 C3, F0 96, B6 80623B", 318, 477)]
    public void Column1Row2LandsAt(string chip, string traffic, int x, int y) =>
        Assert.Equal(Red, Started(chip).Send($"{traffic}, 2A 0001 0001, 2B 0002 0002, 2C F800").Render()[x, y]);

    [Theory]
    [InlineData(132, 162)]
    [InlineData(132, 132)]
    [InlineData(128, 160)]
    public void MirroringCountsFromTheEndOfTheSelectedRam(int width, int height)
    {
        DcsModel chip = Started(Gc9102, _ => new(width, height, width, height));

        Assert.Equal(Red, chip.Send("36 C0, 2C F800").Render()[width - 1, height - 1]);
    }

    [Fact]
    public void TheGlassAddsItsOwnWiring()
    {
        var glass = new Glass(80, 160, 132, 162) { X = 26, Y = 1, Bgr = true, Inverted = true, Mirrored = true };
        DcsModel chip = Started(St7735, _ => glass);

        Assert.Equal(0xFFFF00, chip.Send("2A 001A 001A, 2B 0001 0001, 2C F800").Render()[79, 0]);
    }

    [Theory]
    [InlineData("3A 03, 2C F00000", Red)]
    [InlineData("01, 120ms, 11, 120ms, 29, 3A 03, 2C F00000", Red)]
    [InlineData("2C F800", 0)]
    [InlineData("reset, 120ms, 11, 120ms, 29, 3A 05, 2C F800", Red)]
    public void AColorTableFor12BitsSuitsOnlyThatDepthAndLastsUntilAResetPulse(string traffic, int shown)
    {
        byte[] table = new byte[128];
        table[15] = 63;
        DcsModel chip = Started(St7735).Send($"2D {Convert.ToHexString(table)}, {traffic}");

        Assert.Equal([shown], chip.TopRow(1));
        Assert.Empty(chip.Violations);
    }

    [Theory]
    [InlineData(St7789, "37 0003", new[] { 0, 316, 317 }, new[] { 3, 319, 0 })]
    [InlineData(St7789, "36 10, 37 0003", new[] { 319, 3, 2 }, new[] { 316, 0, 319 })]
    [InlineData(St7735S, "33 000A 0014 0084, 37 000C", new[] { 9, 10, 28, 29, 30 }, new[] { 9, 12, 10, 11, 30 })]
    [InlineData(Gc9102, "33 000A 0014 0084, 36 10, 37 000C", new[] { 152, 151, 132, 131 }, new[] { 152, 149, 150, 131 })]
    [InlineData(Gc9102, "37 0003, 13", new[] { 0, 161 }, new[] { 0, 161 })]
    [InlineData(St7735, "30 0002 0004, 12", new[] { 1, 2, 4, 5 }, new[] { -1, 2, 4, -1 })]
    [InlineData(St7735, "30 0004 0002, 12", new[] { 2, 3, 4 }, new[] { 2, -1, 4 })]
    [InlineData(St7735, "30 0002 0004, 36 10, 12", new[] { 2, 156, 157, 159, 160 }, new[] { -1, -1, 157, 159, -1 })]
    public void GlassRowsShowRamRows(string chip, string traffic, int[] glassRows, int[] ramRows)
    {
        // Row n gets colour n + 1, so a blank row reads as row -1.
        DcsModel model = Started(chip);
        model.Send($"2A 0000 0000, 2B 0000 {model.Glass.RamHeight - 1:X4}, 2C {CountingColors(1, model.Glass.RamHeight)}");

        Picture picture = model.Send(traffic).Render();

        Assert.Equal(ramRows, glassRows.Select(y => picture.GetRgb565(0, y) - 1));
        Assert.Empty(model.Violations);
    }

    [Fact]
    public void PowerBringsRepeatableNoise()
    {
        DcsModel chip = Started(St7735);
        Assert.Equal(Started(St7735).TopRow(100), chip.TopRow(100));
        Assert.True(chip.TopRow(100).Distinct().Count() > 90);

        chip.Send("2C F800").PowerCycle();

        Assert.NotEqual([Red], chip.Send("11, 120ms, 29").TopRow(1));
        Assert.Equal("66", chip.Hex(0x3A));
    }

    [Fact]
    public void ADarkGlassIsExplained()
    {
        DcsModel chip = Powered(St7789, glass => glass with { Y = 80, Height = 240 });

        Assert.StartsWith("asleep", chip.WhyDark());
        Assert.StartsWith("display off", chip.Send("11, 5ms").WhyDark());
        Assert.StartsWith("noise", chip.Send("29, 2C 000000").WhyDark());
        Assert.Null(chip.Send("2B 0050 0050, 2C 000000").WhyDark());
    }

    [Fact]
    public void StreamingPixelsAllocatesNothing()
    {
        DcsModel chip = Started(St7789).Send("2C");

        Assert.Equal(0, chip.BytesAllocatedByData(2 * 240 * 100));
    }

    private static string CountingColors(int first, int count) =>
        string.Concat(Enumerable.Range(first, count).Select(color => $"{color:X4}"));
}
