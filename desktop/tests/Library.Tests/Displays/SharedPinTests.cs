namespace Library.Tests;

/// <summary>Two displays on one D/C pin and one reset pin, each with its own CS.</summary>
public class SharedPinTests
{
    private const int DataCommand = 16;
    private const int Reset = 17;

    [Theory]
    [MemberData(nameof(Setups.EachChipPlatformAndSerialMode), MemberType = typeof(Setups))]
    public void OpeningRestartingAndDisposingOneLeavesTheOtherAlone(string preset, Platform platform, bool threeWire)
    {
        (Simulation left, Simulation right) = Pair(preset, platform, threeWire);
        Display first = left.Open();
        Glasses.DrawProbe(first);
        Canvas probe = Glasses.Drawn(first.Width, first.Height, Glasses.DrawProbe);
        var heardByLeft = new Traffic(left);

        Display second = right.Open();
        second.Restart();
        second.Dispose();
        second = right.Open();
        Glasses.DrawProbe(second);
        Assert.Empty(heardByLeft.Events);
        left.AssertShows(probe);

        var heardByRight = new Traffic(right);
        first.Restart();
        first.Dispose();
        Assert.Empty(heardByRight.Events);
        right.AssertShows(probe);

        second.Restart();
        Assert.Contains(heardByRight.Events, e => e.Kind == SerialEventKind.ResetReleased);
        right.AssertShows(probe.Width, probe.Height, (_, _) => Rgb565.Black);
        second.Dispose();
        Assert.Empty(left.Board.Pins.Held);
    }

    [Theory]
    [InlineData(Platform.Esp32)]
    [InlineData(Platform.Stm32)]
    public void DrawingOnEachInTurnMakesNoCallThatAllocates(Platform platform)
    {
        (Simulation left, Simulation right) = Pair("st7735r-ips-80x160", platform);
        using Display first = left.Open(), second = right.Open();
        HashSet<ApiCall> calls = [];
        left.Board.Called += call => calls.Add(call);

        for (int y = 0; y < 160; y++)
        {
            first.FillRectangle(0, y, 80, 1, (ushort)y);
            second.FillRectangle(0, y, 80, 1, (ushort)~y);
        }

        Assert.Empty(calls.Except([ApiCall.SpiWriteWords, ApiCall.SpiTransferWords, ApiCall.PinToggle]));
        left.AssertShows(80, 160, (_, y) => (ushort)y);
        right.AssertShows(80, 160, (_, y) => (ushort)~y);
    }

    [Theory]
    [InlineData(Platform.Esp32, CommandFraming.Padded)]
    [InlineData(Platform.Esp32, CommandFraming.Exact)]
    [InlineData(Platform.Stm32, CommandFraming.Padded)]
    [InlineData(Platform.Portable, CommandFraming.Default)]
    public void AFaultAnywhereInOneLeavesTheOtherDrawingOnItsOwnGlass(Platform platform, CommandFraming framing)
    {
        (Simulation left, Simulation right) = Pair("st7735r-ips-80x160", platform);
        left.Wiring.CommandFraming = framing;
        using Display failing = left.Open(), other = right.Open();
        Faults faults = left.Board.Faults;
        ushort color = 0;
        foreach (Action<int> arm in new Action<int>[] { n => faults.FailTransfer(n), faults.FailGpioCall })
        {
            for (int n = 1; !faults.IsPending; n++)
            {
                arm(n);
                Exception error = Record.Exception(() =>
                {
                    failing.FillRectangle(n, n, 3, 1, Rgb565.Red);
                    failing.SendCommand(0x26, 1);
                });
                if (error != null)
                {
                    other.FillRectangle(70, 150, 2, 2, ++color);
                    Assert.Equal((color, 0), (right.Look().GetRgb565(71, 151), left.Look().GetRgb565(71, 151)));
                }
            }

            faults.Clear();
        }

        Assert.InRange(color, 14, 100);
        Assert.Empty(right.Violations);
        failing.Clear(Rgb565.Blue);
        left.Look().AssertEquals(80, 160, (_, _) => Rgb565.Blue);
    }

