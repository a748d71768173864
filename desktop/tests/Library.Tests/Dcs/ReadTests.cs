using System.Device.Spi;

namespace Library.Tests;

public class ReadTests
{
    private const DcsPowerMode Running = DcsPowerMode.BoosterOn | DcsPowerMode.Awake | DcsPowerMode.Normal
        | DcsPowerMode.DisplayOn;

    [Theory]
    [InlineData(Chip.St7735R, 0x7C89F0)]
    [InlineData(Chip.St7789, 0x858552)]
    [InlineData(Chip.Gc9102, 0x7C89F0)]
    public void ReadsOnEveryBusAndDrawsAtFullSpeedAfterwards(Chip chip, int id)
    {
        foreach (ReplyPath replies in new[] { ReplyPath.SeparateOutput, ReplyPath.SharedDataLine })
        {
            foreach (Wiring wiring in DcsRig.AllWirings())
            {
                wiring.RepliesOnMiso = true;
                var rig = new DcsRig(DcsRig.OffsetGlass(chip), wiring, replies);
                DcsDisplay display = rig.Display;
                int writeHz = rig.Simulation.Port.ClockHz;
                display.Rotation = Rotation.Degrees90;
                rig.DrawPattern();

                Assert.Equal(id, display.ReadId());
                Assert.Equal(unchecked((int)0xB0530400), display.ReadStatus());
                Assert.Equal(Running, display.ReadPowerMode());
                Assert.Equal(0x60, display.ReadRegister(DcsRegister.AddressMode));
                Assert.Equal(id & 0xFF, display.ReadRegister(DcsRegister.Id3));
                AssertReadsThePattern(display, 3, 2, 27, 5);

                rig.AssertLines(line => line);
                display.Clear(Rgb565.Cyan);
                rig.Simulation.AssertShows(30, 12, (_, _) => Rgb565.Cyan);
                Assert.Equal(writeHz, rig.Simulation.Port.ClockHz);
                Assert.Empty(rig.Model.Cautions);
            }
        }
    }

    [Fact]
    public void ReadsPixelsInEveryRotationAndDepth()
    {
        var rig = DcsRig.Readable(DcsRig.OffsetGlass(Chip.St7735R));
        foreach ((Rotation rotation, int turn) in Glasses.Rotations.Select((rotation, turn) => (rotation, turn)))
        {
            rig.Display.ColorDepth = turn % 2 == 0 ? ColorDepth.Rgb565 : ColorDepth.Rgb666;
            rig.Display.Rotation = rotation;
            rig.DrawPattern();
            AssertReadsThePattern(rig.Display, 0, 0, rig.Display.Width, rig.Display.Height);
        }

        rig.Display.ColorDepth = ColorDepth.Rgb444;
        rig.Display.Clear(Rgb565.Yellow);
        ushort[] pixel = new ushort[1];
        rig.Display.ReadPixels(1, 1, 1, 1, pixel);
        Assert.Equal((Rgb565.Yellow, 12), (pixel[0], rig.Model.BitsPerPixel));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(9)]
    [InlineData(16)]
    public void SkipsAsManyDummyClocksAsItIsTold(int clocks)
    {
        Panel panel = DcsRig.OffsetGlass(Chip.St7789);
        var board = new Board(BoardKind.Esp32);
        var model = new St7789Model(Modules.GlassOf(panel), board.Clock) { RamReadDummyClocks = clocks };
        board.Attach(model, new ChipWires(1, 5, 16, Replies: ReplyPath.SharedDataLine));
        using St7789 display = St7789.Open(panel, new Wiring(Platform.Esp32, 1, 16) { ChipSelect = 5, RepliesOnMiso = true });
        display.DrawPixel(4, 6, DcsRig.ColorAt(4, 6));
        display.PixelReadDummyClocks = clocks;
        AssertReadsThePattern(display, 4, 6, 1, 1);
        Assert.Throws<ArgumentOutOfRangeException>(() => display.PixelReadDummyClocks = 33);
    }

    [Fact]
    public void ThePowerModeTellsOfALossOfPower()
    {
        var rig = DcsRig.Readable(DcsRig.OffsetGlass(Chip.St7789));
        rig.Model.PowerCycle();
        Assert.Equal(DcsPowerMode.Normal, rig.Display.ReadPowerMode());
        rig.Display.Restart();
        Assert.Equal(Running, rig.Display.ReadPowerMode());
    }

    [Fact]
    public void RefusesARectangleOffTheScreenOrTooLargeForItsArray() => Setting<DcsDisplay>.AssertEachIsRefused(
        DcsRig.Readable(DcsRig.OffsetGlass(Chip.St7789)),
        d => d.ReadPixels(-1, 0, 1, 1, new ushort[1]),
        d => d.ReadPixels(11, 0, 2, 1, new ushort[2]),
        d => d.ReadPixels(0, 1, 1, int.MaxValue, new ushort[2]),
        d => d.ReadPixels(0, 0, 2, 2, new ushort[3]),
        d => d.ReadPixels(0, 0, 1, 1, null));

