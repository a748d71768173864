using System.Device.Spi;
using static NfDisplayDrivers.Rgb565;

namespace Library.Tests;

/// <summary>
/// Faults that users have reported against nanoFramework and other display libraries, by the thread that reported each.
/// Three more are tested beside their subject: the native assemblies needed, the GC9102's start-up, and scrolling on offset
/// glass.
/// </summary>
public class UserReportTests
{
    private const byte Caset = 0x2A;
    private const byte Raset = 0x2B;
    private const byte Ramwr = 0x2C;
    private const byte Madctl = 0x36;

    public static TheoryData<string> EachChip => Setups.EachChip;

    // nanoframework/Home#655
    [Theory]
    [MemberData(nameof(EachChip))]
    public void PartOfABitmapLandsInItsPlace(string preset)
    {
        Simulation simulation = Glasses.Wire(Presets.Find(preset));
        using Display display = simulation.Open();

        display.DrawImage(10, 20, Image.FromPixels(4, 4, [.. Enumerable.Range(0, 16).Select(i => (ushort)i)]), 1, 1, 2, 2);

        simulation.AssertShows(display.Width, display.Height, (x, y) => (x, y) switch
        {
            (10, 20) => 5,
            (11, 20) => 6,
            (10, 21) => 9,
            (11, 21) => 10,
            _ => 0,
        });
    }

    // nanoframework/Home#978
    [Theory]
    [InlineData(true, 0x21, 0x20)]
    [InlineData(false, 0x20, 0x21)]
    public void InversionFollowsTheGlassAndNothingElse(bool needsInversion, byte sent, byte notSent)
    {
        (Simulation simulation, Traffic traffic, _) = Open(new Panel(Chip.St7789, 240, 320) { NeedsInversion = needsInversion });

        Assert.Contains(sent, traffic.Opcodes);
        Assert.DoesNotContain(notSent, traffic.Opcodes);
        Assert.Equal("00", traffic.DataAfter(Madctl));
        simulation.AssertShows(240, 320, (_, _) => Black);
    }

    // nanoframework/Home#1378, gavinlyonsrepo/displaylib_16bit_PICO#15
    [Theory]
    [InlineData(SubpixelOrder.Rgb, "00")]
    [InlineData(SubpixelOrder.Bgr, "08")]
    public void EveryRouteSendsAColourHighByteFirst(SubpixelOrder order, string madctl)
    {
        foreach ((Platform platform, ushort color) in Glasses.Platforms.SelectMany(p =>
            new ushort[] { Red, Green, Blue, 0x1234 }.Select(c => (p, c))))
        {
            (_, Traffic traffic, Display display) = Open(new Panel(Chip.St7735R, 128, 160) { SubpixelOrder = order }, platform);
            Action[] routes =
            [
                () => display.DrawPixel(0, 0, color),
                () => display.FillRectangle(0, 0, 3, 3, color),
                () => display.DrawLine(0, 0, 9, 2, color),
                () => display.DrawText(0, 0, "A", new TextStyle(new TestFont(1, 5, 4, true, 1).Open(), color, color)),
                () => display.DrawImage(0, 0, Image.FromIndexes(2, 1, [0xC0], [0, color])),
                () => display.DrawImage(0, 0, Image.FromPixels(1, 1, [color])),
                () => display.DrawPixels(0, 0, 1, 1, [color]),
            ];
            Assert.Equal(madctl, traffic.DataAfter(Madctl));
            foreach (Action route in routes)
            {
                traffic.Events.Clear();
                route();
                Assert.Matches($"^({color:X4})+$", traffic.DataAfter(Ramwr));
            }
        }
    }

