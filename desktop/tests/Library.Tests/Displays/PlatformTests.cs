using System.Device.Spi;
using nanoFramework.Hardware.Esp32;

namespace Library.Tests;

public class PlatformTests
{
    [Theory]
    [InlineData("ESP32", Platform.Stm32, "no STM32")]
    [InlineData("STM32F429", Platform.Esp32, "no ESP32")]
    [InlineData("STM32F769", Platform.Esp32, "no ESP32")]
    public void APlatformThatTheBoardIsNotIsRefusedBeforeAnyPinOrTransfer(string board, Platform platform, string cause)
    {
        Simulation simulation = On(board, platform);
        simulation.Board.Called += call => Assert.Equal(ApiCall.ControllerIsPinOpen, call);

        Refusals.Check<ArgumentException>(cause, () => simulation.Open());
        Refusals.Check<ArgumentException>(cause, () => simulation.Attach());
    }

    [Fact]
    public void WithoutThatRefusalEitherMistakeWouldCorruptMemory()
    {
        Simulation esp32 = On("ESP32", Platform.Stm32);
        Simulation stm32 = On("STM32F769", Platform.Esp32);

        Assert.Contains("DMA stores", Assert.Throws<FirmwareFaultException>(() => OpenUnchecked(esp32)).Message);
        OpenUnchecked(stm32);
        Assert.NotEqual(0, stm32.Board.Counters.DeadStackBytes);
    }

    [Theory]
    [InlineData("ESP32", Platform.Automatic, Platform.Esp32)]
    [InlineData("ESP32", Platform.Portable, Platform.Portable)]
    [InlineData("STM32F429", Platform.Automatic, Platform.Portable)]
    [InlineData("STM32F769", Platform.Automatic, Platform.Portable)]
    [InlineData("STM32F769", Platform.Stm32, Platform.Stm32)]
    public void EveryPlatformThatOpensDrawsWithoutHarm(string board, Platform asked, Platform used)
    {
        Simulation simulation = On(board, asked);
        using Display display = simulation.Open();

        Glasses.DrawProbe(display);

        simulation.AssertShows(Glasses.Drawn(display.Width, display.Height, Glasses.DrawProbe));
        Assert.Equal((used, 0), (display.Bus.Link.Platform, simulation.Board.Counters.DeadStackBytes));
    }

    [Theory]
    [InlineData(Platform.Stm32)]
    [InlineData(Platform.Portable)]
    [InlineData(Platform.Automatic)]
    public void APinPastAnStm32sLastPortIsRefusedUnderAnyPlatform(Platform platform)
    {
        Simulation simulation = On("STM32F769", platform);
        simulation.Wiring.Reset = 176;

        Refusals.Check<ArgumentOutOfRangeException>("to 175", () => simulation.Open());
    }

    [Fact]
    public void ABusThatWasNotGivenItsPinsIsNamed()
    {
        Panel panel = Panels.St7735R_Ips_80x160();
        var wiring = new Wiring(spiBus: 1, dataCommand: 16) { ChipSelect = 5, Clock = 14, Mosi = 13 };
        var simulation = new Simulation(panel, wiring);

        Refusals.Check<InvalidOperationException>("Pin 14 is not assigned", () => Display.Open(panel, wiring));
        Configuration.SetPinFunction(14, DeviceFunction.SPI1_CLOCK);
        Refusals.Check<InvalidOperationException>("Pin 13 is not assigned", () => Display.Open(panel, wiring));
        Assert.Empty(simulation.Board.Pins.Held);

        // Without the check nothing is thrown, and the module hears nothing.
        Display.Open(panel, new Wiring(1, 16) { ChipSelect = 5 }).Dispose();
        Assert.Equal(0, simulation.Model.PixelsWritten);

        Configuration.SetPinFunction(13, DeviceFunction.SPI1_MOSI);
        using Display display = Display.Open(panel, wiring);
        display.Clear(Rgb565.Red);
        simulation.AssertShows(80, 160, (_, _) => Rgb565.Red);
    }

    [Fact]
    public void AWiringWithPinsThatOnlyAnS3HasRunsOnOne()
    {
        var simulation = new Simulation(Panels.St7735R_Ips_80x160(), new Wiring(1, 48) { ChipSelect = 6, Clock = 36, Mosi = 35 });

        using Display display = simulation.Open();
        display.Clear(Rgb565.Red);

        Assert.Equal(BoardKind.Esp32S3, simulation.Board.Kind);
        simulation.AssertShows(80, 160, (_, _) => Rgb565.Red);
    }

    [Fact]
    public void OnAC3TheDefaultPinsAreTheFlashs()
    {
        var wiring = new Wiring(1, 2) { ChipSelect = 10, Clock = 6, Mosi = 7 };
        var simulation = new Simulation(Panels.St7735R_Ips_80x160(), wiring, new Board(BoardKind.Esp32C3));

        Assert.Contains("flash", Assert.ThrowsAny<Exception>(simulation.Open).GetBaseException().Message);
        Assert.Throws<ArgumentException>(() => SpiDevice.Create(new SpiConnectionSettings(2)));

        Configuration.SetPinFunction(8, DeviceFunction.SPI1_MISO);
        using Display display = simulation.Open();
        Assert.Equal(Platform.Esp32, display.Bus.Link.Platform);
    }

    [Fact]
    public void TheStm32DemoRunsOnTheStockImageThatCanOpenSpi()
    {
        Panel panel = Panels.St7735R_Ips_80x160();
        Wiring wiring = DemoStm32.Program.CreateWiring(Platform.Stm32);
        var halting = new Simulation(panel, Simulation.DefaultWiring(Platform.Stm32), new Board(BoardKind.StockStm32F429));
        Assert.Contains("halts", Assert.ThrowsAny<Exception>(halting.Open).GetBaseException().Message);

        var simulation = new Simulation(panel, wiring, new Board(BoardKind.Stm32F7));
        simulation.Run(() => DemoStm32.Program.Run(panel, wiring), TimeSpan.FromSeconds(1));

        Assert.Null(simulation.WhyDark());
        Assert.Empty(simulation.Violations);
    }

    private static Simulation On(string board, Platform platform)
    {
        BoardKind kind = new[] { BoardKind.Esp32, BoardKind.Stm32F4, BoardKind.Stm32F7 }.Single(each => each.Name == board);
        var wiring = new Wiring(platform, kind.IsEsp32 ? 1 : 5, 16) { ChipSelect = 5, Reset = 17 };
        return new Simulation(Panels.St7735R_Ips_80x160(), wiring, new Board(kind));
    }

    private static void OpenUnchecked(Simulation simulation)
    {
        simulation.Board.MakeCurrent();
        Panel panel = Panels.St7735R_Ips_80x160();
        using var link = new SpiLink(simulation.Wiring, simulation.Wiring.Platform, 0);
        link.OpenLines(simulation.Wiring, attaches: false);
        Display display = panel.Spec.Create(panel, link);
        link.OpenDevice(simulation.Wiring, panel.ClockHz, panel.SpiMode, display.Bus, attaches: false);
        display.Restart();
    }
}
