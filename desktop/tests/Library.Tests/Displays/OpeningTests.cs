using System.Device.Gpio;
using System.Device.Spi;
using CsCheck;

namespace Library.Tests;

public class OpeningTests
{
    private static readonly Dictionary<string, Action<Panel, Wiring>> Mistakes = new()
    {
        ["RAM is 128x160 or 132x162 or 132x132, not 130x160"] = (panel, _) => panel.RamWidth = 130,
        ["OffsetX must be from 0 to 0, not 1"] = (panel, _) => panel.OffsetX = 1,
        ["OffsetY must be from 0 to 0, not -1"] = (panel, _) => panel.OffsetY = -1,
        ["Height must be from 1 to 132, not 160"] = (panel, _) => (panel.RamWidth, panel.RamHeight) = (132, 132),
        ["2 is not a defined value for SubpixelOrder"] = (panel, _) => panel.SubpixelOrder = (SubpixelOrder)2,
        ["1 is not a defined value for Rotation"] = (panel, _) => panel.Rotation = (Rotation)1,
        ["does not have ColorDepth.Gray64"] = (panel, _) => panel.ColorDepth = ColorDepth.Gray64,
        ["above the ST7735R's rating"] = (panel, _) => panel.ClockHz = 16_000_000,
        ["ClockHz must be"] = (panel, _) => panel.ClockHz = 0,
        ["mode must be 0 or 3"] = (panel, _) => panel.SpiMode = SpiMode.Mode1,
        ["ends inside the entry at byte 3"] = (panel, _) => panel.InitTable = [0x13, 0, 0, 0xC5, 2, 1, 0],
        ["DFh is refused"] = (panel, _) => panel.InitTable = [0xDF, 2, 0x3A, 0xA5, 0],
        ["01h is refused"] = (panel, _) => panel.InitTable = [0x01, 0, 150],
        ["BufferBytes must be"] = (_, wiring) => wiring.BufferBytes = 1023,
        ["Pin 16 is given two jobs"] = (_, wiring) => wiring.Reset = 16,
        ["Pin 17 is given two jobs"] = (_, wiring) => wiring.Clock = 17,
        ["a pin or a switch, not both"] = (_, wiring) => wiring.ResetSwitch = _ => Assert.Fail("The switch was called."),
        ["3 is not a defined value for CommandFraming"] = (_, wiring) => wiring.CommandFraming = (CommandFraming)3,
        ["pin number must be"] = (_, wiring) => wiring.Backlight = -2,
        ["no use for a PanelSupply"] = (_, wiring) => wiring.PanelSupply = 2,
    };

    public static TheoryData<string> Causes => [.. Mistakes.Keys];

    [Theory]
    [MemberData(nameof(Causes))]
    public void AMistakeIsNamedBeforeAnyPinIsTouched(string cause)
    {
        Panel panel = Panels.St7735R_Black_128x160();
        var simulation = new Simulation(panel);
        simulation.Board.Called += call => Assert.Fail($"{call} was called.");
        Mistakes[cause](panel, simulation.Wiring);

        Assert.Contains(cause, Assert.ThrowsAny<ArgumentException>(simulation.Open).Message);
    }

    [Fact]
    public void OtherBadArgumentsAreNamed()
    {
        var simulation = new Simulation(Panels.St7789_135x240());
        Panel panel = Panels.St7789_135x240();

        Refusals.Check<ArgumentNullException>("panel", () => St7789.Open(null, simulation.Wiring));
        Refusals.Check<ArgumentNullException>("wiring", () => Display.Open(panel, null));
        Refusals.Check<ArgumentOutOfRangeException>("chip", () => _ = new Panel((Chip)99, 1, 1));
        Refusals.Check<ArgumentOutOfRangeException>("Platform", () => Display.Open(panel, new Wiring((Platform)4, 1, 16)));
        Refusals.Check<ArgumentException>("another chip", () => St7735R.Open(panel, simulation.Wiring));
        Refusals.Check<ArgumentException>("needs a CS pin", () =>
            Display.Open(panel, new Wiring(Platform.Esp32, 1, Wiring.NoPin)));
        Refusals.Check<InvalidOperationException>("Pin 34", () =>
            Display.Open(panel, new Wiring(Platform.Esp32, 1, 34) { Reset = 17 }));
        Assert.Empty(simulation.Board.Pins.Held);

        using Display display = Display.Open(panel, new Wiring(Platform.Esp32, 1, 16) { ChipSelect = 5 });
        simulation.Board.ResetCounters();
        Refusals.Check<InvalidOperationException>("Wiring.Backlight", () => display.IsBacklightOn = true);
        Refusals.Check<ArgumentOutOfRangeException>("45", () => display.Rotation = (Rotation)45);
        Refusals.Check<ArgumentOutOfRangeException>("77", () => display.ColorDepth = (ColorDepth)77);
        Refusals.Check<ArgumentNullException>("parameters", () => display.SendCommand(0xB2, null));
        Refusals.Check<ArgumentOutOfRangeException>("parameter count", () => display.SendCommand(0xB2, new byte[256]));
        Assert.Equal(0, simulation.Board.Counters.Transfers);
    }