    // nanoframework/Home#1203
    [Theory]
    [InlineData(Platform.Esp32)]
    [InlineData(Platform.Stm32)]
    [InlineData(Platform.Portable)]
    public void TwoDisplaysShareABus(Platform platform)
    {
        Simulation first = Glasses.Wire(Panels.St7735R_Mini_80x160(), platform);
        var second = new Simulation(
            Panels.St7789_135x240(), new Wiring(platform, first.Wiring.SpiBus, 26) { ChipSelect = 27, Reset = 32 }, first.Board);
        Display one = first.Open();
        using Display other = second.Open();

        for (int x = 0; x < 3; x++)
        {
            one.DrawPixel(x, 0, Red);
            other.DrawPixel(x, 0, Green);
        }

        first.AssertShows(80, 160, (x, y) => x < 3 && y == 0 ? Red : Black);
        one.Dispose();
        other.DrawPixel(3, 0, Green);
        second.AssertShows(135, 240, (x, y) => x < 4 && y == 0 ? Green : Black);
    }

    // nanoframework/Home#1045
    [Theory]
    [InlineData(5)]
    [InlineData(Wiring.NoPin)]
    public void OnlyThePinsThatExistAreOpenedAndCsIsLeftToTheSpiDevice(int chipSelect)
    {
        var simulation = new Simulation(Panels.St7789_135x240(), new Wiring(Platform.Stm32, 5, 16) { ChipSelect = chipSelect });
        var traffic = new Traffic(simulation);
        int opened = 0;
        simulation.Board.Called += call => opened += call == ApiCall.ControllerOpenPin ? 1 : 0;

        using Display display = simulation.Open();

        Assert.Equal(1, opened);
        Assert.Equal(0x01, traffic.Opcodes.First());
        simulation.AssertShows(135, 240, (_, _) => Black);
    }

    // nanoframework/Home#1302
    [Fact]
    public void ABusThatDoesNotOpenKeepsItsErrorAndLeavesNoPinOpen()
    {
        var simulation = new Simulation(Panels.St7789_135x240());
        var unassigned = new Wiring(Platform.Esp32, 2, 16) { ChipSelect = 5, Backlight = 4 };

        Exception error = Assert.Throws<InvalidOperationException>(() => Display.Open(Panels.St7789_135x240(), unassigned));

        Assert.Contains("SPI bus 2", error.Message);
        Assert.IsType<ArgumentException>(error.InnerException);
        Assert.Empty(simulation.Board.Pins.Held);
        using Display display = simulation.Open();
        simulation.AssertShows(135, 240, (_, _) => Black);
    }

    // nanoframework/Home#463, #497
    [Theory]
    [InlineData(Platform.Esp32)]
    [InlineData(Platform.Stm32)]
    [InlineData(Platform.Portable)]
    public void TheSettingsAreExplicitAndABareCommandIsOneByte(Platform platform)
    {
        (Simulation simulation, _, Display display) = Open(Panels.St7789_135x240(), platform);
        SpiConnectionSettings settings = simulation.Board.OpenDevices.Single();

        display.SendCommand(0x13);

        Assert.Equal((8, DataFlow.MsbFirst, SpiMode.Mode3, 40_000_000),
            (settings.DataBitLength, settings.DataFlow, settings.Mode, settings.ClockFrequency));
        Assert.Equal((1, 1), (simulation.Board.Counters.Transfers, simulation.Board.Counters.WireBytes));
    }

    // nanoframework/Home#674. The virtual board refuses a span that starts past 32,767 or a transfer over 16,384 bytes.
    [Theory]
    [InlineData(Platform.Esp32)]
    [InlineData(Platform.Stm32)]
    [InlineData(Platform.Portable)]
    public void ASliceSendsOnlyItself(Platform platform)
    {
        (Simulation simulation, Traffic traffic, Display display) = Open(Panels.St7735R_Black_128x160(), platform);
        var source = new TestImage(128, 160, 16, false, false, false, 1);

        display.Clear(Red);
        display.DrawPixel(5, 5, Red);
        Assert.Equal("F800", traffic.DataAfter(Ramwr));

        display.DrawImage(0, 0, source.Open(), 0, 32768 / 256, 128, 32);
        simulation.AssertShows(128, 160, (x, y) => source[x, y + 128] ?? Red);
    }

