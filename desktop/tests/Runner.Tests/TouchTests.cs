using System.Device.Gpio;
using System.Device.Spi;
using System.Text.RegularExpressions;
using NfDisplayDrivers;
using static Runner.Tests.TouchProgram;

namespace Runner.Tests;

public class TouchTests : ProgramTest
{
    private const string OwnPins = """
        Configuration.SetPinFunction(18, DeviceFunction.SPI2_CLOCK); Configuration.SetPinFunction(17, DeviceFunction.SPI2_MOSI);
        Configuration.SetPinFunction(16, DeviceFunction.SPI2_MISO);
        """;

    private static readonly TimeSpan Second = TimeSpan.FromSeconds(1);

    [Theory]
    [InlineData(0, 20, 40, 40, 219)]
    [InlineData(90, 20, 40, 20, 40)]
    [InlineData(180, 20, 40, 279, 20)]
    [InlineData(270, 20, 40, 299, 199)]
    public void TheBoardsUsualArduinoMappingFindsThePixel(int degrees, int x, int y, int landscapeX, int landscapeY)
    {
        ProgramSimulation program = Load($"{Sunton} display.Rotation = Rotation.Degrees{degrees}; {Chip()} {Poll}");
        program.Finger.Tap(x, y, after: Second);
        program.Run(2 * Second);

        // The ranges of witnessmenow/ESP32-Cheap-Yellow-Display's examples, for TFT_eSPI's rotation 1.
        int[] raw = [.. program.DebugOutput[0].Split(' ')[1..].Select(int.Parse)];
        Assert.Equal(landscapeX, (raw[1] - 200) * 320.0 / (3700 - 200), 5.0);
        Assert.Equal(landscapeY, (raw[0] - 240) * 240.0 / (3800 - 240), 5.0);
        Assert.Equal(2, program.DebugOutput.Count);
        Assert.Empty(program.Violations);
    }

    [Fact]
    public void TheFlagTapsHoldsAndDrags()
    {
        ToolRun run = Tool(
            $"{Sunton} {Chip()} {Poll}",
            "--seconds", "5", "--touch", "0,0@1", "--touch", "239,319@1.5-2.5", "--touch", "0,0-239,319@3-4").AssertFine();

        Assert.Equal(
            "1.0 down 3852 205, 1.1 up 3852 205, 1.5 down 287 3694, 2.5 up 287 3694, 3.0 down 3852 205, 4.0 up 287 3694",
            string.Join(", ", Regex.Matches(run.Output, @"(\d\.\d)\d+\]( .*)").Select(line => line.Result("$1$2"))));
    }

    [Theory]
    [InlineData("--touch", "10@1")]
    [InlineData("--touch", "10,10")]
    [InlineData("--touch", "10,10@2-1")]
    [InlineData("--touch", "10,10-20@1")]
    [InlineData("--touch-chip", "4,")]
    [InlineData("--touch-chip", "4,4")]
    [InlineData("--touch-chip", "200")]
    public void ABadFlagIsRefused(string flag, string value) => Tool(Open, "--seconds", "1", flag, value).AssertRefused(flag);

    [Theory]
    [InlineData("80,10@0.5", "The touch at 80,10 was outside the picture.")]
    [InlineData("10,10@0.5", "name them with --touch-chip")]
    public void ATouchThatCannotBeFeltGetsANote(string touch, string note) =>
        Assert.Contains(note, Tool($"{Open} {Forever}", "--seconds", "1", "--touch", touch).Output);

    [Fact]
    public void AChipOnOtherPinsIsFoundByItsTraffic() => Assert.Matches(
        @"(?s)\A[^\n]*down 3837 210\n[^\n]*up 3837 210\nRan",
        Tool($"{Open} {OwnPins} {Chip(chipSelect: 4)} {Poll}", "--seconds", "2", "--touch", "0,0@1").AssertFine().Output);

    [Fact]
    public void ABoardThatOnlyResemblesAKnownOneHasItsChipWhereTheProgramSays()
    {
        ProgramSimulation program = Load($"""
            Esp32Board board = Esp32Board.Sunton2432S028(); board.Wiring.Backlight = 27;
            board.Open((pin, use) => Configuration.SetPinFunction(pin, (DeviceFunction)use)); {OwnPins} {Chip()} {Poll}
            """);
        program.Finger.Press(0, 0);
        program.Run(Second);

        Assert.Equal(["down 3852 205"], program.DebugOutput);
    }

    [Fact]
    public void TheLibrarysDriverBringsItsChipAndItsInterruptPin()
    {
        ProgramSimulation program = Load($$"""
            {{Open}} {{OwnPins}} NfDisplayDrivers.Touch.Xpt2046.Open(display, 2, 4, 27);
            while (true) { Thread.Sleep(400); Debug.WriteLine(new GpioController().Read(27).ToString()); }
            """);
        program.Finger.Drag(5, 5, 5, 5, duration: 9 * Second, after: Second);
        program.Run(2 * Second);

        Assert.Equal(["High", "Low"], program.DebugOutput.Distinct());
    }