    [Theory]
    [MemberData(nameof(Setups.EachChip), MemberType = typeof(Setups))]
    public void AnyInitTableIsRefusedBeforeTrafficOrSendsNothingDangerous(string preset) =>
        Gen.OneOf(Gen.Byte, Gen.Byte[0, 2]).Array[0, 9].Holds(
            table =>
            {
                Panel panel = Presets.Find(preset);
                var simulation = new Simulation(panel);
                simulation.Port.Received += e => Assert.False(
                    e.Kind == SerialEventKind.Command
                        && simulation.Model.Commands.GetValueOrDefault(e.Value)?.Kind == CommandKind.Dangerous);
                panel.InitTable = table;

                Exception error = Record.Exception(simulation.Open);

                Assert.True(
                    error == null || (error is ArgumentException && simulation.Board.Counters.Transfers == 0), error?.ToString());
            },
            300);

    [Theory]
    [InlineData(Platform.Esp32, 16)]
    [InlineData(Platform.Esp32, 5)]
    [InlineData(Platform.Stm32, 4)]
    public void APinInUseIsRefusedAndLeftToItsOwner(Platform platform, int pin)
    {
        var simulation = new Simulation(Panels.St7789_135x240(), platform);
        using GpioPin owner = new GpioController().OpenPin(pin, PinMode.Output);

        Refusals.Check<InvalidOperationException>($"Pin {pin} is in use", () => simulation.Open());
        simulation.Board.Pins.CollectGarbage();

        Assert.Equal([pin], simulation.Board.Pins.Held);
        Assert.False(simulation.Board.Pins.LevelOf(pin));
    }

    [Fact]
    public void AnInitTableIsCopiedAndSentWithItsWaits()
    {
        Panel panel = Panels.St7735R_Black_128x160();
        panel.InitTable = [0xC5, 1, 0x0E, 200, 0x11, 0, 0, 0x13, 0, 0];
        var simulation = new Simulation(panel);
        using Display display = simulation.Open();
        panel.InitTable[2] = 0xFF;
        var traffic = new Traffic(simulation);

        display.Restart();

        int entry = traffic.Events.FindIndex(e => e is { Kind: SerialEventKind.Command, Value: 0xC5 });
        Assert.Equal("0E", traffic.DataAfter(0xC5));
        Assert.InRange((traffic.Events[entry + 2].Time - traffic.Events[entry].Time).TotalMilliseconds, 200, 220);
        Assert.Empty(simulation.Violations);
    }

    [Theory]
    [InlineData(15_000_000, false, 13_333_333)]
    [InlineData(27_000_000, true, 26_666_666)]
    [InlineData(40_000_000, true, 40_000_000)]
    public void AnEsp32NeverRoundsTheClockUp(int asked, bool overclock, int produced)
    {
        Panel panel = Panels.St7735R_Black_128x160();
        (panel.ClockHz, panel.AllowOverclock) = (asked, overclock);
        var simulation = new Simulation(panel);

        using Display display = simulation.Open();

        Assert.InRange(simulation.Board.Bus(1).ClockHz, produced, produced + 1);
        Assert.Equal(overclock, simulation.Violations.Count > 0);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void AUsersDeviceIsDisposedOnlyIfItWasHandedOver(bool ownsDevice)
    {
        var simulation = new Simulation(Panels.St7789_135x240());
        using GpioPin unrelated = new GpioController().OpenPin(2, PinMode.Output);
        var device = SpiDevice.Create(new SpiConnectionSettings(1, 5) { ClockFrequency = 20_000_000 });
        Display display =
            Display.Open(Panels.St7789_135x240(), new Wiring(Platform.Esp32, device, ownsDevice, 16) { Reset = 17 });
        Glasses.DrawProbe(display);
        simulation.AssertShows(Glasses.Drawn(135, 240, Glasses.DrawProbe));

        display.Dispose();

        Assert.Equal(ownsDevice ? 0 : 1, simulation.Board.OpenDevices.Count());
        Assert.DoesNotContain(16, simulation.Board.Pins.Held);
        Assert.Contains(2, simulation.Board.Pins.Held);
    }

    [Theory]
    [InlineData(15_000_000, SpiMode.Mode0, SpiBusConfiguration.FullDuplex, "16000000 Hz is above")]
    [InlineData(0, SpiMode.Mode0, SpiBusConfiguration.FullDuplex, "80000000 Hz is above")]
    [InlineData(1_000_000, SpiMode.Mode2, SpiBusConfiguration.FullDuplex, "0 or 3")]
    [InlineData(1_000_000, SpiMode.Mode0, SpiBusConfiguration.HalfDuplex, "FullDuplex")]
    public void AUsersDeviceIsChecked(int clockHz, SpiMode mode, SpiBusConfiguration duplex, string cause)
    {
        _ = new Simulation(Panels.St7735R_Black_128x160());
        using var device =
            SpiDevice.Create(new SpiConnectionSettings(1, 5) { ClockFrequency = clockHz, Mode = mode, Configuration = duplex });

        Refusals.Check<ArgumentException>(cause, () =>
            Display.Open(Panels.St7735R_Black_128x160(), new Wiring(Platform.Esp32, device, false, 16)));
    }
}