    [Fact]
    public void DisposingOneThatFailedInACommandLeavesDataCommandHigh()
    {
        (Simulation left, Simulation right) = Pair("st7735r-ips-80x160", Platform.Esp32);
        using Display failing = left.Open(), other = right.Open();
        left.Board.Faults.FailTransfer(1);
        Assert.Throws<InjectedFaultException>(() => failing.DrawPixel(1, 1, Rgb565.Red));

        failing.Dispose();
        other.Clear(Rgb565.Green);

        right.AssertShows(80, 160, (_, _) => Rgb565.Green);
        left.AssertShows(80, 160, (_, _) => Rgb565.Black);
    }

    [Fact]
    public void AFailedReadOfOneLeavesTheOtherDrawing()
    {
        Panel panel = Panels.St7735R_Ips_80x160();
        var wiring = new Wiring(Platform.Stm32, 5, DataCommand) { ChipSelect = 5, Reset = Reset, RepliesOnMiso = true };
        var left = new Simulation(panel, wiring, ReplyPath.SharedDataLine);
        Simulation right = left.AddModule(panel, new Wiring(Platform.Stm32, 5, DataCommand) { ChipSelect = 15, Reset = Reset });
        using Display reading = left.Open(), other = right.Open();
        int id = ((DcsDisplay)reading).ReadId();
        left.Board.Faults.FailTransfer(1, afterBytes: 2);
        Assert.Throws<InjectedFaultException>(() => ((DcsDisplay)reading).ReadId());

        other.Clear(Rgb565.Green);

        right.AssertShows(80, 160, (_, _) => Rgb565.Green);
        Assert.Equal(id, ((DcsDisplay)reading).ReadId());
        left.AssertShows(80, 160, (_, _) => Rgb565.Black);
    }

    [Fact]
    public void OnlyTheSameJobCanShareAPinAndARefusalHarmsNoOne()
    {
        (Simulation left, _) = Pair("st7735r-ips-80x160", Platform.Esp32);
        using Display display = left.Open();
        Panel panel = Panels.St7735R_Ips_80x160();

        Refusals.Check<InvalidOperationException>("Pin 17", () => Display.Open(panel, new Wiring(1, Reset) { ChipSelect = 15 }));
        Refusals.Check<InvalidOperationException>("Pin 5", () => Display.Open(panel, left.Wiring));
        Refusals.Check<InvalidOperationException>("bus 3", () =>
            Display.Open(panel, new Wiring(3, DataCommand) { ChipSelect = 15, Reset = Reset }));

        display.Clear(Rgb565.Red);
        left.AssertShows(80, 160, (_, _) => Rgb565.Red);
    }

    [Fact]
    public void BothCanBeAttachedAfterAReboot()
    {
        (Simulation left, Simulation right) = Pair("st7735r-ips-80x160", Platform.Esp32);
        left.Open().Clear(Rgb565.Red);
        right.Open().Clear(Rgb565.Blue);
        left.Reboot();

        using Display first = left.Attach(), second = right.Attach();
        first.DrawPixel(9, 9, Rgb565.White);

        left.AssertShows(80, 160, (x, y) => (x, y) == (9, 9) ? Rgb565.White : Rgb565.Red);
        right.AssertShows(80, 160, (_, _) => Rgb565.Blue);
    }

    private static (Simulation, Simulation) Pair(string preset, Platform platform, bool threeWire = false)
    {
        Wiring WiringWith(int chipSelect) =>
            new(platform, platform == Platform.Stm32 ? 5 : 1, threeWire ? Wiring.NoPin : DataCommand)
            {
                ChipSelect = chipSelect,
                Reset = Reset,
            };
        var left = new Simulation(Presets.Find(preset), WiringWith(5));
        return (left, left.AddModule(Presets.Find(preset), WiringWith(15)));
    }
}
