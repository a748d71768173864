using System.Device.Gpio;
using System.Device.Spi;
using System.Reflection;
using nanoFramework.Hardware.Esp32;

namespace Library.Tests;

public class Esp32BoardTests
{
    private static readonly string[] WithAPowerChip =
    [
        "M5Core2", "M5Core2Ili9342E", "M5CoreS3", "M5CoreS3Ili9342E", "M5StickC", "M5StickCPlus",
        "TWatch2020", "TWatch2020V2", "TWatch2020V3",
    ];

    public static TheoryData<string> AllBoards =>
        [.. typeof(Esp32Board).GetMethods(BindingFlags.Public | BindingFlags.Static).Select(method => method.Name)];

    [Theory]
    [MemberData(nameof(AllBoards))]
    public void OpensInTwoLinesAndShowsThePicture(string name)
    {
        Esp32Board board = Named(name);
        board.Wiring.PowerSwitch = WithAPowerChip.Contains(name) ? _ => { } : null;
        var simulation = new Simulation(board.Panel, board.Wiring);

        using Display display = board.Open(Assign);
        Glasses.DrawProbe(display);
        display.Sleep();
        display.Wake();

        simulation.AssertShows(Glasses.Drawn(display.Width, display.Height, Glasses.DrawProbe));
        Assert.True(simulation.IsBacklightLit);
        Assert.True(board.PowerPin == Wiring.NoPin || simulation.Board.Pins.LevelOf(board.PowerPin) == true);
        Assert.Equal(board.MisoPin, Configuration.GetFunctionPin(DeviceFunction.SPI1_MISO));
        Assert.InRange(simulation.Port.ClockHz, board.Panel.ClockHz * 0.98, board.Panel.ClockHz);
    }

    [Theory]
    [InlineData("Sunton2432S028", 40)]
    [InlineData("M5Dial", 80)]
    [InlineData("M5StickC", 27)]
    [InlineData("TDongleS3", 27)]
    [InlineData("WaveshareC6Lcd147", 80)]
    [InlineData("WaveshareS3Lcd147", 80)]
    [InlineData("WaveshareS3Lcd28", 80)]
    public void RunsAtItsMakersClock(string name, int megahertz) =>
        Assert.Equal(megahertz * 1_000_000, Named(name).Panel.ClockHz);

    // The simulator takes the pins from the board, so a wrong one would agree with itself there. These are the published ones:
    // clock, MOSI, CS, D/C, reset, backlight (negative if a low level lights it) and power.
    [Theory]
    [InlineData("Sunton2432S028", Chip.Ili9341, "14 13 15 2 - 21 -")]
    [InlineData("Sunton2432S028St7789", Chip.St7789, "14 13 15 2 - 21 -")]
    [InlineData("Sunton3248S035", Chip.St7796, "14 13 15 2 - 27 -")]
    [InlineData("Sunton2424S012", Chip.Gc9A01, "6 7 10 2 - 3 -")]
    [InlineData("Sunton1732S019", Chip.St7789, "12 13 10 11 1 14 -")]
    [InlineData("Wt32Sc01", Chip.St7796, "14 13 15 21 22 23 -")]
    [InlineData("M5Core", Chip.Ili9342C, "18 23 14 27 33 32 -")]
    [InlineData("M5Core2", Chip.Ili9342C, "18 23 5 15 - - -")]
    [InlineData("M5CoreS3", Chip.Ili9342C, "36 37 3 35 - - -")]
    [InlineData("M5AtomS3", Chip.Gc9107, "17 21 15 33 34 16 -")]
    [InlineData("M5Core2Ili9342E", Chip.Ili9342E, "18 23 5 15 - - -")]
    [InlineData("M5CoreS3Ili9342E", Chip.Ili9342E, "36 37 3 35 - - -")]
    [InlineData("M5AtomS3St7735S", Chip.St7735S, "17 21 15 33 34 16 -")]
    [InlineData("WaveshareS3Lcd128", Chip.Gc9A01, "10 11 9 8 12 40 -")]
    [InlineData("M5Dial", Chip.Gc9A01, "6 5 7 4 8 9 46")]
    [InlineData("WaveshareS3TouchLcd128", Chip.Gc9A01, "10 11 9 8 14 2 -")]
    [InlineData("TQtPro", Chip.Gc9107, "3 2 5 6 1 -10 -")]
    [InlineData("S3Box", Chip.Ili9342C, "7 6 5 4 48 45 -")]
    [InlineData("S3Box3", Chip.Ili9342C, "7 6 5 4 - 47 -")]
    [InlineData("S3BoxLite", Chip.St7789, "7 6 5 4 48 -45 -")]
    [InlineData("FeatherS3Tft", Chip.St7789, "36 35 7 39 40 45 21")]
    [InlineData("TDeck", Chip.St7789, "40 41 12 11 - 42 10")]
    [InlineData("TDongleS3", Chip.St7735R, "5 3 4 2 1 -38 -")]
    [InlineData("TWatch2020", Chip.St7789, "18 19 5 27 - 12 -")]
    [InlineData("TWatch2020V2", Chip.St7789, "18 19 5 27 - 25 -")]
    [InlineData("TWatch2020V3", Chip.St7789, "18 19 5 27 - 15 -")]
    [InlineData("TDisplay", Chip.St7789, "18 19 5 16 23 4 -")]
    [InlineData("TEmbed", Chip.St7789, "12 11 10 13 9 15 46")]
    [InlineData("M5StickC", Chip.St7735R, "13 15 5 23 18 - -")]
    [InlineData("M5StickCPlus", Chip.St7789, "13 15 5 23 18 - -")]
    [InlineData("M5StickCPlus2", Chip.St7789, "13 15 5 14 12 27 4")]
    [InlineData("M5Cardputer", Chip.St7789, "36 35 37 34 33 38 -")]
    [InlineData("WaveshareC6Lcd147", Chip.St7789, "7 6 14 15 21 22 -")]
    [InlineData("WaveshareS3Lcd147", Chip.St7789, "40 45 42 41 39 48 -")]
    [InlineData("WaveshareS3Lcd28", Chip.St7789, "40 45 42 41 39 5 -")]
    public void HasThePublishedPins(string name, Chip chip, string pins)
    {
        Esp32Board board = Named(name);
        Wiring w = board.Wiring;
        int backlight = w.BacklightActiveLow ? -w.Backlight : w.Backlight;
        int[] actual = [board.ClockPin, board.MosiPin, w.ChipSelect, w.DataCommand, w.Reset, backlight, board.PowerPin];

        Assert.Equal(chip, board.Panel.Chip);
        Assert.Equal(pins, string.Join(' ', actual.Select(pin => pin == Wiring.NoPin ? "-" : $"{pin}")));
    }