    // nanoframework/Home#1013
    [Fact]
    public void AHorizontalLineIsOneWindowAndSixToggles()
    {
        (Simulation simulation, Traffic traffic, Display display) = Open(Panels.St7789_240x320());
        traffic.Events.Clear();

        display.DrawLine(10, 10, 109, 10, Red);

        // The report asks for six transfers. Whole arrays, the only ones that do not allocate, make 100 pixels three: 64 + 32 +
        // 4.
        Counters counters = simulation.Board.Counters;
        Assert.Equal([Caset, Raset, Ramwr], traffic.Opcodes.Where(opcode => opcode != 0));
        Assert.Equal((6, 0, 8), (counters.Toggles, counters.GpioWrites, counters.Transfers));
    }

    // nanoframework/nf-interpreter#3206. nanoCLR's strings give the last case's first half twice.
    [Theory]
    [InlineData(0)]
    [InlineData(1, 0x41)]
    [InlineData(4, 0x32, 0x35, 0xB0, 0x43)]
    [InlineData(1, 0xD83D, 0xDE00)]
    [InlineData(1, 0xD83D, 0xD83D)]
    public void EachCharacterIsOneGlyph(int glyphs, params int[] chars)
    {
        string text = string.Concat(chars.Select(c => (char)c));
        var style = new TextStyle(new TestFont(1, 5, 4, true, 1).Open());
        var surface = new StrictSurface(40, 5);

        surface.DrawText(0, 0, text, style);

        Assert.Equal((glyphs * 4, glyphs * 4 * 5), (style.MeasureWidth(text), surface.Paints));
    }

    // nanoframework/nf-interpreter#2377. The firmware's transfers block, so it is enough that nothing of ours runs during one.
    [Fact]
    public void EachPixelKeepsItsOwnColourAndDataCommandLevel()
    {
        (Simulation simulation, Traffic traffic, Display display) = Open(Panels.St7789_240x320());
        traffic.Events.Clear();
        List<int> bytesAtEdges = [];
        simulation.Board.Pins.Changed += (pin, _) => bytesAtEdges.AddRange(pin == 16 ? [traffic.Events.Count] : []);

        display.DrawPixel(0, 0, Red);
        Assert.Equal("F800", traffic.DataAfter(Ramwr));
        display.DrawPixel(1, 0, Blue);

        Assert.Equal("001F", traffic.DataAfter(Ramwr));
        Assert.Equal([0, 2, 6, 8, 12, 14, 16, 18, 22, 24], bytesAtEdges);
    }

    // Bodmer/TFT_eSPI#163
    [Fact]
    public void AModuleWithoutCsGetsMode3AndIsResetAfterTheBusOpens()
    {
        var simulation = new Simulation(Panels.St7789_240x240(), new Wiring(Platform.Esp32, 1, 16) { Reset = 17 });
        long devicesAtReset = 0;
        simulation.Port.Received += e =>
            devicesAtReset += e.Kind == SerialEventKind.ResetReleased ? simulation.Board.OpenDevices.Count() : 0;

        using Display display = simulation.Open();

        SpiConnectionSettings settings = simulation.Board.OpenDevices.Single();
        Assert.Equal((SpiMode.Mode3, -1, 1), (settings.Mode, settings.ChipSelectLine, devicesAtReset));
        simulation.AssertShows(240, 240, (_, _) => Black);
    }

    // adafruit/Adafruit-ST7735-Library#161
    [Fact]
    public void AnOddWidthLeavesNoStaleLine()
    {
        (Simulation simulation, Traffic traffic, Display display) = Open(Panels.St7789_135x240());
        foreach (Rotation rotation in new[] { Rotation.Degrees180, Rotation.Degrees270, Rotation.Degrees0, Rotation.Degrees90 })
        {
            display.Clear(White);
            display.Rotation = rotation;
            display.Clear();
            simulation.AssertShows(display.Width, display.Height, (_, _) => Black);
        }

        Assert.Equal(
            ("60", "00280117", "003500BB"), (traffic.DataAfter(Madctl), traffic.DataAfter(Caset), traffic.DataAfter(Raset)));
    }