    [Fact]
    public void RefusesWithoutRepliesOrWithoutChipSelect()
    {
        var rig = new DcsRig(DcsRig.OffsetGlass(Chip.St7789));
        Assert.Contains("RepliesOnMiso", rig.AssertRefused<InvalidOperationException>(() => rig.Display.ReadId()).Message);
        var wiring = new Wiring(Platform.Esp32, 1, 21) { RepliesOnMiso = true };
        Assert.Contains("CS", rig.AssertRefused<ArgumentException>(() => Display.Open(Panels.St7789_240x240(), wiring)).Message);
    }

    [Theory]
    [InlineData(Platform.Esp32)]
    [InlineData(Platform.Stm32)]
    public void ReadsThroughADeviceOfTheUsersOnlyIfItIsSlowEnough(Platform platform)
    {
        var rig = DcsRig.Readable(DcsRig.OffsetGlass(Chip.St7789), platform);
        rig.Display.Dispose();
        using (St7789 display = OpenOnOwnDevice(rig, 6_600_000))
        {
            Assert.Equal(0x858552, display.ReadId());
            display.Clear(Rgb565.Red);
            Assert.Equal(Rgb565.Red, rig.Model.Render().GetRgb565(11, 29));
        }

        Assert.Contains("6.6 MHz", Assert.Throws<ArgumentException>(() => OpenOnOwnDevice(rig, 8_000_000)).Message);
    }

    [Theory]
    [InlineData(false, false)]
    [InlineData(false, true)]
    [InlineData(true, false)]
    [InlineData(true, true)]
    public void DrawsCorrectlyAfterATransferFailedInTheMiddleOfAReply(bool ownDevice, bool threeWire)
    {
        var rig = DcsRig.Readable(DcsRig.OffsetGlass(Chip.St7789), Platform.Stm32, threeWire);
        rig.Display.Dispose();
        using St7789 display = ownDevice ? OpenOnOwnDevice(rig, 6_000_000) : (St7789)rig.Simulation.Open();
        rig.Simulation.Port.Received += received =>
        {
            if (received is { Kind: SerialEventKind.Command, Value: 0x2C } && rig.Model.BitsPerPixel == 18)
            {
                rig.Simulation.Board.Faults.FailTransfer(1, afterBytes: 5);
            }
        };

        Assert.Throws<InjectedFaultException>(() => display.ReadPixels(0, 0, 4, 1, new ushort[4]));
        Assert.True(ownDevice == rig.Model.IsReplying);
        display.Clear(Rgb565.Red);
        Assert.Equal((16, Rgb565.Red), (rig.Model.BitsPerPixel, rig.Model.Render().GetRgb565(11, 29)));
    }

    [Theory]
    [InlineData(Platform.Esp32, Chip.St7789, false)]
    [InlineData(Platform.Esp32, Chip.Gc9102, false)]
    [InlineData(Platform.Portable, Chip.St7735R, false)]
    [InlineData(Platform.Stm32, Chip.St7789, true)]
    public void OnASharedBusReadsOnlyWhereEachDeviceHasItsOwnClock(Platform platform, Chip chip, bool reads)
    {
        var rig = DcsRig.Readable(DcsRig.OffsetGlass(chip), platform);
        var wiring = new Wiring(platform, rig.Simulation.Wiring.SpiBus, 21) { ChipSelect = 22, Reset = 26 };
        var neighbor = new Simulation(DcsRig.OffsetGlass(chip), wiring, rig.Simulation.Board);
        using (Display other = neighbor.Open())
        {
            if (reads)
            {
                Assert.Equal(Running, rig.Display.ReadPowerMode());
            }
            else
            {
                Assert.Contains("too fast", rig.AssertRefused<InvalidOperationException>(() => rig.Display.ReadId()).Message);
            }

            other.Clear(Rgb565.Green);
            rig.DrawPattern();
            neighbor.AssertShows(12, 30, (_, _) => Rgb565.Green);
        }

        Assert.Equal(Running, rig.Display.ReadPowerMode());
        rig.AssertLines(line => line);
    }

    private static St7789 OpenOnOwnDevice(DcsRig rig, int hz)
    {
        Wiring pins = rig.Simulation.Wiring;
        var device = SpiDevice.Create(new SpiConnectionSettings(pins.SpiBus, pins.ChipSelect) { ClockFrequency = hz });
        var wiring = new Wiring(pins.Platform, device, true, pins.DataCommand) { Reset = pins.Reset, RepliesOnMiso = true };
        return St7789.Open(DcsRig.OffsetGlass(Chip.St7789), wiring);
    }

    private static void AssertReadsThePattern(DcsDisplay display, int x, int y, int width, int height)
    {
        ushort[] pixels = new ushort[width * height];
        display.ReadPixels(x, y, width, height, pixels);
        Assert.Equal(Enumerable.Range(0, pixels.Length).Select(i => DcsRig.ColorAt(x + (i % width), y + (i / width))), pixels);
    }
}