    [Fact]
    public void AWatchIsTurnedAsItsMakerTurnsIt()
    {
        Esp32Board board = Esp32Board.TWatch2020();
        board.Wiring.PowerSwitch = _ => { };
        var traffic = new Traffic(new Simulation(board.Panel, board.Wiring));

        board.Open(Assign).DrawPixel(0, 0, Rgb565.Red);

        Assert.Equal(("C0", "00500050"), (traffic.DataAfter(0x36), traffic.DataAfter(0x2B)));
    }

    [Fact]
    public void ABoardThatWouldStayDarkOrLoseAPinIsRefusedBeforeAnyIsAssigned()
    {
        static void Never(int pin, int function) => Assert.Fail("A pin was assigned.");

        Assert.All(WithAPowerChip, name => Refusals.Check<ArgumentException>("PowerSwitch", () => Named(name).Open(Never)));
        foreach (int taken in new[] { Wiring.NoPin, 40, 12, 42, 10 })
        {
            Esp32Board board = Esp32Board.TDeck();
            board.MisoPin = taken;
            Refusals.Check<ArgumentException>("MisoPin", () => board.Open(Never));
        }

        Refusals.Check<ArgumentNullException>("assignPin", () => Esp32Board.TDisplay().Open(null));
    }

    [Fact]
    public void ThePowerPinOutlastsTheDisplayAndASecondOpening()
    {
        Esp32Board board = Esp32Board.M5StickCPlus2();
        var simulation = new Simulation(board.Panel, board.Wiring);
        board.Open(Assign).Dispose();
        simulation.Board.Pins.Changed += (pin, _) => Assert.NotEqual(board.PowerPin, pin);

        board.Open(Assign).Dispose();

        Assert.True(simulation.Board.Pins.LevelOf(board.PowerPin));
        Assert.True(new GpioController().IsPinOpen(board.PowerPin));
    }

    [Fact]
    public void TheSimulatorOpensABoardsPanelAndWiringByItself()
    {
        Esp32Board board = Esp32Board.TDisplay();
        var simulation = new Simulation(board.Panel, board.Wiring);

        simulation.Open().Clear(Rgb565.Green);

        simulation.AssertShows(135, 240, (_, _) => Rgb565.Green);
    }

    [Theory]
    [InlineData("TDeck", 9)]
    [InlineData("TDeck", 39)]
    [InlineData("WaveshareC6Lcd147", 4)]
    [InlineData("M5Core", 4)]
    [InlineData("Sunton3248S035", 33)]
    public void AnotherDevicesCsIsHighBeforeTheDisplayIsSpokenToAndStaysFree(string name, int chipSelect)
    {
        Esp32Board board = Named(name);
        var simulation = new Simulation(board.Panel, board.Wiring);
        HashSet<bool?> levels = [];
        simulation.Port.Received += heard =>
        {
            if (heard.Kind == SerialEventKind.Command)
            {
                levels.Add(simulation.Board.Pins.LevelOf(chipSelect));
            }
        };

        board.Open(Assign).Dispose();
        using SpiDevice other = SpiDevice.Create(new SpiConnectionSettings(1, chipSelect));
        board.Open(Assign).Dispose();

        Assert.Equal([true], levels);
        Assert.Empty(simulation.Violations);
    }

    [Fact]
    public void TheBox3IsResetByAHighPulseOnAPinThatItGivesBack()
    {
        Esp32Board board = Esp32Board.S3Box3();
        var simulation = new Simulation(board.Panel, board.Wiring, new Board(BoardKind.Esp32S3));
        List<bool?> levels = [];
        simulation.Board.Pins.Changed += (pin, level) => levels.AddRange(pin == 48 ? [level] : []);

        using Display display = board.Open(Assign);

        Assert.Equal([false, true, false, null], levels);
        Assert.False(new GpioController().IsPinOpen(48));
    }

    [Fact]
    public void ABacklightSwitchTakesThePlaceOfTheBoardsPin()
    {
        Esp32Board board = Esp32Board.Sunton2432S028();
        List<bool> states = [];
        board.Wiring.BacklightSwitch = states.Add;
        var simulation = new Simulation(board.Panel, board.Wiring);

        using Display display = board.Open(Assign);

        Assert.Equal([false, true], states);
        Assert.DoesNotContain(21, simulation.Board.Pins.Held);
    }

    private static void Assign(int pin, int function) => Configuration.SetPinFunction(pin, (DeviceFunction)function);

    private static Esp32Board Named(string name) => (Esp32Board)typeof(Esp32Board).GetMethod(name).Invoke(null, null);
}
