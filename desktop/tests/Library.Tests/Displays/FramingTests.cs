namespace Library.Tests;

public class FramingTests
{
    [Theory]
    [MemberData(nameof(Setups.EachChipPlatformAndSerialMode), MemberType = typeof(Setups))]
    public void ExactCommandsDrawTheSamePicture(string preset, Platform platform, bool threeWire)
    {
        Simulation simulation = Exact(preset, platform, threeWire);
        using Display display = simulation.Open();

        Glasses.DrawProbe(display);

        simulation.AssertShows(Glasses.Drawn(display.Width, display.Height, Glasses.DrawProbe));
    }

    [Theory]
    [InlineData("st7789-240x320", false, "<2A 00 03 00 03 <2B 00 04 00 04 <2C 12 34")]
    [InlineData("st7789-240x320", true, "<2A 00 03 00 03 <2B 00 04 00 04 <2C 12 34")]
    [InlineData("gc9102-128x160", false, "<2A 00 03 00 03 <2B 00 04 00 04 <2C 12 34")]
    [InlineData("gc9102-128x160", true, "<2A 00 03 00 03 <2B 00 04 00 04 <2C 12 34")]
    [InlineData("ssd1783-132x160", false, "<15 03 03 <75 04 04 <5C 12 34")]
    [InlineData("pt6891-128x32", false, "<80 04 <81 03 <82 00 <83 12 34")]
    [InlineData("pt6891-128x32", true, "<80 04 <81 03 <82 00 <83 12 34")]
    public void AnExactPixelHasNothingAddedOrDoubled(string preset, bool threeWire, string expected) => Assert.All(
        [Platform.Esp32, Platform.Stm32],
        platform =>
        {
            Simulation simulation = Exact(preset, platform, threeWire);
            using Display display = simulation.Open();
            var traffic = new Traffic(simulation);

            display.DrawPixel(3, 4, 0x1234);

            Assert.Equal(
                expected,
                string.Join(' ', traffic.Events.Select(e => $"{(e.Kind == SerialEventKind.Command ? "<" : "")}{e.Value:X2}")));
        });

    [Fact]
    public void WithExactCommandsOnlyTheOpcodesLeaveTheFastPath()
    {
        Simulation simulation = Exact("st7789-135x240", Platform.Esp32, false);
        using Display display = simulation.Open();
        List<ApiCall> calls = [];
        simulation.Board.Called += calls.Add;

        display.DrawPixels(1, 1, 100, 100, new ushort[10_000]);

        Assert.Equal(3, calls.Count(call => call is not (ApiCall.SpiWriteWords or ApiCall.PinToggle)));
    }

    [Theory]
    [InlineData(CommandFraming.Default, false, "2A2B2C" + "2A2B2C" + "2C")]
    [InlineData(CommandFraming.Default, true, "2A2B2C" + "2A2B2C" + "2C")]
    [InlineData(CommandFraming.Padded, false, "2A2A2B2B2C2C" + "2A2A2B2B2C2C" + "2C2C")]
    public void ADialectCanAskForExactCommandsAndWholeWindows(CommandFraming framing, bool threeWire, string opcodes)
    {
        Simulation simulation = Exact("gc9102-128x160", Platform.Esp32, threeWire);
        simulation.Wiring.CommandFraming = framing;
        using Display display = simulation.Open();
        var bus = DisplayBus.For(
            display.Bus.Link, new BusDialect { Nop = BusDialect.None, PrefersExactCommands = true, NeedsWholeWindow = true });
        var traffic = new Traffic(simulation);

        foreach (int y in new[] { 1, 2, 2 })
        {
            bus.SelectArea(1, y, 1, 1);
            bus.Finish();
        }

        Assert.Equal(opcodes, Convert.ToHexString([.. traffic.Opcodes]));
    }

    [Theory]
    [InlineData("gc9102-128x160")]
    [InlineData("gc9107-128x128")]
    public void AThreeWireChipWithoutANopOrAResetPinNeverHearsZeroAsACommand(string preset)
    {
        Simulation simulation = Glasses.Wire(Presets.Find(preset), Platform.Esp32, threeWire: true);
        simulation.Wiring.Reset = Wiring.NoPin;
        var traffic = new Traffic(simulation);

        using Display display = simulation.Open();
        display.DrawPixel(1, 1, Rgb565.Red);

        Assert.Contains((byte)0x2C, traffic.Opcodes);
        Assert.DoesNotContain((byte)0, traffic.Opcodes);
    }

    private static Simulation Exact(string preset, Platform platform, bool threeWire)
    {
        Simulation simulation = Glasses.Wire(Presets.Find(preset), platform, threeWire);
        simulation.Wiring.CommandFraming = CommandFraming.Exact;
        return simulation;
    }
}