    // boochow/MicroPython-ST7735#1
    [Fact]
    public void AnOffsetCanBeDescribedAndOneThatDoesNotFitIsRefused()
    {
        var panel = new Panel(Chip.St7735R, 128, 160) { RamWidth = 132, RamHeight = 162, OffsetX = 2, OffsetY = 1 };
        (_, Traffic traffic, Display display) = Open(panel);

        display.Clear();

        Assert.Equal(("00020081", "000100A0"), (traffic.DataAfter(Caset), traffic.DataAfter(Raset)));
        panel.OffsetX = 5;
        Refusals.Check<ArgumentOutOfRangeException>("OffsetX must be from 0 to 4", panel.Validate);
    }

    // MarlinFirmware/Marlin#28555
    [Fact]
    public void ResetSleepAndWakeAreEachFollowedBy120Milliseconds()
    {
        Panel panel = Panels.St7789_135x240();
        panel.Rotation = Rotation.Degrees180;
        (Simulation simulation, Traffic traffic, Display display) = Open(panel);

        display.Sleep();
        display.Wake();
        Glasses.DrawProbe(display);

        var waits = traffic.Events.Zip(traffic.Events.Skip(1))
            .Where(pair =>
                pair.First is { Kind: SerialEventKind.ResetReleased } or { Kind: SerialEventKind.Command, Value: 0x10 or 0x11 })
            .Select(pair => (pair.First.Value, (pair.Second.Time - pair.First.Time).TotalMilliseconds >= 120));
        Assert.Equal([(0, true), (0x11, true), (0x10, true), (0x11, true)], waits);
        simulation.AssertShows(Glasses.Drawn(135, 240, Glasses.DrawProbe));
    }

    // lovyan03/LovyanGFX#454
    [Theory]
    [MemberData(nameof(EachChip))]
    public void APaletteImageIsClippedAtNegativeCoordinates(string preset)
    {
        Simulation simulation = Glasses.Wire(Presets.Find(preset));
        using Display display = simulation.Open();

        display.DrawImage(-1, -1,
            Image.FromIndexes(3, 2, [0x12, 0x30, 0x45, 0x60], [.. Enumerable.Range(0, 16).Select(i => (ushort)(i << 11))]));

        simulation.AssertShows(display.Width, display.Height, (x, y) => (ushort)(y == 0 && x < 2 ? (5 + x) << 11 : 0));
    }

    // adafruit/Adafruit-ST7735-Library#116
    [Theory]
    [MemberData(nameof(EachChip))]
    public void AShorterNumberLeavesNothingBehindAndWritesNoPixelTwice(string preset)
    {
        Simulation simulation = Glasses.Wire(Presets.Find(preset));
        using Display display = simulation.Open();
        var style = new TextStyle(new TestFont(4, 12, 9, false, 3).Open(), White, Blue);
        var field = new TextField(display, 2, 2, 30, style);
        field.Show(88);
        long before = simulation.Model.PixelsWritten;

        field.Show(1);

        simulation.AssertShows(Glasses.Drawn(display.Width, display.Height, canvas => canvas.DrawText(2, 2, 30, 12, "1", style)));
        Assert.Equal(Math.Max(style.MeasureWidth("88"), style.MeasureWidth("1")) * 12, simulation.Model.PixelsWritten - before);
    }

    // almindor/mipidsi#142
    [Fact]
    public void AClearIsOneWindowAndSeventyFiveWrites()
    {
        (Simulation simulation, Traffic traffic, Display display) = Open(Panels.St7789_240x320());
        traffic.Events.Clear();

        display.Clear(Red);

        Assert.Equal([Ramwr], traffic.Opcodes.Where(opcode => opcode != 0));
        Assert.Equal((1 + 75, 2 + 153_600), (simulation.Board.Counters.Transfers, simulation.Board.Counters.WireBytes));
    }

    private static (Simulation Simulation, Traffic Traffic, Display Display) Open(Panel panel, Platform platform = Platform.Esp32)
    {
        Simulation simulation = Glasses.Wire(panel, platform);
        var traffic = new Traffic(simulation);
        Display display = simulation.Open();
        simulation.Board.ResetCounters();
        return (simulation, traffic, display);
    }
}
