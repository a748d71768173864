using NfDisplayDrivers.Touch;
using NFUnitTest;

namespace Library.Tests;

/// <summary>The test for the owner of a board, on virtual ones.</summary>
public class HardwareCheckTests
{
    [Theory]
    [InlineData("st7735r-ips-80x160", Platform.Automatic, 36)]
    [InlineData("st7789-135x240", Platform.Stm32, 36)]
    [InlineData("gc9102-128x160", Platform.Esp32, 36)]
    [InlineData("pt6891-95x28", Platform.Stm32, 24)]
    [InlineData("pt6891-mono-128x96", Platform.Esp32, 24)]
    public void EveryWayReadsBack(string preset, Platform platform, int cases)
    {
        var check = VirtualCheck.Of(preset, platform, replies: true);

        int failures = check.ReadBack();

        Assert.True(failures == 0, check.Report);
        Assert.Empty(check.Simulation.Violations);
        Assert.Contains($"{cases} of {cases} passed", check.Report);
        Assert.Matches(@"padded: clear [1-9]\d* us", check.Report);
        Assert.Empty(check.Simulation.Board.Pins.Held);
    }

    [Theory]
    [InlineData(Platform.Esp32)]
    [InlineData(Platform.Stm32)]
    public void UnderAWrongWordOrderOnlyThePortableWayReadsBack(Platform platform)
    {
        var check = VirtualCheck.Of("st7735r-ips-80x160", platform, replies: true);
        check.Simulation.Board.ExchangesWordBytes = true;

        Assert.Equal(24, check.ReadBack());

        Assert.Contains("portable Rgb565: 0 ok, 90 ok, 180 ok, 270 ok", check.Report);
        Assert.Contains("exact Rgb565: 0 FAILED", check.Report);
        Assert.Contains("padded Rgb565: 0 FAILED", check.Report);
    }

    [Fact]
    public void RepliesThatAreNotWiredFailEveryWay()
    {
        Wiring wiring = Simulation.DefaultWiring(Platform.Esp32);
        wiring.RepliesOnMiso = true;
        Panel panel = Panels.St7735R_Ips_80x160();

        Assert.Equal(36, new VirtualCheck(new Simulation(panel, wiring, ReplyPath.None), panel).ReadBack());
    }

    [Theory]
    [InlineData("st7735r-ips-80x160", Platform.Esp32, false, "1 2 3 4 5 6 7 8 9")]
    [InlineData("ssd1783-132x160", Platform.Stm32, false, "1 2 3 4 5 6 7 8 9 10")]
    [InlineData("pt6891-mono-128x96", Platform.Esp32, false, "1 2 3 4 5 6 7 8")]
    [InlineData("st7735r-ips-80x160", Platform.Esp32, true, "1")]
    [InlineData("st7735r-ips-80x160", Platform.Stm32, true, "1")]
    public void ThePicturesAreRightUnlessTheWordOrderIsWrong(string preset, Platform platform, bool exchanged, string right)
    {
        var check = VirtualCheck.Of(preset, platform, replies: false);
        check.Simulation.Board.ExchangesWordBytes = exchanged;

        Assert.Equal(0, check.ShowPictures());

        Assert.Equal(right, string.Join(' ', check.RightPictures));
        Assert.Contains("Picture 3: padded", check.Report);
        Assert.Equal(exchanged, check.Simulation.Violations.Count > 0);
    }

    [Fact]
    public void AWayThatThrowsIsReportedAndTheOthersGoOn()
    {
        var check = VirtualCheck.Of("st7735r-ips-80x160", Platform.Esp32, replies: false);
        check.Simulation.Board.Faults.FailTransfer(3);

        Assert.Equal(1, check.ShowPictures());

        Assert.Contains("portable FAILED: An injected fault.", check.Report);
        Assert.Equal([2, 3, 4, 5, 6, 7, 8, 9], check.RightPictures);
    }

    [Theory]
    [InlineData(0, "0 ok: 16,16")]
    [InlineData(1, "90 FAILED: 46,16")]
    public void TouchIsCalibratedAndTriedInEachRotation(int misses, string line)
    {
        var check = VirtualCheck.Of("st7735r-black-128x160", Platform.Stm32, replies: false);
        check.Simulation.AddTouchChip(TouchRig.ChipSelect);

        Assert.Equal(misses, check.TryTouch(display =>
        {
            TouchRig.TapTheMarks(check.Simulation, () => display.Rotation, tap => tap == 5 ? 30 * misses : 0);
            return Xpt2046.Open(display, check.Simulation.Wiring.SpiBus, TouchRig.ChipSelect);
        }));

        Assert.Matches(@"calibration:( \d+){6}\n", check.Report);
        Assert.Contains(line, check.Report);
    }

    private sealed class VirtualCheck(Simulation simulation, Panel panel) : HardwareCheck(panel, simulation.Wiring)
    {
        public Simulation Simulation => simulation;

        public string Report { get; private set; } = "";

        public List<int> RightPictures { get; } = [];

        protected override long Ticks => simulation.Board.Clock.Now.Ticks;

        public static VirtualCheck Of(string preset, Platform platform, bool replies)
        {
            Panel panel = Presets.Find(preset);
            Wiring wiring = Simulation.DefaultWiring(platform);
            wiring.RepliesOnMiso = replies;
            return new(new Simulation(panel, wiring, ReplyPath.SeparateOutput), panel);
        }

        protected override void Print(string line) => Report += line + "\n";

        // What the owner's eyes do.
        protected override void LeaveTimeToLook(Display display, int number)
        {
            Canvas expected = Glasses.Drawn(display.Width, display.Height, canvas => DrawPicture(canvas, number));
            Picture glass = simulation.Look(display.Rotation);
            if (Record.Exception(() => glass.AssertEquals(display.Width, display.Height, expected.GetPixel, display.ColorDepth))
                is null)
            {
                RightPictures.Add(number);
            }
        }
    }
}
