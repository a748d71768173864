using System.Device.I2c;

namespace Library.Tests;

/// <summary>What crashes a stock STM32 image, though the library cannot know of it.</summary>
public class Stm32LimitTests
{
    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Bus2CrashesBesideI2cWhicheverStartsSecond(bool displayFirst)
    {
        Simulation simulation = On(new Wiring(Platform.Stm32, 2, 118) { ChipSelect = 11 });
        using I2cDevice sensor = new(new I2cConnectionSettings(1, 0x76));
        Action[] steps = [() => simulation.Open(), () => sensor.WriteByte(0xD0)];

        steps[displayFirst ? 0 : 1]();

        Assert.Contains("both take DMA1 stream 6", FaultOf(steps[displayFirst ? 1 : 0]));
    }

    [Fact]
    public void AStreamIsFreeAgainOnceItsLastDeviceIsClosed()
    {
        Simulation simulation = On(new Wiring(Platform.Stm32, 2, 118) { ChipSelect = 11 });
        using I2cDevice sensor = new(new I2cConnectionSettings(1, 0x76));

        simulation.Open().Dispose();

        Assert.Equal(I2cTransferStatus.SlaveAddressNotAcknowledged, sensor.WriteByte(0xD0).Status);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void TheDemosWiringWorksBesideI2cOnBothChips(bool isF769)
    {
        Wiring wiring = DemoStm32.Program.CreateWiring(Platform.Stm32);
        Simulation simulation = new(Panels.St7735R_Ips_80x160(), wiring, BoardWith(isF769));
        using I2cDevice sensor = new(new I2cConnectionSettings(isF769 ? 1 : 3, 0x76));
        sensor.WriteByte(0xD0);

        simulation.Open().Clear(Rgb565.Orange);

        simulation.AssertShows(80, 160, (_, _) => Rgb565.Orange);
    }

    [Fact]
    public void APinBeyondPortICrashesAnF429AndChoosesTheF769()
    {
        Assert.Contains("ports end at I", FaultOf(() => On(new Wiring(Platform.Stm32, 4, 118) { Reset = 144 }).Open()));
        Assert.Contains("ports end at I", FaultOf(() => On(new Wiring(Platform.Stm32, 4, 118) { ChipSelect = 175 }).Open()));
        On(new Wiring(Platform.Stm32, 4, 118) { Reset = 143 }).Open().Dispose();

        Simulation simulation = On(new Wiring(Platform.Stm32, 5, 118) { Reset = 148 });
        simulation.Open().Dispose();
        Assert.Equal(BoardKind.Stm32F7, simulation.Board.Kind);
    }

    [Theory]
    [InlineData(true, 27_000_000)]
    [InlineData(false, 21_000_000)]
    public void FortyMegahertzComesOutAsTheManualSays(bool isF769, int clockHz)
    {
        Wiring wiring = DemoStm32.Program.CreateWiring(Platform.Stm32);
        Simulation simulation = new(Panels.St7789_135x240(), wiring, BoardWith(isF769));

        using Display display = simulation.Open();

        Assert.Equal(clockHz, simulation.Port.ClockHz);
    }

    private static Board BoardWith(bool isF769) => new(isF769 ? BoardKind.Stm32F7 : BoardKind.Stm32F4);

    private static Simulation On(Wiring wiring) => new(Panels.St7735R_Ips_80x160(), wiring);

    private static string FaultOf(Action step) =>
        Assert.IsType<FirmwareFaultException>(Assert.ThrowsAny<Exception>(step).GetBaseException()).Message;
}
