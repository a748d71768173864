namespace Library.Tests;

/// <summary>The bytes of every depth, against the datasheets' formats worked out a pixel at a time.</summary>
public class DepthTests
{
    private const int Width = 37;
    private const int Height = 21;

    public static TheoryData<string, ColorDepth, Platform, bool> EachDepthOnEachBus => [..
        from chip in new[]
        {
            ("st7789-135x240", ColorDepth.Rgb565), ("st7789-135x240", ColorDepth.Rgb666), ("st7789-135x240", ColorDepth.Rgb444),
            ("ssd1783-132x160", ColorDepth.Rgb332), ("pt6891-128x32", ColorDepth.Rgb666),
            ("pt6891-mono-128x96", ColorDepth.Gray64),
        }
        from platform in Glasses.Platforms
        from threeWire in new[] { false, true }
        select (chip.Item1, chip.Item2, platform, threeWire)];

    [Theory]
    [MemberData(nameof(EachDepthOnEachBus))]
    public void AnAreaSendsItsPixelsBytesHoweverTheyAreHandedOver(
        string preset, ColorDepth depth, Platform platform, bool threeWire)
    {
        Panel panel = Presets.Find(preset);
        panel.ColorDepth = depth;
        Simulation simulation = Glasses.Wire(panel, platform, threeWire);
        using Display display = simulation.Open();
        var traffic = new Traffic(simulation);
        byte writeRam = panel.Chip == Chip.Pt6891 ? Pt6891Op.WriteRam : (byte)display.Bus.Dialect.WriteRam;
        int sixBitShift = panel.Chip == Chip.Pt6891 ? 0 : 2;
        Random random = new(1);
        for (int round = 0; round < 40; round++)
        {
            // The window repeats now and then, which changes where on a 3-wire bus the pixels start.
            (int width, int height) = round % 4 < 2 ? (Width, Height) : (random.Next(1, Width), random.Next(1, 4));
            ushort[] pixels = Picture(random, width * height);
            traffic.Events.Clear();

            Write(display, random, 3, width, height, pixels);
            Assert.Equal(BytesOf(pixels, depth, sixBitShift), traffic.DataAfter(writeRam));

            display.FillRectangle(3, 2, width, height, pixels[^1]);
            Assert.Equal(BytesOf([.. pixels.Select(_ => pixels[^1])], depth, sixBitShift), traffic.DataAfter(writeRam));
        }

        Assert.Empty(simulation.Violations);
    }

    [Theory]
    [InlineData(Platform.Esp32, false, Rotation.Degrees0)]
    [InlineData(Platform.Stm32, false, Rotation.Degrees180)]
    [InlineData(Platform.Esp32, true, Rotation.Degrees0)]
    [InlineData(Platform.Esp32, false, Rotation.Degrees90)]
    [InlineData(Platform.Stm32, true, Rotation.Degrees270)]
    public void AtOneBitEachPixelIsLitByItsOwnBrightnessAndItsNeighboursStay(Platform platform, bool threeWire, Rotation rotation)
    {
        Panel panel = Panels.Pt6891_Mono_128x96();
        (panel.ColorDepth, panel.Rotation) = (ColorDepth.Monochrome, rotation);
        Simulation simulation = Glasses.Wire(panel, platform, threeWire);
        using Display display = simulation.Open();
        Canvas expected = new(display.Width, display.Height);
        Random random = new(2);
        for (int round = 0; round < 40; round++)
        {
            (int x, int width, int height) = (random.Next(20), random.Next(1, 70), random.Next(1, Height));
            ushort[] pixels = Picture(random, width * height);

            Write(display, random, x, width, height, pixels);

            expected.DrawPixels(x, 2, width, height, [.. pixels.Select(c => Gray(c) >= 32 ? Rgb565.White : Rgb565.Black)]);
            simulation.AssertShows(expected, ColorDepth.Monochrome);
        }
    }

    // Stretches of one colour, of two as in text, and of many.
    private static ushort[] Picture(Random random, int count)
    {
        List<ushort> pixels = [];
        int[] colors = [.. Enumerable.Range(0, 3).Select(_ => random.Next(0x10000))];
        while (pixels.Count < count)
        {
            (int kind, int first) = (random.Next(3), random.Next(2));
            pixels.AddRange(Enumerable.Range(0, random.Next(1, 60))
                .Select(_ => (ushort)(kind == 2 ? random.Next(0x10000) : colors[first + (random.Next(4) == 0 ? kind : 0)])));
        }

        return [.. pixels.Take(count)];
    }

    private static void Write(Display display, Random random, int x, int width, int height, ushort[] pixels)
    {
        ushort[] ordered = [.. pixels.Select(pixel => ByteOrder.Convert(pixel, display.PixelOrder))];
        display.OpenArea(x, 2, width, height);
        for (int done = 0, piece; done < pixels.Length; done += piece)
        {
            piece = Math.Min(pixels.Length - done, random.Next(1, random.Next(2) == 0 ? 12 : 400));
            display.WritePixels(ordered, done, piece);
        }
    }

    private static string BytesOf(ushort[] pixels, ColorDepth depth, int sixBitShift)
    {
        IEnumerable<ushort> sent = depth == ColorDepth.Rgb444 && pixels.Length % 2 == 1 ? pixels.Append(pixels[0]) : pixels;
        return string.Concat(sent.Select(color =>
        {
            (int red, int green, int blue) = (color >> 11, (color >> 5) & 63, color & 31);
            return depth switch
            {
                ColorDepth.Rgb666 => string.Concat(
                    new[] { (2 * red) + (red / 16), green, (2 * blue) + (blue / 16) }.Select(six => $"{six << sixBitShift:X2}")),
                ColorDepth.Rgb444 => $"{red / 2:X}{green / 4:X}{blue / 2:X}",
                ColorDepth.Rgb332 => $"{(red / 4 * 32) + (green / 8 * 4) + (blue / 8):X2}",
                ColorDepth.Gray64 => $"{Gray(color):X2}",
                _ => $"{color:X4}",
            };
        }));
    }

    private static int Gray(int color) => (((color >> 11) * 156) + (((color >> 5) & 63) * 150) + ((color & 31) * 60) + 64) / 256;
}