    [Fact]
    public void AnotherChipWhoseCommandLooksAlikeIsNotHeldToTheRules() =>
        Assert.Empty(Run(1, $"{Open} {OwnPins} {Chip(chipSelect: 4, hz: 10_000_000)} Read(0xD0);").Violations);

    [Fact]
    public void ANamedInterruptPinRaisesEventsAndSoDoesEachConversion()
    {
        ToolRun run = Tool(
            $$"""
            {{Open}} {{OwnPins}} {{Chip(chipSelect: 4)}}
            new GpioController().OpenPin(27, PinMode.Input).ValueChanged +=
                (_, e) => Debug.WriteLine(e.ChangeType == PinEventTypes.Falling ? "fell" : "rose");
            Thread.Sleep(1500); Debug.WriteLine("read"); Read(0xD0); {{Forever}}
            """,
            "--seconds", "3", "--touch", "5,5@1", "--touch-chip", "4,27");

        Assert.Equal(
            ["fell", "rose", "read", "fell", "rose"], Regex.Matches(run.Output, @"\] (\w+)").Select(line => line.Result("$1")));
    }

    [Fact]
    public void AProgramThatClocksThePinsByHandFeelsItToo()
    {
        ProgramSimulation program = Load($$"""
            Esp32Board.Sunton2432S028St7789().Open((pin, use) => Configuration.SetPinFunction(pin, (DeviceFunction)use));
            var gpio = new GpioController();
            GpioPin clock = gpio.OpenPin(25, PinMode.Output), mosi = gpio.OpenPin(32, PinMode.Output);
            GpioPin select = gpio.OpenPin(33, PinMode.Output), miso = gpio.OpenPin(39, PinMode.Input);
            int Read(int control)
            {
                int heard = 0; select.Write(0);
                for (int bit = 23; bit >= 0; bit--)
                {
                    mosi.Write(control << 16 >> bit & 1); clock.Write(1); heard = heard << 1 | (int)miso.Read(); clock.Write(0);
                }
                select.Write(1); return heard >> 3;
            }
            {{Poll}}
            """);
        program.Finger.Press(0, 0);
        program.Run(Second);

        Assert.Equal(["down 3852 205"], program.DebugOutput);
    }

    [Fact]
    public void ATouchWakesTheBoardFromDeepSleep()
    {
        ProgramSimulation program = Load($"""
            {Sunton} Debug.WriteLine("start"); Sleep.EnableWakeupByPin(Sleep.WakeupGpioPin.Pin36, 0); Sleep.StartDeepSleep();
            """);
        program.Finger.Tap(10, 10, after: 2 * Second);
        program.Run(4 * Second);

        Assert.Equal(["start", "start"], program.DebugOutput);
    }

    [Fact]
    public void OnASharedBusTheDisplaysClockIsTooFastForTheChip()
    {
        ProgramSimulation program = Run(1, $"""
            Esp32Board.Sunton3248S035().Open((pin, use) => Configuration.SetPinFunction(pin, (DeviceFunction)use));
            {Chip(bus: 1)} Read(0xD0);
            """);

        Assert.Contains("40,000,000 Hz; the limit is 2,500,000 Hz (XPT2046", $"{Assert.Single(program.Violations)}");
    }

    [Fact]
    public void PollingAnotherDeviceIsNoFrame()
    {
        ProgramSimulation program = Run(4, $$"""
            {{Sunton}} {{Chip()}}
            for (int i = 0; ; i++) { Read(0x90); if (i % 50 == 1) display.FillCircle(120, 160, 50, (ushort)i); Thread.Sleep(20); }
            """);

        Assert.InRange(program.Frames.Count, 2, 3);
        Assert.All(program.Frames, frame => Assert.True(frame.Transfers > 10));
    }

    [Fact]
    public void ASimulationWithoutAProgramHasAFingerToo()
    {
        Simulation simulation = new(Panels.Ili9341_240x320(), Platform.Stm32);
        simulation.Open().Rotation = Rotation.Degrees90;
        simulation.AddTouchChip(chipSelect: 40, interrupt: 41);
        simulation.Finger.SetEdgeReadings(left: 0, right: 2400, top: 0, bottom: 3200, swapsAxes: true);
        using SpiDevice spi = new(new SpiConnectionSettings(5, 40) { ClockFrequency = 2_000_000 });
        List<PinEventTypes> edges = [];
        new GpioController().OpenPin(41, PinMode.Input).ValueChanged += (_, change) => edges.Add(change.ChangeType);
        byte[] answer = new byte[5];
        spi.TransferFullDuplex(new byte[] { 0, 0, 0x80, 0, 0 }, answer);

        simulation.Finger.Press(100, 39);
        spi.TransferFullDuplex(new byte[] { 0xD0, 0, 0x90, 0, 0 }, answer);
        simulation.Finger.Lift();

        Assert.Equal(1005, ((answer[1] << 8) | answer[2]) >> 3, 1.0);
        Assert.Equal(2005, ((answer[3] << 8) | answer[4]) >> 3, 1.0);
        Assert.Equal([PinEventTypes.Falling, PinEventTypes.Rising], edges);
        Assert.Empty(simulation.Violations);
    }
}
